package dev.inlay.internal.ini.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes bytes that are not clean UTF-8. It can stop after any character, which shows the offset
 * in the bytes that belongs to an offset in the text.
 */
public final class StepwiseDecoder {
  private final ByteBuffer in;
  private final CharsetDecoder decoder;
  private final int unit;

  public StepwiseDecoder(byte[] bytes, int from, Charset charset) {
    in = ByteBuffer.wrap(bytes).position(from);
    decoder = charset.newDecoder();
    unit = isUnicode(charset) ? " ".getBytes(charset).length : 1;
  }

  static String decode(byte[] bytes, int from, Charset charset) {
    var stepwise = new StepwiseDecoder(bytes, from, charset);
    int most = (int) Math.ceil(stepwise.decoder.maxCharsPerByte()) * bytes.length;
    return stepwise.take(most).toString();
  }

  /** Returns the next characters, of which there may be fewer than were asked for. */
  public CharBuffer take(int count) {
    CharBuffer out = CharBuffer.allocate(count);
    while (decoder.decode(in, out, true).isError() && out.hasRemaining()) {
      out.put(DecodedFile.UNDECODABLE);
      // Decoders count what follows a bad unit as part of the fault, even if it is a line end.
      in.position(Math.min(in.position() + unit, in.limit()));
    }
    return out.flip();
  }

  /** Returns the offset of the first byte that has not been taken. */
  public int position() {
    return in.position();
  }

  public static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF-");
  }

  /** Replaces a charset that writes its own byte-order mark by one that writes none. */
  static Charset withByteOrder(Charset charset) {
    return switch (charset.name()) {
      case "UTF-16" -> Charset.forName("UTF-16BE");
      case "x-UTF-16LE-BOM" -> Charset.forName("UTF-16LE");
      case "UTF-32", "X-UTF-32BE-BOM" -> Charset.forName("UTF-32BE");
      case "X-UTF-32LE-BOM" -> Charset.forName("UTF-32LE");
      default -> charset;
    };
  }
}
