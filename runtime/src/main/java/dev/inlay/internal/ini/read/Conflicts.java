package dev.inlay.internal.ini.read;

import dev.inlay.internal.ini.dialect.LineScanner;
import java.util.Map;
import java.util.TreeMap;

/** The ranges of a text that are within unresolved merge conflicts. */
public final class Conflicts {
  private final String text;

  /** The end of each range, by its start. */
  private final TreeMap<Integer, Integer> ends = new TreeMap<>();

  /** Where the conflict that is still open begins, or -1. */
  private int open = -1;

  /** The offset of the key above the open conflict, whose value may go on inside it. */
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
      // Until its last marker is found, a conflict reaches to the end of the text.
      ends.put(open, sign == '>' ? marker.next : text.length());
      open = sign == '>' ? -1 : open;
    }
    return opens;
  }

  /** Returns true if a range of the text overlaps a conflict. */
  public boolean overlap(int start, int end) {
    Map.Entry<Integer, Integer> range = ends.lowerEntry(end);
    return range != null && range.getValue() > start;
  }
}
