package dev.inlay.simulation;

import dev.inlay.simulation.EditedStore.Saving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes up the actions of a script, one at a time, from a seed.
 *
 * <p>Each seed leaves out some kinds of action and change altogether. The others then meet more
 * often than they would in an even mix of everything.
 */
final class Chance {
  private interface ItemChanges {
    List<Change> makeUp(String list, int id, List<Integer> ids);
  }

  private static final List<String> ALIASES = List.of("aliases.a", "aliases.b", "aliases.c");
  private static final String COMMON_PORT = "51820";

  /** Each further one doubles the outcomes of a save that the test must go through. */
  private static final int MOST_PENDING_EDITS = 6;

  private final SplittableRandom random;
  private final World world;
  private final List<String> names;
  private final List<String> lists;
  private final List<Supplier<Action>> actions = new ArrayList<>();

  /** Each makes up one or more changes, for somebody who sees the given contents. */
  private final List<Function<Contents, List<Change>>> changes = new ArrayList<>();

  /** Makes each value unique. */
  private int serial;

  private int lastItemId;

  Chance(long seed, World world) {
    random = new SplittableRandom(seed);
    this.world = world;
    names = List.of("A", "B", "C").subList(0, 2 + random.nextInt(2));

    lists = oneIn(3) ? Contents.LIST_NAMES : List.of(pick(Contents.LIST_NAMES));

    always(actions, 8, () -> write(pick(names)));
    always(actions, 1, () -> start(pick(names)));
    sometimes(actions, 2, () -> new Action.Flush(pick(names)));
    sometimes(actions, 3, () -> count(pick(names)));
    sometimes(actions, 2, () -> new Action.Discard(pick(names)));
    sometimes(actions, 2, () -> new Action.Reload(pick(names)));
    sometimes(actions, 1, Action.Wait::new);
    sometimes(actions, 2, () -> setThroughOneHandle(pick(names)));
    sometimes(actions, 3, this::personEdits);
    sometimes(actions, 2, this::administratorEdits);
    sometimes(actions, 2, this::interrupt);
    sometimes(actions, 1, () -> new Action.Publish(pick(List.of(Release.Step.values()))));

    always(changes, 1, seen -> List.of(put(pick(List.of("title", "timeout")))));
    sometimes(changes, 1, seen -> List.of(new Change.Reset(pick(List.of("title", "password")))));
    sometimes(changes, 1, seen -> List.of(new Change.Put("title", "two\nlines" + ++serial)));
    sometimes(
        changes, 1, seen -> List.of(new Change.Put("timeout", ++serial + References.TO_TITLE)));
    sometimes(changes, 1, seen -> List.of(new Change.Count()));
    sometimes(changes, 1, seen -> List.of(password()));
    sometimes(changes, 3, seen -> List.of(bound(pick(List.of("first", "last")))));
    sometimes(changes, 3, this::reorderRecent);
    sometimes(changes, 2, this::renameAlias);
    sometimes(changes, 1, seen -> List.of(new ResetAliases()));
    sometimes(changes, 2, seen -> List.of(addItem(pick(lists))));
    sometimes(changes, 5, ofItem((list, id, ids) -> List.of(putInItem(list, id))));
    sometimes(changes, 1, ofItem((list, id, ids) -> List.of(new ItemChange.CountPort(list, id))));
    sometimes(changes, 2, ofItem((list, id, ids) -> List.of(new ItemChange.Remove(list, id))));
    sometimes(changes, 3, ofItem(this::moveItem));
    sometimes(changes, 1, ofItem(this::replaceItem));
  }

  /** Returns the first steps, which fill most lists and start the programs. */
  List<Action> opening() {
    var items = new ArrayList<Change>();
    for (String list : Contents.LIST_NAMES) {
      for (int count = oneIn(3) ? 0 : 3; count > 0; count--) {
        items.add(addItem(list));
      }
    }
    var opening = new ArrayList<Action>(List.of(new Action.EditByHand(false, items)));
    if (oneIn(2)) {
      opening.add(new Action.ChooseVersionKey(pick(List.of("format", "meta.format"))));
      // This step gives another result each time that it runs, so a version that is lost shows.
      opening.add(new Action.Publish(Release.Step.SCALE_TIMEOUT));
    }
    names.forEach(name -> opening.add(start(name)));
    return opening;
  }

  Action next() {
    return pick(actions).get();
  }

  private Action start(String who) {
    return new Action.Start(who, pick(List.of(Program.Saves.values())), random.nextBoolean());
  }

  private Action write(String who) {
    if (world.program(who).isEmpty()) {
      return start(who);
    }
    if (hasManyPendingEdits(who)) {
      return new Action.Flush(who);
    }
    List<Change> made = someChanges(shownBy(who));
    if (made.size() == 1 && !oneIn(3)) {
      return new Action.CallSetter(who, made.get(0));
    }

    // Within a deferred edit, an update is not atomic, and would not add up.
    made.removeIf(Change::isUpdate);
    return new Action.CallEdit(who, oneIn(3), made);
  }

  /** Updates the one counter, so that an update which waits for a flush often meets another. */
  private Action count(String who) {
    return world.program(who).isEmpty() || hasManyPendingEdits(who)
        ? write(who)
        : new Action.CallSetter(who, new Change.Count());
  }

  /** Makes up a few changes, each of which builds on those before it. */
  private List<Change> someChanges(Contents seen) {
    var made = new ArrayList<Change>();
    do {
      made.addAll(pick(changes).apply(seen.after(made)));
    } while (made.size() < 4 && oneIn(3));
    return made;
  }

