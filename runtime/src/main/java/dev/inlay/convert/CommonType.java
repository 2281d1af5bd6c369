package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.PathText;
import dev.inlay.internal.scalar.SameStyle;
import dev.inlay.internal.text.Names;
import dev.inlay.internal.text.TextDoubts;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The scalars that nearly every configuration has. They share a class, and are told apart by a
 * number, because a class for each would add milliseconds to a program's start.
 */
final class CommonType<T> extends ValueType<T> {
  static final int BOOLEAN = 0;
  static final int BYTE = 1;
  static final int SHORT = 2;
  static final int INT = 3;
  static final int LONG = 4;
  static final int FLOAT = 5;
  static final int DOUBLE = 6;
  static final int CHAR = 7;
  static final int STRING = 8;
  static final int PATH = 9;
  static final int FILE = 10;

  private final int code;
  private final String yes;
  private final String no;

  private CommonType(int code, String yes, String no) {
    this.code = code;
    this.yes = yes;
    this.no = no;
  }

  /** Returns the type for one of the constants above, which must stand for {@code T}. */
  static <T> ValueType<T> of(int code) {
    return new CommonType<>(code, "true", "false");
  }

  @Override
  public ValueType<T> withBooleanWords(String yes, String no) {
    boolean changes = code == BOOLEAN && !(yes.equals(this.yes) && no.equals(this.no));
    return changes ? new CommonType<>(code, yes, no) : this;
  }

  @Override
  public ValueType<T> withPaths(
      Function<String, @Nullable String> variables, @Nullable Path folder) {
    return code >= PATH ? ResolvedPathType.of(this, variables, folder) : this;
  }

  @Override
  public ValueType<T> forProgram(Program program) {
    if (code == BOOLEAN) {
      return ProgramType.of(this, program, Program.Kind.BOOLEAN);
    }
    return isNumber() ? ProgramType.ofNumber(this, program) : this;
  }

  @Override
  public Class<?> itemClass() {
    return switch (code) {
      case BOOLEAN -> Boolean.class;
      case BYTE -> Byte.class;
      case SHORT -> Short.class;
      case INT -> Integer.class;
      case LONG -> Long.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case CHAR -> Character.class;
      case STRING -> String.class;
      case PATH -> Path.class;
      default -> File.class;
    };
  }

  @Override
  String noun() {
    return switch (code) {
      case BOOLEAN -> "true or false";
      case BYTE, SHORT, INT, LONG -> "a whole number";
      case FLOAT, DOUBLE -> "a number";
      case CHAR -> "one character";
      case STRING -> "text";
      default -> "a path";
    };
  }

  @Override
  public Form form() {
    return code == BOOLEAN ? Form.BOOLEAN : isNumber() ? Form.WORD : Form.TEXT;
  }

  @Override
  public Optional<T> blank() {
    return code == STRING ? Optional.of(decode("")) : Optional.empty();
  }

  @Override
  boolean holdsSpaces() {
    return code == STRING || code == CHAR;
  }

  @Override
  boolean isNumber() {
    return code >= BYTE && code <= DOUBLE;
  }

  @Override
  boolean hasFractions() {
    return code == FLOAT || code == DOUBLE;
  }

  @Override
  boolean inOrder(T low, T high) {
    // Unlike compareTo, this keeps NaN out of every range and takes -0.0 for zero.
    return hasFractions()
        ? ((Number) low).doubleValue() <= ((Number) high).doubleValue()
        : super.inOrder(low, high);
  }

  @Override
  public String format(T value) {
    return code != BOOLEAN ? value.toString() : (Boolean) value ? yes : no;
  }

  @Override
  String formatLike(T value, String model) {
    return switch (code) {
      case BOOLEAN -> SameStyle.truthLike((Boolean) value, model, yes, no);
      case BYTE, SHORT, INT, LONG -> SameStyle.wholeLike((Number) value, model);
      case FLOAT, DOUBLE -> SameStyle.fractionLike((Number) value, model);
      case PATH, FILE -> pathLike(path(value.toString()), model);
      default -> format(value);
    };
  }

  private static String pathLike(Path path, String model) {
    boolean staysHome = PathText.anchor(model).equals("~") && path.startsWith(path("~"));
    return PathText.slashesLike(
        staysHome ? PathText.from("~", path("~"), path) : path.toString(), model);
  }

  @Override
  Optional<String> doubtOfText(String text) {
    if (code < STRING || text.isEmpty()) {
      return Optional.empty();
    }
    // These tests spare ordinary text the loading of further classes.
    boolean opensWithMark = "`\"'".indexOf(text.charAt(0)) >= 0;
    boolean mayMeanMore =
        code >= PATH
            && (opensWithMark
                || text.indexOf('$') >= 0
                || text.indexOf('%') >= 0
                || text.startsWith(":", "file".length())
                || (text.startsWith("~") && !text.startsWith("~/")));
    String marks = opensWithMark || !Names.isAscii(text) ? TextDoubts.strayMarks(text) : null;
    return marks == null && mayMeanMore ? PathText.doubt(text, false) : Optional.ofNullable(marks);
  }

