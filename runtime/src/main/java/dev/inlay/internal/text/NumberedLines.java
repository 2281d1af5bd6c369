package dev.inlay.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts the lines of a numbered list back in order, after a write has renumbered its items. With a
 * new first item, a file has {@code file2}, {@code file3} and at its end {@code file1}. All three
 * then stand where {@code file2} stood, each below its own comment.
 *
 * <p>If only the topmost item has a comment, that is the list's own, and stays on top.
 *
 * @param <L> a line of the file's format
 */
public abstract class NumberedLines<L> {
  private static final Pattern NUMBERED = Pattern.compile("(?<!\\d)(\\d++)]?$");

  /** The line of an item, after any lines of its comment. */
  private record Item<L>(String key, List<L> lines) {}

  /** Returns the key of a line, or null if it has none. */
  protected abstract @Nullable String keyOf(L line);

  protected abstract boolean isComment(L line);

  /** Returns true if the write has added a line, so that a comment above it is not its own. */
  protected abstract boolean isNew(L line);

  /** Returns the name of the list if two keys differ only in their number, and otherwise null. */
  public static @Nullable String listOf(String key, String otherKey) {
    String list = listOf(key);
    return list != null && list.equals(listOf(otherKey)) ? list : null;
  }

  private static @Nullable String listOf(String key) {
    Matcher number = NUMBERED.matcher(key);
    return number.find() ? key.substring(0, number.start()) : null;
  }

  /** Returns the same lines, with the items of each of some lists in order. */
  public final List<L> sorted(List<L> lines, Set<String> lists) {
    List<L> sorted = lines;
    for (String list : lists) {
      sorted = sorted(sorted, list);
    }
    return sorted;
  }

  private List<L> sorted(List<L> lines, String list) {
    var others = new ArrayList<L>();
    var items = new ArrayList<Item<L>>();
    int top = 0;
    int commentLines = 0;
    for (L line : lines) {
      others.add(line);
      String key = keyOf(line);
      if (key != null && list.equals(listOf(key))) {
        List<L> own =
            others.subList(others.size() - 1 - (isNew(line) ? 0 : commentLines), others.size());
        items.add(new Item<>(key, new ArrayList<>(own)));
        own.clear();
        top = items.size() == 1 ? others.size() : top;
      }
      commentLines = isComment(line) ? commentLines + 1 : 0;
    }
    var inOrder = new ArrayList<>(items);
    inOrder.sort(
        Comparator.<Item<L>>comparingInt(item -> item.key.length()).thenComparing(Item::key));
    if (inOrder.equals(items)) {
      return lines;
    }
    var block = new ArrayList<L>();
    if (items.stream().skip(1).allMatch(item -> item.lines.size() == 1)) {
      List<L> heading = items.get(0).lines.subList(0, items.get(0).lines.size() - 1);
      block.addAll(heading);
      heading.clear();
    }
    inOrder.forEach(item -> block.addAll(item.lines));
    others.addAll(top, block);
    return others;
  }
}