  /** Drops some of the recent files, adds one, and perhaps turns the list round. */
  private List<Change> reorderRecent(Contents seen) {
    var items = new ArrayList<>(List.of(seen.values().getOrDefault("recent", "").split(", ", -1)));
    items.removeIf(item -> item.isEmpty() || oneIn(4));
    items.add(random.nextInt(items.size() + 1), "file-" + ++serial);
    if (oneIn(3)) {
      Collections.reverse(items);
    }
    return List.of(new Change.Put("recent", String.join(", ", items)));
  }

  private Action setThroughOneHandle(String who) {
    String list = pick(lists);
    List<Integer> ids = shownBy(who).ids(list);
    if (ids.isEmpty() || hasManyPendingEdits(who)) {
      return write(who);
    }
    int id = pick(ids);
    return new Action.UseOneHandle(who, List.of(putInItem(list, id), putInItem(list, id)));
  }

  private Action.EditByHand personEdits() {
    List<Change> made =
        switch (random.nextInt(6)) {
          case 0 -> List.of(new Change.Put("unit", oneIn(2) ? "ten" : Release.GOOD_UNIT));
          case 1 -> List.of(put(pick(List.of("server.db-1.hostname", "server.db1.hostname"))));
          default -> someChanges(world.user.contents());
        };
    // The person has no key with which to encrypt, and types nothing that the format cannot hold.
    return new Action.EditByHand(
        false,
        made.stream()
            .filter(
                change -> !change.hasAwkwardValue() && !change.toString().contains(Secrets.MARK))
            .toList());
  }

  private Action.EditByHand administratorEdits() {
    String list = pick(lists);
    String name = pick(List.of("title", "last", pick(ALIASES), pick(ALIASES), list));
    Contents policy = world.policy.contents();
    Change change;
    if (name.equals(list)) {
      change =
          policy.has(list) ? new ItemChange.Remove(list, pick(policy.ids(list))) : addItem(list);
    } else if (policy.has(name)) {
      change = new Change.Reset(name);
    } else {
      change = name.equals("last") ? bound(name) : put(name);
    }
    return new Action.EditByHand(true, List.of(change));
  }

  private Action interrupt() {
    String who = pick(names);
    // A program that starts now has never seen the whole file, so it cannot know what is missing.
    Action write = world.program(who).isPresent() ? write(who) : new Action.Wait();
    return new Action.Interrupt(
        oneIn(2) ? personEdits() : administratorEdits(),
        oneIn(2) ? Saving.TRUNCATING : Saving.RENAMING_AWAY,
        pick(
            List.of(
                write, write, new Action.Flush(who), new Action.Reload(who), new Action.Wait())));
  }

  private Change put(String name) {
    return new Change.Put(name, "text" + ++serial);
  }

  /** Sets {@code first} or {@code last}, often so that they are out of order. */
  private Change bound(String name) {
    int thousands = random.nextInt(7) + (name.equals("last") ? 3 : 0);
    return new Change.Put(name, Integer.toString(thousands * 1000 + ++serial));
  }

  /** Sets the password, now and then to one on which {@link Depot#pin} fails. */
  private Change password() {
    return new Change.Put("password", Secrets.MARK + "-" + (oneIn(8) ? Secrets.MARK : ++serial));
  }

  private List<Change> renameAlias(Contents seen) {
    String from = pick(ALIASES);
    String to = pick(ALIASES);
    return seen.has(from) && !from.equals(to)
        ? List.of(new Change.Reset(from), put(to))
        : List.of(put(to));
  }

  /** Returns what changes some item of some list, or adds one to an empty list. */
  private Function<Contents, List<Change>> ofItem(ItemChanges change) {
    return seen -> {
      String list = pick(lists);
      List<Integer> ids = seen.ids(list);
      return ids.isEmpty() ? List.of(addItem(list)) : change.makeUp(list, pick(ids), ids);
    };
  }

  private List<Change> moveItem(String list, int id, List<Integer> ids) {
    return List.of(new ItemChange.Move(list, id, random.nextInt(ids.size())));
  }

  private List<Change> replaceItem(String list, int id, List<Integer> ids) {
    ItemChange.Add added = addItem(list);
    return List.of(
        new ItemChange.Remove(list, id),
        added,
        new ItemChange.Move(list, added.id(), ids.indexOf(id)));
  }

  private ItemChange.Add addItem(String list) {
    int id = ++lastItemId;
    var values = new HashMap<>(Map.of("name", Item.text("name", id, 0), "port", COMMON_PORT));
    if (oneIn(2)) {
      values.put("host", Item.text("host", id, 0));
    }
    return new ItemChange.Add(list, new Item(values));
  }

  private ItemChange.SetValue putInItem(String list, int id) {
    String key = pick(List.of("name", "port", "host", "token"));
    String text = key.equals("port") ? "" + ++serial * 100 : Item.text(key, id, ++serial);
    return new ItemChange.SetValue(list, id, key, text);
  }

  private boolean hasManyPendingEdits(String who) {
    return world.programs.get(who).auditor.pendingEdits() >= MOST_PENDING_EDITS;
  }

  private Contents shownBy(String who) {
    return world.program(who).map(Program::shown).orElse(Contents.EMPTY);
  }

  private static <T> void always(List<T> choices, int weight, T choice) {
    choices.addAll(Collections.nCopies(weight, choice));
  }

  private <T> void sometimes(List<T> choices, int weight, T choice) {
    always(choices, random.nextInt(5) < 2 ? 0 : weight, choice);
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
