package dev.inlay.internal.text;

/** Follows the lines of a file into and out of what a merge has left undecided. For one thread. */
public final class MergeConflict {
  /** What to do about a conflict. */
  public static final String REMEDY =
      "keep one side, and remove the lines of <<<<<<<, ======= and >>>>>>>";

  /** What to say of the first marker. */
  public static final String MARKER = "the line marks a merge conflict; " + REMEDY;

  /** What to say of a value between the markers. */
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

  /** Returns true if the line that starts at an offset is a marker, and follows it if so. */
  public boolean takeMarker(String text, int start) {
    char sign = text.charAt(start);
    // The lines between the sides mean nothing by themselves.
    if ((open ? "<|=>" : "<>").indexOf(sign) < 0
        || !isMarker(text.substring(start, LineEnds.next(text, start)))) {
      return false;
    }
    open = sign != '>';
    return true;
  }

  /** Returns true if the lines that come now are a side of a conflict. */
  public boolean isOpen() {
    return open;
  }
}
