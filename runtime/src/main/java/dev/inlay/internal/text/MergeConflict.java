package dev.inlay.internal.text;

/** Follows the lines of a file into and out of what a merge has left undecided. For one thread. */
public final class MergeConflict {
  /** What to say of the first marker. */
  public static final String MARKER = "the line marks a merge conflict; " + MergeMarkers.REMEDY;

  /** What to say of a value between the markers. */
  public static final String VALUE =
      "the value is part of a merge conflict; " + MergeMarkers.REMEDY;

  private boolean open;

  /** Returns true if the line that starts at an offset is a marker, and follows it if so. */
  public boolean takeMarker(String text, int start) {
    char sign = text.charAt(start);
    // The lines between the sides mean nothing by themselves.
    if ((open ? "<|=>" : "<>").indexOf(sign) < 0) {
      return false;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    boolean isMarker = MergeMarkers.isMarker(text.substring(start, end));
    if (isMarker) {
      open = sign != '>';
    }
    return isMarker;
  }

  /** Returns true if the lines that come now are a side of a conflict. */
  public boolean isOpen() {
    return open;
  }
}
