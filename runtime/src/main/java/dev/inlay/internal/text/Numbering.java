package dev.inlay.internal.text;

/**
 * How the items of a list are numbered in their stored names. With {@code [0]}, the items of {@code
 * hosts} are {@code hosts[0]}, {@code hosts[1]} and so on.
 *
 * @param sign what stands between the list's name and the number, which may be nothing
 * @param first the number of the first item
 * @param width the least count of digits, so that {@code 01} is followed by {@code 02}
 */
public record Numbering(String sign, long first, int width) {
  /** The characters that may stand before a number. Only {@code [} needs another after it. */
  public static final String SIGNS = "._- [";

  private static final int MOST_DIGITS = 9;

  /**
   * Reads what follows the list's name in its first item.
   *
   * @throws IllegalArgumentException if that is not a number after at most one of the signs
   */
  public static Numbering of(String ending) {
    String sign =
        !ending.isEmpty() && SIGNS.indexOf(ending.charAt(0)) >= 0 ? ending.substring(0, 1) : "";
    int end = sign.equals("[") && ending.endsWith("]") ? ending.length() - 1 : ending.length();
    String digits = ending.substring(sign.length(), end);
    if (!digits.isEmpty() && digits.length() <= MOST_DIGITS && startOfDigits(digits) == 0) {
      var numbering = new Numbering(sign, Long.parseLong(digits), digits.length());
      if (numbering.ending(0).equals(ending)) {
        return numbering;
      }
    }
    throw new IllegalArgumentException(
        "expected what follows the name in the first item, such as \"1\", \"0\", \".1\", \"_1\" or"
            + " \"[0]\", found "
            + Quoting.quote(ending));
  }

  /** Returns the index of the digits at the end of a text, or its length if it ends in none. */
  public static int startOfDigits(String text) {
    int start = text.length();
    while (start > 0 && text.charAt(start - 1) >= '0' && text.charAt(start - 1) <= '9') {
      start--;
    }
    return start;
  }

  /** Returns the number of the item at a position from 0, as it is written. */
  public String digits(long position) {
    String digits = Long.toString(first + position);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** Returns what follows the list's name in the item at a position from 0. */
  public String ending(long position) {
    return around(digits(position));
  }

  /** Returns a number, or a word that stands for one, with the signs around it. */
  public String around(String number) {
    return sign + number + (sign.equals("[") ? "]" : "");
  }
}
