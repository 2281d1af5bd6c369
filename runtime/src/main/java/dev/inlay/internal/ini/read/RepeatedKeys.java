package dev.inlay.internal.ini.read;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import java.util.BitSet;

/** Finds the occurrences of repeated keys that no setting reads. */
final class RepeatedKeys {
  private RepeatedKeys() {}

  /** Returns the rows that another occurrence overrides, or that a blank value resets. */
  static BitSet overriddenRows(Index index) {
    var overridden = new BitSet();
    for (SectionPart part : index.parts) {
      KeyTable keys = part.keys();
      for (int row = part.start; row < part.end; row++) {
        if (!keys.isAlone(row) && !keys.isRepeat(row) && !index.isItem(row)) {
          mark(index, keys.rowsOf(index.name(row)), overridden);
        }
      }
    }
    return overridden;
  }

  private static void mark(Index index, int[] rows, BitSet overridden) {
    int last = rows.length - 1;
    int firstKept = index.dialect.has(Dialect.FIRST_COUNTS) ? 0 : last;
    int lastKept = firstKept;
    if (index.dialect.has(Dialect.BLANK_RESETS) && !isBlank(index, rows[last])) {
      while (firstKept > 0 && !isBlank(index, rows[firstKept - 1])) {
        firstKept--;
      }
    }
    for (int i = 0; i <= last; i++) {
      overridden.set(rows[i], i < firstKept || i > lastKept);
    }
  }

  private static boolean isBlank(Index index, int row) {
    return index.value(row).isBlank(Form.TEXT);
  }
}
