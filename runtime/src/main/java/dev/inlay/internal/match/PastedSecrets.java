package dev.inlay.internal.match;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.List;

/** Recognises the lines that a secret makes when it is typed or pasted in the wrong form. */
public final class PastedSecrets {
  /** More lines than the PEM text of any key has. */
  private static final int LONGEST_PASTE = 400;

  private PastedSecrets() {}

  /** Returns true if a key has no value at all. */
  static boolean standsAlone(StoreEntry entry) {
    return plainValue(entry).kind() == StoreValue.Kind.NONE;
  }

  /** Returns true if a line ends in "=" or "==", as the last one of Base64 text does. */
  static boolean endsInPadding(StoreEntry entry) {
    String text = plainValue(entry).text();
    return text.isEmpty() || text.equals("=");
  }

  /**
   * Returns true for the likes of {@code name secret} and {@code name:secret=}, whose key is the
   * line.
   */
  public static boolean isInKey(StoreEntry entry) {
    String key = entry.key();
    return standsAlone(entry) || (endsInPadding(entry) && (key.contains(":") || key.contains(" ")));
  }

  /**
   * Returns true for a line of Base64 text, as one that follows the first line of a PEM key, or
   * among secrets a line that stands alone.
   */
  static boolean isInPaste(List<StoreEntry> keys, int index, boolean amongSecrets) {
    if (!isBase64Line(keys.get(index))) {
      return false;
    }
    for (int i = index - 1; i >= Math.max(0, index - LONGEST_PASTE); i--) {
      StoreEntry above = keys.get(i);
      if (above.key().startsWith("-----BEGIN")
          || plainValue(above).text().matches("\"?-----BEGIN[^-]*(-----)?")) {
        return true;
      }
      if (amongSecrets && standsAlone(above)) {
        return true;
      }
      if (!isBase64Line(above) && !above.key().matches("Proc-Type|DEK-Info")) {
        return false;
      }
    }
    return false;
  }

  private static boolean isBase64Line(StoreEntry entry) {
    return endsInPadding(entry) && entry.key().matches("[A-Za-z\\d+/_-]+");
  }

  /** Reads the value as a list, which keeps its quotes: {@code ""} is a blank that was meant. */
  public static StoreValue plainValue(StoreEntry entry) {
    try {
      return entry.value(StoreValue.Form.TEXT_LIST);
    } catch (ConfigException unreadable) {
      return StoreValue.ofText("?");
    }
  }
}
