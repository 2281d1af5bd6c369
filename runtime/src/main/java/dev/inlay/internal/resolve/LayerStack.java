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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stores of a configuration, and the rules for what stays in force when one of them goes bad.
 * Guarded by the lock of its configuration, except that anyone may ask for the problems.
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

  /** Reads every store for the first time. One that might hold a lock must be readable. */
  public Resolved open() {
    boolean mayLackLocks = false;
    for (StackedStore source : all) {
      source.fetch();
      mayLackLocks |= !source.takeFetched() && source.locks;
      source.accepted = source.latest;
    }
    Resolver resolver = resolver(false, null);
    Resolved root = resolver.resolveAll();
    ProblemList found = gather(resolver);
    if (found.hasError() && (mayLackLocks || !layers.isLenient())) {
      throw Log.refusalToOpen(found.toList(userLocation()));
    }
    note(found, resolver);
    return root;
  }

  /**
   * Resolves what was last read. Unless the layers are lenient, a layer with an error stays as it
   * was, whole, so that half of a hand edit never applies. So does one whose change breaks an
   * invariant. Policy is the exception: each good value in it applies at once.
   *
   * @param userWrote whether the user's values have just been written, which must show come what
   *     may
   */
  public Resolved refresh(Resolved previous, boolean userWrote) {
    Resolver resolver = resolver(false, previous);
    Resolved root = resolver.resolveAll();
    note(gather(resolver), resolver);
    Set<Layer> faulty = resolver.faulty();
    boolean isAnyHeldBack = false;
    Set<Layer> mayStillWait = new TreeSet<>(); // An EnumSet would not survive a shrinker.
    for (StackedStore source : all) {
      boolean mayWait =
          !layers.isLenient()
              && source.layer != Layer.MANDATED
              && !(userWrote && source.layer == Layer.USER);
      source.isHeldBack = mayWait && (faulty.contains(source.layer) || source.hasError());
      isAnyHeldBack |= source.isHeldBack;
      if (mayWait && !source.isHeldBack) {
        mayStillWait.add(source.layer);
      }
    }
    if (isAnyHeldBack) {
      resolver = resolverWithout(Set.of(), previous);
      root = resolver.resolveAll();
    }
    Set<Layer> breakers =
        resolver.brokenInvariants().isEmpty()
            ? Set.of()
            : RuleBreakers.among(mayStillWait, held -> brokenWithout(held, previous));
    for (StackedStore source : all) {
      source.isHeldBack |= breakers.contains(source.layer);
      source.accepted = source.isHeldBack ? source.accepted : source.latest;
    }
    return breakers.isEmpty() ? root : resolver(true, previous).resolveAll();
  }

  private Set<String> brokenWithout(Set<Layer> held, Resolved previous) {
    Resolver resolver = resolverWithout(held, previous);
    resolver.resolveAll();
    return resolver.brokenInvariants();
  }

  /**
   * Resolves an edit that was made to the user's values in memory. Where no problem comes or goes,
   * that takes only the changed addresses, and the new state shares the rest.
   */
  public Resolved refresh(Resolved previous, Collection<Address> changed) {
    boolean isSimple = !hasBrokenRule && !requireNonNull(user()).isHeldBack;
    Resolved updated =
        isSimple ? PartialUpdate.of(previous, changed, resolver(true, previous)) : null;
    return updated != null ? updated : refresh(previous, true);
  }

  /** Returns the stores that an edit sees, with policy that has just been read, and the user's. */
  public List<MatchedStore> forEdit(List<MatchedStore> arrived, List<MatchedStore> user) {
    var stores = new ArrayList<>(arrived);
    for (StackedStore source : all) {
      stores.addAll(
          source.layer == Layer.USER ? user : source.isHeldBack ? source.accepted : source.latest);
    }
    stores.sort(Comparator.comparing(MatchedStore::layer));
    return stores;
  }

  /** Returns the state of other stores than those in force. */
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

  private Resolver resolver(boolean accepted, @Nullable Resolved previous) {
    var stores = new ArrayList<MatchedStore>();
    for (StackedStore source : all) {
      stores.addAll(accepted ? source.accepted : source.latest);
    }
    return resolver(stores, previous);
  }

  /** Leaves out the changes of some layers, and of the stores that are held back already. */
  private Resolver resolverWithout(Set<Layer> held, Resolved previous) {
    var stores = new ArrayList<MatchedStore>();
    for (StackedStore source : all) {
      boolean waits = source.isHeldBack || held.contains(source.layer);
      stores.addAll(waits ? source.accepted : source.latest);
    }
    return resolver(stores, previous);
  }

  private Resolver resolver(List<MatchedStore> stores, @Nullable Resolved previous) {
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
    found.addAll(resolver.problems());
    found.addAll(missingIn(resolver));
    return found;
  }

  /** Missing values are no news to a lenient program: it asks for them. */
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
