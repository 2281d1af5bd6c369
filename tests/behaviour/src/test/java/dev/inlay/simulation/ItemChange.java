package dev.inlay.simulation;

import dev.inlay.SectionList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A change to an item of a list. It names the item by its {@linkplain Item#id number}, and a
 * program asks for the position at which it sees that item.
 */
interface ItemChange extends Change {
  int id();

  @Override
  default boolean appliesTo(Contents contents) {
    return indexIn(contents) >= 0;
  }

  default int indexIn(Contents contents) {
    return contents.ids(name()).indexOf(id());
  }

  default InlayDepot.Profile handleIn(InlayDepot depot, Contents seen) {
    return listIn(depot, name()).get(indexIn(seen));
  }

  default Contents changeItem(Contents contents, UnaryOperator<Item> change) {
    int index = indexIn(contents);
    return contents.changeList(name(), items -> items.set(index, change.apply(items.get(index))));
  }

  default Recognition recognition(Contents seen, Contents stored) {
    return new Recognition(name(), id(), seen, stored);
  }

  /** Appends an item to a list. */
  record Add(String name, Item item) implements ItemChange {
    @Override
    public int id() {
      return item.id();
    }

    @Override
    public boolean appliesTo(Contents contents) {
      return true;
    }

    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeList(name, items -> items.add(item));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      listIn(depot, name).add(added -> item.values().forEach((key, text) -> set(added, key, text)));
    }

    @Override
    public String toString() {
      return "add " + name + " #" + item.id() + " " + item;
    }
  }

  /** Sets a value of an item. */
  record SetValue(String name, int id, String key, String text) implements ItemChange {
    /**
     * Renames only an item that has a host. If it had just its name and a common port, nobody could
     * tell it from another that has taken its place.
     */
    @Override
    public boolean appliesTo(Contents contents) {
      return contents
          .item(name, id)
          .filter(item -> !key.equals("name") || item.values().containsKey("host"))
          .isPresent();
    }

    @Override
    public Contents applyTo(Contents contents) {
      return changeItem(contents, item -> item.with(key, text));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      makeThrough(handleIn(depot, seen));
    }

    void makeThrough(InlayDepot.Profile handle) {
      set(handle, key, text);
    }

    @Override
    public List<Contents> results(Contents seen, Contents stored) {
      return indexIn(stored) < 0 ? List.of() : List.of(applyTo(stored));
    }

    @Override
    public Optional<String> setting() {
      return Optional.of(key + " of #" + id);
    }

    @Override
    public String reportedName() {
      return name + "\\.\\d+\\." + key;
    }

    @Override
    public boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
      return recognition(seen, stored).isCertainForSetting(key, byOthers);
    }

    @Override
    public String toString() {
      return "set " + key + " of " + name + " #" + id + " to " + text;
    }
  }

  /** Adds one to the port of an item. */
  record CountPort(String name, int id) implements ItemChange {
    @Override
    public Contents applyTo(Contents contents) {
      return changeItem(
          contents, item -> item.with("port", Change.plusOne(item.values().get("port"))));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      handleIn(depot, seen).portSetting().update(port -> port + 1);
    }

    @Override
    public Change madeBy(Program.Saves saves) {
      return saves == Program.Saves.ON_FLUSH
          ? new WaitingUpdate(
              this, contents -> contents.item(name, id).orElseThrow().values().get("port"))
          : this;
    }

    @Override
    public Optional<String> setting() {
      return Optional.of("port of #" + id);
    }

    @Override
    public boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
      return recognition(seen, stored).isCertainForSetting("port", byOthers);
    }

    @Override
    public boolean isUpdate() {
      return true;
    }

    @Override
    public String toString() {
      return "add 1 to port of " + name + " #" + id;
    }
  }

  /** Removes an item. */
  record Remove(String name, int id) implements ItemChange {
    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeList(name, items -> items.removeIf(item -> item.id() == id));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      listIn(depot, name).remove(indexIn(seen));
    }

    @Override
    public boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
      return recognition(seen, stored).isCertain();
    }

    @Override
    public String toString() {
      return "remove " + name + " #" + id;
    }
  }

  /** Moves an item to a position. */
  record Move(String name, int id, int to) implements ItemChange {
    @Override
    public boolean appliesTo(Contents contents) {
      return indexIn(contents) >= 0 && to < contents.items(name).size();
    }

    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeList(name, items -> items.add(to, items.remove(indexIn(contents))));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      listIn(depot, name).move(indexIn(seen), to);
    }

    /** Among other neighbours the position has lost its meaning, so the item may end anywhere. */
    @Override
    public List<Contents> results(Contents seen, Contents stored) {
      return IntStream.range(0, indexIn(stored) < 0 ? 0 : stored.items(name).size())
          .filter(position -> position == to || !new Drift(seen, stored).keepsOrder(name))
          .mapToObj(position -> new Move(name, id, position).applyTo(stored))
          .toList();
    }

    @Override
    public boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
      return new Drift(seen, stored).keepsOrder(name) && recognition(seen, stored).isCertain();
    }

    @Override
    public String toString() {
      return "move " + name + " #" + id + " to index " + to;
    }
  }

  private static SectionList<InlayDepot.Profile> listIn(InlayDepot depot, String name) {
    return name.equals("peer") ? depot.peersSection() : depot.profilesSection();
  }

  private static void set(InlayDepot.Profile item, String key, String text) {
    switch (key) {
      case "name" -> item.setName(text);
      case "port" -> item.setPort(Integer.parseInt(text));
      case "host" -> item.hostSetting().setText(text);
      case "token" -> item.tokenSetting().setText(text);
      default -> throw new IllegalArgumentException(key);
    }
  }
}
