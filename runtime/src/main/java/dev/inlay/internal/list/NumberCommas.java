package dev.inlay.internal.list;

import static dev.inlay.internal.scalar.Digits.isDigits;

import dev.inlay.internal.scalar.Digits;

/**
 * Refuses a list of numbers in which a comma was probably meant as part of a number. {@code 80,443}
 * and {@code 1,2,3} are lists. {@code 1,000} is refused, and so is {@code 1,5} if fractions are
 * allowed.
 */
public final class NumberCommas {
  private NumberCommas() {}

  /** Throws an {@link IllegalArgumentException} if the list has such a comma. */
  public static void check(String text, boolean fractions) {
    for (String run : new Separator(" ").split(text)) {
      String[] groups = Digits.unsigned(run).split(",");
      if (fractions && groups.length == 2 && isWhole(groups[0]) && isDigits(groups[1])) {
        throw refusal(run, "write a point for a decimal comma");
      }
      // Where other commas have a space after them, one without is unlikely to part items.
      if (isGrouped(groups) && (run.contains(",0") || text.contains(", "))) {
        throw refusal(run, "leave out a thousands separator");
      }
    }
  }

  private static IllegalArgumentException refusal(String run, String advice) {
    return new IllegalArgumentException(
        run + " may be one number: " + advice + ", or put a space after a comma between items");
  }

  private static boolean isGrouped(String[] groups) {
    if (groups.length < 2
        || !isDigits(groups[0])
        || groups[0].length() > 3
        || groups[0].startsWith("0")) {
      return false;
    }
    for (int i = 1; i < groups.length; i++) {
      boolean fraction = i == groups.length - 1 && groups[i].startsWith(".", 3);
      String digits = fraction ? groups[i].substring(0, 3) : groups[i];
      if (digits.length() != 3 || !isDigits(digits)) {
        return false;
      }
    }
    return true;
  }

  /** Where the decimal mark is a comma, points part the thousands: {@code 1.000,5}. */
  private static boolean isWhole(String text) {
    return isDigits(text) || isGrouped(text.split("\\."));
  }
}
