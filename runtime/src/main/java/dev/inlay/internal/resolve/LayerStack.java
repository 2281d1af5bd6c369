package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Resolved;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stores of a configuration, and the rules for what stays in force when one of them goes bad.
 * The configuration's lock guards it, except that any thread may ask for the problems.
 */
public final class LayerStack {
  public final ConfigSchema schema;
  public final Layers layers;

  /** Strongest first. */
  public final List<StackedStore> all = new ArrayList<>();

  /** Null until the first edit, so that a program which only reads does not load its class. */
  private @Nullable DismissedOverrides dismissed;

  private List<Problem> readingProblems = List.of();
  private List<Problem> savingProblems = List.of();
  private volatile List<Problem> problems = List.of();
  private boolean hasBrokenRule;

  /**
   * Lists the stores, and reads none.
   *
   * @param migration brings the user's contents up to date, if the layers have any steps
   */
  public LayerStack(
      ConfigSchema schema, Layers layers, @Nullable UnaryOperator<StoreContents> migration) {
    this.schema = schema;
    this.layers = layers;
    add(Layer.MANDATED, true, layers.stores(Layer.MANDATED), null);
    add(Layer.OVERRIDE, true, layers.stores(Layer.OVERRIDE), null);
    add(Layer.OVERRIDE, false, layers.softOverrides(), null);
    add(Layer.USER, false, layers.stores(Layer.USER), migration);
    add(Layer.ADMIN_DEFAULT, false, layers.stores(Layer.ADMIN_DEFAULT), null);
  }

  private void add(
      Layer layer,
      boolean locks,
      List<Store> stores,
      @Nullable UnaryOperator<StoreContents> migration) {
    for (Store store : stores) {
      all.add(new StackedStore(schema, layers, layer, locks, store, migration));
    }
  }

  public List<Problem> problems() {
    return problems;
  }

  public @Nullable StackedStore user() {
    for (StackedStore source : all) {
      if (source.layer == Layer.USER) {
        return source;
      }
    }
    return null;
  }

  public StackedStore requireUser() {
    StackedStore user = user();
    if (user == null) {
      throw new ConfigException(userLocation(), "the layers have no user store to write");
    }
    return user;
  }

  /** Names the place where the user would put a value. */
  public String userLocation() {
    StackedStore user = user();
    return user == null ? schema.root().key() : user.store.location();
  }

  /**
   * Reads every store for the first time. Even a lenient program fails if policy or a locking
   * override cannot be read, since it would start without their locks.
   */
  public Resolved open() {
    boolean mayLackLocks = false;
    boolean hasCutNames = false;
    for (StackedStore source : all) {
      source.fetch();
      mayLackLocks |= !source.takeFetched() && source.locks;
      source.accepted = source.latest;
      for (MatchedStore part : source.latest) {
        hasCutNames |= !part.cutEntries().isEmpty();
      }
    }
    if (hasCutNames && !layers.isLenient() && errorAtOpening() != null) {
      CutNameCheck.setAsideErrors(this);
    }
    Resolver resolver = resolver(latestReadings(), null);
    Resolved root = resolver.resolveAll();
    ProblemList found = gather(resolver);
    if (found.hasError() && (mayLackLocks || !layers.isLenient())) {
      throw Log.refusalToOpen(found.toList(userLocation()));
    }
    note(found, resolver);
    return root;
  }

  /** Returns the first error that would keep the latest readings from being opened, if any. */
  @Nullable Problem errorAtOpening() {
    Resolver trial = resolver(latestReadings(), null);
    trial.resolveAll();
    for (Problem problem : gather(trial).toList(userLocation())) {
      if (ProblemList.isError(problem)) {
        return problem;
      }
    }
    return null;
  }

  /**
   * Resolves what the stores held when they were last read, and returns the new state.
   *
   * <p>Unless the layers are lenient, a layer with an error is held back: its previous reading
   * stays in force, whole. If a user changes {@code host} and mistypes {@code port} in the same
   * save, neither applies until the port is mended. A layer whose change breaks an invariant is
   * held back too. Policy never is, so each good value in it applies at once.
   *
   * @param userWrote whether the program has just written the user's store, which is then not held
   *     back either
   */
  public Resolved refresh(Resolved previous, boolean userWrote) {
    // The problems are those of what is stored, whatever comes into force.
    Resolver resolver = resolver(latestReadings(), previous);
    Resolved root = resolver.resolveAll();
    note(gather(resolver), resolver);

    return new HoldBack(this, previous, userWrote).apply(resolver, root);
  }

