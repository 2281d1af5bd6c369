package dev.inlay.internal.store.plain;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Quoting;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * The greatest lengths of a section name, a key and a value in a store, and the characters that it
 * can hold. Half a surrogate pair is always refused.
 */
public record TextLimits(int section, int key, int value, IntPredicate characters) {
  /** Refuses whatever is new in {@code after} and beyond the limits. */
  public void check(String location, PlainSections before, PlainSections after) {
    for (String name : after.names()) {
      if (!before.names().contains(name)) {
        check(location, "the section name " + Quoting.quote(name), name, section);
      }
    }
    for (PlainSections.Difference change : after.since(before)) {
      StoreValue stored = change.value();
      if (stored == null) {
        continue;
      }
      if (change.key().isEmpty()) {
        throw new ConfigException(location, "cannot hold a key with an empty name");
      }
      String name = Quoting.quote(change.key());
      check(location, "the key " + name, change.key(), key);
      check(location, "the value of " + name, stored.text(), value);
    }
  }

  private void check(String location, String what, String text, int limit) {
    if (text.length() > limit) {
      throw new ConfigException(
          location,
          String.format(Locale.ROOT, "cannot hold %s: it has over %,d characters", what, limit));
    }
    if (!text.codePoints()
        .allMatch(c -> Character.getType(c) != Character.SURROGATE && characters.test(c))) {
      throw new ConfigException(
          location, "cannot hold " + what + ": it has a control character or invalid Unicode");
    }
  }
}
