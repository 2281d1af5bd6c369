package dev.inlay.internal.edit;

import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.state.EntryMap;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one map or repeated section during an edit. Its getter must return an immutable
 * map after each write, and a copy each time would make a loop of reads and writes quadratic. So
 * all these maps share the original entries and a log of changes, and each ignores the changes
 * after its own version.
 */
final class EditedEntries {
  /** An entry as it is from some version on, or null if it was removed, and its previous change. */
  private record Change(int version, @Nullable Resolved entry, @Nullable Change earlier) {}

  private final Resolved base;
  private final EntryTable<Change> changes = new EntryTable<>();
  private final Set<String> stale = new LinkedHashSet<>();
  private Version current;

  EditedEntries(Resolved base) {
    this.base = base;
    current = new Version(0, base.present().size());
  }

  void markChanged(String name) {
    stale.add(name);
  }

  /** Returns the map of this moment. */
  Map<Object, Object> now(State state) {
    for (String name : stale) {
      Resolved old = current.lookUp(name);
      if (old != null) {
        update(old.address().key(), state);
      }
      Resolved entry = state.find(base.address().entry(name));
      if (entry != null) {
        update(entry.address().key(), state);
      }
    }
    stale.clear();
    return Collections.unmodifiableMap(current);
  }

  /** Logs what there is now under one name, in exactly that spelling. */
  private void update(String name, State state) {
    Resolved entry = exactly(name, state.find(base.address().entry(name)));
    int growth = (entry == null ? 0 : 1) - (current.exact(name) == null ? 0 : 1);
    current = new Version(current.version + 1, current.size + growth);
    changes.put(name, new Change(current.version, entry, changes.exact(name)));
  }

  private static @Nullable Resolved exactly(String name, @Nullable Resolved entry) {
    return entry != null && !entry.isAbsent() && entry.address().key().equals(name) ? entry : null;
  }

  private final class Version extends EntryMap {
    private final int version;
    private final int size;

    Version(int version, int size) {
      super(base);
      this.version = version;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    protected @Nullable Resolved lookUp(String name) {
      Resolved exact = exact(name);
      if (exact != null || base.address().member().keyType() != null) {
        return exact;
      }
      Stream<String> original =
          Stream.ofNullable(base.entry(name)).map(entry -> entry.address().key());
      return Stream.concat(original, changes.caseVariants(name).stream())
          .map(this::exact)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }

    @Override
    protected List<Resolved> present() {
      Stream<String> original = base.children().stream().map(entry -> entry.address().key());
      return Stream.concat(original, changes.names().stream())
          .distinct()
          .map(this::exact)
          .filter(Objects::nonNull)
          .toList();
    }

    private @Nullable Resolved exact(String name) {
      Change change = changes.exact(name);
      while (change != null && change.version() > version) {
        change = change.earlier();
      }
      return change != null ? change.entry() : exactly(name, base.entry(name));
    }
  }
}
