package dev.inlay.internal.ini.edit;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.read.Index;
import dev.inlay.internal.ini.read.Outline;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes the sections and keys of a document, and keeps the rest of its text. New text is checked
 * before anything changes, so an edit that is refused leaves no trace.
 *
 * <p>In {@code [net]} with the line {@code port: 80}, {@code set("net", "port", "90")} replaces
 * only the {@code 80}. {@code set("net", "host", "a")} adds {@code host: a} below. There the first
 * line is the <em>style line</em>, whose delimiter, spacing and indentation a new key copies.
 */
public final class Editor extends Outline {
  public final Comments comments;

  final Lines lines;
  final Sections sections;
  final Speller speller;
  final Indentation indentation;
  final ConflictGuard conflicts;

  private final FileEncoder encoder;

  /** The style line for a section that has no key of its own. */
  private @Nullable Line firstKey;

  /** Whether a new header gets a blank line above it, as the file's last header has. */
  private boolean spacesSections = true;

  private Editor(Index index) {
    super(index.file);
    lines = new Lines(file);
    sections = new Sections(lines);
    encoder = new FileEncoder(file);
    indentation = new Indentation(lines, dialect);
    speller = new Speller(file, lines, encoder);
    conflicts = new ConflictGuard(index.conflicts(), speller);
    comments = new Comments(lines, speller, dialect);
    boolean keysAreRead = dialect.has(Dialect.ROOT_KEYS);
    for (Line line = lines.first(); line != null; line = line.next()) {
      if (line.isHeader()) {
        spacesSections = line.beforeComment().isBlank();
        keysAreRead = true;
      } else if (firstKey == null && keysAreRead && line.hasValue()) {
        firstKey = line;
      }
    }
  }

  /** Returns an editor, typed so that the JVM need not load this class to verify a caller. */
  public static Outline of(Index index) {
    return new Editor(index);
  }

  /** Returns the document without its byte-order mark and any padding at its end. */
  public String text() {
    return lines.join();
  }

  public byte[] toBytes() {
    return encoder.edited(lines);
  }

  @Override
  public List<String> sections() {
    List<String> names = sections.names();
    if (hasSection("")) {
      names.add(0, "");
    }
    return names;
  }

  @Override
  public boolean hasSection(String name) {
    SectionLines root = name.isEmpty() ? sections.get(name) : null;
    return root == null ? !sections.headers(name).isEmpty() : root.hasKeys();
  }

  @Override
  public List<String> keys(String name) {
    SectionLines section = sections.get(name);
    return section == null ? List.of() : section.keys();
  }

  @Override
  public List<RawValue> occurrences(String section, String key) {
    return linesOf(section, key).stream().map(Line::value).toList();
  }

  @Override
  public @Nullable RawValue winner(String section, String key) {
    Line line = winningLine(section, key);
    return line == null ? null : line.value();
  }

  /** Returns the comment above a key or, if the key is null, above the section's first header. */
  public Optional<String> comment(String section, @Nullable String key) {
    Line owner = owner(section, key);
    return owner == null ? Optional.empty() : comments.of(owner);
  }

  /** Replaces a {@link #comment}. */
  public void setComment(String section, @Nullable String key, String comment) {
    Line owner = owner(section, key);
    if (owner == null) {
      String what = key == null ? "section " + Quoting.quote(section) : "key " + Quoting.quote(key);
      throw speller.refusal("there is no " + what + " to comment on");
    }
    comments.set(owner, comment);
  }

  private @Nullable Line owner(String section, @Nullable String key) {
    List<Line> headers = sections.headers(section);
    return key != null ? winningLine(section, key) : headers.isEmpty() ? null : headers.get(0);
  }

  List<Line> linesOf(String name, String key) {
    SectionLines section = sections.get(name);
    return section == null ? List.of() : section.occurrences(key);
  }

  @Nullable Line winningLine(String name, String key) {
    List<Line> found = linesOf(name, key);
    return found.isEmpty()
        ? null
        : found.get(dialect.has(Dialect.FIRST_COUNTS) ? 0 : found.size() - 1);
  }

  /** Sets the occurrence of a key that readers use, or adds the key. Other occurrences stay. */
  public void set(String name, String key, String text) {
    set(name, key, WantedValue.of(text, Form.TEXT, dialect));
  }

  void set(String name, String key, WantedValue wanted) {
    Line line = winningLine(name, key);
    if (line == null) {
      add(name, key, wanted);
    } else {
      rewrite(line, wanted);
    }
  }

  /**
   * Replaces the values of an existing key, one a line. A value that stays keeps its line.
   *
   * @param kept how many of the key's first lines to leave alone
   */
  void setAll(String name, String key, List<WantedValue> values, int kept) {
    SectionLines section = section(name);
    List<Line> all = List.copyOf(section.occurrences(key));
    all.forEach(line -> conflicts.requireOutside(line, "the key", key));
    List<Line> old = all.subList(kept, all.size());
    var placed = new ArrayList<>(all.subList(0, kept));
    Line styleLine = old.isEmpty() ? all.get(kept - 1) : old.get(0);
    Line anchor = old.isEmpty() ? styleLine : styleLine.above();
    for (ItemAlignment.Step step : ItemAlignment.of(old, values)) {
      Line line = step.line();
      if (line != null && !step.moves()) {
        rewrite(line, step.wanted());
        anchor = line;
      } else {
        anchor = insertAfter(anchor, section, all.get(0).name(), step.wanted(), styleLine);
        if (line != null && speller.canMove(line)) {
          anchor.setText(anchor.indent() + line.fromKey() + anchor.lineEnd());
        }
      }
      placed.add(anchor);
      styleLine = anchor;
    }
    Set<Line> staying = new HashSet<>(placed);
    section.unregister(key).stream()
        .filter(line -> !staying.contains(line))
        .forEach(this::removeKey);
    placed.forEach(section::register);
  }

