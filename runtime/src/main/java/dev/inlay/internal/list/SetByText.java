package dev.inlay.internal.list;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** An immutable set that compares items by their text. {@code URL.equals} would query the DNS. */
public final class SetByText<T> extends AbstractSet<T> {
  private final Map<String, T> items = new LinkedHashMap<>();
  private final Function<T, String> text;

  private SetByText(Function<T, String> text) {
    this.text = text;
  }

  /** Returns the first item of each text, in order. */
  public static <T> Set<T> of(List<T> items, Function<T, String> text) {
    var set = new SetByText<>(text);
    for (T item : items) {
      set.items.putIfAbsent(text.apply(item), item);
    }
    return Collections.unmodifiableSet(set);
  }

  @Override
  @SuppressWarnings("unchecked") // An object of another class fails in the try block.
  public boolean contains(Object item) {
    try {
      return item != null && items.containsKey(text.apply((T) item));
    } catch (ClassCastException | IllegalArgumentException noItem) {
      return false;
    }
  }

  @Override
  public Iterator<T> iterator() {
    return items.values().iterator();
  }

  @Override
  public int size() {
    return items.size();
  }
}