  @Override
  StoreValue encode(T value) {
    return switch (code) {
      case BOOLEAN -> inOwnWords(StoreValue.ofBoolean((Boolean) value), format(value));
      case BYTE, SHORT, INT -> StoreValue.ofInt32(((Number) value).intValue());
      case LONG -> StoreValue.ofInt64((Long) value);
      default -> super.encode(value);
    };
  }

  private static StoreValue inOwnWords(StoreValue truth, String word) {
    return word.equals(truth.text()) ? truth : truth.spelledAs(word);
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    if (code == BOOLEAN && (stored.kind() == Kind.NONE || stored.kind() == Kind.BOOLEAN)) {
      return stored.kind() == Kind.NONE || stored.number() == 1 ? yes : no;
    }
    boolean signed = code >= BYTE && code <= INT && stored.kind() == Kind.INT32;
    return signed ? stored.text() : super.textOfNative(stored);
  }

  @Override
  @SuppressWarnings("unchecked") // Types pairs each code with its T.
  T decode(String text) {
    Object value =
        switch (code) {
          case BOOLEAN -> truth(text);
          case BYTE -> (byte) whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE);
          case SHORT -> (short) whole(text, Short.MIN_VALUE, Short.MAX_VALUE);
          case INT -> (int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
          case LONG -> whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
          case FLOAT -> (float) floating(text);
          case DOUBLE -> floating(text);
          case CHAR -> character(text);
          case STRING -> text;
          case PATH -> path(text);
          default -> path(text).toFile();
        };
    return (T) value;
  }

  private boolean truth(String text) {
    if (text.equalsIgnoreCase(yes) || text.equalsIgnoreCase(no)) {
      return text.equalsIgnoreCase(yes);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  private static long whole(String text, long min, long max) {
    int radix = radixOf(text);
    try {
      long number = Long.parseLong(withoutPrefix(text, radix), radix);
      if (number >= min && number <= max) {
        return number;
      }
    } catch (IllegalArgumentException expected) {
      // The digits are sound, so there are too many.
    }
    throw new IllegalArgumentException("overflow: the type holds " + min + " to " + max);
  }

  /** Returns 10 or 16 for a whole number. The JDK's parsers would take any script's digits. */
  static int radixOf(String text) {
    int start = skipSign(text, 0);
    int radix = text.startsWith("0x", start) || text.startsWith("0X", start) ? 16 : 10;
    start += radix == 16 ? 2 : 0;
    if (start == text.length() || skipDigits(text, start, radix) < text.length()) {
      throw Refusals.notANumber(text, false);
    }
    return radix;
  }

  static String withoutPrefix(String text, int radix) {
    int sign = skipSign(text, 0);
    return radix == 10 ? text : text.substring(0, sign) + text.substring(sign + 2);
  }

  private double floating(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "infinity", "+infinity", "inf", "+inf" -> Double.POSITIVE_INFINITY;
      case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
      default -> finite(text);
    };
  }

  private double finite(String text) {
    int exponent = exponentOf(text);
    double number = code == FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
    if (Double.isInfinite(number)) {
      throw new IllegalArgumentException("overflow: it is too large for the type");
    }
    for (int i = 0; number == 0 && i < exponent; i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        throw new IllegalArgumentException("underflow: the type would round it to zero");
      }
    }
    return number;
  }

  /**
   * Returns where a decimal number's exponent starts, or its length. The JDK's parsers would also
   * take Java's literals, and read the duration {@code 1d} as 1.
   */
  static int exponentOf(String text) {
    int start = skipSign(text, 0);
    int point = skipDigits(text, start, 10);
    int exponent = text.startsWith(".", point) ? skipDigits(text, point + 1, 10) : point;
    boolean sound = point > start || exponent > point + 1;
    if (exponent < text.length()) {
      int power = skipSign(text, exponent + 1);
      sound &= "eE".indexOf(text.charAt(exponent)) >= 0 && power < text.length();
      sound &= skipDigits(text, power, 10) == text.length();
    }
    if (!sound) {
      throw Refusals.notANumber(text, true);
    }
    return exponent;
  }

  static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int skipDigits(String text, int from, int radix) {
    int end = from;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static char character(String text) {
    String one = text.length() == 1 ? text : Names.trim(text);
    if (one.length() == 1) {
      return one.charAt(0);
    }
    throw one.codePointCount(0, one.length()) == 1
        ? new IllegalArgumentException("a char cannot hold it")
        : new IllegalArgumentException();
  }

  static Path path(String text) {
    try {
      if (!text.equals("~") && !text.startsWith("~/") && !text.startsWith("~" + File.separator)) {
        return Path.of(text);
      }
      Path home = Path.of(System.getProperty("user.home", ""));
      if (!home.isAbsolute()) {
        throw new IllegalArgumentException("this user has no home directory");
      }
      return Path.of(home.toString(), text.substring(1));
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(e.getReason(), e);
    }
  }
}
