package dev.inlay.scaffold;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What the developer should know beside the interface. No note shows a value. */
final class Notes {
  /** A translation has dozens of numbered keys, whose notes would bury the others. */
  private static final int MOST_POSSIBLE_LISTS = 5;

  private final Consumer<String> printer;
  private final Set<String> printed = new LinkedHashSet<>();
  private int possibleLists;

  Notes(Consumer<String> printer) {
    this.printer = printer;
  }

  void add(String location, String text) {
    String line = location + ": " + text.replaceAll("\\p{C}", "?");
    if (printed.add(line)) {
      printer.accept(line);
    }
  }

  void mayBeSecret(StoredKey key) {
    if (!key.mayBeSecretText()) {
      add(
          key.entry().location(),
          key.name() + " has no default, since it may be a secret; add @Secret or @Default");
    }
  }

  void mayBeList(StoredKey key, String firstEnding) {
    if (!key.mayBeSecretText() && possibleLists++ < MOST_POSSIBLE_LISTS) {
      add(
          key.entry().location(),
          "if the number in "
              + key.name()
              + " only counts items, declare one List with @StoredAs(numbered = \""
              + firstEnding
              + "\")");
    }
  }

  void leftOut(StoredKey key, String reason) {
    // A line that is no plain key may be a piece of a secret.
    boolean showsName = !key.name().isEmpty() && !key.mayBeSecretText();
    add(key.entry().location(), "left out" + (showsName ? " " + key.name() : "") + ": " + reason);
  }
}
