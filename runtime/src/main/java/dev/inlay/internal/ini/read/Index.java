package dev.inlay.internal.ini.read;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.LineScanner;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.MergeConflict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed document: its headers, and for each key a <em>row</em> of offsets into the text. Keys
 * and values become strings only when asked for. Immutable, apart from lazily built tables.
 */
public final class Index {
  /** The most lines that are reported, so that a file of the wrong kind cannot flood a log. */
  static final int MAX_FLAWS = 1000;

  private static final int NAME_START = 0;
  private static final int NAME_END = 1;
  private static final int END = 2;
  private static final int LINE = 3;
  private static final int WIDTH = 4;

  public final DecodedFile file;

  /** What messages call the document. */
  public final String location;

  final Dialect dialect;

  /** What is wrong with single lines, by offset. */
  final Map<Integer, String> flaws = new HashMap<>();

  /** The parts that are read, in file order. */
  final List<SectionPart> parts = new ArrayList<>();

  private final Map<String, SectionPart> firstParts = new HashMap<>();
  private int[] rows;
  private int size;
  private @Nullable Conflicts conflicts;

  public Index(DecodedFile file, String location) {
    this.file = file;
    dialect = file.dialect;
    this.location = location;
    rows = new int[WIDTH * (16 + file.text.length() / 32)];
    SectionPart part = null;
    boolean isAtRoot = true;
    boolean includes = false;
    for (var line = new LineScanner(file.text, dialect); line.advance(); ) {
      if (line.flaw != null) {
        report(line.start, line.flaw);
      } else if (line.includes && !includes) {
        includes = true;
        report(
            line.start,
            "includes are not followed, so the program may use other values than those read here");
      }
      if (line.kind == LineScanner.HEADER) {
        isAtRoot = false;
        part = line.nameStart == line.nameEnd ? null : open(line.name(), line.start);
      } else if (line.kind == LineScanner.CONFLICT_MARKER) {
        conflicts = conflicts == null ? new Conflicts(file) : conflicts;
        boolean followsKey = size > 0 && dialect.has(Dialect.INDENTED_LINES);
        if (conflicts.takeMarker(line, followsKey ? offset(size - 1) : line.start)) {
          report(line.start, MergeConflict.MARKER);
        }
      } else if (line.kind == LineScanner.ENTRY) {
        part = part == null && isAtRoot ? openRoot(line.nameStart) : part;
        if (part != null) {
          add(line);
          part.end = size;
        }
      }
    }
    if (rows.length > WIDTH * (size + 4096)) {
      rows = Arrays.copyOf(rows, WIDTH * size);
    }
  }

  private @Nullable SectionPart openRoot(int offset) {
    if (dialect.has(Dialect.ROOT_KEYS)) {
      return open("", offset);
    }
    report(offset, "the key is ignored: in this dialect it must follow a [section]");
    return null;
  }

  /** Starts the keys under a header. Returns null if the dialect ignores them. */
  private @Nullable SectionPart open(String name, int offset) {
    String identity = dialect.sectionIdentity(name);
    SectionPart first = firstParts.get(identity);
    if (first != null && dialect.has(Dialect.FIRST_COUNTS)) {
      report(offset, "the section is repeated, and only its first part is read");
      return null;
    }
    if (first != null && dialect.has(Dialect.UNIQUE_SECTIONS)) {
      report(offset, "the section is repeated, and its parts are merged");
    }
    var part = new SectionPart(this, name, first, size);
    firstParts.putIfAbsent(identity, part);
    parts.add(part);
    return part;
  }

  private void add(LineScanner line) {
    int at = WIDTH * size++;
    if (at == rows.length) {
      // Estimate the total from the keys so far, to avoid both copying and wasted space.
      long expected = (long) size * file.text.length() / line.next;
      rows = Arrays.copyOf(rows, WIDTH * (int) Math.min(expected + size / 8 + 16, 4L * size));
    }
    rows[at + NAME_START] = line.nameStart;
    rows[at + NAME_END] = line.nameEnd;
    rows[at + END] = line.end;
    rows[at + LINE] = line.number;
  }

  private void report(int offset, String flaw) {
    if (flaws.size() <= MAX_FLAWS) {
      flaws.put(offset, flaw);
    }
  }

  /** Returns the merge conflicts, if there are any. */
  public @Nullable Conflicts conflicts() {
    return conflicts;
  }

  int size() {
    return size;
  }

  /** Returns true for a key that is written as {@code key[]}. */
  boolean isItem(int row) {
    return file.text.charAt(nameEnd(row) - 1) == ']'
        && dialect.has(Dialect.BRACKET_ITEMS)
        && file.text.startsWith(Dialect.ITEM_SUFFIX, nameEnd(row) - Dialect.ITEM_SUFFIX.length());
  }

  int offset(int row) {
    return rows[row * WIDTH + NAME_START];
  }

  int nameEnd(int row) {
    return rows[row * WIDTH + NAME_END];
  }

  int line(int row) {
    return rows[row * WIDTH + LINE];
  }

  String name(int row) {
    return file.text.substring(offset(row), nameEnd(row));
  }

  RawValue value(int row) {
    return new RawValue(dialect, file.text, nameEnd(row), rows[row * WIDTH + END]);
  }

  @Nullable SectionPart firstPart(String section) {
    return firstParts.get(dialect.sectionIdentity(section));
  }
}
