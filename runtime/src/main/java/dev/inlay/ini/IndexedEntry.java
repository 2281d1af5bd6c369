package dev.inlay.ini;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A key of a document as a store's entry. Immutable, as the index behind it is. */
final class IndexedEntry implements StoreEntry {
  private final Index index;
  private final String section;
  private final String key;
  private final boolean isItem;
  private final RawValue value;
  private final String file;
  private final int line;

  /** The section in which references are looked up. */
  private final String scope;

  private IndexedEntry(Index index, int row, String section, String file, int line) {
    this.index = index;
    this.section = section;
    this.file = file;
    this.line = line;
    isItem = index.isItem(row);
    String name = index.name(row);
    key = isItem ? name.substring(0, name.length() - Outline.ITEM_SUFFIX.length()) : name;
    value = index.value(row);
    scope = section;
  }

  private IndexedEntry(IndexedEntry inherited, String scope) {
    index = inherited.index;
    section = inherited.section;
    key = inherited.key;
    isItem = inherited.isItem;
    value = inherited.value;
    file = inherited.file;
    line = inherited.line;
    this.scope = scope;
  }

  /** Returns all that a document holds for a store. */
  static StoreContents contents(Index index, String file) {
    IniDialect dialect = index.dialect;
    Source source = index.source;
    var entries = new ArrayList<StoreEntry>(index.size());
    boolean dropsRepeats = false;
    String section = "";
    int line = 1;
    int counted = 0;
    for (int row = 0; row < index.size(); row++) {
      if (!index.isKey(row)) {
        continue;
      }
      if (row > 0 && index.isHeader(row - 1)) {
        section = index.sectionOf(row);
      }
      line += LineScanner.countLineEnds(source.text, counted, index.offset(row));
      counted = index.offset(row);
      if (dialect.isStandard() || index.isItem(row) || index.wins(row)) {
        entries.add(new IndexedEntry(index, row, section, file, line));
      } else {
        dropsRepeats = true;
      }
    }
    StoreContents contents =
        StoreContents.of(entries, index.sections())
            .withNaming(layout(dialect), dialect.sectionSeparator(), dialect.ignoresKeyCase());
    if (dropsRepeats) {
      return contents.withProblems(new Diagnosis(index).withRepeatedKeys().problems(file));
    }
    return index.flaws.isEmpty() && source.isClean()
        ? contents
        : contents.withProblems(new Diagnosis(index).problems(file));
  }

  private static Layout layout(IniDialect dialect) {
    if (dialect.isStandard()) {
      return Layout.SECTIONS;
    }
    return dialect.isWindows() ? Layout.NAMED_ROOT : Layout.INHERITED_ROOT;
  }

  /** Returns the form of one item of a list, or any other form as it is. */
  static Form itemForm(Form form) {
    return form == Form.TEXT_LIST ? Form.TEXT : form == Form.WORD_LIST ? Form.WORD : form;
  }

  @Override
  public String section() {
    return section;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String location() {
    return file + ":" + line;
  }

  @Override
  public StoreValue value(Form form) {
    if (!value.isPresent) {
      return StoreValue.none();
    }
    String text = resolve(isItem ? itemForm(form) : form);
    if (index.source.isDamaged(text)) {
      throw new ConfigException(
          location(),
          "the value has bytes that are not valid "
              + index.source.charset
              + "; retype it, or name the file's encoding with IniDialect.withCharset");
    }
    if (isItem && form.isList()) {
      return StoreValue.ofItems(List.of(text));
    }
    if (form == Form.BOOLEAN) {
      boolean truth = text.equalsIgnoreCase(index.dialect.word(true));
      if (truth || text.equalsIgnoreCase(index.dialect.word(false))) {
        return StoreValue.ofBoolean(truth);
      }
    }
    return StoreValue.ofText(text);
  }

  @Override
  public Optional<String> doubt(Form form) {
    Optional<String> doubt = value.doubt(isItem ? itemForm(form) : form);
    return doubt.isEmpty() && !isItem && expandsToLineLikeList(form)
        ? Optional.of(MultiLine.LINE_LIKE_LIST)
        : doubt;
  }

  @Override
  public StoreEntry inheritedBy(String section) {
    return index.hasSection(section) ? new IndexedEntry(this, section) : this;
  }

  /** A reference to a value of several lines makes a list of one item a line. */
  private boolean expandsToLineLikeList(Form form) {
    try {
      return form.isList()
          && index.dialect.interpolates()
          && MultiLine.hasLineLikeList(resolve(form));
    } catch (ConfigException reportedWithTheValue) {
      return false;
    }
  }

  private String resolve(Form form) {
    return index.resolve(scope, key, value, form, location());
  }
}
