package dev.inlay.internal.resolve;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NamedVariables;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.store.LimitedStore;
import dev.inlay.internal.store.jvm.VariableStore;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One store in its layer, and its readings. A reading has several parts if the store has several
 * files, as a folder of drop-ins does.
 *
 * <p>Reading takes two steps. {@link #fetch} may be slow, and runs without the lock on the values.
 * {@link #takeFetched} then runs under that lock.
 */
public final class StackedStore {
  public final Layer layer;
  public final Store store;
  public final boolean locks;
  private final ConfigSchema schema;
  private final Layers layers;
  private final @Nullable UnaryOperator<StoreContents> migration;

  /**
   * What the store held when it could last be read, in parts, strongest first. For the user's store
   * it also has the deferred edits, which change it in place.
   */
  List<MatchedStore> latest = List.of();

  /** What is in force, which lags behind {@link #latest} while that has errors. */
  List<MatchedStore> accepted = List.of();

  /** Whether {@link #latest} is kept out of force; see {@link LayerStack#refresh}. */
  boolean isHeldBack;

  private boolean hasBeenRead;

  /** Why the last read failed, if it did. */
  List<Problem> failure = List.of();

  private List<MatchedStore> fetched = List.of();
  private List<Problem> fetchFailure = List.of();

  /** The keys that {@link CutNameCheck} set aside when the configuration was opened, and why. */
  private Map<CutNameCheck.Line, String> setAside = Map.of();

  /** Made at the second reading, since the first has nothing to be compared with. */
  private @Nullable DeletedFiles deletedFiles;

  /**
   * Null unless this is the user's store and there are secrets. Policy and defaults are meant to be
   * readable by all.
   */
  private final @Nullable ExposedSecrets exposedSecrets;

  StackedStore(
      ConfigSchema schema,
      Layers layers,
      Layer layer,
      boolean locks,
      Store store,
      @Nullable UnaryOperator<StoreContents> migration) {
    this.schema = schema;
    this.layers = layers;
    this.layer = layer;
    this.locks = locks;
    this.store = store;
    this.migration = migration;
    exposedSecrets = layer == Layer.USER && schema.hasSecrets() ? new ExposedSecrets() : null;
  }

  public List<MatchedStore> inForce() {
    return isHeldBack ? accepted : latest;
  }

  /** Reads the store, and keeps the outcome for {@link #takeFetched}. */
  public void fetch() {
    try {
      List<MatchedStore> parts = match(store.read());
      lookForDeletedFiles(parts);
      fetched = withFileWarnings(parts);
    } catch (ConfigException e) {
      fetchFailure = e.problems();
    }
  }

  /** Makes the last {@link #fetch} the latest reading, and returns true if it succeeded. */
  public boolean takeFetched() {
    boolean succeeded = !fetched.isEmpty();
    if (succeeded) {
      take(fetched);
    } else {
      failure = fetchFailure;
    }
    fetched = List.of();
    return succeeded;
  }

  public void take(List<MatchedStore> parts) {
    latest = parts;
    hasBeenRead = true;
    failure = List.of();
  }

  /** Returns what the store holds now, or nothing if it cannot be read, and keeps no record. */
  public List<MatchedStore> peek() {
    try {
      return match(store.read());
    } catch (ConfigException reportedByItsWatch) {
      return List.of();
    }
  }

  /**
   * Returns the reading that a deferred edit changes in place. It is empty if the store could never
   * be read.
   */
  public List<MatchedStore> inMemory() {
    if (latest.isEmpty()) {
      latest = match(StoreContents.of(List.of(), List.of()));
      isHeldBack = true;
    }
    return latest;
  }

  /**
   * Takes the deferred edits out of the readings, without reading the store.
   *
   * @param earlier what was in force before those edits. It comes back if the latest reading has an
   *     error, which an edit may have mended.
   */
  public void dropDeferredEdits(List<MatchedStore> earlier) {
    accepted = unedited(isHeldBack ? accepted : earlier);
    latest = withFileWarnings(unedited(latest));
  }

  /** An edit changes only what was matched, and never the contents that it was matched from. */
  private List<MatchedStore> unedited(List<MatchedStore> parts) {
    return parts.isEmpty() ? parts : matchMigrated(parts.get(0).contents());
  }

  /**
   * Refuses changes to {@link #inMemory} that the store's format cannot hold, if the store can say
   * so. Until the store has been read its way of naming is unknown, so nothing is refused.
   */
  public void requireHeld(List<StoreChange> changes) {
    if (hasBeenRead && store instanceof LimitedStore limited) {
      limited.requireHeld(changes);
    }
  }

  /** Matches the migrated contents that a save is about to change. */
  public List<MatchedStore> beforeSave(StoreContents contents) {
    List<MatchedStore> parts = matchMigrated(contents);
    lookForDeletedFiles(parts);
    if (exposedSecrets != null) {
      exposedSecrets.beforeSave(parts.get(0));
    }
    return parts;
  }

  /** Matches the contents that a save has left. */
  public List<MatchedStore> afterSave(StoreContents contents) {
    List<MatchedStore> parts = match(contents);
    if (exposedSecrets != null) {
      exposedSecrets.afterSave(parts.get(0));
    }
    return withFileWarnings(parts);
  }

  private void lookForDeletedFiles(List<MatchedStore> parts) {
    if (hasBeenRead) {
      deletedFiles = deletedFiles != null ? deletedFiles : new DeletedFiles();
      deletedFiles.compare(latest, parts);
    }
  }

  private List<MatchedStore> withFileWarnings(List<MatchedStore> parts) {
    if (deletedFiles != null) {
      deletedFiles.reportIn(parts.get(0));
    }
    if (exposedSecrets != null) {
      exposedSecrets.reportIn(parts.get(0));
    }
    return parts;
  }

  /** Migrates contents of this store, and matches each of their parts. */
  private List<MatchedStore> match(StoreContents read) {
    boolean hasMore = schema.namesVariables() && VariableStore.isEnvironment(store);
    StoreContents contents = hasMore ? NamedVariables.after(read, schema) : read;
    return matchMigrated(migration == null ? contents : migration.apply(contents));
  }

  public List<MatchedStore> matchMigrated(StoreContents contents) {
    var parts = new ArrayList<MatchedStore>();
    MatchedStore part =
        StoreMatcher.match(schema, layers, layer, locks, store.location(), contents);
    parts.add(part.cutEntries().isEmpty() ? part : CutNameCheck.of(part, setAside));
    for (StoreContents fallback : contents.fallbacks()) {
      parts.addAll(matchMigrated(fallback));
    }
    return parts;
  }

  /** Matches the first reading again, with other cut names set aside. */
  void setAside(Map<CutNameCheck.Line, String> lines) {
    if (!lines.equals(setAside)) {
      setAside = Map.copyOf(lines);
      latest = withFileWarnings(matchMigrated(latest.get(0).contents()));
      accepted = latest;
    }
  }

  boolean hasError() {
    for (MatchedStore part : latest) {
      if (part.problems().hasError()) {
        return true;
      }
    }
    return false;
  }
}
