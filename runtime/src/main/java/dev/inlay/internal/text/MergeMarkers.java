package dev.inlay.internal.text;

/** The lines that git, Subversion and Mercurial put round the sides of a merge conflict. */
public final class MergeMarkers {
  /** What to do about a conflict. */
  public static final String REMEDY =
      "keep one side, and remove the lines of <<<<<<<, ======= and >>>>>>>";

  private MergeMarkers() {}

  /** Returns true if a line, without its line end, is one of them. */
  public static boolean isMarker(String line) {
    if (line.isEmpty() || "<|=>".indexOf(line.charAt(0)) < 0) {
      return false;
    }
    String marker = line.substring(0, 1).repeat(7);
    return line.charAt(0) == '='
        ? line.stripTrailing().equals(marker)
        : (line + " ").startsWith(marker + " ");
  }
}
