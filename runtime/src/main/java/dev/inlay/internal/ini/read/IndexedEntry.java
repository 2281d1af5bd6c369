package dev.inlay.internal.ini.read;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.MultiLine;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.MergeConflict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A key of a document as a store's entry. Immutable, and small, since there may be millions. */
public sealed class IndexedEntry implements StoreEntry permits InterpolatedEntry {
  final SectionPart part;
  final int row;

  IndexedEntry(SectionPart part, int row) {
    this.part = part;
    this.row = row;
  }

  /** Returns the entries, sections and warnings of a document, as a store reports them. */
  public static StoreContents contents(Index index) {
    Dialect dialect = index.dialect;
    boolean keepsRepeats = dialect.has(Dialect.REPEATED_KEYS) && !dialect.has(Dialect.BLANK_RESETS);
    boolean interpolates = dialect.has(Dialect.REFERENCES);
    var entries = new ArrayList<StoreEntry>(index.size());
    var sections = new ArrayList<String>(index.parts.size());
    BitSet overridden = keepsRepeats ? null : RepeatedKeys.overriddenRows(index);
    for (SectionPart part : index.parts) {
      sections.add(part.name);
      for (int row = part.start; row < part.end; row++) {
        if (overridden == null || !overridden.get(row)) {
          entries.add(interpolates ? InterpolatedEntry.of(part, row) : new IndexedEntry(part, row));
        }
      }
    }
    StoreContents contents =
        StoreContents.of(entries, sections)
            .withNaming(layout(dialect), dialect.separator, !dialect.has(Dialect.EXACT_KEYS))
            .withOrderedSections();
    if (interpolates) {
      contents = contents.withInterpolation();
    }
    if (dialect.has(Dialect.EXACT_ENTRIES)) {
      contents = contents.withExactNames();
    }
    if (!dialect.words.isEmpty()) {
      contents = contents.withBooleanWords(dialect.words.get(0), dialect.words.get(1));
    }
    if (dialect.has(Dialect.GRAMMAR)) {
      contents = contents.withProgram(dialect.grammar().program);
    }
    if (entries.size() < index.size()) {
      return contents.withProblems(new FileWarnings(index).withRepeatedKeys().problems());
    }
    return index.flaws.isEmpty() && index.file.isClean()
        ? contents
        : contents.withProblems(new FileWarnings(index).problems());
  }

  private static Layout layout(Dialect dialect) {
    if (dialect.has(Dialect.ROOT_KEYS)) {
      return Layout.SECTIONS;
    }
    return dialect.has(Dialect.INHERITANCE) ? Layout.INHERITED_ROOT : Layout.NAMED_ROOT;
  }

  /** Returns the form of one item of a list, or any other form as it is. */
  public static Form itemForm(Form form) {
    return form == Form.TEXT_LIST ? Form.TEXT : form == Form.WORD_LIST ? Form.WORD : form;
  }

  @Override
  public String section() {
    return part.name;
  }

  @Override
  public int occurrence() {
    return part.occurrence;
  }

  @Override
  public String key() {
    Index index = part.index;
    int suffix = index.isItem(row) ? Dialect.ITEM_SUFFIX.length() : 0;
    return index.file.text.substring(index.offset(row), index.nameEnd(row) - suffix);
  }

  @Override
  public String location() {
    return part.index.location + ":" + part.index.line(row);
  }

  @Override
  public StoreValue value(Form form) {
    return read(form, isItem());
  }

  @Override
  public StoreValue item(Form form) {
    return read(form, isItem() || part.index.dialect.has(Dialect.REPEATED_KEYS));
  }

  private boolean isItem() {
    return part.index.isItem(row) || part.index.dialect.has(Dialect.WHOLE_ITEMS);
  }

  private StoreValue read(Form form, boolean asItem) {
    Index index = part.index;
    Conflicts conflicts = index.conflicts();
    if (conflicts != null && conflicts.overlap(index.offset(row), index.nameEnd(row))) {
      throw new ConfigException(
          location(), "the key is in a merge conflict; " + MergeConflict.REMEDY);
    }
    RawValue value = index.value(row);
    if (!value.isPresent) {
      return StoreValue.none();
    }
    Form read = asItem ? itemForm(form) : form;
    String text = resolve(value, read);
    if (index.file.isDamaged(text)) {
      throw new ConfigException(
          location(),
          "the value has bytes that are not valid "
              + index.file.charset
              + "; retype it, or name the file's encoding with IniDialect.withCharset");
    }
    boolean isOneItem = asItem && form.isList() && (!value.isBlank(read) || blankIsItem());
    StoreValue stored =
        isOneItem ? StoreValue.ofItems(List.of(text)).asRepeated() : typed(text, form);
    return value.isQuoted(read) ? stored.asLiteral() : stored;
  }

  /** Returns true if a blank value is an empty item here, and not an empty list. */
  private boolean blankIsItem() {
    return part.index.isItem(row) || (isItem() && !part.keys().isAlone(row));
  }

  private StoreValue typed(String text, Form form) {
    Dialect dialect = part.index.dialect;
    if (form.isList() && dialect.has(Dialect.GRAMMAR) && !dialect.has(Dialect.REFERENCES)) {
      // The program's grammar has decided what the items are, so the rules for commas do not apply.
      return StoreValue.ofItems(ListText.split(text));
    }
    List<String> words = dialect.words;
    for (int i = 0; form == Form.BOOLEAN && i < words.size(); i++) {
      if (text.equalsIgnoreCase(words.get(i))) {
        return StoreValue.ofBoolean(i == 0).spelledAs(text);
      }
    }
    return StoreValue.ofText(text);
  }

  @Override
  public Optional<String> doubt(Form form) {
    RawValue value = part.index.value(row);
    Optional<String> doubt = value.doubt(isItem() ? itemForm(form) : form);
    return doubt.isEmpty() && !isItem() && expandsToLineLikeList(value, form)
        ? Optional.of(Doubt.LINE_LIKE_LIST.warning())
        : doubt;
  }

  @Override
  public boolean canSettleDoubt(Form form) {
    return part.index.value(row).canSettleDoubt(isItem() ? itemForm(form) : form);
  }

  /** Returns true if the value raises {@link Doubt#LINE_LIKE_LIST} once references are replaced. */
  private boolean expandsToLineLikeList(RawValue value, Form form) {
    try {
      return form.isList()
          && part.index.dialect.has(Dialect.REFERENCES)
          && MultiLine.hasLineLikeList(resolve(value, form));
    } catch (ConfigException reportedWithTheValue) {
      return false;
    }
  }

  /** Returns the text that the value means. */
  String resolve(RawValue value, Form form) {
    return value.read(form);
  }
}
