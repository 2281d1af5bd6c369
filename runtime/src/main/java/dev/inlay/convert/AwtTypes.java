package dev.inlay.convert;

import dev.inlay.internal.scalar.ColorNotation;
import java.awt.Color;

/** The types that need {@code java.desktop}. A program that uses none needs no such module. */
public final class AwtTypes {
  private AwtTypes() {}

  /** {@return the type of colours, such as {@code #f80}, {@code #ff8800} or {@code #ff880080}} */
  @SuppressWarnings("exports") // A program that has a Color reads that module already.
  public static ValueType<Color> ofColor() {
    return SimpleType.word(Color.class, "a colour", "#f80 or #ff8800", new ColorNotation());
  }
}
