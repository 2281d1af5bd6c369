package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.StoreValue.Kind;
import dev.inlay.internal.list.ListDoubts;
import dev.inlay.internal.list.NumberCommas;
import dev.inlay.internal.list.Separator;
import dev.inlay.internal.list.SetByText;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.text.ListQuoting;
import dev.inlay.internal.text.ListText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list or set, in stored order. The items {@code a} and {@code b,c} can be stored in
 * three ways:
 *
 * <pre>{@code
 * tags = a, "b,c"    with commas, and quotes where they are needed
 * tags = a;b,c       with a separator, here ";", and never with quotes
 * tags = a           with the key repeated, so that "tags = b,c" follows
 * }</pre>
 *
 * <p>A store may also hand over the items already split, as the registry does.
 */
final class CollectionType<T, C extends Collection<T>> extends WrapperType<C, T> {
  /** The ASCII characters without which no list is in doubt. */
  private static final String SUSPECT = "([{;`\"@";

  private final boolean isSet;
  private final @Nullable Separator separator;
  private final boolean repeatsKey;

  private CollectionType(
      ValueType<T> type, boolean isSet, @Nullable Separator separator, boolean repeatsKey) {
    super(type, formOf(type, repeatsKey ? null : separator), "a list");
    this.isSet = isSet;
    this.separator = separator;
    this.repeatsKey = repeatsKey;
  }

  static <T> ValueType<List<T>> list(ValueType<T> type) {
    return new CollectionType<>(type, false, null, false);
  }

  static <T> ValueType<Set<T>> set(ValueType<T> type) {
    return new CollectionType<>(type, true, null, false);
  }

  static <T, C extends Collection<T>> ValueType<C> separatedBy(ValueType<C> list, String text) {
    if (text.isEmpty()) {
      throw Refusals.badText("a separator", text, null);
    }
    CollectionType<T, C> old = narrow(list);
    return new CollectionType<>(old.inner, old.isSet, new Separator(text), old.repeatsKey);
  }

  static <T, C extends Collection<T>> ValueType<C> repeatedKeys(ValueType<C> list) {
    CollectionType<T, C> old = narrow(list);
    return new CollectionType<>(old.inner, old.isSet, old.separator, true);
  }

  @SuppressWarnings("unchecked") // C determines the type of the items.
  private static <T, C extends Collection<T>> CollectionType<T, C> narrow(ValueType<C> list) {
    if (!(list instanceof CollectionType<?, ?>)) {
      throw Refusals.badText("the type of a list or set", list.expected(), null);
    }
    return (CollectionType<T, C>) list;
  }

  private static Form formOf(ValueType<?> itemType, @Nullable Separator ownSeparator) {
    if (ownSeparator != null) {
      // Most separators, and some words after them, could be mistaken for the start of a comment.
      return ownSeparator.isSpace() && itemType.isNumber() ? Form.WORD : Form.TEXT;
    }
    return itemType.form() == Form.TEXT ? Form.TEXT_LIST : Form.WORD_LIST;
  }

  @Override
  ValueType<C> copyWith(ValueType<T> other) {
    return new CollectionType<>(other, isSet, separator, repeatsKey);
  }

  /**
   * Returns the separator that the list is written with, or null for commas. A list that repeats
   * its key has none: there the separator only splits values that are read.
   */
  @Nullable Separator ownSeparator() {
    return repeatsKey ? null : separator;
  }

  @Override
  public String expected() {
    return noun() + " in which each item is " + inner.expected();
  }

  @Override
  public Optional<C> blank() {
    return Optional.of(collect(List.of()));
  }

  @Override
  public boolean isOptional() {
    return true;
  }

  @Override
  public boolean isBlank(StoreValue stored) {
    return stored.kind() == Kind.ITEMS ? stored.items().isEmpty() : super.isBlank(stored);
  }

  @Override
  public C read(List<StoreValue> stored) {
    var items = new ArrayList<T>();
    for (StoreValue occurrence : stored) {
      if (occurrence.kind() == Kind.NONE) {
        throw Refusals.wrongKind(this, occurrence);
      } else if (occurrence.kind() == Kind.ITEMS || occurrence.kind() == Kind.TEXT) {
        for (String text : itemTexts(occurrence)) {
          add(items, StoreValue.ofText(text), occurrence);
        }
      } else {
        add(items, occurrence, occurrence);
      }
    }
    return collect(items);
  }

  @Override
  C decode(String text) {
    return parse(text);
  }

  /** Returns the text of each item of a {@code TEXT} or {@code ITEMS} value. */
  List<String> itemTexts(StoreValue stored) {
    if (stored.kind() == Kind.TEXT && separator != null && !repeatsKey) {
      return separator.split(stored.text());
    }
    List<String> texts = stored.kind() == Kind.ITEMS ? stored.items() : split(stored.text());
    if (separator == null || !repeatsKey) {
      return texts;
    }
    var parts = new ArrayList<String>();
    for (String text : texts) {
      parts.addAll(separator.split(text));
    }
    return parts;
  }

  private List<String> split(String text) {
    try {
      if (hasCommaBetweenDigits(text) && inner.isNumber()) {
        NumberCommas.check(text, inner.kind() != Program.Kind.WHOLE_NUMBER);
      }
      return ListText.split(text);
    } catch (IllegalArgumentException e) {
      boolean hasBrackets = text.startsWith("[") && text.endsWith("]");
      throw Refusals.badText(this, text, hasBrackets ? "leave out the brackets" : e.getMessage());
    }
  }

