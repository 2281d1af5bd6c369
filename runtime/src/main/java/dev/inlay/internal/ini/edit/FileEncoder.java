package dev.inlay.internal.ini.edit;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.ini.read.StepwiseDecoder;
import dev.inlay.internal.text.Encodings;
import dev.inlay.internal.text.Names;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a document back into bytes, in the encoding that it came in. */
public final class FileEncoder {
  private final DecodedFile file;
  private final boolean isNew;
  private final Charset charset;

  public FileEncoder(DecodedFile file) {
    this.file = file;
    isNew = file.text.isEmpty() && !file.hasBom;
    // Nothing in an ASCII file says UTF-8, and Windows will read whatever is added as ANSI.
    boolean isAnsi =
        followsWindows() && !isNew && file.charset.equals(UTF_8) && Names.isAscii(file.text);
    charset = isAnsi ? Encodings.ansi() : file.charset;
  }

  /** Returns true if the file's encoding can represent the text. */
  boolean canEncode(String text) {
    return !file.isDamaged(text) && new String(text.getBytes(charset), charset).equals(text);
  }

  /** Returns the message for text that the encoding cannot represent. */
  String cannotEncode(String what) {
    String lack = "the file's encoding, " + charset + ", cannot hold a character of " + what;
    return StepwiseDecoder.isUnicode(charset) ? lack : lack + remedy();
  }

  private String remedy() {
    // The profile API reads no other form of Unicode.
    Charset wide = file.dialect.has(Dialect.ANSI) ? UTF_16LE : UTF_8;
    String saving = charset.equals(wide) ? "" : "save the file as " + wide + ", or ";
    return "; " + saving + "name the encoding with IniDialect.withCharset";
  }

  public byte[] unedited() {
    if (file.original != null) {
      return file.original.clone();
    }
    // Only text that was given as a string can fail here.
    if (!canEncode(file.text)) {
      throw new ConfigException(file.name, cannotEncode("the text"));
    }
    return encode(file.text + file.trailer, charset, file.hasBom);
  }

  byte[] edited(Lines lines) {
    String text = lines.join().concat(file.trailer);
    byte[] bytes;
    if (file.original != null) {
      bytes = splice(lines, file.original);
    } else if (isNew && !text.isEmpty()) {
      Charset chosen = followsWindows() && !Names.isAscii(text) ? UTF_16LE : charset;
      bytes = encode(text, chosen, StepwiseDecoder.isUnicode(chosen) && !chosen.equals(UTF_8));
    } else {
      bytes = encode(text, charset, file.hasBom);
    }
    requireReadsBack(bytes, text);
    return bytes;
  }

  private boolean followsWindows() {
    return file.dialect.has(Dialect.ANSI) && file.dialect.charset == null && !file.hasBom;
  }

  /** Copies the original bytes of all unchanged text, since encoding it would change them. */
  private byte[] splice(Lines lines, byte[] original) {
    var splicer = new Splicer();
    for (Line line = lines.first(); line != null; line = line.next()) {
      String before = file.text.substring(line.sourceStart(), line.sourceEnd());
      String after = line.text();
      int prefix = commonPrefix(before, after);
      int suffix = commonSuffix(before.substring(prefix), after.substring(prefix));
      String added = after.substring(prefix, after.length() - suffix);
      splicer.add(line.sourceStart(), line.sourceStart() + prefix, added);
      splicer.add(line.sourceEnd() - suffix, line.sourceEnd(), "");
    }
    splicer.add(file.text.length(), file.text.length() + file.trailer.length(), "");
    return splicer.toBytes(original);
  }

  /** Refuses bytes that would be taken for another encoding, and so be read as other text. */
  private void requireReadsBack(byte[] bytes, String text) {
    DecodedFile again = DecodedFile.of(bytes, file.name, file.dialect);
    boolean onlyDamageCanDiffer =
        file.isDamaged(text)
            && again.isGuessed
            && Names.isAscii(text.replace(DecodedFile.UNDECODABLE, ' '));
    String read = again.text.concat(again.trailer);
    if (!onlyDamageCanDiffer && !read.equals(text) && !(LineScanner.BOM + read).equals(text)) {
      String cause =
          again.charset.equals(charset) ? "" : ", since its bytes would look like " + again.charset;
      throw new ConfigException(
          file.name,
          "saved as " + charset + ", the text would not read back the same" + cause + remedy());
    }
  }

  private static byte[] encode(String text, Charset charset, boolean mark) {
    return (mark ? LineScanner.BOM + text : text).getBytes(charset);
  }

  private static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length > 0 && Character.isHighSurrogate(a.charAt(length - 1)) ? length - 1 : length;
  }

  private static int commonSuffix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length())
        && a.charAt(a.length() - 1 - length) == b.charAt(b.length() - 1 - length)) {
      length++;
    }
    boolean splitsPair = length > 0 && Character.isLowSurrogate(a.charAt(a.length() - length));
    return splitsPair ? length - 1 : length;
  }

  /** Puts a file together from ranges of its old text, in any order, and from new text. */
  private final class Splicer {
    /** A range of the old text, and the new text that follows it. */
    private record Piece(int start, int end, String added) {}

    private final List<Piece> pieces = new ArrayList<>();

    void add(int start, int end, String added) {
      Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      if (last != null && last.added().isEmpty() && (last.end() == start || start == end)) {
        pieces.set(pieces.size() - 1, new Piece(last.start(), last.end() + end - start, added));
      } else if (start < end || !added.isEmpty()) {
        pieces.add(new Piece(start, end, added));
      }
    }

    byte[] toBytes(byte[] original) {
      int mark = Encodings.markLength(original);
      // A decoder only goes forward, so the bytes of all the ranges are found in one pass.
      int[] ends =
          pieces.stream()
              .flatMapToInt(piece -> IntStream.of(piece.start(), piece.end()))
              .sorted()
              .distinct()
              .toArray();
      int[] positions = new int[ends.length];
      var cursor = new StepwiseDecoder(original, mark, charset);
      for (int i = 0; i < ends.length; i++) {
        cursor.take(ends[i] - (i == 0 ? 0 : ends[i - 1]));
        positions[i] = cursor.position();
      }
      var out = new ByteArrayOutputStream();
      out.write(original, 0, mark);
      for (Piece piece : pieces) {
        int from = positions[Arrays.binarySearch(ends, piece.start())];
        out.write(original, from, positions[Arrays.binarySearch(ends, piece.end())] - from);
        out.writeBytes(piece.added().getBytes(charset));
      }
      return out.toByteArray();
    }
  }
}
