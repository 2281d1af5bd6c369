package dev.inlay.internal.program;

import dev.inlay.ByteSize;
import dev.inlay.StoreContents;
import java.math.BigInteger;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Another program's rules for the values and names in its files. Immutable.
 *
 * <p>The {@code read} methods read text as the program does, and return null if it rejects the
 * text. To git, for example, the whole number {@code 010} is 8, and the boolean {@code 2} is true.
 */
public abstract class Program {
  /** The kinds of value for which programs have their own syntax. */
  public enum Kind {
    BOOLEAN,
    WHOLE_NUMBER,
    FRACTION,
    SIZE,
    DURATION
  }

  private final String name;

  Program(String name) {
    this.name = name;
  }

  /** Returns the program that owns some contents, if its rules are known. */
  public static @Nullable Program of(StoreContents contents) {
    return switch (contents.program().orElse("")) {
      case "git" -> Git.INSTANCE;
      case "GLib" -> Glib.INSTANCE;
      case "systemd" -> Systemd.INSTANCE;
      case "MySQL" -> Mysql.INSTANCE;
      default -> null;
    };
  }

  /** Returns the rules for one key. They differ for very few keys. */
  public Program atKey(String key) {
    return this;
  }

  /**
   * Returns advice that completes the sentence "write ...", such as "yes or no".
   *
   * @return null if the program has no such values, so that Inlay's own rules apply
   */
  public abstract @Nullable String advice(Kind kind);

  public abstract @Nullable Boolean readBoolean(String text);

  public abstract @Nullable BigInteger readInteger(String text);

  /** Returns the number of bytes, which may be beyond the range of a {@link ByteSize}. */
  public @Nullable BigInteger readSize(String text) {
    return readInteger(text);
  }

  public @Nullable Duration readDuration(String text) {
    return null;
  }

  /** Returns true if the program reads the text of a fraction as Inlay does. */
  public boolean acceptsFraction(String text) {
    return false;
  }

  /** Returns the program's text for a value, or null if Inlay's usual text will do. */
  public @Nullable String format(Object value) {
    return value instanceof ByteSize size ? Numerals.shortSize(size) : null;
  }

  /** Returns true if a blank boolean or number counts as not set, as it does for Inlay. */
  public boolean ignoresBlanks() {
    return true;
  }

  /** Returns true if the program takes two spellings for one key. */
  public boolean isSameKey(String one, String other) {
    return one.equals(other);
  }

  /** Returns true if the program takes two names, which differ at most in case, for one section. */
  public boolean isSameSection(String one, String other) {
    return one.equals(other);
  }

  /** Returns true if keys are {@link OptionName}s. */
  public boolean hasOptionPrefixes() {
    return false;
  }

  @Override
  public String toString() {
    return name;
  }
}
