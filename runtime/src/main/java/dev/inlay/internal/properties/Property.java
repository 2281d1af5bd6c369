package dev.inlay.internal.properties;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Doubt;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One key and its value, by their offsets in the text of a file.
 *
 * @param start where its first line begins
 * @param valueStart the end of the key and of whatever parts it from the value
 * @param next where the line after its last begins
 * @param fault why it has no usable value, if it has none
 */
record Property(
    String text,
    String file,
    int line,
    String key,
    int start,
    int valueStart,
    int next,
    @Nullable String fault)
    implements StoreEntry {

  /** Ends the key of a line that only says that a section exists, as in {@code tls.@section=}. */
  static final String SECTION_MARK = ".@section";

  @Override
  public String section() {
    return "";
  }

  @Override
  public String location() {
    return file + ":" + line;
  }

  @Override
  public StoreValue value(StoreValue.Form form) {
    if (fault != null) {
      throw new ConfigException(location(), fault);
    }
    var cursor = new PropertyCursor(text, valueStart);
    StoreValue value = StoreValue.ofText(cursor.value());
    return cursor.hasDeliberateEscape() ? value.asLiteral() : value;
  }

  @Override
  public Optional<String> doubt(StoreValue.Form form) {
    var cursor = new PropertyCursor(text, valueStart);
    String value = cursor.value();
    // In C:\temp every escape is a valid one.
    boolean isMangledPath =
        value.length() > 2
            && value.charAt(1) == ':'
            && text.startsWith("\\", valueStart + 2)
            && value.charAt(2) < ' ';
    if (cursor.hasDroppedBackslash() || isMangledPath) {
      return Optional.of(Doubt.DROPPED_BACKSLASH.warning());
    }
    if (form == StoreValue.Form.BOOLEAN && value.isEmpty() && standsAlone()) {
      return Optional.of(Doubt.KEY_ALONE.warning());
    }
    StrayCharacter stray = StrayCharacter.in(text.substring(valueStart, cursor.offset()), form);
    return stray == null ? Optional.empty() : Optional.of(stray.warning());
  }

  private boolean standsAlone() {
    String head = text.substring(start, valueStart).stripTrailing();
    return !head.endsWith("=") && !head.endsWith(":");
  }

  /** Leaves out the text, which may hold secrets. */
  @Override
  public String toString() {
    return location();
  }
}