  void rewrite(Line line, WantedValue wanted) {
    conflicts.requireOutside(line, "the key", line.name());
    boolean hadValue = line.hasValue();
    line.setText(speller.rewrite(line, wanted));
    if (!hadValue) {
      indentation.unindentBelow(line);
    }
  }

  private void removeKey(Line line) {
    lines.remove(line);
    if (!line.hasValue()) {
      indentation.unindentBelow(line.above());
    }
  }

  /** Adds an occurrence after the key's last one, or else after the section's last key. */
  public void add(String name, String key, String text) {
    add(name, key, WantedValue.of(text, Form.TEXT, dialect));
  }

  Line add(String name, String key, WantedValue wanted) {
    List<Line> others = linesOf(name, key);
    if (!others.isEmpty()) {
      return insertAfter(others.get(others.size() - 1), section(name), key, wanted);
    }
    if (sections.get(name) == null) {
      // A key that is refused must leave no header behind.
      speller.entry("", key, wanted, firstKey, "\n");
    }
    SectionLines section = section(name);
    boolean opensRoot = name.isEmpty() && section.lastKey == null;
    Line line = insertAfter(endOfKeys(section), section, key, wanted);
    section.lastKey = line;
    if (opensRoot) {
      comments.setApart(line, line);
    }
    return line;
  }

  /** Adds a key at a place in its section that follows all its other occurrences. */
  Line insertAfter(Line anchor, SectionLines section, String key, WantedValue wanted) {
    return insertAfter(
        anchor, section, key, wanted, anchor.hasValue() ? anchor : styleLine(section));
  }

  private Line insertAfter(
      Line place, SectionLines section, String key, WantedValue wanted, @Nullable Line styleLine) {
    Line anchor = conflicts.moveOut(place, sections.plain(key));
    String text =
        speller.entry(
            indentation.after(anchor, styleLine), key, wanted, styleLine, lines.lineEndAt(anchor));
    Line line = lines.insertAfter(anchor, text);
    section.register(line);
    if (section.lastKey == null || section.lastKey.equals(place)) {
      section.lastKey = line;
    }
    return line;
  }

  /** Returns the key whose delimiter, spacing and indentation a new key in the section copies. */
  @Nullable Line styleLine(SectionLines section) {
    Line last = section.lastKey;
    return last != null && last.hasValue() ? last : firstKey;
  }

  /** Returns the line that a new key follows. */
  Line endOfKeys(SectionLines section) {
    if (section.lastKey != null) {
      return section.lastKey.orAboveIfRemoved();
    }
    if (!section.isRoot()) {
      return section.headers.get(0);
    }
    Line header = lines.start.findBelow(Line::isHeader);
    if (header == null) {
      return lines.last();
    }
    // A comment on line 1 stays there, since it may be a guard for PHP or name the encoding.
    Line before = header.beforeComment();
    return before.equals(lines.start) ? header.above() : before;
  }

  public boolean remove(String name, String key) {
    SectionLines section = sections.get(name);
    List<Line> removed = section == null ? List.of() : section.unregister(key);
    removed.forEach(this::removeKey);
    return !removed.isEmpty();
  }

  /** Adds a section at the end of the file, unless it exists. */
  public void addSection(String name) {
    if (!sections.headers(name).isEmpty()) {
      return;
    }
    if (name.isEmpty()) {
      throw speller.refusal("every key needs a section in the dialect " + dialect);
    }
    List<Line> sameName = sections.allHeaders(name);
    if (!sameName.isEmpty() && dialect.has(Dialect.FIRST_COUNTS)) {
      throw speller.refusal("a section cannot be repeated in the dialect " + dialect);
    }
    if (sections.occurrence(name) > sameName.size()) {
      throw speller.refusal(
          "the section "
              + Quoting.quote(sections.plain(name))
              + " occurs only "
              + sameName.size()
              + " times");
    }
    String text = speller.header(sections.plain(name));
    Line end = sameName.isEmpty() ? lines.last() : sameName.get(sameName.size() - 1).endOfPart();
    Line last = conflicts.moveOut(end, sections.plain(name));
    Line anchor = spacesSections || last.isComment() ? lines.blankAfter(last) : last;
    sections.append(name, lines.insertAfter(anchor, text));
  }

  /** Returns a section, which is added if it is new. */
  SectionLines section(String name) {
    addSection(name);
    return Objects.requireNonNull(sections.get(name));
  }

  public boolean removeSection(String name) {
    if (!hasSection(name)) {
      return false;
    }
    if (name.isEmpty()) {
      keys(name).forEach(key -> remove(name, key));
    } else {
      sections.headers(name).forEach(conflicts::requireRemovable);
      sections.remove(name).forEach(this::removePart);
    }
    return true;
  }

  /** Removes a header and its keys. Comments after the last key stay, for what follows them. */
  private void removePart(Line header) {
    Line last = header.endOfPart().findAtOrAbove(Line::isSignificant);
    Line above = header.above();
    for (; !last.equals(above); last = last.above()) {
      lines.remove(last);
    }
    for (Line next = above.next();
        above.isBlank() && next != null && next.isBlank();
        next = above.next()) {
      lines.remove(next);
    }
    if (above.next() == null && above.isBlank() && !above.equals(lines.start)) {
      lines.remove(above);
    }
    indentation.unindentBelow(above.orAboveIfRemoved());
  }
}
