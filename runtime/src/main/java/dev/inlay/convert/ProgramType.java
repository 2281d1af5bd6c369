package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.program.Program.Kind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A boolean, a number, a size or a duration in a file that another program owns.
 *
 * <p>Text that the plain type reads keeps that meaning, since Inlay may have written it. Where the
 * program disagrees, as git does about {@code 010}, that is a {@link #misreading}: it draws a
 * warning, and is never written. Any other text is read as the program reads it.
 */
final class ProgramType<T> extends ValueType<T> {
  /** No type holds a longer number, and reading one could take hours. */
  private static final int LONGEST_TEXT = 10_000;

  private final ValueType<T> plain;
  private final Program program;
  private final Kind kind;

  private ProgramType(ValueType<T> plain, Program program, Kind kind) {
    this.plain = plain;
    this.program = program;
    this.kind = kind;
  }

  static <T> ValueType<T> of(ValueType<T> plain, Program program, Kind kind) {
    return program.advice(kind) == null ? plain : new ProgramType<>(plain, program, kind);
  }

  static <T> ValueType<T> ofNumber(ValueType<T> plain, Program program) {
    return of(plain, program, plain.hasFractions() ? Kind.FRACTION : Kind.WHOLE_NUMBER);
  }

  @Override
  T decode(String text) {
    try {
      return plain.decode(text);
    } catch (IllegalArgumentException notInlays) {
      String translated = translate(text);
      if (translated == null) {
        throw notInlays;
      }
      return plain.decode(translated);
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
      return blank().isPresent() ? Optional.empty() : misreadingOfAbsence();
    }
    T ours = read(List.of(stored));
    String text = stored.spelling().orElse(unwrapped(stored).text());
    Optional<T> theirs = readAsProgram(text);
    // The application vouches for the words that it gave its dialect.
    boolean isOwnWord = kind == Kind.BOOLEAN && text.equals(format(ours));
    if (isOwnWord || (theirs.isPresent() && same(ours, theirs.get()))) {
      return Optional.empty();
    }
    String verdict =
        theirs.isPresent() ? " reads another value here" : " does not accept the value";
    return Optional.of(program + verdict + "; write " + program.advice(kind));
  }

  @Override
  Optional<String> misreadingOfAbsence() {
    return program.ignoresBlanks()
        ? Optional.empty()
        : Optional.of(
            program + " does not take a blank for no value; remove the line, or give it a value");
  }

  private Optional<T> readAsProgram(String text) {
    String translated = translate(text);
    try {
      return translated == null ? Optional.empty() : Optional.of(plain.decode(translated));
    } catch (IllegalArgumentException beyondTheType) {
      return Optional.empty();
    }
  }

  private @Nullable String translate(String text) {
    return text.length() > LONGEST_TEXT ? null : program.read(kind, text);
  }

  @Override
  public String format(T value) {
    String spelling = program.spell(value);
    return spelling != null ? spelling : plain.format(value);
  }

  @Override
  StoreValue encode(T value) {
    String spelling = program.spell(value);
    StoreValue stored = spelling != null ? StoreValue.ofText(spelling) : plain.encode(value);
    Optional<String> misreading = misreading(stored);
    if (misreading.isPresent()) {
      throw Refusals.badText(this, stored.text(), misreading.get());
    }
    return stored;
  }

  @Override
  String formatLike(T value, String model) {
    return plain.formatLike(value, model);
  }

  @Override
  String noun() {
    return plain.noun();
  }

  @Override
  public String expected() {
    return kind == Kind.SIZE ? "a size such as 512 or 64M" : plain.expected();
  }

  @Override
  public StoreValue.Form form() {
    return plain.form();
  }

  @Override
  public Class<?> itemClass() {
    return plain.itemClass();
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    return plain.textOfNative(stored);
  }

  @Override
  boolean isNumber() {
    return plain.isNumber();
  }

  @Override
  boolean hasFractions() {
    return plain.hasFractions();
  }

  @Override
  boolean inOrder(T low, T high) {
    return plain.inOrder(low, high);
  }
}
