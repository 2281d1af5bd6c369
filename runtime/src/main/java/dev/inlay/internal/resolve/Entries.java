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
 * Decides which entries a container has, and what each store says of them.
 *
 * <p>Named entries merge across stores in any case. Only where one store has two names that differ
 * in case alone are they two entries, and even then a lock in either case holds for both.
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
  private @Nullable Candidate containerLock;

  Entries(Overlay container) {
    this.container = container;
    stores = container.stores;
    listOwner = container.listOwner;
    containerLock = container.listLock;
    Declaration member = container.address.member();
    boolean isDecided = false;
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
        if (isDecided && stores.get(i).locks() && containerLock == null) {
          containerLock = Candidate.at(stores.get(i), section.firstKey());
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
  @Nullable Candidate containerLock() {
    return containerLock;
  }

  /** Returns the store that supplies this list, or the list round it. */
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
   * Returns a table whose names are the entries, those of weak layers first, so that a lock changes
   * no order or spelling.
   */
  EntryTable<Object> list() {
    var entries = new EntryTable<Object>();
    for (int i = stores.size() - 1; i >= 0; i--) {
      EntryTable<StoredNode> table = tables.get(i);
      for (String name : table == null ? List.<String>of() : table.names()) {
        if (admits(i, name) && (entries.get(name) == null || tellsApart(i, name))) {
          entries.put(name, name);
        }
      }
    }
    return entries;
  }

  /** Steps to the entry that a name means, if there is one. */
  @Nullable Overlay enter(String name) {
    String spelling = spellingOf(name);
    if (spelling == null) {
      return null;
    }
    @Nullable StoredNode[] found = new StoredNode[stores.size()];
    for (int i = 0; i < found.length; i++) {
      EntryTable<StoredNode> table = tables.get(i);
      if (table != null) {
        boolean isExact = isEnumKeyed() || (!stores.get(i).locks() && tellsApart(i, spelling));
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
            isList ? containerLock : container.listLock);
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

  /** Returns the name that {@link #list} has for an entry. */
  private @Nullable String spellingOf(String name) {
    String weakest = null;
    for (int i = stores.size() - 1; i >= 0; i--) {
      EntryTable<StoredNode> table = tables.get(i);
      String spelling = table == null ? null : table.spelling(name);
      if (spelling != null && admits(i, spelling)) {
        if (spelling.equals(name) && tellsApart(i, name)) {
          return spelling;
        }
        weakest = weakest == null ? spelling : weakest;
      }
    }
    return isEnumKeyed() ? null : weakest;
  }

  /** Returns true if a store's spelling of a name is an entry apart from its other spellings. */
  private boolean tellsApart(int store, String name) {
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

  private boolean admits(int index, String name) {
    MatchedStore store = stores.get(index);
    if (containerLock != null) {
      return store.locks() && store.layer().compareTo(containerLock.layer()) <= 0;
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
   * Reads a key that closes the container, as a bad one does too. Returns true if it says anything.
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
    containerLock = closes ? Candidate.at(store, key) : containerLock;
    return true;
  }
}
