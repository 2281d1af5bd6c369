package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.program.Program.Kind;
import dev.inlay.internal.scalar.ByteSizeNotation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A boolean, a number, a size or a duration in a file that another program owns.
 *
 * <p>Text that Inlay's plain type accepts keeps its meaning, since Inlay may have written it. The
 * program may disagree: {@code 010} is 10 to Inlay and 8 to git. Such a {@link #misreading} draws a
 * warning, and is never written. Text that only the program accepts, such as git's {@code 2k}, is
 * read as the program reads it.
 */
final class ProgramType<T> extends ValueType<T> {

  private final ValueType<T> plain;
  private final Program program;
  private final Kind kind;

  private ProgramType(ValueType<T> plain, Program program, Kind kind) {
    super(plain.itemClass(), plain.form(), plain.noun());
    this.plain = plain;
    this.program = program;
    this.kind = kind;
  }

  static <T> ValueType<T> of(ValueType<T> plain, Program program, Kind kind) {
    return program.advice(kind) == null ? plain : new ProgramType<>(plain, program, kind);
  }

  @Override
  T decode(String text) {
    try {
      return plain.decode(text);
    } catch (IllegalArgumentException rejected) {
      T value = decodeAsProgram(text);
      if (value == null) {
        throw rejected;
      }
      return value;
    }
  }

  @Override
  public Optional<T> blank() {
    return readAsProgram("");
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    if (stored.kind() == StoreValue.Kind.NONE) {
      return Optional.empty();
    }
    if (isBlank(stored)) {
      return blank().isPresent() ? Optional.empty() : misreadingOfBlank();
    }
    T ours = read(List.of(stored));
    String text = stored.spelling().orElse(unwrapped(stored).text());
    Optional<T> theirs = readAsProgram(text);
    // If the application chose these words for its dialect, trust that the program knows them.
    boolean isOwnWord = kind == Kind.BOOLEAN && text.equals(format(ours));
    if (isOwnWord || (theirs.isPresent() && same(ours, theirs.get()))) {
      return Optional.empty();
    }
    String verdict =
        theirs.isPresent() ? " reads another value here" : " does not accept the value";
    return Optional.of(program + verdict + "; write " + program.advice(kind));
  }

  @Override
  Optional<String> misreadingOfBlank() {
    return program.ignoresBlanks()
        ? Optional.empty()
        : Optional.of(
            program + " does not take a blank for no value; remove the line, or give it a value");
  }

  private Optional<T> readAsProgram(String text) {
    try {
      return Optional.ofNullable(decodeAsProgram(text));
    } catch (IllegalArgumentException outOfRange) {
      return Optional.empty();
    }
  }

  /** Returns null if the program rejects the text, and throws if the type cannot hold the value. */
  @SuppressWarnings("unchecked") // Only one type has each of the kinds BOOLEAN, SIZE and DURATION.
  private @Nullable T decodeAsProgram(String text) {
    if (text.length() > BigNumberType.LIMIT) {
      return null;
    }
    return switch (kind) {
      case BOOLEAN -> (T) program.readBoolean(text);
      case WHOLE_NUMBER -> {
        BigInteger number = program.readInteger(text);
        yield number == null ? null : plain.fromInteger(number);
      }
      case FRACTION -> program.acceptsFraction(text) ? plain.decode(text) : null;
      case SIZE -> {
        BigInteger bytes = program.readSize(text);
        yield bytes == null ? null : (T) ByteSizeNotation.sizeOf(bytes);
      }
      case DURATION -> (T) program.readDuration(text);
    };
  }

  @Override
  public String format(T value) {
    String spelling = program.format(value);
    return spelling != null ? spelling : plain.format(value);
  }

  @Override
  StoreValue encode(T value) {
    String spelling = program.format(value);
    StoreValue stored = spelling != null ? StoreValue.ofText(spelling) : plain.encode(value);
    Optional<String> misreading = misreading(stored);
    if (misreading.isPresent()) {
      throw Refusals.badText(this, stored.text(), misreading.get());
    }
    return stored;
  }

  @Override
  String formatLike(T value, String oldText) {
    return plain.formatLike(value, oldText);
  }

  @Override
  public String expected() {
    return kind == Kind.SIZE ? "a size such as 512 or 64M" : plain.expected();
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    return plain.textOfNative(stored);
  }

  @Override
  Kind kind() {
    return kind;
  }

  @Override
  public ValueType<T> forProgram(Program other) {
    return this;
  }

  @Override
  boolean inOrder(T low, T high) {
    return plain.inOrder(low, high);
  }
}
