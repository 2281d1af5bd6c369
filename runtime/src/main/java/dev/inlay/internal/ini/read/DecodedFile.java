package dev.inlay.internal.ini.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.internal.file.Failures;
import dev.inlay.internal.file.SafeFiles;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of a file, with all that is needed to turn it back into the same bytes. Immutable. */
public final class DecodedFile {
  /** What stands in the text for bytes that do not decode. */
  public static final char UNDECODABLE = '\uFFFD';

  /** Ctrl-Z, with which DOS programs end a file. */
  static final char END_OF_FILE = '\032';

  private static final int SAMPLE = 1024;

  public final String name;
  public final Dialect dialect;

  /** The text between the byte-order mark and the trailer. */
  public final String text;

  /** The NULs and end-of-file marks that the file ends with, which belong to no line. */
  public final String trailer;

  public final Charset charset;
  public final boolean hasBom;

  /** Whether the bytes are not UTF-8, and the system's code page was assumed. */
  public final boolean isGuessed;

  /** The file, kept only if encoding the text does not give it back. */
  public final byte @Nullable [] original;

  private DecodedFile(
      String name,
      Dialect dialect,
      String text,
      Charset charset,
      boolean hasBom,
      boolean isGuessed,
      byte @Nullable [] original) {
    this.name = name;
    this.dialect = dialect;
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == '\0' || text.charAt(end - 1) == END_OF_FILE)) {
      end--;
    }
    this.text = text.substring(0, end);
    trailer = text.substring(end);
    this.charset = charset;
    this.hasBom = hasBom;
    this.isGuessed = isGuessed;
    this.original = original;
    // Padding with nothing before it is what a crash leaves of a file.
    String sample = end == 0 ? trailer : this.text;
    if (hasEarlyControl(sample) && Encodings.isBinary(sample)) {
      throw Failures.damaged(name, "expected an INI file, found binary data");
    }
  }

  public static DecodedFile read(Path file, Dialect dialect) {
    String name = file.toString();
    byte[] bytes = SafeFiles.read(file, dialect.sizeLimit);
    if (bytes == null) {
      throw Failures.absent(name);
    }
    return of(bytes, name, dialect);
  }

  public static DecodedFile read(InputStream in, String name, Dialect dialect) {
    try {
      // A file tells its size here, so one that is too large is refused unread.
      int expected = in.available();
      checkSize(expected, name, dialect);
      byte[] bytes = new byte[Math.max(expected + 1, SAMPLE)];
      int length = in.readNBytes(bytes, 0, bytes.length);
      while (length == bytes.length) {
        checkSize(length, name, dialect);
        bytes = Arrays.copyOf(bytes, Math.min(2 * length, dialect.sizeLimit + 1));
        length += in.readNBytes(bytes, length, bytes.length - length);
      }
      return of(Arrays.copyOf(bytes, length), name, dialect);
    } catch (IOException e) {
      throw new ConfigException(name, "cannot be read: " + e, e);
    }
  }

  public static DecodedFile of(String text, String name, Dialect dialect) {
    checkSize(text.length(), name, dialect);
    boolean hasBom = !text.isEmpty() && text.charAt(0) == LineScanner.BOM;
    Charset named = dialect.charset;
    Charset charset = named == null ? UTF_8 : StepwiseDecoder.withByteOrder(named);
    if (hasBom && !StepwiseDecoder.isUnicode(charset)) {
      charset = UTF_8;
    }
    return new DecodedFile(
        name, dialect, text.substring(hasBom ? 1 : 0), charset, hasBom, false, null);
  }

  /** Decodes bytes, and keeps no reference to them. */
  public static DecodedFile of(byte[] bytes, String name, Dialect dialect) {
    checkSize(bytes.length, name, dialect);
    if (dialect.charset == null || dialect.charset.equals(UTF_8)) {
      // Try UTF-8 first. UTF-16 and UTF-32 fail here, by their byte-order mark or their zeros.
      int mark =
          bytes.length > 2
                  && bytes[0] == (byte) 0xEF
                  && bytes[1] == (byte) 0xBB
                  && bytes[2] == (byte) 0xBF
              ? 3
              : 0;
      String text = new String(bytes, mark, bytes.length - mark, UTF_8);
      if (text.indexOf(UNDECODABLE) < 0 && text.indexOf('\0') < 0) {
        return new DecodedFile(name, dialect, text, UTF_8, mark > 0, false, null);
      }
    }
    if (bytes.length > 1 << 20) {
      // Decoding binary data is slow, and its beginning is enough to refuse it.
      of(Arrays.copyOf(bytes, 4 * SAMPLE), name, dialect);
    }
    if (Encodings.isMixed(bytes)) {
      throw new ConfigException(name, Encodings.MIXED);
    }
    int mark = Encodings.markLength(bytes);
    Charset evident = Encodings.evident(bytes);
    Charset known = evident != null ? evident : dialect.charset;
    Charset charset =
        known != null ? StepwiseDecoder.withByteOrder(known) : Encodings.detect(bytes);
    String text = StepwiseDecoder.decode(bytes, mark, charset);
    boolean isGuessed = known == null && !charset.equals(UTF_8);
    byte[] original = encodesTo(text, charset, bytes, mark) ? null : bytes.clone();
    return new DecodedFile(name, dialect, text, charset, mark > 0, isGuessed, original);
  }

  private static void checkSize(long size, String name, Dialect dialect) {
    int limit = dialect.sizeLimit;
    if (size > limit) {
      throw new ConfigException(
          name,
          "larger than the limit of "
              + Failures.size(limit)
              + ", which IniDialect.withSizeLimit sets");
    }
  }

  /**
   * Returns true if {@link FileWarnings} would find nothing in the bytes, and need not be loaded.
   */
  boolean isClean() {
    return !isGuessed
        && !isDamaged(text)
        && firstNul() < 0
        && text.indexOf(END_OF_FILE) < 0
        && (!dialect.has(Dialect.GRAMMAR)
            || UnsupportedBytes.in(this, dialect.grammar()).isEmpty());
  }

  /** Returns the offset of the first NUL, which for the trailer is the text's length, or -1. */
  int firstNul() {
    int found = text.indexOf('\0');
    return found < 0 && trailer.indexOf('\0') >= 0 ? text.length() : found;
  }

  /** Returns true if some of the text stands for bytes that did not decode. */
  public boolean isDamaged(String part) {
    return original != null && part.indexOf(UNDECODABLE) >= 0;
  }

  /** Returns true if the text may be binary. Other files never load {@link Encodings}. */
  @SuppressWarnings("LoopOverCharArray") // Each charAt is four calls in a cold JVM.
  private static boolean hasEarlyControl(String text) {
    for (char c : text.substring(0, Math.min(text.length(), SAMPLE)).toCharArray()) {
      if (c < ' ' && (c < '\t' || c > '\r')) {
        return true;
      }
    }
    return false;
  }

  private static boolean encodesTo(String text, Charset charset, byte[] bytes, int from) {
    byte[] encoded = text.getBytes(charset);
    return Arrays.equals(encoded, 0, encoded.length, bytes, from, bytes.length);
  }
}
