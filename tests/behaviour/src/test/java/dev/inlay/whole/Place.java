package dev.inlay.whole;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;

/** A setting, section or entry of {@link Studio}, whether or not it exists. */
record Place(Place parent, String key, Kind kind) {
  enum Kind {
    VALUE,
    DECLARED,
    MAP,
    REPEATED,
    OPTIONAL,
    LIST
  }

  static final Place ROOT = new Place(null, "", Kind.DECLARED);

  private static final Map<String, Kind> CONTAINERS =
      Map.of(
          "limits", Kind.MAP,
          "shortcuts", Kind.MAP,
          "tokens", Kind.MAP,
          "server", Kind.REPEATED,
          "tls", Kind.OPTIONAL,
          "profile", Kind.LIST,
          "step", Kind.LIST);

  /** The members of the root, and of the entries of each container. */
  private static final Map<String, String> MEMBERS =
      Map.ofEntries(
          entry("", "low high span password tags limits shortcuts tls server profile"),
          entry("tls", "level key step"),
          entry("server", "port nextPort limits tls"),
          entry("profile", "id tokens server step"),
          entry("step", "weight key"));

  Place child(String name) {
    return new Place(
        this,
        name,
        switch (kind) {
          case DECLARED -> CONTAINERS.getOrDefault(name, Kind.VALUE);
          case MAP -> Kind.VALUE;
          default -> Kind.DECLARED;
        });
  }

  /** Returns the members of a section, or the keys that the test gives a container. */
  List<String> possibleKeys() {
    return switch (kind) {
      case VALUE -> List.of();
      case DECLARED -> List.of(MEMBERS.get(parent == null ? "" : parent.key).split(" "));
      case OPTIONAL -> List.of("");
      case LIST -> List.of("1", "2", "3");
      default -> key.equals("shortcuts") ? List.of("copy", "paste") : List.of("a", "b");
    };
  }

  boolean isEntry() {
    return parent != null && parent.kind != Kind.DECLARED;
  }

  boolean hasNamedEntries() {
    return kind == Kind.MAP || kind == Kind.REPEATED;
  }

  /** Returns the outermost list that is this place or holds it, or null. */
  Place outermostList() {
    Place outer = parent == null ? null : parent.outermostList();
    return outer == null && kind == Kind.LIST ? this : outer;
  }

  String name() {
    String above = parent == null ? "" : parent.name();
    return above.isEmpty() || key.isEmpty() ? above + key : above + "." + key;
  }

  @Override
  public String toString() {
    return name();
  }
}
