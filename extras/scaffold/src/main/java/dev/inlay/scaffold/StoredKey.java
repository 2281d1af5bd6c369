package dev.inlay.scaffold;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import java.util.Optional;

/**
 * One line of a file that gives a key its value.
 *
 * @param name the key within its block, which in a .properties file is less than the entry's
 * @param isItem whether it is written {@code name[]}
 * @param hasReference whether the entry has the expanded text, in place of what the file says
 */
record StoredKey(
    String name, StoreEntry entry, String comment, boolean isItem, boolean hasReference) {
  StoredKey(String name, StoreEntry entry, String comment, boolean isItem) {
    this(name, entry, comment, isItem, false);
  }

  /** Returns the value as text, or nothing if it cannot be read. */
  Optional<StoreValue> value() {
    try {
      return Optional.of(entry.value(Form.TEXT));
    } catch (ConfigException unreadable) {
      return Optional.empty();
    }
  }

  String text() {
    return value().map(StoreValue::text).orElse("");
  }

  /** Returns true if the value is stored as anything but binary data. */
  boolean isText() {
    return value().filter(value -> value.kind() != StoreValue.Kind.BYTES).isPresent();
  }

  /** Returns true if the key has a value that can be read, and that is not several items. */
  boolean isOneValue() {
    return !isItem
        && !standsAlone()
        && value().filter(value -> value.kind() != StoreValue.Kind.ITEMS).isPresent();
  }

  /** Returns true if the store itself has expanded variables in the value. */
  boolean hasTemplate() {
    return value().flatMap(StoreValue::template).isPresent();
  }

  boolean standsAlone() {
    return value().filter(value -> value.kind() == StoreValue.Kind.NONE).isPresent();
  }

  /**
   * Returns true if the name looks like prose or a line of a pasted certificate, and not like a
   * flag such as {@code skip-bdb}.
   */
  boolean mayBeSecretText() {
    return Secrets.looksRandom(name) || (standsAlone() && !name.matches("[\\w.-]{1,40}"));
  }

  StoredKey renamed(String other) {
    return new StoredKey(other, entry, comment, isItem, hasReference);
  }

  StoredKey expandedTo(String text) {
    var expanded =
        StoreEntry.of(entry.section(), entry.key(), StoreValue.ofText(text), entry.location());
    return new StoredKey(name, expanded, comment, isItem, true);
  }
}
