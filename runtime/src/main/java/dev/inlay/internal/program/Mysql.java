package dev.inlay.internal.program;

import dev.inlay.internal.scalar.Digits;
import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of MySQL and MariaDB. */
final class Mysql extends Program {
  static final Program INSTANCE = new Mysql();

  /** What may follow a unit's letter. The server skips anything, but a typo should not pass. */
  private static final List<String> UNIT_ENDINGS = List.of("", "b", "i", "ib");

  private Mysql() {
    super("MySQL");
  }

  @Override
  public @Nullable String advice(Kind kind) {
    return switch (kind) {
      case BOOLEAN -> "1 or 0";
      case WHOLE_NUMBER -> "decimal digits";
      case FRACTION -> "a finite number";
      case SIZE -> "digits, and right after them nothing, or K, M or G, which count in 1,024s";
      case DURATION -> null;
    };
  }

  @Override
  public @Nullable Boolean readBoolean(String text) {
    return switch (Names.fold(text)) {
      case "true", "on", "1" -> true;
      case "false", "off", "0" -> false;
      default -> null;
    };
  }

  @Override
  public boolean acceptsFraction(String text) {
    return text.endsWith(".") || Digits.isDigits(text.substring(Math.max(0, text.length() - 1)));
  }

  @Override
  public @Nullable BigInteger readInteger(String text) {
    int end = Digits.skip(text, text.length() - Digits.unsigned(text).length());
    BigInteger number = Numerals.decimal(text.substring(0, end));
    if (end == text.length()) {
      return number;
    }
    int unit = Numerals.UNITS.indexOf(Character.toUpperCase(text.charAt(end)));
    boolean isUnit = unit >= 0 && UNIT_ENDINGS.contains(Names.fold(text.substring(end + 1)));
    return isUnit ? Numerals.scaled(number, unit + 1) : null;
  }

  @Override
  public boolean ignoresBlanks() {
    return false;
  }

  @Override
  public boolean isSameKey(String one, String other) {
    return OptionName.canonical(one).equals(OptionName.canonical(other));
  }

  @Override
  public boolean isSameSection(String one, String other) {
    return true;
  }

  @Override
  public boolean hasOptionPrefixes() {
    return true;
  }
}
