package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a document that is being edited, by name. In a store's changes, a name may be an
 * encoded {@link Header}, and then means just one of the headers of that name.
 */
final class Sections {
  /** All headers of one name. Their keys are cached either together or header by header. */
  private static final class Section {
    final List<Line> headers = new ArrayList<>(1);
    @Nullable SectionLines whole;
    @Nullable Map<Line, SectionLines> parts;
  }

  private final Lines lines;
  private final Dialect dialect;
  private final Map<String, Section> byName = new HashMap<>();

  /** Whether names are encoded {@link Header}s, as they are while a store's changes are applied. */
  boolean takesOccurrences;

  Sections(Lines lines) {
    this.lines = lines;
    dialect = lines.dialect;
    findAll();
  }

  private void findAll() {
    byName.clear();
    if (dialect.has(Dialect.ROOT_KEYS)) {
      append("", lines.start);
    }
    for (Line line = lines.first(); line != null; line = line.next()) {
      if (line.isHeader() && !line.name().isEmpty()) {
        append(line.name(), line);
      }
    }
  }

  /** Returns the names of the headers in file order, each once. */
  List<String> names() {
    var names = new ArrayList<String>();
    for (Line line = lines.first(); line != null; line = line.next()) {
      if (line.isHeader()
          && !line.name().isEmpty()
          && allHeaders(line.name()).get(0).equals(line)) {
        names.add(line.name());
      }
    }
    return names;
  }

  /** Returns a name without its occurrence. */
  String plain(String name) {
    return decode(name).name();
  }

  /** Returns the occurrence that a name has, or -1. */
  int occurrence(String name) {
    return decode(name).occurrence();
  }

  private Header decode(String name) {
    return takesOccurrences ? Header.decode(name) : Header.of(name);
  }

  /** Returns every header of a name, whatever occurrence it has. */
  List<Line> allHeaders(String name) {
    Section found = find(name);
    return found == null ? List.of() : found.headers;
  }

  /** Returns the headers that a name means, even those whose keys are not read. */
  List<Line> headers(String name) {
    List<Line> all = allHeaders(name);
    int occurrence = occurrence(name);
    if (occurrence < 0 || (occurrence == 0 && dialect.has(Dialect.FIRST_COUNTS))) {
      return all;
    }
    boolean exists = occurrence < all.size() && !dialect.has(Dialect.FIRST_COUNTS);
    return exists ? List.of(all.get(occurrence)) : List.of();
  }

  /** Returns the keys under a name. Asking for one header invalidates the whole, and vice versa. */
  @Nullable SectionLines get(String name) {
    Section found = find(name);
    List<Line> headers = headers(name);
    if (found == null || headers.isEmpty()) {
      return null;
    }
    if (headers.size() < found.headers.size()) {
      found.whole = null;
      found.parts = found.parts == null ? new HashMap<>() : found.parts;
      return found.parts.computeIfAbsent(
          headers.get(0), header -> new SectionLines(lines, headers));
    }
    found.parts = null;
    if (found.whole == null) {
      int read = dialect.has(Dialect.FIRST_COUNTS) ? 1 : headers.size();
      found.whole = new SectionLines(lines, List.copyOf(headers.subList(0, read)));
    }
    return found.whole;
  }

  /** Records a header that follows all others of its name. */
  void append(String name, Line header) {
    Section found = byName.computeIfAbsent(identity(name), absent -> new Section());
    found.headers.add(header);
    found.whole = null;
  }

  /** Forgets the headers that a name means, and returns them. */
  List<Line> remove(String name) {
    List<Line> headers = headers(name);
    Section found = find(name);
    if (found != null && headers.size() == found.headers.size()) {
      byName.remove(identity(name));
    } else if (found != null && !headers.isEmpty()) {
      found.headers.remove(occurrence(name));
      found.whole = null;
    }
    return headers;
  }

  /** Records that the headers of a name now have another. */
  void rename(String name, String newName) {
    if (allHeaders(newName).isEmpty()) {
      remove(name).forEach(header -> append(newName, header));
    } else {
      findAll();
    }
  }

  /** Drops the cached keys of a section whose lines were replaced. */
  void forgetKeys(String name) {
    Section found = Objects.requireNonNull(find(name));
    found.whole = null;
    if (found.parts != null) {
      headers(name).forEach(found.parts::remove);
    }
  }

  private @Nullable Section find(String name) {
    return byName.get(identity(name));
  }

  private String identity(String name) {
    return dialect.sectionIdentity(plain(name));
  }
}
