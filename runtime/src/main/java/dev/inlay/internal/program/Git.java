package dev.inlay.internal.program;

import dev.inlay.internal.text.Names;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The values that git-config(1) describes. */
final class Git extends Program {
  static final Program INSTANCE = new Git();

  private Git() {
    super("git");
  }

  @Override
  public @Nullable String advice(Kind kind) {
    return switch (kind) {
      case BOOLEAN -> "true or false";
      case WHOLE_NUMBER -> "digits with no leading zero";
      case SIZE -> "digits with no leading zero, and right after them K, M, G or nothing";
      case FRACTION, DURATION -> null;
    };
  }

  @Override
  public @Nullable Boolean readBoolean(String text) {
    return switch (Names.fold(text)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off", "" -> false;
      default -> {
        BigInteger number = readInteger(text);
        boolean isInt = number != null && number.abs().bitLength() < Integer.SIZE;
        yield isInt ? !BigInteger.ZERO.equals(number) : null;
      }
    };
  }

  @Override
  public @Nullable BigInteger readInteger(String text) {
    int last = text.length() - 1;
    int unit = last < 0 ? -1 : "kmgKMG".indexOf(text.charAt(last));
    return unit < 0
        ? Numerals.literal(text)
        : Numerals.scaled(Numerals.literal(text.substring(0, last)), unit % 3 + 1);
  }

  @Override
  public boolean ignoresBlanks() {
    return false;
  }

  @Override
  public boolean isSameKey(String one, String other) {
    return one.equalsIgnoreCase(other);
  }

  /** Case counts in a subsection, which is all that follows the first dot. */
  @Override
  public boolean isSameSection(String one, String other) {
    int dot = one.indexOf('.');
    return dot < 0 || other.endsWith(one.substring(dot));
  }
}
