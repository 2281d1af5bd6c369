package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps text with references from being replaced by its value. A copy and a migration write any
 * other value anew by its type, but this text has no value until it is expanded there.
 */
final class UnexpandedText {
  private UnexpandedText() {}

  /**
   * Returns the value to store, or null if the texts have no reference.
   *
   * @param texts what is stored for one setting, of which a list may have several
   */
  static @Nullable StoreValue of(ValueType<Object> type, List<StoreValue> texts) {
    if (!hasReference(texts)) {
      return null;
    }
    StoreValue last = texts.get(texts.size() - 1);
    try {
      return type.hasItems() ? asList(type, texts) : last;
    } catch (BadValueException noList) {
      return last; // It is as bad in its new place, and is reported there.
    }
  }

  /**
   * Puts the references of a stored list back into text that was typed over it. A form shows <code>
   * ${host}, b</code> as {@code a, b}, and so sends back the {@code a} that nobody has changed.
   *
   * @param type follows references
   */
  static String keptIn(String typed, ValueType<Object> type, List<StoreValue> stored) {
    if (!type.hasItems() || !hasReference(stored)) {
      return typed;
    }
    var items = new ArrayList<>(type.itemsOf(typed));
    for (String old : itemsOf(type, stored)) {
      if (ReferenceText.hasReference(old) && !items.contains(old)) {
        List<String> shown =
            type.itemsOf(type.format(type.read(List.of(StoreValue.ofItems(List.of(old))))));
        int position = shown.size() == 1 ? items.indexOf(shown.get(0)) : -1;
        if (position >= 0) {
          items.set(position, old);
        }
      }
    }
    return items.equals(type.itemsOf(typed)) ? typed : type.textOf(items);
  }

  /**
   * Refuses a secret that would stay plain though there is a key. Text with a reference is not
   * encrypted, so it must hold nothing else. Each item of a numbered list is a text of its own.
   */
  static void requireNoPlainSecret(MatchedStore store, Address setting, StoreValue value) {
    if (!setting.isSecret()
        || store.layers().secretKey().isEmpty()
        || !store.layers().isExpandingReferences()) {
      return;
    }
    List<String> texts =
        setting.member().isNumbered()
            ? itemsOf(setting.member().type(), List.of(value))
            : List.of(value.text());
    if (texts.stream()
        .anyMatch(
            text -> ReferenceText.hasReference(text) && !ReferenceText.isBareReference(text))) {
      throw plainSecret(store, setting.name());
    }
  }

  static ConfigException plainSecret(MatchedStore store, String name) {
    return new ConfigException(
        store.location(),
        Messages.oneLine(name)
            + ": text with a reference cannot be encrypted, so it must be one reference and"
            + " nothing else; write $${ for a literal ${");
  }

  private static boolean hasReference(List<StoreValue> texts) {
    return texts.stream().anyMatch(text -> ReferenceText.hasReference(text.text()));
  }

  private static List<String> itemsOf(ValueType<Object> type, List<StoreValue> texts) {
    var items = new ArrayList<String>();
    for (StoreValue text : texts) {
      items.addAll(text.kind() == StoreValue.Kind.ITEMS ? text.items() : type.itemsOf(text.text()));
    }
    return items;
  }

  private static StoreValue asList(ValueType<Object> type, List<StoreValue> texts) {
    List<String> items = itemsOf(type, texts);
    if (!type.form().isList()) {
      return StoreValue.ofText(type.textOf(items)); // It has a separator of its own.
    }
    StoreValue list = StoreValue.ofItems(items);
    return type.hasRepeatedKeys() ? list.asRepeated() : list;
  }
}
