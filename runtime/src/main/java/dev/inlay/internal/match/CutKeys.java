package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds the keys that have {@linkplain CutNames cut names} to the tree of one reading. They come
 * last, since each gives way to whatever the store says under its usual names.
 */
final class CutKeys {
  /**
   * A key that waits for its turn.
   *
   * @param home what the section that it stands in means, if that is declared
   * @param node what the store has for that section
   */
  private record Waiting(
      StoreEntry entry,
      Header header,
      NameMatch match,
      @Nullable NameMatch home,
      @Nullable StoredSection node) {}

  private final StoreMatcher matcher;
  private final MatchedStore store;
  final CutNames names;
  private final List<Waiting> waiting = new ArrayList<>();

  CutKeys(StoreMatcher matcher) {
    this.matcher = matcher;
    store = matcher.store();
    names = new CutNames(store);
  }

  /** Keeps an unknown key for {@link #finish} if it has a cut name, and then returns true. */
  boolean take(
      StoreEntry entry, Header header, @Nullable NameMatch home, @Nullable StoredSection node) {
    NameMatch match = names.key(header.name(), entry.key());
    if (match == null) {
      return false;
    }
    Address address = match.address();
    boolean fits =
        address.member().isContainer()
            ? Directives.fits(entry, address) && (store.locks() || !Directives.closes(entry.key()))
            : !address.isEntry() || !address.isSecret() || !PastedSecrets.isInKey(entry);
    return fits && waiting.add(new Waiting(entry, header, match, home, node));
  }

  /**
   * Adds each key to the tree, or reports why it stays unknown.
   *
   * @param refused the reasons that were found in an earlier tree, by {@link Place}
   */
  void finish(Map<Place, String> refused) {
    for (Waiting key : waiting) {
      String reason = refused.get(Place.of(key.entry));
      reason = reason != null ? reason : obstacleTo(key);
      if (reason == null) {
        StoredSection parent = nodeOf(requireNonNull(key.match.parent()), key);
        matcher.add(key.match, parent, key.header, key.entry);
        store.cutEntries.add(key.entry);
      } else {
        if (key.node != null) {
          key.node.noteUnknownKey();
        }
        matcher.warnings().unknownBecause(key.entry, reason);
      }
    }
    for (Waiting key : waiting) {
      noteMissingItems(key);
    }
  }

  private void noteMissingItems(Waiting key) {
    for (NameMatch step = key.match; !isHome(step, key); step = requireNonNull(step.parent())) {
      Address at = step.address();
      if (at.isItem() && at.parent().member().isNumbered() && existing(step, key) == null) {
        store.keysOfMissingItems.put(step, key.entry);
      }
    }
  }

  /** Returns why a key must stay unknown, if the names of the store show that. */
  private @Nullable String obstacleTo(Waiting key) {
    Address address = key.match.address();
    if (address.member().isSetting()
        && !address.isEntry()
        && store.inherited.containsKey(Names.normalize(address.key()))) {
      return "the key " + address.key() + " of [DEFAULT] sets it already";
    }
    if (address.member().isContainer() && Directives.closes(key.entry.key()) && !isBoolean(key)) {
      return "it would close " + address.name() + ", but is neither true nor false";
    }
    boolean isUnderItem = key.home != null && key.home.passesUnnumberedItem();
    for (NameMatch step = key.match; !isHome(step, key); step = requireNonNull(step.parent())) {
      Address at = step.address();
      if (at.isItem() && at.key().isEmpty()) {
        return "the item of " + at.parent().name() + " that it belongs to needs a number";
      }
      if (at.isItem() && isUnderItem) {
        return "an item of " + at.parent().name() + " needs a header of its own here";
      }
      StoredSection container = at.isEntry() ? existing(requireNonNull(step.parent()), key) : null;
      StoredKey blank = container == null ? null : container.hidingKey();
      if (blank != null && !blank.isCut() && !at.parent().member().hasNamedEntries()) {
        return "the blank at " + blank.entry().location() + " says that there is no such section";
      }
    }
    return null;
  }

  private boolean isBoolean(Waiting key) {
    try {
      StoreValue value = key.entry.value(StoreValue.Form.BOOLEAN);
      store.withOwnWords(Types.ofBoolean()).read(List.of(value));
      return true;
    } catch (BadValueException | ConfigException e) {
      return false;
    }
  }

  /** Returns true if a step is to the root, or to the section that a key stands in. */
  private static boolean isHome(NameMatch step, Waiting key) {
    return step.parent() == null
        || (key.home != null && key.node != null && step.address().equals(key.home.address()));
  }

  private @Nullable StoredSection existing(NameMatch step, Waiting key) {
    if (isHome(step, key)) {
      return step.parent() == null ? store.root() : key.node;
    }
    StoredSection parent = existing(requireNonNull(step.parent()), key);
    return parent == null ? null : parent.section(step.address());
  }

  /** Returns the node for a step of a key's name, and makes it if need be. */
  private StoredSection nodeOf(NameMatch step, Waiting key) {
    if (isHome(step, key)) {
      return requireNonNull(existing(step, key));
    }
    StoredSection parent = nodeOf(requireNonNull(step.parent()), key);
    boolean isNewItem = step.address().isItem() && parent.section(step.address()) == null;
    StoredSection node = matcher.sectionIn(parent, step);
    boolean hasOtherSeparator =
        store.contents().layout() != Layout.FLAT && !store.contents().separator().equals(".");
    if (isNewItem && hasOtherSeparator) {
      node.setSpelling(Header.of(headerOf(step.address())));
    }
    return node;
  }

  /** Returns the name of the header under which the new keys of a section go. */
  private String headerOf(Address section) {
    if (section.isRoot()) {
      return "";
    }
    String above = headerOf(section.parent());
    Declaration list = section.parent().member();
    if (section.isItem() && list.isNumbered() && !list.numbering().sign().equals(".")) {
      return above
          + list.numbering().ending(Long.parseLong(section.key()) - list.numbering().first());
    }
    if (section.key().isEmpty() || section.member().isInline()) {
      return above;
    }
    return above.isEmpty() ? section.key() : above + store.contents().separator() + section.key();
  }
}
