package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.list.ListDoubts;
import dev.inlay.internal.list.Separator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds the exceptions for values that a type rejects. The methods return a supertype of {@link
 * BadValueException}, so that the JVM does not load it to verify their callers.
 */
final class Refusals {
  private static final String SECRET = "a secret that is not shown";
  private static final int LONGEST_VALUE = 60;
  private static final int LONGEST_CAUSE = 200;

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,.'\u2019_\\h]\\d{3}){1,20}([.,]\\d+)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d+");
  private static final Pattern FOREIGN_DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]");

  private Refusals() {}

  /** Describes the value by a phrase that is safe to show even for a secret, such as "null". */
  static IllegalArgumentException found(ValueType<?> type, String phrase) {
    return new BadValueException(type.expected(), phrase, phrase);
  }

  static IllegalArgumentException badText(ValueType<?> type, String text, @Nullable String cause) {
    return badText(type.expected(), text, cause);
  }

  static IllegalArgumentException badText(String expected, String text, @Nullable String cause) {
    return new BadValueException(expected, quote(text) + because(cause), SECRET);
  }

  /** The cause names parts of the text, so for a secret it gives way to general advice. */
  static IllegalArgumentException badReference(
      ValueType<?> type, String text, @Nullable String cause) {
    return new BadValueException(
        type.expected(),
        quote(text) + because(cause),
        SECRET + " (a reference in it cannot be followed; write $${ for a literal ${)");
  }

  static IllegalArgumentException wrongKind(ValueType<?> type, StoreValue stored) {
    return found(
        type,
        switch (stored.kind()) {
          case NONE -> "a key that has no value";
          case BYTES -> "binary data";
          case ITEMS -> "a list";
          case BOOLEAN -> "a truth value";
          case INT32, INT64 -> "a number";
          case TEXT -> "text";
        });
  }

  /** Refuses a value for which the user's own code gave no text. */
  static IllegalArgumentException unwritable(ValueType<?> type, @Nullable String cause) {
    return new BadValueException(
        type.expected(), "a value that cannot be written" + because(cause), SECRET);
  }

  /** Adds the part of the value that was rejected, such as "item 2", to an error. */
  static IllegalArgumentException within(String part, IllegalArgumentException refusal) {
    return refusal instanceof BadValueException bad ? bad.within(part) : refusal;
  }

  /** Refuses a list that has a bad item. A likely cause, such as a wrong separator, is named. */
  static IllegalArgumentException badItem(
      ValueType<?> listType,
      ValueType<?> itemType,
      @Nullable Separator separator,
      StoreValue list,
      int number,
      StoreValue item,
      IllegalArgumentException refusal) {
    String several = severalItems(itemType, item.text(), list, separator);
    if (several != null) {
      return within("item " + number, badText(itemType, item.text(), several));
    }
    return ListDoubts.of(list, separator)
        .map(doubt -> badText(listType, list.text(), doubt))
        .orElseGet(() -> within("item " + number, refusal));
  }

  /** Returns advice if a bad item looks like several good ones with the wrong separator. */
  private static @Nullable String severalItems(
      ValueType<?> type, String item, StoreValue list, @Nullable Separator separator) {
    for (String sign : List.of(",", ";", " ")) {
      List<String> parts = new Separator(sign).split(item);
      if (parts.size() < 2 || !parts.stream().allMatch(part -> isItem(type, part))) {
        continue;
      }
      if (list.kind() == StoreValue.Kind.ITEMS) {
        return "give each item a line of its own, or the separator of the file's format";
      }
      if (separator == null && list.text().contains("\n")) {
        return "give each item a line of its own";
      }
      if (separator != null) {
        return "part the items with " + quote(separator.text());
      }
      return sign.equals(",")
          ? "the quotes make one item of it; leave them out"
          : "part the items with commas";
    }
    return null;
  }

  /** Nobody writes the item 000, so {@code 1 000} is one number. */
  private static boolean isItem(ValueType<?> type, String text) {
    try {
      type.parse(text);
      return !(type.isNumber() && text.matches("0\\d\\d"));
    } catch (IllegalArgumentException bad) {
      return false;
    }
  }

  /** Refuses text as a number, and names a common cause such as a decimal comma. */
  static IllegalArgumentException notANumber(String text, boolean fractions) {
    boolean grouped = GROUPED.matcher(text).matches();
    if (fractions && DECIMAL_COMMA.matcher(text).matches()) {
      return new IllegalArgumentException(
          "write a point for a decimal comma" + (grouped ? ", and no thousands separator" : ""));
    }
    if (grouped) {
      return new IllegalArgumentException("leave out the thousands separator");
    }
    if (!fractions && FRACTION.matcher(text).matches()) {
      return new IllegalArgumentException("it has a fraction");
    }
    return FOREIGN_DIGIT.matcher(text).find()
        ? new IllegalArgumentException("use the digits 0 to 9")
        : new IllegalArgumentException();
  }

  static String quote(String text) {
    return '"' + printable(text, LONGEST_VALUE) + '"';
  }

  private static String because(@Nullable String cause) {
    return cause == null || cause.isBlank() ? "" : " (" + printable(cause, LONGEST_CAUSE) + ")";
  }

  /** Keeps text short and on one line, and shows the characters that a reader would miss. */
  private static String printable(String text, int longest) {
    var shown = new StringBuilder();
    text.codePoints().limit(longest).forEach(c -> shown.append(printable(c)));
    return text.codePointCount(0, text.length()) > longest ? shown + "..." : shown.toString();
  }

  private static String printable(int c) {
    int named = "\n\r\t".indexOf(c);
    if (named >= 0) {
      return "\\" + "nrt".charAt(named);
    }
    int type = Character.getType(c);
    boolean unseen =
        type == Character.CONTROL
            || type == Character.FORMAT
            || type == Character.SURROGATE
            || (c != ' ' && Character.isSpaceChar(c));
    return unseen ? String.format("\\u%04x", c) : Character.toString(c);
  }
}
