package dev.inlay.internal.match;

import dev.inlay.Layer;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.TextDoubts;
import org.jspecify.annotations.Nullable;

/** Finds the {@linkplain Doubt doubts} that the name of a key or a section raises. */
public final class NameDoubts {
  private NameDoubts() {}

  /** Returns a warning about the key of a map's entry, unless the key looks as it should. */
  public static @Nullable String ofKey(String name) {
    boolean isSwitchedOff =
        name.startsWith("// ")
            || name.startsWith("-- ")
            || name.startsWith("/*")
            || (name.startsWith("//") && name.indexOf('/', 2) < 0)
            || name.regionMatches(true, 0, "rem ", 0, 4);
    return isSwitchedOff ? Doubt.SWITCHED_OFF_ENTRY.warning() : invisible(name);
  }

  /**
   * Returns true if a setter could have written a key just as it is. A setter shows that an odd
   * name is meant by quoting the value, which it cannot do to a blank or a list, nor in every
   * store.
   */
  static boolean mayBeFromSetter(MatchedStore store, StoreEntry entry, Address setting) {
    return store.layer() == Layer.USER
        && (!entry.canSettleDoubt(StoreValue.Form.TEXT)
            || PastedSecrets.plainValue(entry).text().isEmpty()
            || (setting.member().isSetting() && setting.member().type().hasItems()));
  }

  /** Returns a warning if the name has an invisible character. */
  static @Nullable String invisible(String name) {
    String invisible = Names.isAscii(name) ? null : TextDoubts.firstInvisible(name);
    return invisible == null ? null : Doubt.INVISIBLE_IN_NAME.warning(invisible);
  }

  /** Returns a warning if the name has a character that only looks like an ASCII one. */
  static @Nullable String lookAlike(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= '\uff01' && c <= '\uff5e') {
        return Doubt.FULL_WIDTH_IN_NAME.warning("U+%04X".formatted((int) c), (char) (c - 0xfee0));
      }
    }
    return null;
  }
}
