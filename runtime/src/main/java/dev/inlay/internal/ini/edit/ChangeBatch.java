package dev.inlay.internal.ini.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.read.IndexedEntry;
import dev.inlay.internal.ini.read.Interpolation;
import dev.inlay.internal.text.NumberedLines;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates a store's changes into calls of an {@link Editor}, and picks the layout of each list.
 *
 * <p>A {@code Put} of the items {@code a} and {@code b} usually writes {@code k = a, b}. If the
 * file has {@code k[] = x}, or repeats {@code k}, it writes one such line for each item instead. A
 * new key goes below a comment such as {@code ; k = x} if there is one, or else gets its
 * description.
 */
public final class ChangeBatch {
  private final Editor editor;
  private final Dialect dialect;
  private final Comments comments;
  private final Map<SectionLines, Placeholders> placeholders = new HashMap<>();

  /** The lists whose items have got other numbers, by section. */
  private final Map<String, Set<String>> renumbered = new HashMap<>();

  public ChangeBatch(Editor editor) {
    this.editor = editor;
    dialect = editor.dialect;
    comments = editor.comments;
  }

  public void applyAll(List<StoreChange> changes) {
    Set<List<String>> brokenBefore = Interpolation.broken(editor);
    editor.sections.takesOccurrences = true;
    try {
      for (StoreChange change : changes) {
        // A change of a whole section may give it another name, so its lists are sorted first.
        if (change instanceof StoreChange.RemoveSection
            || (change instanceof StoreChange.Move move && move.key().isEmpty())) {
          sortRenumbered();
        }
        apply(change);
      }
      sortRenumbered();
    } finally {
      editor.sections.takesOccurrences = false;
    }
    for (List<String> name : Interpolation.broken(editor)) {
      if (!brokenBefore.contains(name)) {
        throw editor.speller.refusal(
            "the change would break a reference in the value of "
                + Quoting.quote(name.get(1))
                + "; change that value first");
      }
    }
  }

  private void sortRenumbered() {
    renumbered.forEach((section, lists) -> new ItemSorter(editor).sort(section, lists));
    renumbered.clear();
  }

  private void apply(StoreChange change) {
    String section = change.section();
    if (change instanceof Put put) {
      put(put);
    } else if (change instanceof StoreChange.Suggest suggest) {
      suggest(suggest.example());
    } else if (change instanceof StoreChange.Move move) {
      move(move);
    } else if (change instanceof StoreChange.Remove remove) {
      suffixes().forEach(suffix -> editor.remove(section, remove.key() + suffix));
    } else if (change instanceof StoreChange.RemoveSection) {
      editor.removeSection(section);
    } else if (!section.isEmpty()) {
      editor.addSection(section);
    }
  }

  private void move(StoreChange.Move move) {
    if (move.key().isEmpty() && move.newKey().isEmpty()) {
      new SectionMover(editor).move(move.section(), move.newSection());
      return;
    }
    String list = NumberedLines.listOf(move.key(), move.newKey());
    if (list != null) {
      renumbered.computeIfAbsent(move.newSection(), none -> new LinkedHashSet<>()).add(list);
    }
    var mover = new KeyMover(editor);
    for (String suffix : suffixes()) {
      mover.move(move.section(), move.key() + suffix, move.newSection(), move.newKey() + suffix);
    }
  }

  /** Returns the endings that a key can have in the file: none, or the {@code []} of an item. */
  private List<String> suffixes() {
    return dialect.has(Dialect.BRACKET_ITEMS) ? List.of("", Dialect.ITEM_SUFFIX) : List.of("");
  }

