package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.SameStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A boolean. It is written with one pair of words, and read in any of the usual pairs too. */
final class BooleanType extends ValueType<Boolean> {
  private final String yes;
  private final String no;

  private BooleanType(String yes, String no) {
    super(Boolean.class, Form.BOOLEAN, "true or false");
    this.yes = yes;
    this.no = no;
  }

  static ValueType<Boolean> create() {
    return new BooleanType("true", "false");
  }

  @Override
  public ValueType<Boolean> withBooleanWords(String yes, String no) {
    return yes.equals(this.yes) && no.equals(this.no) ? this : new BooleanType(yes, no);
  }

  @Override
  Program.Kind kind() {
    return Program.Kind.BOOLEAN;
  }

  @Override
  Boolean decode(String text) {
    if (text.equalsIgnoreCase(yes) || text.equalsIgnoreCase(no)) {
      return text.equalsIgnoreCase(yes);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  /** A key that stands alone, without a value, means true. */
  @Override
  @Nullable String textOfNative(StoreValue stored) {
    if (stored.kind() == Kind.NONE) {
      return yes;
    }
    return stored.kind() == Kind.BOOLEAN
        ? format(stored.number() == 1)
        : super.textOfNative(stored);
  }

  @Override
  public String format(Boolean value) {
    return value ? yes : no;
  }

  @Override
  String formatLike(Boolean value, String oldText) {
    return SameStyle.booleanLike(value, oldText, yes, no);
  }

  @Override
  StoreValue encode(Boolean value) {
    StoreValue stored = StoreValue.ofBoolean(value);
    return format(value).equals(stored.text()) ? stored : stored.spelledAs(format(value));
  }
}
