package dev.inlay.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An item of a list of sections.
 *
 * <p>Each text that is written to an item carries the number of the item that it is meant for, as
 * the 3 in {@code host-3-17}. That means nothing to Inlay, and tells the test which item it is
 * looking at, wherever that has moved and however it was renamed. Ports carry no number, and
 * several items may have the same.
 */
record Item(Map<String, String> values) {
  Item {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  static Item shownBy(Depot.Profile profile, Depot depot) {
    var values = new TreeMap<String, String>();
    values.put("name", profile.name());
    values.put("port", Integer.toString(profile.port()));
    profile.host().ifPresent(host -> values.put("host", References.textOf(host, depot)));
    profile.token().ifPresent(token -> values.put("token", token));
    return new Item(values);
  }

  /** Makes up a text for a key of an item. The serial number makes it unique. */
  static String text(String key, int id, int serial) {
    return (key.equals("token") ? Secrets.MARK : key) + "-" + id + "-" + serial;
  }

  /** Returns the item's number, or 0 if it has lost its name. */
  int id() {
    return values.containsKey("name") ? idIn(values.get("name")) : 0;
  }

  /** Returns true if all of its texts were meant for one item. */
  boolean isOfOnePiece() {
    return values.entrySet().stream()
        .allMatch(value -> value.getKey().equals("port") || idIn(value.getValue()) == id());
  }

  Item with(String key, String text) {
    var changed = new TreeMap<>(values);
    changed.put(key, text);
    return new Item(changed);
  }

  private static int idIn(String text) {
    return Integer.parseInt(text.split("-", -1)[1]);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
