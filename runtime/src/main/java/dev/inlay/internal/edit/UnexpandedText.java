package dev.inlay.internal.edit;

import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.scalar.ReferenceText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries text with references to another place. A copy and a migration write any other value anew
 * by its type, but this text has no value until it is expanded there.
 */
final class UnexpandedText {
  private UnexpandedText() {}

  /**
   * Returns the value to store, or null if the texts have no reference.
   *
   * @param texts what is stored for one setting, of which a list may have several
   */
  static @Nullable StoreValue of(ValueType<Object> type, List<StoreValue> texts) {
    if (texts.stream().noneMatch(text -> ReferenceText.hasReference(text.text()))) {
      return null;
    }
    StoreValue last = texts.get(texts.size() - 1);
    try {
      return type.hasItems() ? asList(type, texts) : last;
    } catch (BadValueException noList) {
      return last; // It is as bad in its new place, and is reported there.
    }
  }

  private static StoreValue asList(ValueType<Object> type, List<StoreValue> texts) {
    var items = new ArrayList<String>();
    for (StoreValue text : texts) {
      items.addAll(text.kind() == StoreValue.Kind.ITEMS ? text.items() : type.itemsOf(text.text()));
    }
    if (!type.form().isList()) {
      return StoreValue.ofText(type.textOf(items)); // It has a separator of its own.
    }
    StoreValue list = StoreValue.ofItems(items);
    return type.hasRepeatedKeys() ? list.asRepeated() : list;
  }
}
