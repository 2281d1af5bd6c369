package dev.inlay.internal.ini.edit;

import dev.inlay.internal.text.ListQuoting;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the new values of a repeated key with its old lines, so that comments stay with the items.
 *
 * <p>If the lines hold {@code a b c} and the new values are {@code a x c d}, then the first and
 * third lines stay, the second is rewritten, and one is added. For {@code c a b}, only the line of
 * {@code c} moves.
 */
final class ItemAlignment {
  private static final int NONE = -1;

  /**
   * One line of the result.
   *
   * @param line the old line that has the value or will get it, or null if a line must be added
   * @param moves whether that line must move to be in the right order
   */
  record Step(WantedValue wanted, @Nullable Line line, boolean moves) {}

  private final List<Line> old;
  private final boolean[] isMatched;

  /** The old lines that are not matched yet, by what they hold. */
  private final Map<List<String>, Deque<Integer>> unmatched = new HashMap<>();

  /** The items of each old line that has several, by the first of them. */
  private final Map<String, List<String>> runs = new HashMap<>();

  private ItemAlignment(List<Line> old, WantedValue sample) {
    this.old = old;
    isMatched = new boolean[old.size()];
    for (int i = 0; i < old.size(); i++) {
      List<String> parts = sample.partsOf(old.get(i).value());
      if (parts != null) {
        unmatched.computeIfAbsent(parts, absent -> new ArrayDeque<>()).add(i);
        if (parts.size() > 1) {
          runs.putIfAbsent(parts.get(0), parts);
        }
      }
    }
  }

  /** Returns the lines of the result in order. There must be at least one value. */
  static List<Step> of(List<Line> old, List<WantedValue> values) {
    var alignment = new ItemAlignment(old, values.get(0));
    return alignment.steps(alignment.grouped(values));
  }

  /** Joins neighbouring items if an old line has just those, as in {@code k = a, b}. */
  private List<WantedValue> grouped(List<WantedValue> values) {
    List<String> items = values.stream().flatMap(wanted -> wanted.parts().stream()).toList();
    if (items.size() != values.size()) {
      return values;
    }
    var grouped = new ArrayList<WantedValue>();
    for (int i = 0; i < items.size(); ) {
      WantedValue wanted = values.get(i);
      List<String> run = runs.remove(items.get(i));
      if (run != null && run.equals(items.subList(i, Math.min(i + run.size(), items.size())))) {
        wanted = new WantedValue(ListQuoting.joinForIni(run), run, wanted.form(), false);
      }
      grouped.add(wanted);
      i += wanted.parts().size();
    }
    return grouped;
  }

  private List<Step> steps(List<WantedValue> values) {
    int[] matches = values.stream().mapToInt(this::match).toArray();
    var steps = new ArrayList<Step>();
    int next = 0;
    for (int i = 0; i < matches.length; i++) {
      int at = matches[i];
      if (at == NONE && next < old.size() && !isMatched[next]) {
        // A new value in the place of a removed one reuses its line.
        at = next;
      }
      // An item that was brought forward moves, rather than all those that it passed.
      boolean jumps = i + 1 < matches.length && matches[i + 1] >= next && matches[i + 1] < at;
      boolean stays = at >= next && !jumps;
      steps.add(new Step(values.get(i), at == NONE ? null : old.get(at), !stays));
      next = stays ? at + 1 : next;
    }
    return steps;
  }

  private int match(WantedValue wanted) {
    Deque<Integer> lines = unmatched.get(wanted.parts());
    if (lines == null || lines.isEmpty()) {
      return NONE;
    }
    int at = lines.remove();
    isMatched[at] = true;
    return at;
  }
}
