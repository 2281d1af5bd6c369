package dev.inlay.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What a store holds, or what a program shows.
 *
 * @param values the texts outside lists, by their full names. In a store, a blank under the name of
 *     a list empties it.
 * @param lists the lists that have items, by their names
 */
record Contents(Map<String, String> values, Map<String, List<Item>> lists) {
  static final Contents EMPTY = new Contents(Map.of(), Map.of());
  static final List<String> LIST_NAMES = List.of("profile", "peer");

  Contents {
    var filled = new TreeMap<>(lists);
    filled.values().removeIf(List::isEmpty);
    lists = Collections.unmodifiableMap(filled);
    var sorted = new TreeMap<>(values);
    sorted.keySet().removeAll(filled.keySet());
    values = Collections.unmodifiableMap(sorted);
  }

  /** Reads lines such as {@code title=Depot} and {@code profile.2.port=80}. */
  static Contents parse(List<String> lines) {
    var values = new HashMap<String, String>();
    var numbered = new HashMap<String, Map<Integer, Item>>();
    var recent = new TreeMap<Integer, String>();
    for (String line : lines) {
      String[] nameAndText = line.split("=", 2);
      String[] path = nameAndText[0].split("\\.", -1);
      if (path[path.length - 1].equals("@section")) {
        continue; // This is how a .properties file keeps a section that has no keys.
      }
      if (nameAndText[0].matches("recent\\d+")) {
        recent.put(Integer.valueOf(nameAndText[0].substring("recent".length())), nameAndText[1]);
        values.put("recent", String.join(", ", recent.values()));
      } else if (path.length == 1 || !LIST_NAMES.contains(path[0])) {
        values.put(nameAndText[0], nameAndText[1]);
      } else {
        Map<Integer, Item> items = numbered.computeIfAbsent(path[0], list -> new TreeMap<>());
        int number = Integer.parseInt(path[1]);
        Item item = items.getOrDefault(number, new Item(Map.of()));
        items.put(number, item.with(path[2], nameAndText[1]));
      }
    }
    var lists = new HashMap<String, List<Item>>();
    numbered.forEach((list, items) -> lists.put(list, List.copyOf(items.values())));
    return new Contents(values, lists);
  }

  /** Returns what the getters give. */
  static Contents shownBy(Depot depot) {
    var values = new HashMap<String, String>();
    values.put("region", depot.region());
    values.put("counter", Integer.toString(depot.counter()));
    values.put("first", Integer.toString(depot.first()));
    values.put("last", Integer.toString(depot.last()));
    if (!depot.recent().isEmpty()) {
      values.put("recent", String.join(", ", depot.recent()));
    }
    depot.title().ifPresent(title -> values.put("title", title));
    depot.timeout().ifPresent(timeout -> values.put("timeout", References.textOf(timeout, depot)));
    depot.password().ifPresent(password -> values.put("password", password));
    depot.aliases().forEach((name, text) -> values.put("aliases." + name, text));
    for (Map.Entry<String, Depot.Server> server : depot.servers().entrySet()) {
      String name = "server." + server.getKey() + ".host";
      server.getValue().host().ifPresent(host -> values.put(name, host));
    }
    return new Contents(
        values,
        Map.of(
            "profile", depot.profiles().stream().map(item -> Item.shownBy(item, depot)).toList(),
            "peer", depot.peers().stream().map(item -> Item.shownBy(item, depot)).toList()));
  }

  /** Returns the lines that {@link #parse} reads. */
  List<String> lines() {
    return lines(1);
  }

  /** Returns lines whose items are numbered in steps, such as 2, 4, 6. */
  List<String> lines(int step) {
    var lines = new ArrayList<String>();
    values.forEach(
        (name, text) -> {
          if (name.equals("recent")) {
            String[] items = text.split(", ", -1);
            for (int i = 0; i < items.length; i++) {
              lines.add(name + (i + 1) * step + "=" + items[i]);
            }
          } else {
            lines.add(name + "=" + text);
          }
        });
    lists.forEach(
        (list, items) -> {
          for (int i = 0; i < items.size(); i++) {
            String section = list + "." + (i + 1) * step + ".";
            items.get(i).values().forEach((key, text) -> lines.add(section + key + "=" + text));
          }
        });
    return lines;
  }

  /** Returns true if there is a value or a list of a name. In policy, that locks it. */
  boolean has(String name) {
    return values.containsKey(name) || lists.containsKey(name);
  }

  List<Item> items(String list) {
    return lists.getOrDefault(list, List.of());
  }

  List<Integer> ids(String list) {
    return items(list).stream().map(Item::id).toList();
  }

  Optional<Item> item(String list, int id) {
    return items(list).stream().filter(item -> item.id() == id).findFirst();
  }

  Contents changeValues(Consumer<Map<String, String>> change) {
    var changed = new TreeMap<>(values);
    change.accept(changed);
    return new Contents(changed, lists);
  }

  Contents changeList(String list, Consumer<List<Item>> change) {
    var items = new ArrayList<>(items(list));
    change.accept(items);
    var changed = new HashMap<>(lists);
    changed.put(list, List.copyOf(items));
    return new Contents(values, changed);
  }

  /** Returns the result of those of the changes that apply. */
  Contents after(List<Change> changes) {
    Contents result = this;
    for (Change change : changes) {
      result = change.appliesTo(result) ? change.applyTo(result) : result;
    }
    return result;
  }

  /** Returns what is in force when policy lies over these contents. */
  Contents under(Contents policy) {
    var merged = new HashMap<>(lists);
    merged.putAll(policy.lists);
    return new Contents(changeValues(own -> own.putAll(policy.values)).values, merged);
  }

  /** Takes each list from the defaults, unless these contents have that list or have emptied it. */
  Contents over(Contents defaults) {
    var merged = new HashMap<>(lists);
    defaults.lists.forEach((list, items) -> merged.put(list, has(list) ? items(list) : items));
    return new Contents(changeValues(own -> LIST_NAMES.forEach(own::remove)).values, merged);
  }

  /** Leaves out the keys that only migrations read, and that no getter shows. */
  Contents declared() {
    return changeValues(
        all -> all.keySet().removeIf(name -> name.equals("unit") || name.endsWith(".hostname")));
  }

  /** Returns true if {@link Depot#isOrdered} holds. */
  boolean isOrdered() {
    return Integer.parseInt(values.get("first")) <= Integer.parseInt(values.get("last"));
  }

  /** Lists the lines that other contents lack, and those that they add. */
  String differenceTo(Contents other) {
    return linesMissingFrom(other, "  - ") + other.linesMissingFrom(this, "  + ");
  }

  private String linesMissingFrom(Contents other, String sign) {
    List<String> others = other.lines();
    return lines().stream()
        .filter(line -> !others.contains(line))
        .map(line -> sign + line + "\n")
        .collect(Collectors.joining());
  }
}
