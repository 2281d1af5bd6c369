package dev.inlay.internal.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.file.Failures;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Encodings;
import dev.inlay.internal.text.MergeConflict;
import dev.inlay.internal.text.Names;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;

/** A .properties file as it was read. Immutable. */
public final class PropertiesFile {
  private static final String BOM = "\ufeff";
  private static final String BAD_ESCAPE =
      "expected four hexadecimal digits after \\u; write \\\\ for a backslash";

  final String location;
  final String text;

  /** In the order of the file, with those that a later one overrides. */
  final List<Property> properties = new ArrayList<>();

  private final byte[] bytes;
  private final Charset charset;
  private final String bom;
  private final List<Problem> problems = new ArrayList<>();

  private PropertiesFile(String location, byte[] bytes, String text, Charset charset, String bom) {
    this.location = location;
    this.bytes = bytes;
    this.text = text;
    this.charset = charset;
    this.bom = bom;
    scan();
  }

  /** Reads UTF-8, or else Latin-1, as a resource bundle does; and UTF-16, which Notepad offers. */
  public static PropertiesFile parse(byte[] bytes, String location) {
    if (Encodings.isMixed(bytes)) {
      throw new ConfigException(location, Encodings.MIXED);
    }
    Charset evident = Encodings.evident(bytes);
    Charset charset = evident == null ? UTF_8 : evident;
    int start = Encodings.markLength(bytes); // The decoders of UTF-32 would swallow the mark.
    String text = (start > 0 ? BOM : "") + new String(bytes, start, bytes.length - start, charset);
    boolean isValid = Arrays.equals(text.getBytes(charset), bytes);
    if (!isValid && evident == null) {
      charset = ISO_8859_1;
      text = new String(bytes, charset);
    }
    if (Encodings.isBinary(text)) {
      throw Failures.damaged(location, "expected a .properties file, found binary data");
    }
    if (!isValid && evident != null) {
      throw new ConfigException(location, "some bytes are not valid " + charset);
    }
    String bom = text.startsWith(BOM) ? BOM : "";
    var file = new PropertiesFile(location, bytes, text.substring(bom.length()), charset, bom);
    if (!isValid && Encodings.isMostlyUtf8(bytes)) {
      file.problems.add(
          Problem.warning(
              location,
              "read as Latin-1, although some of it looks like UTF-8; save it in one encoding"));
    }
    return file;
  }

  private void scan() {
    var conflict = new MergeConflict();
    int line = 1;
    int separatorLine = 0;
    boolean hasDocuments = false;
    for (int start = 0; start < text.length(); ) {
      var cursor = new PropertyCursor(text, start);
      boolean wasInConflict = conflict.isOpen();
      boolean isMarker = conflict.takeMarker(text, start);
      if (isMarker && !wasInConflict) {
        problems.add(Problem.warning(location + ":" + line, MergeConflict.MARKER));
      }
      int next;
      int strayBackslash = -1;
      if (!isMarker && cursor.findKey()) {
        String key = cursor.key();
        int valueStart = cursor.skipSeparator();
        cursor.value();
        next = cursor.finishLine();
        String fault =
            wasInConflict ? MergeConflict.VALUE : cursor.hasBadEscape() ? BAD_ESCAPE : null;
        var property = new Property(text, location, line, key, start, valueStart, next, fault);
        if (separatorLine > 0 && !hasDocuments) {
          hasDocuments = true;
          problems.add(Problem.warning(location + ":" + separatorLine, SpringDocuments.WARNING));
        }
        properties.add(property);
        strayBackslash = cursor.isContinued() ? SwallowedLine.backslashIn(property) : -1;
      } else {
        next = cursor.finishLine();
        if (!properties.isEmpty() && SpringDocuments.isSeparator(text, start)) {
          separatorLine = line;
        }
      }
      for (; start < next; start++) {
        char c = text.charAt(start);
        if (start == strayBackslash) {
          problems.add(Problem.warning(location + ":" + line, Doubt.SWALLOWED_LINE.warning()));
        }
        line += c == '\n' || (c == '\r' && !text.startsWith("\n", start + 1)) ? 1 : 0;
      }
    }
    if (text.indexOf('\0') >= 0) {
      problems.add(
          Problem.warning(location, "the file holds a NUL character, so it may be damaged"));
    }
  }

  /** Returns true if the bytes show that the file is in UTF-8, UTF-16 or UTF-32. */
  boolean isUnicode() {
    return !charset.equals(ISO_8859_1) && (!charset.equals(UTF_8) || !Names.isAscii(bom + text));
  }

  /**
   * Returns true if the file's program must read it as Unicode. Non-ASCII text in a comment does
   * not prove that, since {@code Properties.load} skips it even when it reads Latin-1.
   */
  boolean isReadAsUnicode() {
    boolean isEvident = !charset.equals(UTF_8) || !bom.isEmpty();
    for (Property property : properties) {
      isEvident |= !Names.isAscii(text.substring(property.start(), property.next()));
    }
    return isEvident && isUnicode();
  }

  /** Returns a file with other text in the same encoding, if its bytes would read as that text. */
  PropertiesFile withText(String changed) {
    PropertiesFile saved = parse((bom + changed).getBytes(charset), location);
    if (!saved.text.equals(changed)) {
      throw new ConfigException(
          location,
          "after this change the file would no longer be taken for "
              + charset
              + "; save it as UTF-8");
    }
    return saved;
  }

  /** Returns the last value of each key, under its full name. */
  public StoreContents contents() {
    var entries = new LinkedHashMap<String, StoreEntry>();
    var sections = new LinkedHashSet<String>();
    var warnings = new ArrayList<>(problems);
    for (Property property : properties) {
      String key = property.key();
      if (key.endsWith(Property.SECTION_MARK)) {
        sections.add(key.substring(0, key.length() - Property.SECTION_MARK.length()));
      } else if (entries.put(key, property) instanceof Property earlier
          && property.fault() == null) {
        warnings.add(
            Problem.warning(
                property.location(),
                "the key is also on line " + earlier.line() + ", and the last one counts"));
      }
    }
    return StoreContents.of(List.copyOf(entries.values()), List.copyOf(sections))
        .withNaming(StoreContents.Layout.FLAT, ".", false)
        .withExactNames()
        .withProblems(warnings);
  }

  /** Returns the array that this file was parsed from, which nobody may change. */
  public byte[] toBytes() {
    return bytes;
  }
}
