package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.TextDoubts;
import java.util.Optional;

/** Any text. */
final class StringType extends ValueType<String> {
  private StringType() {
    super(String.class, Form.TEXT, "text");
  }

  static ValueType<String> create() {
    return new StringType();
  }

  @Override
  public Optional<String> blank() {
    return Optional.of("");
  }

  @Override
  boolean isSpaceAValue() {
    return true;
  }

  @Override
  String decode(String text) {
    return text;
  }

  @Override
  Optional<String> doubtOfText(String text) {
    return strayMarks(text);
  }

  /** Calls {@link TextDoubts#strayMarks}, but does not load that class for ordinary text. */
  static Optional<String> strayMarks(String text) {
    return opensWithQuote(text) || !Names.isAscii(text)
        ? Optional.ofNullable(TextDoubts.strayMarks(text))
        : Optional.empty();
  }

  static boolean opensWithQuote(String text) {
    return !text.isEmpty() && "`\"'".indexOf(text.charAt(0)) >= 0;
  }
}
