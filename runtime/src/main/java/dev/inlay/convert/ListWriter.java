package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.list.ListLayout;
import dev.inlay.internal.list.Separator;
import dev.inlay.internal.text.ListQuoting;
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
 * Writes one list in place of another. Items that stay keep their text, new ones are formatted like
 * the old item at their position, and the spacing is kept. For example, adding 255 to {@code
 * 0x10,0x20} gives {@code 0x10,0x20,0xFF}.
 */
final class ListWriter<T, C extends Collection<T>> {
  private final CollectionType<T, C> list;
  private final ValueType<T> itemType;
  private final List<String> oldItems = new ArrayList<>();

  /** Whether the items have only one right spelling, which even those that stay must get. */
  private final boolean isExact;

  /** The old value, or null unless it was stored as a single text. */
  private @Nullable StoreValue old;

  ListWriter(CollectionType<T, C> list, ValueType<T> itemType, List<StoreValue> replaced) {
    this.list = list;
    this.itemType = itemType;
    this.isExact = ExactEnumType.underlies(itemType);
    try {
      for (StoreValue stored : replaced) {
        StoreValue occurrence = stored.spelling().isPresent() ? ValueWriter.asText(stored) : stored;
        if (occurrence.kind() == Kind.TEXT || occurrence.kind() == Kind.ITEMS) {
          oldItems.addAll(list.itemTexts(occurrence));
        }
        old = replaced.size() == 1 && occurrence.kind() == Kind.TEXT ? occurrence : null;
      }
    } catch (IllegalArgumentException noList) {
      // An old value that is no valid list has no style to keep.
    }
  }

  StoreValue write(C value) {
    Separator separator = list.ownSeparator();
    if (old != null && ValueWriter.readsAs(list, old, value)) {
      if (old.template().isPresent()) {
        return old;
      }
      if (!isExact) {
        return separator != null ? StoreValue.ofText(old.text()) : items(oldItems, oldLine());
      }
    }
    List<String> texts = texts(value);
    list.requireSeparable(texts);
    if (separator != null) {
      // Code that takes only one spelling of an item takes no spaces round it either.
      ListLayout layout =
          isExact
              ? ListLayout.of("", List.of(), separator.text())
              : ListLayout.of(old == null ? "" : old.text(), oldItems, separator.text());
      StoreValue text = StoreValue.ofText(layout.join(texts));
      return oldItems.isEmpty() && separator.text().equals("\n") ? text.asRepeated() : text;
    }
    String line = oldLine() == null ? null : lineLike(texts, oldLine());
    // The old layout may not suit the new items: 1,000 is refused as a list of numbers.
    boolean fits = line != null && ValueWriter.readsAs(list, StoreValue.ofText(line), value);
    return items(texts, fits ? line : null);
  }

  private @Nullable String oldLine() {
    boolean isOneLine = old != null && !old.text().contains("\n") && !old.text().contains("\r");
    return old != null && isOneLine ? Names.trim(old.text()) : null;
  }

  private List<String> texts(C value) {
    var oldTexts = new HashMap<String, Deque<String>>();
    for (String text : oldItems) {
      Optional<T> item = ValueWriter.tryRead(itemType, StoreValue.ofText(text));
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
      return ValueWriter.textOf(itemType.write(item));
    }
    Deque<String> same = oldTexts.get(itemType.format(item));
    if (same != null && !same.isEmpty()) {
      return isExact ? ValueWriter.formatPartLike(itemType, item, same.remove()) : same.remove();
    }
    return ValueWriter.formatPartLike(
        itemType, item, oldItems.get(Math.min(index, oldItems.size() - 1)));
  }

  /** Joins items with the spacing and the quotes of the line that they replace. */
  private static String lineLike(List<String> texts, String oldLine) {
    List<String> oldWritten = ListText.asWritten(oldLine);
    // A comma after a lone item is not part of the layout. It only marks that item.
    var layout = ListLayout.of(oldLine, oldWritten.size() > 1 ? oldWritten : List.of(), ", ");
    return ListQuoting.markLoneItem(layout.join(ListQuoting.quoteLike(texts, oldWritten)), texts);
  }

  /** Returns the value to store. Its items are quoted if they would otherwise draw a warning. */
  private StoreValue items(List<String> texts, @Nullable String line) {
    StoreValue items = StoreValue.ofItems(texts);
    items = list.hasRepeatedKeys() ? items.asRepeated() : items;
    String usual = ListQuoting.joinForIni(texts);
    String spelling = line == null ? usual : line;
    if (raisesDoubt(spelling)) {
      return items.spelledAs(ListQuoting.joinAllQuoted(texts, ListQuoting::quote)).asLiteral();
    }
    for (String text : texts) {
      // A store may give each item a line of its own.
      if (raisesDoubt(ListQuoting.quoteIfNeeded(text))) {
        return items.spelledAs(spelling).asLiteral();
      }
    }
    return spelling.equals(usual) ? items : items.spelledAs(spelling);
  }

  private boolean raisesDoubt(String text) {
    return list.doubt(StoreValue.ofText(text)).isPresent();
  }
}
