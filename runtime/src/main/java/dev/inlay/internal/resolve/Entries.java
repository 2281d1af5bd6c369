package dev.inlay.internal.resolve;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.match.HiddenNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which entries a container has, and what each store has for them.
 *
 * <p>A map or a repeated section has the entries of all stores, less those that are hidden, or that
 * policy does not name once it has closed the container. A list comes whole from the strongest
 * store that has one.
 *
 * <p>{@code Alpha} in one store and {@code alpha} in another are one entry. They are two only if a
 * single store has both, and even then a lock on either holds for both.
 */
final class Entries {
  private final Overlay container;
  private final List<MatchedStore> stores;

  /** For each store its entries, if it has any that count. */
  private final List<@Nullable EntryTable<StoredNode>> tables = new ArrayList<>();

  /** The names that some stores drop from the administrator's defaults. */
  private final List<HiddenNames> hidden = new ArrayList<>();

  private final List<Problem> problems = new ArrayList<>();
  private @Nullable MatchedStore listOwner;
  private @Nullable Candidate lock;

  Entries(Overlay container) {
    this.container = container;
    stores = container.stores;
    listOwner = container.listOwner;
    lock = container.listLock;
    Declaration member = container.address.member();
    boolean isDecided = false; // True once a store has supplied the list, or declared it empty.

    boolean hasClosingKey = false;
    for (int i = 0; i < stores.size(); i++) {
      StoredSection section = isDecided ? null : container.section(i);
      tables.add(section == null ? null : section.entries());
      if (section != null && member.hasNamedEntries()) {
        hasClosingKey = hasClosingKey || readClosingKey(stores.get(i), section.closingKey());
        if (section.hidingKey() != null) {
          hidden.add(section.hiddenNames(container.address));
        }
      } else if (section != null) {
        isDecided =
            section.hidingKey() != null || (member.isSectionList() && section.entryCount() > 0);
        if (isDecided && member.isSectionList()) {
          listOwner = stores.get(i);
        }
        if (isDecided && stores.get(i).locks() && lock == null) {
          lock = Candidate.at(stores.get(i), section.firstKey());
        }
      }
    }
    for (int i = 0; i < stores.size(); i++) {
      if (tables.get(i) != null
          && stores.get(i).contents().hasVariableNames()
          && member.keyType() == null) {
        tables.set(i, VariableEntries.renamed(i, tables, container, problems));
      }
    }
  }

  /** Returns what keeps the container from gaining entries, if anything does. */
  @Nullable Candidate lock() {
    return lock;
  }

  /** Returns the store that supplies this list, or the list that contains this container. */
  @Nullable MatchedStore listOwner() {
    return listOwner;
  }

  List<Problem> problems() {
    return problems;
  }

  /** Counts the items of a list. */
  int size() {
    return tables.stream().filter(Objects::nonNull).mapToInt(EntryTable::size).sum();
  }

  /**
   * Lists the entries. Those of weak layers come first, so that a lock changes no order or
   * spelling.
   */
  List<String> names() {
    var entries = new EntryTable<String>();
    for (int i = stores.size() - 1; i >= 0; i--) {
      EntryTable<StoredNode> table = tables.get(i);
      for (String name : table == null ? List.<String>of() : table.names()) {
        if (admits(i, name) && (entries.get(name) == null || heedsCase(i, name))) {
          entries.put(name, name);
        }
      }
    }
    return entries.names();
  }

  /** Returns the overlay of the entry that a name means, if there is one. */
  @Nullable Overlay enter(String name) {
    String spelling = spellingOf(name);
    if (spelling == null) {
      return null;
    }
    @Nullable StoredNode[] found = new StoredNode[stores.size()];
    for (int i = 0; i < found.length; i++) {
      EntryTable<StoredNode> table = tables.get(i);
      if (table != null) {
        boolean isExact = isEnumKeyed() || (!stores.get(i).locks() && heedsCase(i, spelling));
        found[i] = isExact ? table.exact(spelling) : table.get(spelling);
      }
    }
    boolean isList = container.address.member().isSectionList();
    var entry =
        new Overlay(
            container,
            container.address.entry(spelling),
            found,
            listOwner,
            isList ? lock : container.listLock);
    for (int i = 0; i < found.length; i++) {
      if (entry.found[i] != null && admits(i, spelling)) {
        return entry;
      }
    }
    return null;
  }

  /** Returns true if an administrator's default has an entry, hidden or not. */
  boolean isSuppliedByDefault(String name) {
    return IntStream.range(0, stores.size())
        .anyMatch(
            i ->
                stores.get(i).layer() == Layer.ADMIN_DEFAULT
                    && container.found[i] instanceof StoredSection section
                    && section.child(container.address.entry(name)) != null);
  }

  /** Returns the name that {@link #names} has for an entry. */
  private @Nullable String spellingOf(String name) {
    String weakest = null;
    for (int i = stores.size() - 1; i >= 0; i--) {
      EntryTable<StoredNode> table = tables.get(i);
      String spelling = table == null ? null : table.spelling(name);
      if (spelling != null && admits(i, spelling)) {
        if (spelling.equals(name) && heedsCase(i, name)) {
          return spelling;
        }
        weakest = weakest == null ? spelling : weakest;
      }
    }
    return isEnumKeyed() ? null : weakest;
  }

  /** Returns true if, for one of the stores, this name in another case is another entry. */
  private boolean heedsCase(int store, String name) {
    if (isEnumKeyed() || !stores.get(store).contents().hasExactNames()) {
      return isEnumKeyed();
    }
    for (EntryTable<StoredNode> table : tables) {
      if (table != null && table.caseVariants(name).size() > 1) {
        return true;
      }
    }
    return false;
  }

  private boolean isEnumKeyed() {
    return container.address.member().keyType() != null;
  }

  /** Returns true if a store's having an entry makes it exist, despite locks and hidden names. */
  private boolean admits(int index, String name) {
    MatchedStore store = stores.get(index);
    if (lock != null) {
      return store.locks() && store.layer().compareTo(lock.layer()) <= 0;
    }
    return store.layer() != Layer.ADMIN_DEFAULT || !isHidden(name);
  }

  private boolean isHidden(String name) {
    for (HiddenNames names : hidden) {
      if (names.contains(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads {@code @closed}. True closes the container, and so does a bad value. Returns false if the
   * key is absent or blank, so that a weaker policy decides.
   */
  private boolean readClosingKey(MatchedStore store, @Nullable StoredKey keys) {
    if (keys == null) {
      return false;
    }
    StoredKey key = keys.winners(false).get(0);
    ValueType<Boolean> type = store.withOwnWords(Types.ofBoolean());
    boolean closes = true;
    try {
      StoreValue value = key.entry().value(StoreValue.Form.BOOLEAN);
      if (type.isBlank(value)) {
        return false;
      }
      closes = type.read(List.of(value));
    } catch (BadValueException | ConfigException e) {
      String name = container.address.name() + "." + Names.CLOSED;
      problems.add(Problem.error(key.entry().location(), name + ": " + e.getMessage()));
    }
    lock = closes ? Candidate.at(store, key) : lock;
    return true;
  }
}
