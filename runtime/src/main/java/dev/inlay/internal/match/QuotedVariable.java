package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Doubt;
import java.util.Optional;

/**
 * A variable whose value stands in quotes that no shell has removed, as {@code docker --env-file}
 * passes it. No number or word has quotes, so there they go. Text keeps them, with a warning.
 */
record QuotedVariable(String section, String key, String text, String location)
    implements StoreEntry {
  static StoreEntry orItself(StoreEntry entry) {
    String text = PastedSecrets.plainValue(entry).text();
    boolean isQuoted =
        text.length() >= 2
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.indexOf(text.charAt(0), 1) == text.length() - 1;
    return isQuoted
        ? new QuotedVariable(entry.section(), entry.key(), text, entry.location())
        : entry;
  }

  @Override
  public StoreValue value(StoreValue.Form form) {
    boolean isText = form == StoreValue.Form.TEXT || form == StoreValue.Form.TEXT_LIST;
    return StoreValue.ofText(isText ? text : text.substring(1, text.length() - 1));
  }

  @Override
  public Optional<String> doubt(StoreValue.Form form) {
    if (form == StoreValue.Form.TEXT) {
      return Optional.of(Doubt.QUOTED_VARIABLE.warning());
    }
    return form == StoreValue.Form.TEXT_LIST && text.contains(",")
        ? Optional.of(Doubt.QUOTED_VARIABLE_LIST.warning())
        : Optional.empty();
  }
}
