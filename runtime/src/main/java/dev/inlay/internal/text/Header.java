package dev.inlay.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A section of a store, or one of several headers that have the same name. In a file with two
 * {@code [profile]} headers, {@code new Header("profile", 1)} is the second, and {@code
 * Header.of("profile")} stands for both.
 *
 * @param name the section's full name, as the store spells it
 * @param occurrence which header of that name is meant, from 0, or -1 for all of them
 */
public record Header(String name, int occurrence) {
  private static final int MOST_DIGITS = 9;

  /** Returns the whole section of a name. */
  public static Header of(String name) {
    return new Header(name, -1);
  }

  /** Reads what {@link #encoded} gives, for a store whose headers may repeat. */
  public static Header decode(String section) {
    int lineFeed = section.lastIndexOf('\n');
    String digits = lineFeed <= 0 ? "" : section.substring(lineFeed + 1);
    boolean isNumber =
        !digits.isEmpty()
            && digits.length() <= MOST_DIGITS
            && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    return isNumber
        ? new Header(section.substring(0, lineFeed), Integer.parseInt(digits))
        : of(section);
  }

  /** Returns the text by which a {@code StoreChange} names this section or header. */
  public String encoded() {
    return isRepeatable() ? name + "\n" + occurrence : name;
  }

  /** Returns true if this means one particular header, which others of its name may follow. */
  public boolean isRepeatable() {
    return occurrence >= 0;
  }

  /** Returns the same occurrence of another name. */
  public Header withName(String other) {
    return new Header(other, occurrence);
  }

  /** Returns a form that is equal for headers which differ only in case. */
  public Header folded() {
    return withName(Names.fold(name));
  }

  // The methods that a record generates would slow a cold start down.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Header that && name.equals(that.name) && occurrence == that.occurrence;
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + occurrence;
  }
}
