package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.StoreValue;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import java.util.ArrayList;
import java.util.List;

/**
 * The unused places of a numbered list of sections, such as {@code sketch2.path =}, which some
 * programs blank instead of removing them. An item is blank if all its keys that count are, and one
 * of them is a required setting. One that merely has no keys is an item with its defaults.
 */
public final class BlankItems {
  private BlankItems() {}

  /** Takes the blank items out of a list. They stay among its slots, for a write to remove. */
  static void skip(MatchedStore store, Address address, StoredSection list) {
    var items = new ArrayList<StoredSection>();
    for (StoredSection item : list.slots()) {
      if (!isBlank(address, item)) {
        items.add(item);
      }
    }
    list.replaceItems(address, items);
    if (items.isEmpty() && store.layer() != Layer.USER) {
      // Policy that has only blank items mandates an empty list.
      StoredKey blank = requireNonNull(list.slots().get(0).firstKey());
      list.addHidingKey(blank.entry(), blank.header(), blank.rank());
    }
  }

  /** Returns true if an item of a list is blank. */
  public static boolean isBlank(Address list, StoredSection item) {
    boolean lacksValue = false;
    for (Address child : item.children(list.entry(""))) {
      if (!(item.child(child) instanceof StoredKey keys)
          || !areBlank(keys.winners(child.member().type().form().isList()))) {
        return false;
      }
      Declaration member = child.member();
      lacksValue |=
          member.defaultText() == null
              && member.defaultBody() == null
              && !member.type().isOptional();
    }
    return lacksValue && !item.hasUnknown();
  }

  private static boolean areBlank(List<StoredKey> keys) {
    try {
      for (StoredKey key : keys) {
        StoreValue value = key.entry().value(StoreValue.Form.TEXT);
        if (value.kind() != StoreValue.Kind.TEXT || !value.text().isEmpty()) {
          return false;
        }
      }
      return true;
    } catch (ConfigException reportedAsABadValue) {
      return false;
    }
  }
}
