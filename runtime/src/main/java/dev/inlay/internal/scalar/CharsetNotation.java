package dev.inlay.internal.scalar;

import java.nio.charset.Charset;

/** The name of a character set, or an alias. */
public final class CharsetNotation implements Notation<Charset> {
  public static final Notation<Charset> INSTANCE = new CharsetNotation();

  @Override
  public Charset parse(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("this Java runtime has none of that name", e);
    }
  }

  @Override
  public String formatLike(Charset value, String oldText) {
    return SameStyle.caseLike(format(value), oldText);
  }
}
