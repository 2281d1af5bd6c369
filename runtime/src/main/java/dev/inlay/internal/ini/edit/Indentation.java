package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** Keeps edits from changing which lines continue a value, which indentation may decide. */
final class Indentation {
  /** False also if no key or header is indented, since then no edit can indent one. */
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
   * @param model the key whose indentation is copied if that is safe
   */
  String after(Line anchor, @Nullable Line model) {
    String usual = model == null ? ofNewFile : model.indent();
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

  /** Moves out the lines below a place that an edit has left indented under a value. */
  void detachNext(Line place) {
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
