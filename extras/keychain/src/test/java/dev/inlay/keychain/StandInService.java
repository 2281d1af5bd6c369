package dev.inlay.keychain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.connections.transports.AbstractTransport;
import org.freedesktop.dbus.connections.transports.TransportBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MessageFactory;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.types.Variant;

/**
 * A Secret Service whose user is played by the test. It does what the specification allows and
 * gnome-keyring does not: it locks single items, hides those of a locked collection, asks before it
 * adds one, names its prompts as KeePassXC does, and has only plain sessions.
 */
final class StandInService implements AutoCloseable {
  /** What the user does with a prompt. */
  enum Answer {
    ACCEPT,
    CANCEL,
    /** Accepts, but the service leaves things as they are. */
    ACCEPT_IN_VAIN,
    NONE
  }

  /** A collection or an item. */
  static class Lockable {
    final DBusPath path;
    volatile boolean isLocked;

    Lockable(String path) {
      this.path = new DBusPath(path);
    }
  }

  static final class Item extends Lockable {
    final Collection collection;
    final Map<?, ?> attributes;
    final String secret;

    Item(Collection collection, Map<?, ?> attributes, String secret) {
      super(collection.path.getPath() + "/" + randomName());
      this.collection = collection;
      this.attributes = attributes;
      this.secret = secret;
    }
  }

  static final class Collection extends Lockable {
    final List<Item> items = new CopyOnWriteArrayList<>();
    volatile boolean hidesItemsWhileLocked;

    Collection(String name) {
      super(ROOT + "/collection/" + name);
    }

    /** Adds an item as release 1.1.0 filed it. */
    Item addKey(String service, String key) {
      var item = new Item(this, Map.of("service", service, "account", "inlay-secret-key"), key);
      items.add(item);
      return item;
    }

    private Stream<Item> visible() {
      return isLocked && hidesItemsWhileLocked ? Stream.empty() : items.stream();
    }
  }

  private static final String ROOT = "/org/freedesktop/secrets";
  private static final DBusPath NONE = new DBusPath("/");
  private static final DBusPath SESSION = new DBusPath(ROOT + "/session/only");

  /** The names of the methods that have been called, in order. */
  final List<String> calls = new CopyOnWriteArrayList<>();

  volatile Collection defaultCollection;
  volatile Answer answer = Answer.ACCEPT;
  volatile boolean asksBeforeAdding;

  /**
   * A method that is answered with an error, one answered with a number, and one never answered.
   */
  volatile String failing = "", garbled = "", silent = "";

  private final List<Collection> collections = new CopyOnWriteArrayList<>();
  private final Map<String, Runnable> prompts = new HashMap<>();
  private final AbstractTransport transport;
  private final MessageFactory messages;

  StandInService(String address) throws IOException, DBusException {
    transport = TransportBuilder.create(address).build();
    messages = transport.getMessageFactory();
    askBus("Hello", null);
    askBus("RequestName", "su", "org.freedesktop.secrets", 0);
    var thread = new Thread(this::serve, "stand-in service");
    thread.setDaemon(true);
    thread.start();
  }

  Collection addCollection(String name) {
    var collection = new Collection(name);
    collections.add(collection);
    return collection;
  }

  List<String> secrets() {
    return collections.stream().flatMap(c -> c.items.stream()).map(item -> item.secret).toList();
  }

  long promptsShown() {
    return calls.stream().filter("Prompt"::equals).count();
  }

  private void askBus(String method, String signature, Object... arguments)
      throws IOException, DBusException {
    String bus = "org.freedesktop.DBus";
    MethodCall call =
        messages.createMethodCall(
            bus, "/org/freedesktop/DBus", bus, method, (byte) 0, signature, arguments);
    transport.writeMessage(call);
    Message message;
    do {
      message = transport.readMessage();
    } while (message == null || message.getReplySerial() != call.getSerial());
  }

  private void serve() {
    try {
      while (true) {
        if (transport.readMessage() instanceof MethodCall call) {
          answer(call);
          calls.add(call.getName());
        }
      }
    } catch (IOException | DBusException e) {
      // The test has closed the service or the bus.
    }
  }

  private void answer(MethodCall call) throws IOException, DBusException {
    String method = call.getName();
    if (method.equals(failing)) {
      fail(call, "org.freedesktop.DBus.Error.Failed");
    } else if (method.equals(garbled)) {
      reply(call, "i", 7);
    } else if (!method.equals(silent)) {
      perform(call, call.getParameters());
    }
  }

