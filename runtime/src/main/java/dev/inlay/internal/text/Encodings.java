package dev.inlay.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Detects the encoding of a text file from its bytes. */
public final class Encodings {
  /** What to say of a file that {@link #isMixed}. */
  public static final String MIXED =
      "some lines are UTF-16 and others are not, as after PowerShell's >> appends to a file;"
          + " retype those lines, and save the whole file in one encoding";

  private static final int SAMPLE = 4096;

  /** Escape, and the codes for colour and emphasis that IRC clients keep in their settings. */
  private static final String FORMATTING = "\033\002\003\017\021\026\035\036\037";

  private Encodings() {}

  /**
   * Returns true if some lines are UTF-16 and others are not, so that no encoding reads them all.
   */
  public static boolean isMixed(byte[] bytes) {
    Charset evident = evident(bytes);
    if (UTF_16LE.equals(evident) || UTF_16BE.equals(evident)) {
      return MixedEncodings.hasNarrowLine(bytes, markLength(bytes));
    }
    return (evident == null || evident.equals(UTF_8)) && MixedEncodings.hasWideText(bytes);
  }

  /**
   * Returns true if decoded bytes are noise, or only NULs, as a crash leaves them. Text has a stray
   * control character at most, where random bytes have one in fourteen.
   */
  public static boolean isBinary(String text) {
    int length = Math.min(text.length(), SAMPLE / 4);
    int controls = 0;
    int zeros = 0;
    int high = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        high++;
      } else if (c < ' ' && (c < '\t' || c > '\r') && FORMATTING.indexOf(c) < 0) {
        controls++;
        zeros += c == 0 ? 1 : 0;
      }
    }
    // Half of random bytes are beyond ASCII, which gives them away with fewer controls.
    if (high * 3 > length) {
      return controls * 100 > length && (controls > 3 || (controls > 0 && text.indexOf('=') < 0));
    }
    return controls * 25 > length && (controls > 3 || zeros == length);
  }

  /**
   * Returns the encoding that a mark or zero bytes show, else UTF-8 if the bytes are {@linkplain
   * #isMostlyUtf8 mostly that}, else the {@linkplain #legacy legacy} one.
   */
  public static Charset detect(byte[] bytes) {
    Charset evident = evident(bytes);
    if (evident != null) {
      return evident;
    }
    return isMostlyUtf8(bytes) ? UTF_8 : legacy();
  }

  /** Returns the encoding that a byte-order mark or a pattern of zero bytes shows, if any. */
  public static @Nullable Charset evident(byte[] bytes) {
    return switch (markLength(bytes)) {
      case 2 -> bytes[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
      case 3 -> UTF_8;
      case 4 -> utf32(bytes[0] != 0);
      default -> byZeroBytes(bytes);
    };
  }

  /** Returns the length of the byte-order mark, which is 0 if there is none. */
  public static int markLength(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return 4;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return 2;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
  }

  /**
   * Returns true if the bytes are UTF-8, or hold at least as many well-formed characters beyond
   * ASCII as faults. Text in a legacy code page forms far fewer by chance.
   */
  public static boolean isMostlyUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    int balance = 0;
    while (in.hasRemaining()) {
      CoderResult result = decoder.decode(in, out.clear(), true);
      for (out.flip(); out.hasRemaining(); ) {
        balance += out.get() >= 0x80 ? 1 : 0;
      }
      if (result.isError()) {
        balance--;
        in.position(in.position() + result.length());
      }
    }
    return balance >= 0;
  }

  /** Returns the system's ANSI code page, which is windows-1252 off Windows. */
  public static Charset ansi() {
    // Unlike native.encoding, this property follows the system's code page, not the user's locale.
    String name = System.getProperty("sun.jnu.encoding");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return Charset.forName(
        windows && name != null && Charset.isSupported(name) ? name : "windows-1252");
  }

  /** Returns a guess for bytes that are not UTF-8: the ANSI code page, unless that is UTF-8. */
  public static Charset legacy() {
    Charset ansi = ansi();
    return ansi.equals(UTF_8) ? Charset.forName("windows-1252") : ansi;
  }

  /** Looks for ASCII characters padded with zeros, which the syntax of any settings file gives. */
  private static @Nullable Charset byZeroBytes(byte[] bytes) {
    int length = unpaddedLength(bytes, Math.min(bytes.length, SAMPLE));
    int little = 0;
    int big = 0;
    int zeros = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      if (bytes[i + 1] == 0) {
        little += bytes[i] >= '\t' ? 1 : 0;
        zeros += bytes[i] == 0 ? 1 : 0;
      } else if (bytes[i] == 0) {
        big += bytes[i + 1] >= '\t' ? 1 : 0;
      }
    }
    int padded = Math.max(little, big);
    if (padded < 2 || padded * 64 < length) {
      return null;
    }
    if (zeros * 5 >= length) {
      return utf32(little > big);
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  /** Returns the length without trailing zeros, rounded up to whole UTF-32 characters. */
  private static int unpaddedLength(byte[] bytes, int length) {
    int end = length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    return Math.min(length, (end + 3) / 4 * 4);
  }

  private static Charset utf32(boolean littleEndian) {
    return Charset.forName(littleEndian ? "UTF-32LE" : "UTF-32BE");
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