  /**
   * Resolves a deferred edit, which has changed the user's values only in memory. Unless a problem
   * comes or goes, only the changed addresses are resolved, and the new state shares the rest. With
   * references all is resolved, since any value may follow the change.
   */
  public Resolved refresh(Resolved previous, Collection<Address> changed) {
    boolean isSimple =
        !hasBrokenRule && !layers.isExpandingReferences() && !requireNonNull(user()).isHeldBack;
    Resolved updated =
        isSimple
            ? PartialUpdate.of(previous, changed, resolver(acceptedReadings(), previous))
            : null;
    return updated != null ? updated : refresh(previous, true);
  }

  /**
   * Returns the readings on which an edit works, strongest first.
   *
   * @param arrived policy that has just been read, and is not in force yet
   * @param user the user's store as the edit has it
   */
  public List<MatchedStore> forEdit(List<MatchedStore> arrived, List<MatchedStore> user) {
    var stores = new ArrayList<>(arrived);
    for (StackedStore source : all) {
      stores.addAll(source.layer == Layer.USER ? user : source.inForce());
    }
    stores.sort(Comparator.comparing(MatchedStore::layer));
    return stores;
  }

  /** Returns a look-up in the readings that are in force. */
  public Lookup inForce(Resolved shown) {
    return lookUp(acceptedReadings(), shown);
  }

  /** Returns the values that some readings would give, without putting them in force. */
  public Lookup lookUp(List<MatchedStore> stores, @Nullable Resolved previous) {
    return lookUp(stores, dismissed(), previous);
  }

  /** Returns the state of the stores of an edit, which may have dismissed more soft overrides. */
  public Lookup lookUp(
      List<MatchedStore> stores, DismissedOverrides ofEdit, @Nullable Resolved previous) {
    return new Lookup(
        new Resolver(layers, new Overlay(schema.root(), stores, ofEdit), previous, false));
  }

  public DismissedOverrides dismissed() {
    dismissed = dismissed != null ? dismissed : new DismissedOverrides();
    return dismissed;
  }

  /** Lists a store as unreadable until it is next read. */
  public void failed(StackedStore source, Problem cause) {
    readingProblems =
        Stream.concat(
                readingProblems.stream().filter(old -> !source.failure.contains(old)),
                Stream.of(cause))
            .toList();
    source.failure = List.of(cause);
    publish(List.of());
  }

  /** Replaces the problems of deferred saves. */
  public void setSavingProblems(List<Problem> current) {
    savingProblems = current;
    publish(List.of());
  }

  /** Returns an error for each required setting that a look-up has found no value for. */
  public List<Problem> missing(Lookup lookup) {
    return missingIn(lookup.resolver).toList(userLocation());
  }

  private ProblemList missingIn(Resolver resolver) {
    var missing = new ProblemList();
    for (Address setting : resolver.missing()) {
      missing.add(Problem.error(userLocation(), Messages.missing(setting)));
    }
    return missing;
  }

  private List<MatchedStore> latestReadings() {
    var stores = new ArrayList<MatchedStore>();
    for (StackedStore source : all) {
      stores.addAll(source.latest);
    }
    return stores;
  }

  private List<MatchedStore> acceptedReadings() {
    var stores = new ArrayList<MatchedStore>();
    for (StackedStore source : all) {
      stores.addAll(source.accepted);
    }
    return stores;
  }

  Resolver resolver(List<MatchedStore> stores, @Nullable Resolved previous) {
    return new Resolver(
        layers, new Overlay(schema.root(), stores, dismissed), previous, !layers.isLenient());
  }

  private ProblemList gather(Resolver resolver) {
    var found = new ProblemList();
    for (StackedStore source : all) {
      found.addAll(source.failure);
      for (MatchedStore part : source.latest) {
        found.addAll(part.problems());
      }
    }
    if (layers.isExpandingReferences()) {
      resolver.references().reportUnknownKeys(found);
    }
    found.addAll(resolver.problems());
    found.addAll(missingIn(resolver));
    return found;
  }

  /**
   * Publishes and logs the problems. A lenient program asks for missing values, so those are not
   * logged.
   */
  private void note(ProblemList found, Resolver resolver) {
    readingProblems = found.toList(userLocation());
    hasBrokenRule = !resolver.brokenRules().isEmpty() || !resolver.missing().isEmpty();
    publish(layers.isLenient() ? missingIn(resolver).toList(userLocation()) : List.of());
  }

  private void publish(List<Problem> unlogged) {
    var next = new ArrayList<>(readingProblems);
    next.addAll(savingProblems);
    if (!next.isEmpty()) {
      Log.news(next, problems, unlogged);
    }
    problems = List.copyOf(next);
  }
}
