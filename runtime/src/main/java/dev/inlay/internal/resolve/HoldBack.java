package dev.inlay.internal.resolve;

import dev.inlay.Layer;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides, for one {@link LayerStack#refresh}, which stores keep their previous reading. */
final class HoldBack {
  private final LayerStack stack;
  private final Resolved previous;

  /** The stores that may be held back. */
  private final List<StackedStore> suspects = new ArrayList<>();

  HoldBack(LayerStack stack, Resolved previous, boolean userWrote) {
    this.stack = stack;
    this.previous = previous;
    for (StackedStore source : stack.all) {
      source.isHeldBack = false;
      if (!stack.layers.isLenient()
          && source.layer != Layer.MANDATED
          && !(userWrote && source.layer == Layer.USER)) {
        suspects.add(source);
      }
    }
  }

  /** Holds stores back, given what all the latest readings come to, and returns the new state. */
  Resolved apply(Resolver ofLatest, Resolved latest) {
    Resolver resolver = ofLatest;
    Resolved root = latest;
    Set<Layer> faulty = resolver.faulty();
    if (holdBack(source -> faulty.contains(source.layer) || source.hasError())) {
      resolver = resolverWithout(Set.of());
      root = resolver.resolveAll();
    }
    Set<Layer> breakers = ruleBreakers(resolver.brokenAcrossLayers());
    if (holdBack(source -> breakers.contains(source.layer))) {
      root = resolverWithout(Set.of()).resolveAll();
    }
    stack.all.forEach(source -> source.accepted = source.inForce());
    return root;
  }

  /** Holds back the suspects that pass a test, and returns true if there were any. */
  private boolean holdBack(Predicate<StackedStore> isGuilty) {
    suspects.stream().filter(isGuilty).forEach(source -> source.isHeldBack = true);
    return suspects.removeIf(source -> source.isHeldBack);
  }

  /**
   * Returns the layers whose changes break an invariant, or a value that has references. It takes
   * as few as will mend a rule, and the weakest where there is a choice. A rule that is broken even
   * without the changes holds none back. There are at most three such layers, so every choice is
   * tried.
   */
  private Set<Layer> ruleBreakers(Set<String> brokenNow) {
    Set<Layer> held = Set.of();
    Set<String> broken = brokenNow;
    for (Set<Layer> choice : broken.isEmpty() ? List.<Set<Layer>>of() : choices()) {
      if (!broken.isEmpty() && choice.containsAll(held)) {
        Resolver trial = resolverWithout(choice);
        trial.resolveAll();
        if (!trial.brokenAcrossLayers().containsAll(broken)) {
          held = choice;
          broken = trial.brokenAcrossLayers();
        }
      }
    }
    return held;
  }

  /** Leaves out the changes of the stores that are held back, and of some more layers. */
  private Resolver resolverWithout(Set<Layer> more) {
    var readings = new ArrayList<MatchedStore>();
    for (StackedStore source : stack.all) {
      readings.addAll(more.contains(source.layer) ? source.accepted : source.inForce());
    }
    return stack.resolver(readings, previous);
  }

  /** Lists every choice of one or more layers: the small ones first, and of those the weak ones. */
  private List<Set<Layer>> choices() {
    var choices = new ArrayList<Set<Layer>>();
    Stream<Layer> layers = suspects.stream().map(source -> source.layer).distinct();
    for (Layer layer : layers.sorted(Comparator.reverseOrder()).toList()) {
      for (Set<Layer> others : List.copyOf(choices)) {
        Set<Layer> more = new TreeSet<>(Set.of(layer));
        more.addAll(others);
        choices.add(more);
      }
      choices.add(new TreeSet<>(Set.of(layer)));
    }
    choices.sort(Comparator.comparingInt(Set::size));
    return choices;
  }
}
