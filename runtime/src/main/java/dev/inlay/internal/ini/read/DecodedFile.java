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

/** The text of a file, with what it takes to get the file's bytes back. Immutable. */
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
  public final boolean hasMark;

  /** Whether the encoding is a legacy one that nothing confirms. */
  public final boolean isGuessed;

  /** The file, kept only if encoding the text does not give it back. */
  public final byte @Nullable [] original;

  private DecodedFile(
      String name,
      Dialect dialect,
      String text,
      Charset charset,
      boolean hasMark,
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
    this.hasMark = hasMark;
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
      checkSize(in.available(), name, dialect);
      return of(in.readNBytes(dialect.sizeLimit + 1), name, dialect);
    } catch (IOException e) {
      throw new ConfigException(name, "cannot be read: " + e, e);
    }
  }

  public static DecodedFile of(String text, String name, Dialect dialect) {
    checkSize(text.length(), name, dialect);
    boolean hasMark = !text.isEmpty() && text.charAt(0) == LineScanner.MARK;
    Charset named = dialect.charset;
    Charset charset = named == null ? UTF_8 : Transcoding.withByteOrder(named);
    if (hasMark && !Transcoding.isUnicode(charset)) {
      charset = UTF_8;
    }
    return new DecodedFile(
        name, dialect, text.substring(hasMark ? 1 : 0), charset, hasMark, false, null);
  }

  /** Decodes bytes, and keeps no reference to them. */
  public static DecodedFile of(byte[] bytes, String name, Dialect dialect) {
    checkSize(bytes.length, name, dialect);
    if (dialect.charset == null || dialect.charset.equals(UTF_8)) {
      // Any other form of Unicode has a mark that does not decode, or zeros.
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
    Charset charset = known != null ? Transcoding.withByteOrder(known) : Encodings.detect(bytes);
    String text = Transcoding.decode(bytes, mark, charset);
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

  /** Returns true if the encoding gives no cause for a warning. */
  boolean isClean() {
    return !isGuessed
        && !isDamaged(text)
        && firstNul() < 0
        && text.indexOf(END_OF_FILE) < 0
        && (!dialect.has(Dialect.GRAMMAR) || ForeignBytes.in(this, dialect.grammar()).isEmpty());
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

  /** Spares an ordinary file the loading of {@link Encodings}. */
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
