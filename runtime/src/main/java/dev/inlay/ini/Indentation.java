package dev.inlay.ini;

import org.jspecify.annotations.Nullable;

/** Keeps edits from changing which lines continue a value, which in PYTHON indentation decides. */
final class Indentation {
  private Indentation() {}

  /**
   * Returns the indentation for a new key, which must neither continue the value above it nor be
   * continued by the next line.
   *
   * @param model the key whose indentation is copied if that is safe
   */
  static String after(Line anchor, @Nullable Line model, IniDialect dialect) {
    String usual = model == null ? "" : model.indent();
    if (!dialect.isPython()) {
      return usual;
    }
    Line above = significantAtOrAbove(anchor);
    if (above != null && above.hasValue()) {
      return above.indent();
    }
    Line below = significantBelow(anchor);
    return below != null && below.indent().length() > usual.length() ? below.indent() : usual;
  }

  /** Moves out the lines below a place that an edit has left indented under a value. */
  static void detachNext(Line place, IniDialect dialect) {
    Line below = dialect.isPython() ? significantBelow(place) : null;
    Line above = below == null || below.indent().isEmpty() ? null : significantAtOrAbove(place);
    while (above != null
        && below != null
        && above.hasValue()
        && above.indent().length() < below.indent().length()) {
      below.setIndent(above.indent());
      above = below;
      below = significantBelow(above);
    }
  }

  /** Returns the nearest line at or above a line that is neither blank nor a comment. */
  private static @Nullable Line significantAtOrAbove(Line from) {
    Line line = from;
    while (line != null && !line.isSignificant()) {
      line = line.previous;
    }
    return line;
  }

  /** Returns the nearest line below a line that is neither blank nor a comment. */
  private static @Nullable Line significantBelow(Line from) {
    Line line = from.next;
    while (line != null && !line.isSignificant()) {
      line = line.next;
    }
    return line;
  }
}