  private void put(Put put) {
    String section = put.section();
    String key = checkedKey(put);
    if (editor.file.isDamaged(put.value().text())) {
      throw new ConfigException(
          editor.file.name,
          "the value of "
              + Quoting.quote(key)
              + " has U+FFFD, which in this file stands for bytes that do not decode");
    }
    List<Line> bracketLines = bracketLines(section, key);
    if (bracketLines.isEmpty()) {
      putWithoutBrackets(put);
    } else if (!put.form().isList()) {
      Line lastItem = bracketLines.get(bracketLines.size() - 1);
      Line plain = editor.winningLine(section, key);
      Line later = plain == null ? null : lastItem.findBelow(plain::equals);
      editor.rewrite(later == null ? lastItem : later, wanted(put));
    } else if (isList(put) && !put.value().items().isEmpty()) {
      editor.setAll(section, key + Dialect.ITEM_SUFFIX, perLine(put, true), 0);
      editor.remove(section, key);
    } else {
      if (editor.linesOf(section, key).isEmpty()) {
        editor.insertAfter(bracketLines.get(0), editor.section(section), key, wanted(put));
      }
      putWithoutBrackets(put);
      editor.remove(section, key + Dialect.ITEM_SUFFIX);
    }
  }

  private List<Line> bracketLines(String section, String key) {
    return dialect.has(Dialect.BRACKET_ITEMS)
        ? editor.linesOf(section, key + Dialect.ITEM_SUFFIX)
        : List.of();
  }

  private void putWithoutBrackets(Put put) {
    List<Line> old = editor.linesOf(put.section(), put.key());
    if (!put.form().isList() || !dialect.has(Dialect.REPEATED_KEYS)) {
      if (old.isEmpty()) {
        addKey(put, wanted(put));
      } else {
        editor.set(put.section(), put.key(), wanted(put));
      }
      return;
    }
    int resetLines = resetLines(old);
    List<WantedValue> values = listLines(put, old.subList(resetLines, old.size()));
    if (old.isEmpty()) {
      addKey(put, values.get(0));
    }
    // The blank that resets a list is all that an empty one needs.
    boolean isEmpty = resetLines > 0 && put.value().text().isEmpty();
    editor.setAll(put.section(), put.key(), values, isEmpty ? resetLines - 1 : resetLines);
  }

  /** Counts the lines up to the last blank value, which resets a list in a systemd file. */
  private int resetLines(List<Line> lines) {
    int count = dialect.has(Dialect.BLANK_RESETS) ? lines.size() : 0;
    while (count > 0 && !lines.get(count - 1).value().isBlank(Form.TEXT)) {
      count--;
    }
    return count;
  }

  /** Returns what each line of a list is to hold, in a dialect whose lists can repeat their key. */
  private List<WantedValue> listLines(Put put, List<Line> old) {
    WantedValue whole = wanted(put);
    if (!isList(put) || put.value().items().isEmpty()) {
      return List.of(whole);
    }
    if (put.value().isRepeated() || dialect.has(Dialect.WHOLE_ITEMS)) {
      return perLine(put, true);
    }
    List<String> parts = old.size() == 1 ? whole.partsOf(old.get(0).value()) : null;
    boolean sharesLine = parts != null && parts.size() > 1;
    boolean repeats = old.size() > 1 || (dialect.has(Dialect.REPEATS_FOR_LISTS) && !sharesLine);
    return repeats ? perLine(put, false) : List.of(whole);
  }

  /**
   * Returns a value for each item.
   *
   * @param isWhole true if a line is read as one item, and false if as a list of one
   */
  private List<WantedValue> perLine(Put put, boolean isWhole) {
    List<String> items = put.value().items();
    // Where a blank stands for an empty list, an empty item needs quotes.
    boolean blankIsItem =
        !bracketLines(put.section(), put.key()).isEmpty()
            || (dialect.has(Dialect.WHOLE_ITEMS) && items.size() > 1);
    var values = new ArrayList<WantedValue>();
    for (String item : items) {
      WantedValue value =
          isWhole
              ? WantedValue.of(item, IndexedEntry.itemForm(put.form()), dialect)
              : WantedValue.ofItems(List.of(item), put.form(), dialect);
      values.add(value.asLiteral(put.value().isLiteral() || (item.isEmpty() && !blankIsItem)));
    }
    return values;
  }

