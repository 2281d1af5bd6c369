package dev.inlay.internal.ini.read;

import dev.inlay.internal.ini.dialect.LineScanner;
import java.util.Map;
import java.util.TreeMap;

/** The stretches of a text that a merge has left undecided. */
public final class Conflicts {
  private final String text;

  /** The end of each stretch, by its start. */
  private final TreeMap<Integer, Integer> ends = new TreeMap<>();

  /** Where the conflict that is still open begins, or -1. */
  private int open = -1;

  /** Where the key begins whose indented lines the open conflict may be among. */
  private int keyAbove;

  Conflicts(DecodedFile file) {
    text = file.text;
  }

  /**
   * Takes the next marker, and returns true if it is the first of a conflict, or stands alone.
   *
   * @param key where the key begins that an indented line here would have continued
   */
  boolean takeMarker(LineScanner marker, int key) {
    char sign = text.charAt(marker.nameStart);
    if (open < 0 && sign != '<') {
      return true;
    }
    boolean opens = open < 0;
    if (opens) {
      open = marker.start;
      keyAbove = key;
    }
    if (text.startsWith(" ", marker.next) || text.startsWith("\t", marker.next)) {
      ends.merge(keyAbove, keyAbove + 1, Math::max);
    }
    if (!opens) {
      // With its last marker gone, nothing tells where the second side ends.
      ends.put(open, sign == '>' ? marker.next : text.length());
      open = sign == '>' ? -1 : open;
    }
    return opens;
  }

  /** Returns true if a range of the text has a part in a conflict. */
  public boolean touch(int start, int end) {
    Map.Entry<Integer, Integer> stretch = ends.lowerEntry(end);
    return stretch != null && stretch.getValue() > start;
  }
}
