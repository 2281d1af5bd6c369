package dev.inlay.keychain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.types.Variant;

/**
 * The calls of freedesktop.org's Secret Service API that finding and adding an item take. Object
 * paths are the service's own affair: they are passed back to it, and never built or taken apart.
 */
final class SecretService implements AutoCloseable {
  /** An item that a search has found. */
  record Item(DBusPath path, boolean isLocked) {}

  private static final DBusPath ROOT = new DBusPath("/org/freedesktop/secrets");

  /** What the service returns in place of an object where there is none. */
  private static final DBusPath NONE = new DBusPath("/");

  private static final String SERVICE = "org.freedesktop.Secret.Service";
  private static final String COLLECTION = "org.freedesktop.Secret.Collection";
  private static final String ITEM = "org.freedesktop.Secret.Item";
  private static final String PROMPT = "org.freedesktop.Secret.Prompt";

  private final BusPeer peer;
  private final DBusPath session;
  private final SessionCipher cipher;

  private SecretService(BusPeer peer, DBusPath session, SessionCipher cipher) {
    this.peer = peer;
    this.session = session;
    this.cipher = cipher;
  }

  /** Opens a session, which the service closes when the connection ends. */
  static SecretService connect(Duration patience) throws IOException {
    var peer = new BusPeer("org.freedesktop.secrets", patience);
    try {
      return openSession(peer);
    } catch (IOException | RuntimeException e) {
      peer.close();
      throw e;
    }
  }

  private static SecretService openSession(BusPeer peer) throws IOException {
    var exchange = new SessionCipher.KeyExchange();
    try {
      Reply reply = openSession(peer, SessionCipher.ALGORITHM, exchange.publicKey());
      return new SecretService(peer, reply.path(1), exchange.finish(reply.bytes(0)));
    } catch (BusPeer.NotSupportedException e) {
      return new SecretService(peer, openSession(peer, "plain", "").path(1), SessionCipher.PLAIN);
    }
  }

  private static Reply openSession(BusPeer peer, String algorithm, Object input)
      throws IOException {
    return peer.call(ROOT, SERVICE, "OpenSession", "sv", algorithm, new Variant<>(input));
  }

  /** Searches all collections. */
  List<Item> search(Map<String, String> attributes) throws IOException {
    Reply reply = peer.call(ROOT, SERVICE, "SearchItems", "a{ss}", attributes);
    var items = new ArrayList<Item>();
    reply.paths(0).forEach(path -> items.add(new Item(path, false)));
    reply.paths(1).forEach(path -> items.add(new Item(path, true)));
    return items;
  }

  List<DBusPath> search(DBusPath collection, Map<String, String> attributes) throws IOException {
    return peer.call(collection, COLLECTION, "SearchItems", "a{ss}", attributes).paths(0);
  }

  List<DBusPath> collections() throws IOException {
    return property(ROOT, SERVICE, "Collections").paths(0);
  }

  Optional<DBusPath> defaultCollection() throws IOException {
    DBusPath collection = peer.call(ROOT, SERVICE, "ReadAlias", "s", "default").path(0);
    return collection.equals(NONE) ? Optional.empty() : Optional.of(collection);
  }

  boolean isLocked(DBusPath collection) throws IOException {
    return property(collection, COLLECTION, "Locked").truth(0);
  }

  boolean looksEmpty(DBusPath collection) throws IOException {
    return property(collection, COLLECTION, "Items").paths(0).isEmpty();
  }

  private Reply property(DBusPath object, String type, String name) throws IOException {
    return peer.call(object, "org.freedesktop.DBus.Properties", "Get", "ss", type, name);
  }

  /** Unlocks an item or a collection, for which the service may ask the user. */
  void unlock(DBusPath object) throws IOException {
    Reply reply = peer.call(ROOT, SERVICE, "Unlock", "ao", List.of(object));
    if (!confirm(reply.path(1))) {
      throw new IOException(object.getPath() + " is locked, and the prompt was dismissed");
    }
  }

  String secretOf(DBusPath item) throws IOException {
    Reply secret = peer.call(item, ITEM, "GetSecret", "o", session).struct(0);
    return new String(cipher.decrypt(secret.bytes(1), secret.bytes(2)), UTF_8);
  }

  /** Adds an item, and never replaces one. */
  void createItem(DBusPath collection, String label, Map<String, String> attributes, String text)
      throws IOException {
    Map<String, Variant<?>> properties =
        Map.of(
            ITEM + ".Label", new Variant<>(label),
            ITEM + ".Attributes", new Variant<>(attributes, "a{ss}"));
    byte[] parameters = cipher.newParameters();
    Object[] secret = {
      session, parameters, cipher.encrypt(parameters, text.getBytes(UTF_8)), "text/plain"
    };
    Reply reply =
        peer.call(
            collection, COLLECTION, "CreateItem", "a{sv}(oayays)b", properties, secret, false);
    if (!confirm(reply.path(1))) {
      throw new IOException("the prompt was dismissed");
    }
  }

  /** Shows a prompt, if a call has returned one, and returns true if the call went through. */
  private boolean confirm(DBusPath prompt) throws IOException {
    if (prompt.equals(NONE)) {
      return true;
    }
    // The signal may come before the reply to the call.
    BusPeer.Signal completed = peer.expect(prompt, PROMPT, "Completed");
    try {
      peer.call(prompt, PROMPT, "Prompt", "s", "");
      boolean isDismissed = completed.await("an answer to the prompt").truth(0);
      return !isDismissed;
    } catch (IOException e) {
      peer.tell(prompt, PROMPT, "Dismiss");
      throw e;
    }
  }

  @Override
  public void close() {
    peer.close();
  }
}
