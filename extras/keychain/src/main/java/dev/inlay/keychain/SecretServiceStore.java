package dev.inlay.keychain;

import static java.util.stream.Collectors.joining;

import dev.inlay.keychain.SecretService.Item;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freedesktop.dbus.DBusPath;

/**
 * The item in a Secret Service. Such a service has several collections, which users know as
 * keyrings, wallets or databases. A new item goes into the default one, but the user can choose
 * another default at any time, so the item is looked for in all of them.
 */
final class SecretServiceStore implements CredentialStore {
  /** Any call may wait for the user, who needs the time to type a password. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final KeyItem item;
  private final SecretService service;
  private final Map<String, String> attributes;

  private SecretServiceStore(KeyItem item, SecretService service) {
    this.item = item;
    this.service = service;
    attributes = Map.of("service", item.service(), "account", KeyItem.ACCOUNT);
  }

  static CredentialStore open(KeyItem item) {
    return open(item, PATIENCE);
  }

  static CredentialStore open(KeyItem item, Duration patience) {
    try {
      return new SecretServiceStore(item, SecretService.connect(patience));
    } catch (IOException e) {
      throw item.failure(
          "none can be reached; off Windows and macOS it takes a session bus with a Secret Service, such as gnome-keyring: "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public Optional<String> find() {
    try {
      List<Item> found = search();
      return found.isEmpty() ? Optional.empty() : Optional.of(choose(found));
    } catch (IOException e) {
      throw item.failure("cannot be read: " + e.getMessage(), e);
    }
  }

  /** Searches all collections. It finds nothing only if the default one can take a new item. */
  private List<Item> search() throws IOException {
    Optional<DBusPath> preferred = service.defaultCollection();
    if (preferred.isPresent() && mayHideItems(preferred.get())) {
      // A key in there counts before any that the search would find elsewhere. And with all its
      // databases locked, KeePassXC prompts within the search, and does not tell of a Cancel.
      unlock(preferred.get());
    }
    List<Item> found = service.search(attributes);
    if (!found.isEmpty()) {
      return found;
    }
    for (DBusPath collection : service.collections()) {
      boolean isPreferred = preferred.equals(Optional.of(collection));
      if (isPreferred ? service.isLocked(collection) : mayHideItems(collection)) {
        unlock(collection);
      }
    }
    return service.search(attributes);
  }

  /** gnome-keyring searches a locked collection too. KeePassXC cannot, and shows it as empty. */
  private boolean mayHideItems(DBusPath collection) throws IOException {
    return service.isLocked(collection) && service.looksEmpty(collection);
  }

  private void unlock(DBusPath collection) throws IOException {
    service.unlock(collection);
    if (service.isLocked(collection)) {
      throw new IOException(collection.getPath() + " stays locked");
    }
  }

  /**
   * Returns the key in use. Release 1.1.0 looked only in the default collection, and made another
   * key when the default changed. Where there are several, it used the one in the default
   * collection, so that is the one with which the latest secrets were saved.
   */
  private String choose(List<Item> found) throws IOException {
    List<Item> preferred = found.size() == 1 ? List.of() : inDefaultCollection(found);
    List<Item> candidates = preferred.isEmpty() ? found : preferred;
    var keys = new HashSet<String>();
    for (Item candidate : candidates) {
      keys.add(read(candidate));
    }
    if (keys.size() > 1) {
      throw item.failure(
          "it holds "
              + keys.size()
              + " different keys, in "
              + paths(candidates)
              + "; none was changed or added. Leave the one that decrypts the secrets, and no other, in the default keyring");
    }
    String key = keys.iterator().next();
    for (Item other : found) {
      // A locked item is not worth a prompt at every start, just to learn that it is a copy.
      if (!candidates.contains(other) && (other.isLocked() || !read(other).equals(key))) {
        item.warn(
            "it holds more than one key. The one in the default keyring, "
                + paths(candidates)
                + ", is used; secrets that cannot be decrypted may need "
                + other.path().getPath());
      }
    }
    return key;
  }

  private List<Item> inDefaultCollection(List<Item> found) throws IOException {
    Optional<DBusPath> collection = service.defaultCollection();
    List<DBusPath> paths =
        collection.isPresent() ? service.search(collection.get(), attributes) : List.of();
    return found.stream().filter(each -> paths.contains(each.path())).toList();
  }

  private String read(Item found) throws IOException {
    if (found.isLocked()) {
      service.unlock(found.path());
    }
    return service.secretOf(found.path()).strip();
  }

  private static String paths(List<Item> items) {
    return items.stream().map(each -> each.path().getPath()).sorted().collect(joining(" and "));
  }

  @Override
  public void addIfAbsent(String text) {
    try {
      if (search().isEmpty()) {
        DBusPath collection =
            service
                .defaultCollection()
                .orElseThrow(() -> new IOException("there is no default keyring"));
        service.createItem(collection, item.service() + "|" + KeyItem.ACCOUNT, attributes, text);
      }
    } catch (IOException e) {
      throw item.failure("cannot be written: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    service.close();
  }
}
