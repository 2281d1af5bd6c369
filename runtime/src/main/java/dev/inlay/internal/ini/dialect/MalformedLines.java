package dev.inlay.internal.ini.dialect;

import org.jspecify.annotations.Nullable;

/** Explains why a line that is no header and no comment cannot be read as a key either. */
final class MalformedLines {
  private MalformedLines() {}

  /** Returns a warning, or null if the line is a key. The delimiter is an index in it, or -1. */
  static @Nullable String flaw(String line, int delimiter, Dialect dialect) {
    if (delimiter == 0) {
      return "the line is ignored: it has no key before the delimiter";
    }
    // The colon of a URL or a drive is not what the writer meant to end the key with.
    boolean isInPath = line.startsWith(":/", delimiter) || line.startsWith(":\\", delimiter);
    String key = delimiter < 0 ? line : isInPath ? line.substring(0, delimiter) : "";
    if (key.indexOf('＝') >= 0 || key.indexOf('：') >= 0) {
      return "the line is ignored: it has a full-width "
          + (key.indexOf('＝') >= 0 ? "equals sign (U+FF1D)" : "colon (U+FF1A)")
          + " where it needs the plain "
          + dialect.delimiters.charAt(0);
    }
    if (delimiter > 0) {
      return null;
    }
    if (line.startsWith("/*") || line.stripTrailing().endsWith("*/")) {
      return "the line is ignored, but /* and */ make no comment, so any keys between them are"
          + " read; begin each line of a comment with "
          + dialect.markers.get(0);
    }
    return dialect.has(Dialect.LONE_KEYS)
        ? null
        : "the line is ignored: expected a [section], a key with a value, or a comment";
  }
}
