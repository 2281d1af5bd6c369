package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.resolve.CutNameCheck;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Brings one reading of the user's store up to the newest version, in memory. With {@code
 * inlay-version = 1} in the store and steps up to 3, steps 2 and 3 run on every reading. The store
 * itself changes only with the next save, which {@link #before} extends. Immutable.
 */
public final class Migration {
  private final ConfigSchema schema;
  private final Layers layers;
  private final String location;
  private final int newest;
  private final List<StoreChange> changes = new ArrayList<>();
  private final List<Problem> problems;
  private final VersionKey key;
  private final @Nullable StoreEntry versionEntry;
  private final boolean isEmpty;

  /** The version that the store names, if it names a good one. */
  private int stored = -1;

  /** The contents without the version, which are migrated unless that has failed. */
  private StoreContents result;

  private boolean hasFailed;

  public Migration(ConfigSchema schema, Layers layers, String location, StoreContents contents) {
    this.schema = schema;
    this.layers = layers;
    this.location = location;
    newest = layers.migrations().lastKey();
    problems = new ArrayList<>(contents.problems());
    var working = new MutableContents(contents, location);
    key = VersionKey.of(layers);
    List<StoreEntry> versions = key.findIn(schema, contents);
    versions.forEach(entry -> working.apply(new StoreChange.Remove(entry.section(), entry.key())));
    versionEntry = versions.isEmpty() ? null : versions.get(versions.size() - 1);
    result = working.toContents();
    isEmpty = versions.size() == contents.entries().size();
    try {
      if (versionEntry != null) {
        stored = read(versionEntry);
      } else {
        key.requireNoStandardKeyIn(schema, contents);
      }
      if (stored > newest) {
        problems.add(
            Problem.warning(
                requireNonNull(versionEntry).location(),
                "these settings are of version "
                    + stored
                    + ", but this program knows only "
                    + newest
                    + "; they are read as they are"));
      } else if (stored < newest && !isEmpty) {
        run(working);
      }
    } catch (ConfigException e) {
      problems.addAll(e.problems());
      hasFailed = true;
    }
  }

  /** Returns what migrates each reading of the user's store. */
  public static UnaryOperator<StoreContents> forUserOf(ConfigSchema schema, Layers layers) {
    VersionKey.of(layers).requireUndeclared(schema);
    return contents ->
        new Migration(schema, layers, layers.stores(Layer.USER).get(0).location(), contents)
            .contents();
  }

  /** Returns the migrated contents, without the version. After an error they are unmigrated. */
  public StoreContents contents() {
    return result.withProblems(problems);
  }

  /**
   * Returns the version of the {@link #contents}.
   *
   * @throws ConfigException if the migration has failed
   */
  public int version() {
    if (hasFailed) {
      throw new ConfigException(problems.subList(problems.size() - 1, problems.size()));
    }
    return Math.max(stored, newest);
  }

  /** Returns the changes that save the migration and its version, followed by those of an edit. */
  List<StoreChange> before(List<StoreChange> edit, int leastVersion) {
    if (hasFailed && leastVersion == 0) {
      refuseIfMigratedLater(edit);
      return edit;
    }
    int version = Math.max(version(), leastVersion);
    var all = new ArrayList<>(changes);
    if (version > stored && !(isEmpty && edit.isEmpty())) {
      all.add(0, putVersion(version));
    }
    all.addAll(edit);
    return all;
  }

  private StoreChange putVersion(int version) {
    StoreValue.Form form = StoreValue.Form.WORD;
    if (versionEntry == null) {
      return key.newPlaceIn(match(result)).put(StoreValue.ofInt32(version), form, "");
    }
    // If the registry has it as a string, the application's earlier releases may expect one.
    boolean isText = versionEntry.value(form).kind() == StoreValue.Kind.TEXT;
    StoreValue value =
        isText ? StoreValue.ofText(Integer.toString(version)) : StoreValue.ofInt32(version);
    return new Place(Header.of(versionEntry.section()), versionEntry.key()).put(value, form, "");
  }

  /**
   * After a failure the store keeps its old version, so the steps will meet what is written now. A
   * value is saved only if a trial on the store as it would then be shows that they leave it alone.
   */
  private void refuseIfMigratedLater(List<StoreChange> edit) {
    var working = new MutableContents(result, location);
    edit.forEach(working::apply);
    var steps = new Steps(match(working.toContents()), working);
    Set<OldKey> untouched = isPredictable(steps) ? steps.untouched() : Set.of();
    for (OldKey old : steps.keys) {
      if (MutableContents.isWritten(old.last().entry()) && !untouched.contains(old)) {
        throw new ConfigException(
            location,
            Messages.oneLine(old.name())
                + ": cannot be saved until the stored settings are migrated; mend or reset the value that stops the migration");
      }
    }
  }

  /**
   * Runs the steps, and returns true if that showed all that they do. A step that stops at
   * something stored may do anything once that is mended. One that fails without a look at the
   * store will fail on any, and must not keep the program from ever saving.
   */
  private boolean isPredictable(Steps steps) {
    for (Map.Entry<Integer, Consumer<Map<String, String>>> step : dueSteps().entrySet()) {
      try {
        steps.run(step.getKey(), step.getValue());
      } catch (ConfigException reportedAlready) {
        if (steps.texts.wasConsulted()) {
          return false;
        }
      }
    }
    return true;
  }

  private void run(MutableContents working) {
    MatchedStore store = match(result);
    var steps = new Steps(store, working);
    dueSteps().forEach(steps::run);
    changes.addAll(StepChanges.of(store, working, steps));
    result = working.toContents();
  }

  private MatchedStore match(StoreContents contents) {
    return CutNameCheck.of(
        StoreMatcher.match(schema, layers, Layer.USER, false, location, contents));
  }

  private Map<Integer, Consumer<Map<String, String>>> dueSteps() {
    return layers.migrations().tailMap(Math.max(stored, 0) + 1);
  }

  private int read(StoreEntry version) {
    try {
      return Types.range(Types.ofInt(), "0", "").read(List.of(version.value(StoreValue.Form.WORD)));
    } catch (BadValueException e) {
      throw new ConfigException(version.location(), key.name + ": " + e.getMessage());
    }
  }
}
