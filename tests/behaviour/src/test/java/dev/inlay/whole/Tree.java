package dev.inlay.whole;

import dev.inlay.whole.Place.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one layer has stored at a {@link Place}, in the model. */
final class Tree {
  final SortedMap<String, Tree> children = new TreeMap<>();
  final SortedSet<String> hidden = new TreeSet<>();
  String text;

  /** Whether this is the empty value of a list or an optional section. */
  boolean isBlank;

  boolean isClosed;

  /** Makes up a tree in which each key is present with a chance. */
  static Tree random(Place place, double chance, Random random) {
    var tree = new Tree();
    tree.text = place.kind() == Kind.VALUE ? "" + random.nextInt(10) : null;
    for (String key : place.possibleKeys()) {
      Place child = place.child(key);
      if (random.nextDouble() < (child.isEntry() ? 0.6 : chance)) {
        String name = place.kind() == Kind.LIST ? "" + (tree.children.size() + 1) : key;
        tree.children.put(name, random(child, chance, random));
      }
    }
    tree.isBlank =
        (place.kind() == Kind.LIST || place.kind() == Kind.OPTIONAL) && tree.children.isEmpty();
    return tree;
  }

  Tree copy() {
    var copy = new Tree();
    children.forEach((key, child) -> copy.children.put(key, child.copy()));
    copy.hidden.addAll(hidden);
    copy.text = text;
    copy.isBlank = isBlank;
    copy.isClosed = isClosed;
    return copy;
  }

  boolean isEmpty() {
    return text == null && children.isEmpty() && hidden.isEmpty() && !isBlank;
  }

  /** Returns what this root has at a place, or null. */
  Tree find(Place place) {
    if (place.parent() == null) {
      return this;
    }
    Tree parent = find(place.parent());
    return parent == null ? null : parent.children.get(place.key());
  }

  Tree make(Place place) {
    if (place.parent() == null) {
      return this;
    }
    return make(place.parent()).children.computeIfAbsent(place.key(), key -> new Tree());
  }

  void put(Place place, Tree tree) {
    make(place.parent()).children.put(place.key(), tree);
  }

  void remove(Place place) {
    if (find(place) != null) {
      find(place.parent()).children.remove(place.key());
    }
  }

  void setItems(List<Tree> items) {
    children.clear();
    items.forEach(item -> children.put("" + (children.size() + 1), item));
  }

  /**
   * Returns lines for {@link Hand#write}.
   *
   * @param style picks among the ways to number items, and whether implied headers are written
   */
  List<String> lines(int style) {
    var lines = new ArrayList<String>();
    addLines(Place.ROOT, "", style, lines);
    return lines;
  }

  private void addLines(Place place, String name, int style, List<String> lines) {
    int start = lines.size();
    if (text != null || isBlank) {
      lines.add(name + "=" + (isBlank ? "" : text));
    }
    if (isClosed) {
      lines.add(name + ".@closed=true");
    }
    if (!hidden.isEmpty()) {
      lines.add(name + "@hidden=" + String.join(", ", hidden));
    }
    children.forEach(
        (key, child) -> {
          String step = name.isEmpty() || key.isEmpty() ? key : "." + key;
          if (place.kind() == Kind.LIST) {
            step = List.of(".", ".", "", " ").get(style % 4) + Integer.parseInt(key) * (style + 1);
          }
          child.addLines(place.child(key), name + step, style, lines);
        });
    if (place.isEntry() && text == null && (lines.size() == start || style < 4)) {
      lines.add(start, name);
    }
  }

  @Override
  public String toString() {
    return lines(0).toString();
  }
}
