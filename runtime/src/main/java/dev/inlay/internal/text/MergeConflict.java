package dev.inlay.internal.text;

/**
 * Recognizes the lines that git and others put round a merge conflict. An instance is given the
 * lines of one file in order, and tracks whether they are inside a conflict.
 */
public final class MergeConflict {
  /** What to do about a conflict. */
  public static final String REMEDY =
      "keep one side, and remove the lines of <<<<<<<, ======= and >>>>>>>";

  /** The warning about the first marker. */
  public static final String MARKER = "the line marks a merge conflict; " + REMEDY;

  /** The error for a value between the markers. */
  public static final String VALUE = "the value is part of a merge conflict; " + REMEDY;

  private boolean open;

  /** Returns true if a line, given without its line end, is a conflict marker. */
  public static boolean isMarker(String line) {
    if (line.isEmpty() || "<|=>".indexOf(line.charAt(0)) < 0) {
      return false;
    }
    String marker = line.substring(0, 1).repeat(7);
    return line.charAt(0) == '='
        ? line.stripTrailing().equals(marker)
        : (line + " ").startsWith(marker + " ");
  }

  /** Takes the line that starts at an offset, and returns true if it is a marker. */
  public boolean takeMarker(String text, int start) {
    char sign = text.charAt(start);
    // Outside a conflict, ======= and ||||||| are ordinary lines.
    if ((open ? "<|=>" : "<>").indexOf(sign) < 0
        || !isMarker(text.substring(start, LineEnds.next(text, start)))) {
      return false;
    }
    open = sign != '>';
    return true;
  }

  /** Returns true between the first and the last marker of a conflict. */
  public boolean isOpen() {
    return open;
  }
}