  private void perform(MethodCall call, Object[] in) throws IOException, DBusException {
    switch (call.getInterface().replace("org.freedesktop.", "") + "." + call.getName()) {
      case "Secret.Service.OpenSession" -> {
        if (in[0].equals("plain")) {
          reply(call, "vo", new Variant<>(""), SESSION);
        } else {
          fail(call, "org.freedesktop.DBus.Error.NotSupported");
        }
      }
      case "Secret.Service.SearchItems" -> {
        Predicate<Item> matches = item -> item.attributes.equals(in[0]);
        Predicate<Item> locked = StandInService::isLocked;
        reply(
            call, "aoao", itemPaths(matches.and(locked.negate())), itemPaths(matches.and(locked)));
      }
      case "Secret.Collection.SearchItems" -> {
        Lockable collection = at(call.getPath());
        reply(call, "ao", itemPaths(i -> i.collection == collection && i.attributes.equals(in[0])));
      }
      case "Secret.Service.ReadAlias" ->
          reply(call, "o", defaultCollection == null ? NONE : defaultCollection.path);
      case "DBus.Properties.Get" -> reply(call, "v", property(call.getPath(), (String) in[1]));
      case "Secret.Service.Unlock" -> {
        Lockable object = at(((DBusPath) ((List<?>) in[0]).get(0)).getPath());
        reply(call, "aoo", List.of(), prompt(() -> unlock(object)));
      }
      case "Secret.Item.GetSecret" -> getSecret(call, (Item) at(call.getPath()));
      case "Secret.Collection.CreateItem" -> createItem(call, in);
      case "Secret.Prompt.Prompt" -> show(call);
      case "Secret.Prompt.Dismiss" -> {
        complete(call.getPath(), true);
        reply(call, null);
      }
      default -> fail(call, "org.freedesktop.DBus.Error.UnknownMethod");
    }
  }

  private Variant<?> property(String path, String name) {
    return switch (name) {
      case "Collections" -> new Variant<>(collections.stream().map(c -> c.path).toList(), "ao");
      case "Items" -> new Variant<>(itemPaths(item -> item.collection == at(path)), "ao");
      case "Locked" -> new Variant<>(at(path).isLocked);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private void getSecret(MethodCall call, Item item) throws IOException, DBusException {
    if (isLocked(item)) {
      fail(call, "org.freedesktop.Secret.Error.IsLocked");
      return;
    }
    Object secret = new Object[] {SESSION, new byte[0], item.secret.getBytes(UTF_8), "text/plain"};
    reply(call, "(oayays)", secret);
  }

  private void createItem(MethodCall call, Object[] in) throws IOException, DBusException {
    var collection = (Collection) at(call.getPath());
    if (collection.isLocked) {
      fail(call, "org.freedesktop.Secret.Error.IsLocked");
      return;
    }
    var attributes = (Variant<?>) ((Map<?, ?>) in[0]).get("org.freedesktop.Secret.Item.Attributes");
    byte[] secret = new Reply("CreateItem", List.of(in)).struct(1).bytes(2);
    var item = new Item(collection, (Map<?, ?>) attributes.getValue(), new String(secret, UTF_8));
    if (asksBeforeAdding) {
      reply(call, "oo", NONE, prompt(() -> collection.items.add(item)));
    } else {
      collection.items.add(item);
      reply(call, "oo", item.path, NONE);
    }
  }

  private DBusPath prompt(Runnable onAccept) {
    String path = ROOT + "/prompt/" + randomName();
    prompts.put(path, onAccept);
    return new DBusPath(path);
  }

  /** Completes the prompt before the call returns, and after another program's was dismissed. */
  private void show(MethodCall call) throws IOException, DBusException {
    complete(ROOT + "/prompt/" + randomName(), true);
    if (answer == Answer.ACCEPT) {
      prompts.remove(call.getPath()).run();
    }
    if (answer != Answer.NONE) {
      complete(call.getPath(), answer == Answer.CANCEL);
    }
    reply(call, null);
  }

  private void complete(String prompt, boolean isDismissed) throws IOException, DBusException {
    String type = "org.freedesktop.Secret.Prompt";
    transport.writeMessage(
        messages.createSignal(
            null, prompt, type, "Completed", "bv", isDismissed, new Variant<>("")));
  }

  private static boolean isLocked(Item item) {
    return item.isLocked || item.collection.isLocked;
  }

  private static void unlock(Lockable object) {
    object.isLocked = false;
    if (object instanceof Item item) {
      item.collection.isLocked = false;
    }
  }

  private List<DBusPath> itemPaths(Predicate<Item> test) {
    return collections.stream().flatMap(Collection::visible).filter(test).map(i -> i.path).toList();
  }

  private Lockable at(String path) {
    return collections.stream()
        .flatMap(collection -> Stream.concat(Stream.of(collection), collection.visible()))
        .filter(object -> object.path.getPath().equals(path))
        .findFirst()
        .orElseThrow();
  }

  private static String randomName() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  private void reply(MethodCall call, String signature, Object... values)
      throws IOException, DBusException {
    transport.writeMessage(messages.createMethodReturn(call, signature, values));
  }

  private void fail(MethodCall call, String error) throws IOException, DBusException {
    transport.writeMessage(
        messages.createError(call.getSource(), error, call.getSerial(), "s", "as arranged"));
  }

  @Override
  public void close() throws IOException {
    transport.close();
  }
}
