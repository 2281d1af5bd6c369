package dev.inlay.internal.scalar;

import java.awt.Color;
import java.util.HexFormat;

/** Red, green, blue and perhaps opacity, in one or two hexadecimal digits each, as in CSS. */
public final class ColorNotation implements Notation<Color> {
  private static final int OPAQUE = 0xff;

  @Override
  public Color parse(String text) {
    if (!text.startsWith("#")) {
      throw new IllegalArgumentException("begin it with #");
    }
    int digits = text.length() - 1;
    boolean fits = digits == 3 || digits == 4 || digits == 6 || digits == 8;
    for (int i = 1; fits && i <= digits; i++) {
      fits = HexFormat.isHexDigit(text.charAt(i));
    }
    if (!fits) {
      throw new IllegalArgumentException("it needs 3, 4, 6 or 8 hexadecimal digits");
    }
    int width = digits > 4 ? 2 : 1;
    int[] channels = {0, 0, 0, OPAQUE};
    for (int i = 0; i < digits / width; i++) {
      int start = 1 + i * width;
      channels[i] = HexFormat.fromHexDigits(text, start, start + width) * (width == 1 ? 0x11 : 1);
    }
    return new Color(channels[0], channels[1], channels[2], channels[3]);
  }

  @Override
  public String format(Color value) {
    String rgba = HexFormat.of().toHexDigits(Integer.rotateLeft(value.getRGB(), 8));
    return "#" + (value.getAlpha() == OPAQUE ? rgba.substring(0, 6) : rgba);
  }

  @Override
  public String formatLike(Color value, String oldText) {
    return SameStyle.caseLike(format(value), oldText);
  }
}
