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
 * The entries of one container through an edit. Its getter must give an immutable map after each
 * write, so the maps share what the container had and a log of changes, of which each sees its own
 * length. A loop that looks and writes in turn thus takes linear time.
 */
final class EditedEntries {
  /** What became of an entry, and what it had become before. */
  private record Change(int version, @Nullable Resolved entry, @Nullable Change earlier) {}

  private final Resolved base;
  private final EntryTable<Change> changes = new EntryTable<>();
  private final Set<String> stale = new LinkedHashSet<>();
  private Version current;

  EditedEntries(Resolved base) {
    this.base = base;
    current = new Version(0, base.present().size());
  }

  void touch(String name) {
    stale.add(name);
  }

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

  /** Logs what there is now under exactly one name. */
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