  private void addKey(Put put, WantedValue wanted) {
    SectionLines section = editor.section(put.section());
    Placeholders found = placeholdersOf(section);
    List<String> description = comments.wrap(put.description());
    Line place = found.of(put.key());
    place = place != null ? place : found.takeDescription(description);
    Line line;
    if (place != null) {
      line = editor.insertAfter(place.orAboveIfRemoved(), section, put.key(), wanted);
    } else {
      line =
          section.lastKey == null && found.last != null
              ? editor.insertAfter(found.last.orAboveIfRemoved(), section, put.key(), wanted)
              : editor.add(put.section(), put.key(), wanted);
      place = line.above();
      if (!description.isEmpty() || place.isComment()) {
        comments.setApart(line, line);
        comments.insertAfter(line.above(), line.indent(), description);
      }
    }
    if (found.last == null || found.last.orAboveIfRemoved().equals(place)) {
      found.last = line;
    }
  }

  private void suggest(Put example) {
    String key = checkedKey(example);
    SectionLines section = editor.section(example.section());
    Placeholders found = placeholdersOf(section);
    if (found.of(key) != null
        || !section.occurrences(key).isEmpty()
        || !bracketLines(example.section(), key).isEmpty()) {
      return;
    }
    Line styleLine = editor.styleLine(section);
    String indent = styleLine == null ? "" : styleLine.indent();
    List<String> shown = exampleLines(example, styleLine);
    List<String> description = comments.wrap(example.description());
    Line described = found.takeDescription(description);
    if (described != null) {
      found.add(key, comments.insertAfter(described, indent, shown));
      return;
    }
    Line anchor = found.last == null ? editor.endOfKeys(section) : found.last.orAboveIfRemoved();
    Line first = comments.insertAfter(anchor, indent, shown.subList(0, 1));
    Line line = comments.insertAfter(first, indent, shown.subList(1, shown.size()));
    comments.setApart(first, line);
    comments.insertAfter(first.above(), indent, description);
    found.add(key, line);
    found.last = line;
  }

  /** Returns lines that will work once uncommented. A value that would not is left out. */
  private List<String> exampleLines(Put example, @Nullable Line styleLine) {
    try {
      boolean repeats = example.form().isList() && dialect.has(Dialect.REPEATED_KEYS);
      List<WantedValue> values = repeats ? listLines(example, List.of()) : List.of(wanted(example));
      return values.stream()
          .map(value -> editor.speller.example(example.key(), value, styleLine))
          .toList();
    } catch (ConfigException valueDoesNotFit) {
      return List.of(
          editor.speller.example(example.key(), WantedValue.of("", Form.TEXT, dialect), styleLine));
    }
  }

  private Placeholders placeholdersOf(SectionLines section) {
    return placeholders.computeIfAbsent(
        section, absent -> new Placeholders(section, dialect, editor.styleLine(section)));
  }

  private String checkedKey(Put put) {
    if (put.key().endsWith(Dialect.ITEM_SUFFIX)) {
      throw editor.speller.refusal(
          Quoting.quote(put.key()) + " cannot be a key, since [] marks an item of a list");
    }
    return put.key();
  }

  private WantedValue wanted(Put put) {
    StoreValue value = put.value();
    if (isList(put)) {
      WantedValue list =
          WantedValue.ofItems(value.items(), put.form(), dialect)
              .asLiteral(value.isLiteral() && !value.items().isEmpty());
      return value.spelling().map(spelling -> list.spelledAs(spelling, dialect)).orElse(list);
    }
    boolean hasWord =
        value.kind() == Kind.BOOLEAN && put.form() == Form.BOOLEAN && !dialect.words.isEmpty();
    String text =
        value
            .spelling()
            .orElse(hasWord ? dialect.words.get(value.number() != 0 ? 0 : 1) : value.text());
    if (value.isRepeated() && !text.isEmpty() && dialect.has(Dialect.INDENTED_LINES)) {
      text = "\n" + text;
    }
    return WantedValue.of(text, put.form(), dialect)
        .asLiteral(value.isLiteral() && !text.isEmpty());
  }

  private static boolean isList(Put put) {
    return put.value().kind() == Kind.ITEMS && put.form().isList();
  }
}
