package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.list.ListLayout;
import dev.inlay.internal.list.Separator;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes one list in place of another. Items that stay keep their text, such as {@code 0x10} or
 * {@code ~/a}; new ones follow their neighbours; and the whole keeps its layout.
 */
final class ListWriter<T, C extends Collection<T>> {
  private final CollectionType<T, C> list;
  private final ValueType<T> itemType;
  private final List<String> oldItems = new ArrayList<>();

  /** What is replaced, if that is one text. */
  private @Nullable StoreValue old;

  ListWriter(CollectionType<T, C> list, ValueType<T> itemType, List<StoreValue> replaced) {
    this.list = list;
    this.itemType = itemType;
    try {
      for (StoreValue stored : replaced) {
        StoreValue occurrence = stored.spelling().isPresent() ? Writes.asText(stored) : stored;
        if (occurrence.kind() == Kind.TEXT || occurrence.kind() == Kind.ITEMS) {
          oldItems.addAll(list.itemTexts(occurrence));
        }
        old = replaced.size() == 1 && occurrence.kind() == Kind.TEXT ? occurrence : null;
      }
    } catch (IllegalArgumentException noList) {
      // What cannot be taken apart has no spelling to keep.
    }
  }

  StoreValue write(C value) {
    Separator separator = list.ownSeparator();
    if (old != null && Writes.means(list, old, value)) {
      if (old.template().isPresent()) {
        return old;
      }
      return separator != null ? StoreValue.ofText(old.text()) : items(oldItems, oldLine());
    }
    List<String> texts = texts(value);
    if (separator != null) {
      String oldText = old == null ? "" : old.text();
      StoreValue text =
          StoreValue.ofText(ListLayout.of(oldText, oldItems, separator.text()).join(texts));
      return oldItems.isEmpty() && separator.text().equals("\n") ? text.asRepeated() : text;
    }
    String line = oldLine() == null ? null : lineLike(texts, oldLine());
    // Without its space, a comma between numbers may be in doubt.
    boolean fits = line != null && Writes.means(list, StoreValue.ofText(line), value);
    return items(texts, fits ? line : null);
  }

  private @Nullable String oldLine() {
    boolean isOneLine = old != null && !old.text().contains("\n") && !old.text().contains("\r");
    return old != null && isOneLine ? Names.trim(old.text()) : null;
  }

  private List<String> texts(C value) {
    var oldTexts = new HashMap<String, Deque<String>>();
    for (String text : oldItems) {
      Optional<T> item = Writes.read(itemType, StoreValue.ofText(text));
      if (item.isPresent()) {
        oldTexts.computeIfAbsent(itemType.format(item.get()), key -> new ArrayDeque<>()).add(text);
      }
    }
    var texts = new ArrayList<String>();
    for (T item : value) {
      try {
        texts.add(text(item, texts.size(), oldTexts));
      } catch (IllegalArgumentException e) {
        throw Refusals.within("item " + (texts.size() + 1), e);
      }
    }
    return texts;
  }

  private String text(T item, int index, Map<String, Deque<String>> oldTexts) {
    if (oldItems.isEmpty()) {
      return Writes.textOf(itemType.write(item));
    }
    Deque<String> same = oldTexts.get(itemType.format(item));
    return same != null && !same.isEmpty()
        ? same.remove()
        : Writes.partLike(itemType, item, oldItems.get(Math.min(index, oldItems.size() - 1)));
  }

  /** Keeps the gaps of a line of commas, and its quotes. */
  private static String lineLike(List<String> texts, String oldText) {
    List<String> oldWritten = ListText.asWritten(oldText);
    var quoted = new HashMap<String, String>();
    boolean allQuoted = true;
    boolean quotedByChoice = false;
    for (String written : oldWritten) {
      String text = ListText.unquoted(written);
      allQuoted &= ListText.isQuoted(written);
      if (ListText.isQuoted(written)) {
        quoted.put(text, written);
        quotedByChoice |= ListText.written(text).equals(text);
      }
    }
    var written = new ArrayList<String>();
    for (String text : texts) {
      String usual = allQuoted && quotedByChoice ? ListText.quoted(text) : ListText.written(text);
      written.add(quoted.getOrDefault(text, usual));
    }
    // The comma after a lone item is no habit: it tells the item from a list in quotes.
    String line =
        ListLayout.of(oldText, oldWritten.size() > 1 ? oldWritten : List.of(), ", ").join(written);
    return withLoneComma(line, texts);
  }

  private static String withLoneComma(String line, List<String> texts) {
    return texts.size() == 1 && texts.get(0).contains(",") && !line.endsWith(",")
        ? line + ","
        : line;
  }

  /** Returns the items with their notes, in quotes if they would raise a doubt without. */
  private StoreValue items(List<String> texts, @Nullable String line) {
    StoreValue items = StoreValue.ofItems(texts);
    items = list.hasRepeatedKeys() ? items.asRepeated() : items;
    String usual = ListText.joinForIni(texts);
    String spelling = line == null ? usual : line;
    if (raisesDoubt(spelling)) {
      String quoted = String.join(", ", texts.stream().map(ListText::quoted).toList());
      return items.spelledAs(withLoneComma(quoted, texts)).asLiteral();
    }
    for (String text : texts) {
      // A store may give each item a line of its own.
      if (raisesDoubt(ListText.written(text))) {
        return items.spelledAs(spelling).asLiteral();
      }
    }
    return spelling.equals(usual) ? items : items.spelledAs(spelling);
  }

  private boolean raisesDoubt(String text) {
    return list.doubt(StoreValue.ofText(text)).isPresent();
  }
}
