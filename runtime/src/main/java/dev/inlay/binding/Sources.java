package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stores of a configuration, and the rules for what stays in force when one of them goes bad.
 * Guarded by the lock of its {@link Live}, except that anyone may ask for the problems.
 */
final class Sources {
  final Schema schema;
  final Layers layers;

  /** Strongest first. */
  final List<Source> all = new ArrayList<>();

  private volatile List<Problem> problems = List.of();
  private Set<Problem> logged = Set.of();

  Sources(Schema schema, Layers layers) {
    this.schema = schema;
    this.layers = layers;
    for (Layer layer : Layer.values()) {
      for (Store store : layers.stores(layer)) {
        all.add(new Source(schema, layer, store));
      }
    }
  }

  List<Problem> problems() {
    return problems;
  }

  @Nullable Source user() {
    for (Source source : all) {
      if (source.layer == Layer.USER) {
        return source;
      }
    }
    return null;
  }

  /** Names the place where the user would put a value. */
  String userLocation() {
    Source user = user();
    return user == null ? schema.root().key() : user.store.location();
  }

  /** Reads every store for the first time. */
  Resolved open() {
    boolean unreadable = false;
    for (Source source : all) {
      source.read();
      source.accepted = source.latest;
      unreadable |= !source.failure.isEmpty();
    }
    Resolver resolver = resolver(readings(false), null);
    Resolved root = resolver.resolve(schema.root());
    gather(resolver);
    if (problems.isEmpty()) {
      return root;
    }
    var errors = new ArrayList<Problem>();
    var warnings = new ArrayList<Problem>();
    for (Problem problem : problems) {
      (problem.severity() == Problem.Severity.ERROR ? errors : warnings).add(problem);
    }
    if (!errors.isEmpty() && (unreadable || !layers.isLenient())) {
      Log.problems(warnings);
      throw new ConfigException(errors);
    }
    logNew(resolver);
    return root;
  }

  /**
   * Resolves what was last read. Unless the layers are lenient, a layer with an error stays as it
   * was, whole, so that half of a hand edit never applies. Policy is the exception: each good value
   * in it applies at once.
   *
   * @param userWrote whether the user's store has just been saved, which must show come what may
   */
  Resolved refresh(Resolved previous, boolean userWrote) {
    Resolver resolver = resolver(readings(false), previous);
    Resolved root = resolver.resolve(schema.root());
    gather(resolver);
    logNew(resolver);
    boolean heldBack = false;
    for (Source source : all) {
      boolean mayWait =
          !layers.isLenient()
              && source.layer != Layer.MANDATED
              && !(userWrote && source.layer == Layer.USER);
      if (mayWait && (resolver.faulty().contains(source.layer) || hasError(source))) {
        heldBack = true;
      } else {
        source.accepted = source.latest;
      }
    }
    return heldBack ? resolver(readings(true), previous).resolve(schema.root()) : root;
  }

  /** Returns the readings in force, with those of policy just read and the user's replaced. */
  List<Reading> forEdit(List<Reading> arrived, List<Reading> user) {
    var readings = new ArrayList<>(arrived);
    for (Source source : all) {
      readings.addAll(source.layer == Layer.USER ? user : source.accepted);
    }
    readings.sort(Comparator.comparing(Reading::layer));
    return readings;
  }

  static boolean hasError(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
  }

  private static boolean hasError(Source source) {
    return source.latest.stream().anyMatch(reading -> hasError(reading.problems()));
  }

  private List<Reading> readings(boolean accepted) {
    var readings = new ArrayList<Reading>();
    for (Source source : all) {
      readings.addAll(accepted ? source.accepted : source.latest);
    }
    return readings;
  }

  private Resolver resolver(List<Reading> readings, @Nullable Resolved previous) {
    return new Resolver(schema, layers, readings, previous, !layers.isLenient());
  }

  private void gather(Resolver resolver) {
    var found = new ArrayList<Problem>();
    for (Source source : all) {
      found.addAll(source.failure);
      for (Reading reading : source.latest) {
        found.addAll(reading.problems());
      }
    }
    found.addAll(resolver.problems());
    found.addAll(missing(resolver));
    problems = List.copyOf(found);
  }

  /** Returns an error for each required setting that the resolver has found no value for. */
  List<Problem> missing(Resolver resolver) {
    var missing = new ArrayList<Problem>();
    for (Address setting : resolver.missing()) {
      missing.add(Problem.error(userLocation(), Messages.missing(setting)));
    }
    return missing;
  }

  /** Missing values are no news to a lenient program: it asks for them. */
  private void logNew(Resolver resolver) {
    var news = new ArrayList<>(problems);
    if (layers.isLenient() && !resolver.missing().isEmpty()) {
      news.removeAll(Set.copyOf(missing(resolver)));
    }
    if (!logged.isEmpty()) {
      news.removeAll(logged);
    }
    logged = Set.copyOf(problems);
    Log.problems(news);
  }
}
