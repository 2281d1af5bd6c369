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
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Brings one reading of the user's store up to the newest version, in memory. With {@code
 * inlay-version = 1} in the store and steps up to 3, steps 2 and 3 run on every reading. The store
 * itself changes only with the next save, which {@link #before} extends. Immutable.
 */
public final class Migration {
  private static final String VERSION_KEY = "inlay-version";

  private final ConfigSchema schema;
  private final Layers layers;
  private final String location;
  private final int newest;
  private final List<StoreChange> changes = new ArrayList<>();
  private final List<Problem> problems;
  private final Place versionPlace;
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
    var names = new SectionedNames(schema, contents);
    List<StoreEntry> versions =
        contents.entries().stream()
            .filter(
                entry ->
                    Names.normalize(entry.key()).equals(Names.normalize(VERSION_KEY))
                        && names.holdsRoot(entry.section()))
            .toList();
    versions.forEach(entry -> working.apply(new StoreChange.Remove(entry.section(), entry.key())));
    StoreEntry version = versions.isEmpty() ? null : versions.get(versions.size() - 1);
    versionPlace =
        version != null
            ? new Place(Header.of(version.section()), version.key())
            : new Place(
                Header.of(
                    contents.sections().stream()
                        .filter(names::holdsRoot)
                        .findFirst()
                        .orElse(names.rootSection())),
                VERSION_KEY);
    result = working.toContents();
    isEmpty = versions.size() == contents.entries().size();
    try {
      stored = version == null ? -1 : read(version);
      if (stored > newest) {
        problems.add(
            Problem.warning(
                requireNonNull(version).location(),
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
      all.add(0, versionPlace.put(StoreValue.ofInt32(version), StoreValue.Form.WORD, ""));
    }
    all.addAll(edit);
    return all;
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
    for (OldKey key : steps.keys) {
      if (MutableContents.isWritten(key.last().entry()) && !untouched.contains(key)) {
        throw new ConfigException(
            location,
            Messages.oneLine(key.name())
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
    return StoreMatcher.match(schema, layers, Layer.USER, false, location, contents);
  }

  private Map<Integer, Consumer<Map<String, String>>> dueSteps() {
    return layers.migrations().tailMap(Math.max(stored, 0) + 1);
  }

  private static int read(StoreEntry version) {
    try {
      return Types.range(Types.ofInt(), "0", "").read(List.of(version.value(StoreValue.Form.WORD)));
    } catch (BadValueException e) {
      throw new ConfigException(version.location(), VERSION_KEY + ": " + e.getMessage());
    }
  }
}
