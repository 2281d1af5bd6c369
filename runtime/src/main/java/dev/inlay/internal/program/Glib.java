package dev.inlay.internal.program;

import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The values of GLib's key files, in which the spaces at the end of a line are not removed. */
final class Glib extends Program {
  static final Program INSTANCE = new Glib();

  private Glib() {
    super("GLib");
  }

  @Override
  public @Nullable String advice(Kind kind) {
    return switch (kind) {
      case BOOLEAN -> "true or false, in lower case";
      case WHOLE_NUMBER -> "decimal digits, with no space after them";
      case FRACTION -> "the number with no space after it";
      case SIZE, DURATION -> null;
    };
  }

  @Override
  public @Nullable Boolean readBoolean(String text) {
    return switch (text.stripTrailing()) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> null;
    };
  }

  @Override
  public @Nullable BigInteger readInteger(String text) {
    return Numerals.decimal(text);
  }

  @Override
  public boolean acceptsFraction(String text) {
    return Names.trim(text).equals(text);
  }
}
