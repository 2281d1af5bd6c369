package dev.inlay.internal.scalar;

import dev.inlay.internal.text.Names;

/** One character, which may be a space. */
public final class CharNotation implements Notation<Character> {
  public static final Notation<Character> INSTANCE = new CharNotation();

  @Override
  public Character parse(String text) {
    String one = text.length() == 1 ? text : Names.trim(text);
    if (one.length() == 1) {
      return one.charAt(0);
    }
    boolean isSurrogatePair = one.codePointCount(0, one.length()) == 1;
    throw new IllegalArgumentException(isSurrogatePair ? "a char cannot hold it" : null);
  }
}