  private static boolean hasCommaBetweenDigits(String text) {
    for (int i = 1; i < text.length() - 1; i++) {
      if (text.charAt(i) == ','
          && Character.isDigit(text.charAt(i - 1))
          && Character.isDigit(text.charAt(i + 1))) {
        return true;
      }
    }
    return false;
  }

  private void add(List<T> items, StoreValue item, StoreValue occurrence) {
    try {
      items.add(inner.read(List.of(item)));
    } catch (IllegalArgumentException e) {
      throw Refusals.badItem(this, inner, ownSeparator(), occurrence, items.size() + 1, item, e);
    }
  }

  /** Only items of free text can be in doubt. A number or a constant is either right or invalid. */
  @Override
  public Optional<String> doubt(StoreValue stored) {
    if (stored.isLiteral() || inner.form() != Form.TEXT) {
      return Optional.empty();
    }
    try {
      Optional<String> doubt =
          isSuspect(stored.text()) ? ListDoubts.of(stored, ownSeparator()) : Optional.empty();
      return doubt.isPresent() ? doubt : doubtOfItems(stored);
    } catch (IllegalArgumentException bad) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> misreading(StoreValue stored) {
    boolean hasTexts = stored.kind() == Kind.TEXT || stored.kind() == Kind.ITEMS;
    List<String> items = hasTexts && inner.form() != Form.TEXT ? itemTexts(stored) : List.of();
    for (int i = 0; i < items.size(); i++) {
      Optional<String> misreading = inner.misreading(StoreValue.ofText(items.get(i)));
      if (misreading.isPresent()) {
        return Optional.of("item " + (i + 1) + ": " + misreading.get());
      }
    }
    return Optional.empty();
  }

  /** Spares an ordinary list the loading of {@link ListDoubts}. */
  private static boolean isSuspect(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 || SUSPECT.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private Optional<String> doubtOfItems(StoreValue stored) {
    if (inner.itemClass() == String.class
        || (stored.kind() != Kind.TEXT && stored.kind() != Kind.ITEMS)) {
      return Optional.empty();
    }
    boolean hasQuotes = stored.kind() == Kind.TEXT && ownSeparator() == null;
    List<String> items = hasQuotes ? ListText.asWritten(stored.text()) : itemTexts(stored);
    for (int i = 0; i < items.size(); i++) {
      Optional<String> doubt = inner.doubtOfText(items.get(i));
      if (doubt.isPresent() && !(hasQuotes && ListText.isQuoted(items.get(i)))) {
        return Optional.of("item " + (i + 1) + ": " + doubt.get());
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("unchecked") // The factories pair isSet with C.
  private C collect(List<T> items) {
    if (!isSet) {
      return (C) List.copyOf(items);
    }
    if (inner.comparesByText()) {
      return (C) SetByText.of(items, inner::format);
    }
    var distinct = new LinkedHashSet<T>();
    var texts = new HashSet<String>(); // For items that have no equality of their own.
    for (T item : items) {
      if (texts.add(inner.format(item))) {
        distinct.add(item);
      }
    }
    return (C) Collections.unmodifiableSet(distinct);
  }

  @Override
  public String format(C value) {
    return join(texts(value));
  }

  private String join(List<String> items) {
    Separator own = ownSeparator();
    return own == null ? ListQuoting.join(items) : String.join(own.text(), items);
  }

  @Override
  public List<String> itemsOf(String text) {
    return List.copyOf(itemTexts(StoreValue.ofText(text)));
  }

  @Override
  public String textOf(List<String> items) {
    requireSeparable(items);
    return join(items);
  }

  /** Refuses items that a declared separator would not give back, and says which one and why. */
  void requireSeparable(List<String> items) {
    if (separator == null) {
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      String obstacle = separator.obstacleIn(items.get(i), repeatsKey || i == items.size() - 1);
      if (obstacle != null) {
        throw Refusals.within("item " + (i + 1), Refusals.badText(inner, items.get(i), obstacle));
      }
    }
    String text = join(items);
    if (!itemsOf(text).equals(items)) {
      String cause =
          "the end of an item runs into the separator " + Refusals.quote(separator.text());
      throw Refusals.badText(this, text, cause);
    }
  }

  private List<String> texts(C value) {
    var texts = new ArrayList<String>();
    for (T item : value) {
      texts.add(inner.format(item));
    }
    return texts;
  }

  @Override
  StoreValue encode(C value) {
    return new ListWriter<>(this, inner, List.of()).write(value);
  }

  @Override
  StoreValue encodeLike(C value, StoreValue encoded, List<StoreValue> replaced) {
    return new ListWriter<>(this, inner, replaced).write(value);
  }

  @Override
  public boolean same(C a, C b) {
    if (a.size() != b.size()) {
      return false;
    }
    if (isSet) {
      return (!inner.comparesByText() && new HashSet<>(a).containsAll(b))
          || new HashSet<>(texts(a)).equals(new HashSet<>(texts(b)));
    }
    Iterator<T> others = b.iterator();
    for (T item : a) {
      if (!inner.same(item, others.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hash(C value) {
    int hash = isSet ? 0 : 1;
    for (T item : value) {
      hash = (isSet ? hash : 31 * hash) + inner.hash(item);
    }
    return hash;
  }

  @Override
  public C copy(C value) {
    if (!isMutable()) {
      return value;
    }
    var copies = new ArrayList<T>();
    for (T item : value) {
      copies.add(inner.copy(item));
    }
    return collect(copies);
  }

  @Override
  public boolean hasItems() {
    return true;
  }

  @Override
  @SuppressWarnings("unchecked") // The runtime gives it only values that it has read itself.
  public ValueType<Object> itemType() {
    return (ValueType<Object>) inner;
  }

  @Override
  public boolean hasRepeatedKeys() {
    return repeatsKey;
  }
}
