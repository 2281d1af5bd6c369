package dev.inlay.internal.resolve;

import dev.inlay.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds the layers whose changes break an invariant that holds without them. */
final class RuleBreakers {
  private RuleBreakers() {}

  /**
   * Returns the layers to hold back. It takes as few as will mend a rule, and the weakest where
   * there is a choice. A rule that is broken even without the changes holds none back.
   *
   * @param changed the layers that may have changed; there are at most three, so every choice is
   *     tried
   * @param brokenWithout names the rules that are broken while some layers stay as they were
   */
  static Set<Layer> among(Set<Layer> changed, Function<Set<Layer>, Set<String>> brokenWithout) {
    Set<Layer> held = Set.of();
    Set<String> broken = brokenWithout.apply(held);
    for (Set<Layer> choice : choices(changed)) {
      if (!broken.isEmpty() && choice.containsAll(held)) {
        Set<String> stillBroken = brokenWithout.apply(choice);
        if (!stillBroken.containsAll(broken)) {
          held = choice;
          broken = stillBroken;
        }
      }
    }
    return held;
  }

  /** Lists every choice of one or more layers: the small ones first, and of those the weak ones. */
  private static List<Set<Layer>> choices(Set<Layer> layers) {
    var choices = new ArrayList<Set<Layer>>();
    for (Layer layer : layers.stream().sorted(Comparator.reverseOrder()).toList()) {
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
