package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** Indents new lines safely where an indented line continues the value above it, as in Python. */
final class Indentation {
  /** Whether the dialect has such values, and the file has an indented key or header. */
  private final boolean matters;

  private final String ofNewFile;

  Indentation(Lines lines, Dialect dialect) {
    ofNewFile = dialect.has(Dialect.TABBED) ? "\t" : "";
    matters =
        dialect.has(Dialect.INDENTED_LINES)
            && lines.start.findBelow(line -> line.isSignificant() && !line.indent().isEmpty())
                != null;
  }

  /**
   * Returns the indentation for a new key, which must neither continue the value above it nor be
   * continued by the next line.
   *
   * @param styleLine the key whose indentation is copied if that is safe
   */
  String after(Line anchor, @Nullable Line styleLine) {
    String usual = styleLine == null ? ofNewFile : styleLine.indent();
    if (!matters) {
      return usual;
    }
    Line above = anchor.findAtOrAbove(Line::isSignificant);
    if (above.hasValue()) {
      return above.indent();
    }
    Line below = anchor.findBelow(Line::isSignificant);
    return below != null && below.indent().length() > usual.length() ? below.indent() : usual;
  }

  /** Unindents the lines below a place that would now be read as part of the value above. */
  void unindentBelow(Line place) {
    Line below = matters ? place.findBelow(Line::isSignificant) : null;
    if (below == null || below.indent().isEmpty()) {
      return;
    }
    Line above = place.findAtOrAbove(Line::isSignificant);
    while (below != null && above.hasValue() && above.indent().length() < below.indent().length()) {
      below.setIndent(above.indent());
      above = below;
      below = above.findBelow(Line::isSignificant);
    }
  }
}
