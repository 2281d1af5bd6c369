package dev.inlay.scaffold;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What the developer should know beside the interface. No note shows a value. */
final class Notes {
  private final Consumer<String> printer;
  private final Set<String> printed = new LinkedHashSet<>();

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

  void leftOut(StoredKey key, String reason) {
    // A line that is no plain key may be a piece of a secret.
    boolean showsName = !key.name().isEmpty() && !key.mayBeSecretText();
    add(key.entry().location(), "left out" + (showsName ? " " + key.name() : "") + ": " + reason);
  }
}
