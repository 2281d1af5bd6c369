package dev.inlay;

import dev.inlay.internal.text.ListQuoting;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value as a {@link Store} holds it. Immutable.
 *
 * <p>A store with native types keeps each {@link Kind} as it can. Any other stores {@link #text()}
 * and gives it back as {@link Kind#TEXT}, which every type of setting can read.
 *
 * <p>A value may carry notes on how it is written, such as its {@link #spelling}. A store may
 * ignore them, and equality does.
 */
public final class StoreValue {
  /** What a value is made of. */
  public enum Kind {
    /** Text. */
    TEXT,
    /** A key that stands alone. It is read, never written. */
    NONE,
    /** True or false. */
    BOOLEAN,
    /** 32 bits: signed for an {@code int} setting, and unsigned for a wider one. */
    INT32,
    /** A signed 64-bit number. */
    INT64,
    /** Bytes. */
    BYTES,
    /** The texts of a list's items. */
    ITEMS
  }

  /** What a setting expects of hand-written text. */
  public enum Form {
    /** Any text, so a comment marker may be part of it. */
    TEXT,
    /** A number, a constant, a date or the like, which holds no comment marker. */
    WORD,
    /** A word for true or false. */
    BOOLEAN,
    /** A list of texts, whose quotes belong to the items. */
    TEXT_LIST,
    /** A list of words. */
    WORD_LIST;

    /** {@return whether the setting is a list, which takes every occurrence of its key} */
    public boolean isList() {
      return this == TEXT_LIST || this == WORD_LIST;
    }
  }

  private final Kind kind;
  private final String text;
  private final long number;
  private final List<String> items;
  private final @Nullable String spelling;
  private final @Nullable String template;
  private final boolean literal;
  private final boolean repeated;

  private StoreValue(Kind kind, String text, List<String> items) {
    this(kind, text, 0, items, null, null, false, false);
  }

  private StoreValue(Kind kind, String text, long number) {
    this(kind, text, number, List.of(), null, null, false, false);
  }

  private StoreValue(
      Kind kind,
      String text,
      long number,
      List<String> items,
      @Nullable String spelling,
      @Nullable String template,
      boolean literal,
      boolean repeated) {
    this.kind = kind;
    this.text = text;
    this.number = number;
    this.items = items;
    this.spelling = spelling;
    this.template = template;
    this.literal = literal;
    this.repeated = repeated;
  }

  /**
   * Makes a value of text.
   *
   * @param text the text
   * @return the value
   */
  public static StoreValue ofText(String text) {
    return new StoreValue(Kind.TEXT, text, List.of());
  }

  /** {@return the value of a key that stands alone} */
  public static StoreValue none() {
    return new StoreValue(Kind.NONE, "", List.of());
  }

  /**
   * Makes a truth value.
   *
   * @param truth the value
   * @return the value
   */
  public static StoreValue ofBoolean(boolean truth) {
    return new StoreValue(Kind.BOOLEAN, Boolean.toString(truth), truth ? 1 : 0);
  }

  /**
   * Makes a 32-bit value.
   *
   * @param number the bits
   * @return the value
   */
  public static StoreValue ofInt32(int number) {
    return ofInt32(number, Integer.toString(number));
  }

  /**
   * Makes a 32-bit value for a setting that reads text in another base.
   *
   * @param number the bits
   * @param text the number as that setting reads it, such as {@code 0644}
   * @return the value
   */
  public static StoreValue ofInt32(int number, String text) {
    return new StoreValue(Kind.INT32, text, number);
  }

  /**
   * Makes a 64-bit value.
   *
   * @param number the number
   * @return the value
   */
  public static StoreValue ofInt64(long number) {
    return ofInt64(number, Long.toString(number));
  }

  /**
   * Makes a 64-bit value for a setting that reads text in another base.
   *
   * @param number the number
   * @param text the number as that setting reads it, such as {@code 0x1F}
   * @return the value
   */
  public static StoreValue ofInt64(long number, String text) {
    return new StoreValue(Kind.INT64, text, number);
  }

  /**
   * Makes a binary value.
   *
   * @param bytes the bytes, which are copied
   * @return the value
   */
  public static StoreValue ofBytes(byte[] bytes) {
    return new StoreValue(Kind.BYTES, Base64.getEncoder().encodeToString(bytes), List.of());
  }

  /**
   * Makes a list.
   *
   * @param items the text of each item
   * @return the value
   */
  public static StoreValue ofItems(List<String> items) {
    return new StoreValue(Kind.ITEMS, ListQuoting.join(items), List.copyOf(items));
  }

  /** {@return what the value is made of} */
  public Kind kind() {
    return kind;
  }

  /** {@return the value as text: digits for numbers, Base64 for bytes, commas between items} */
  public String text() {
    return text;
  }

  /**
   * Returns the number.
   *
   * @return the signed number, or 1 for true and 0 for false
   * @throws IllegalStateException unless the kind is {@code BOOLEAN}, {@code INT32} or {@code
   *     INT64}
   */
  public long number() {
    require(kind == Kind.BOOLEAN || kind == Kind.INT32 || kind == Kind.INT64, "number");
    return number;
  }

  /**
   * Returns the bytes.
   *
   * @return a copy
   * @throws IllegalStateException unless the kind is {@code BYTES}
   */
  public byte[] bytes() {
    require(kind == Kind.BYTES, "bytes");
    return Base64.getDecoder().decode(text);
  }

  /**
   * Returns the items.
   *
   * @return an immutable list
   * @throws IllegalStateException unless the kind is {@code ITEMS}
   */
  public List<String> items() {
    require(kind == Kind.ITEMS, "items");
    return items;
  }

  /**
   * Returns a copy with a {@link #spelling}.
   *
   * @param spelling text that the setting reads as the same value
   * @return the copy
   */
  public StoreValue spelledAs(String spelling) {
    return new StoreValue(kind, text, number, items, spelling, template, literal, repeated);
  }

  /** {@return what a store that keeps text should write for {@link #text}, such as {@code 0x1F}} */
  public Optional<String> spelling() {
    return Optional.ofNullable(spelling);
  }

  /**
   * Returns a copy with a {@link #template}.
   *
   * @param template the text before its variables were expanded
   * @return the copy
   */
  public StoreValue withTemplate(String template) {
    return new StoreValue(kind, text, number, items, spelling, template, literal, repeated);
  }

  /** {@return the text before its variables were expanded, as a REG_EXPAND_SZ holds it} */
  public Optional<String> template() {
    return Optional.ofNullable(template);
  }

  /** {@return a copy that {@linkplain #isLiteral is literal}} */
  public StoreValue asLiteral() {
    return new StoreValue(kind, text, number, items, spelling, template, true, repeated);
  }

  /** {@return whether the text is meant exactly, however it looks, which a file shows by quotes} */
  public boolean isLiteral() {
    return literal;
  }

  /** {@return a copy that {@linkplain #isRepeated is repeated}} */
  public StoreValue asRepeated() {
    return new StoreValue(kind, text, number, items, spelling, template, literal, true);
  }

  /**
   * {@return whether each item should have a line of its own, where the store can give it one} For
   * items the key is repeated, and for text, whose lines are the items, they stand below the key.
   */
  public boolean isRepeated() {
    return repeated;
  }

  private void require(boolean fits, String what) {
    if (!fits) {
      throw new IllegalStateException("a value of kind " + kind + " has no " + what);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StoreValue that && kind == that.kind && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + text.hashCode();
  }

  /** Returns the kind alone, since the value may be a secret. */
  @Override
  public String toString() {
    return "StoreValue[" + kind + "]";
  }
}
