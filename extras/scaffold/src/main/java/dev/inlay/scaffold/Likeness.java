package dev.inlay.scaffold;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Whether sections repeat, which is judged by the names in them. */
final class Likeness {
  /** Keeps the search for a family linear in the number of sections. */
  private static final int MOST_MODELS = 50;

  private Likeness() {}

  /**
   * Returns true if most of the blocks are typical. A block is typical if at least half of its
   * names occur in most of the blocks.
   */
  static boolean areAlike(List<Block> blocks) {
    List<Set<String>> outlines = blocks.stream().map(Block::outline).toList();
    Map<String, Long> counts =
        outlines.stream().flatMap(Set::stream).collect(groupingBy(identity(), counting()));
    long typical =
        outlines.stream()
            .filter(
                outline -> {
                  long usual =
                      outline.stream()
                          .filter(name -> counts.getOrDefault(name, 0L) * 2 > blocks.size())
                          .count();
                  return usual > 0 && usual * 2 >= outline.size();
                })
            .count();
    return blocks.size() > 1 && typical * 4 > blocks.size() * 3L;
  }

  /** Returns the largest family among blocks: those that are much like one of them. */
  static List<Block> largestFamily(List<Block> blocks) {
    List<Set<String>> outlines = blocks.stream().map(Block::outline).toList();
    return outlines.stream()
        .distinct()
        .limit(MOST_MODELS)
        .map(
            model ->
                IntStream.range(0, blocks.size())
                    .filter(i -> resembles(outlines.get(i), model))
                    .mapToObj(blocks::get)
                    .toList())
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static boolean resembles(Set<String> outline, Set<String> model) {
    long shared = outline.stream().filter(model::contains).count();
    return shared > 1 && shared * 5 >= (outline.size() + model.size() - shared) * 3;
  }
}
