package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pair of a section's variable, such as {@code port:1} in {@code APP_NETWORK=port:1;host:a}.
 * Quotes round the value are removed, unless it is a list, whose items they belong to.
 */
record VariablePair(String key, String text, String location) implements StoreEntry {
  /** Returns the pairs, or null if the text is something else. A quoted value may hold a ";". */
  static @Nullable List<StoreEntry> allOf(StoreEntry variable) {
    String text = variable.value(StoreValue.Form.WORD).text();
    var pairs = new ArrayList<StoreEntry>();
    for (int start = 0; start < text.length(); ) {
      int end = pairEnd(text, start);
      String pair = text.substring(start, end);
      if (!pair.isBlank()) {
        int colon = pair.indexOf(':');
        if (colon < 0) {
          return null;
        }
        int valueStart = start + colon + 1;
        while (valueStart < end && Names.isSpace(text.charAt(valueStart))) {
          valueStart++;
        }
        end = pairEnd(text, Quoting.skip(text, valueStart));
        String value = Names.trim(text.substring(valueStart, end));
        pairs.add(
            new VariablePair(Names.trim(pair.substring(0, colon)), value, variable.location()));
      }
      start = end + 1;
    }
    return pairs;
  }

  private static int pairEnd(String text, int from) {
    int end = text.indexOf(';', from);
    return end < 0 ? text.length() : end;
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public StoreValue value(StoreValue.Form form) {
    boolean quoted = !form.isList() && !text.isEmpty() && Quoting.skip(text, 0) == text.length();
    return quoted
        ? StoreValue.ofText(Quoting.unquote(text, 0, text.length())).asLiteral()
        : StoreValue.ofText(text);
  }
}
