package dev.inlay.whole;

import dev.inlay.Layer;
import dev.inlay.whole.Place.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the layers of a {@link Studio} come to, by the rules of the manual. Overrides are soft. */
final class Model {
  /** What a handle tells. */
  record Shown(String text, Layer layer, boolean isLocked) {}

  final Map<Layer, Tree> layers = new EnumMap<>(Layer.class);

  /** Where the overrides no longer count. */
  final Set<Place> dismissed = new HashSet<>();

  Model copy() {
    var copy = new Model();
    copy.become(this);
    return copy;
  }

  void become(Model other) {
    other.layers.forEach((layer, tree) -> layers.put(layer, tree.copy()));
    dismissed.clear();
    dismissed.addAll(other.dismissed);
  }

  Tree user() {
    return layers.get(Layer.USER);
  }

  SortedMap<String, Shown> settings() {
    var settings = new TreeMap<String, Shown>();
    for (Place place : places()) {
      if (place.kind() == Kind.VALUE) {
        Layer layer = isLocked(place) ? Layer.MANDATED : strongest(place);
        settings.put(
            place.name(),
            new Shown(
                text(place), layer == null ? Layer.APPLICATION_DEFAULT : layer, isLocked(place)));
      }
    }
    return settings;
  }

  /** Lists all that exists. */
  List<Place> places() {
    var places = new ArrayList<>(List.of(Place.ROOT));
    for (int i = 0; i < places.size(); i++) {
      Place parent = places.get(i);
      keys(parent).forEach(key -> places.add(parent.child(key)));
    }
    return places;
  }

  boolean exists(Place place) {
    return place.parent() == null
        || (exists(place.parent()) && keys(place.parent()).contains(place.key()));
  }

  List<String> keys(Place place) {
    if (place.kind() == Kind.DECLARED) {
      return place.possibleKeys();
    }
    Map<Layer, Tree> sources = sources(place);
    Set<String> hidden = sources.getOrDefault(Layer.USER, new Tree()).hidden;
    var keys = new TreeSet<String>();
    sources.forEach(
        (layer, tree) -> {
          if (layer == Layer.MANDATED || !isClosed(place)) {
            tree.children.keySet().stream()
                .filter(key -> layer != Layer.ADMIN_DEFAULT || !hidden.contains(key))
                .filter(key -> layer != Layer.OVERRIDE || !dismissed.contains(place.child(key)))
                .forEach(keys::add);
          }
        });
    return List.copyOf(keys);
  }

  /** Returns the layers that count at a place, strongest first. */
  Map<Layer, Tree> sources(Place place) {
    var sources = new EnumMap<Layer, Tree>(Layer.class);
    for (var above : (place.parent() == null ? layers : sources(place.parent())).entrySet()) {
      Layer layer = above.getKey();
      Tree tree =
          place.parent() == null ? above.getValue() : above.getValue().children.get(place.key());
      boolean isList = place.kind() == Kind.LIST;
      if (tree == null
          || (layer == Layer.OVERRIDE && dismissed.contains(place))
          || (isList && tree.children.isEmpty() && !tree.isBlank)) {
        continue;
      }
      sources.put(layer, tree);
      if (isList || tree.isBlank) {
        break;
      }
    }
    return sources;
  }

  /** Returns the strongest layer that has anything at a place, or null. */
  Layer strongest(Place place) {
    return sources(place).keySet().stream().findFirst().orElse(null);
  }

  /** Returns true if a setting cannot be set, or an entry not be added or removed. */
  boolean isLocked(Place place) {
    return strongest(place) == Layer.MANDATED
        || (place.isEntry() && isClosed(place.parent()))
        || (place.outermostList() != null && strongest(place.outermostList()) == Layer.MANDATED);
  }

  /** Returns true if the user has an entry with nothing in it, which another layer has too. */
  boolean isHollow(Place entry) {
    Tree own = user().find(entry);
    return own != null
        && own.text == null
        && entry.isEntry()
        && entry.outermostList() == null
        && own.children.values().stream().allMatch(Tree::isEmpty)
        && layers.values().stream().filter(layer -> layer.find(entry) != null).count() > 1;
  }

  boolean isOrdered() {
    return number(Place.ROOT, "low") <= number(Place.ROOT, "high");
  }

  String text(Place setting) {
    Layer layer = strongest(setting);
    if (layer != null) {
      return sources(setting).get(layer).text;
    }
    return switch (setting.key()) {
      case "low" -> "2";
      case "high" -> "7";
      case "span" -> "" + (number(Place.ROOT, "high") - number(Place.ROOT, "low"));
      case "level" -> "1";
      case "port" -> "3";
      case "nextPort" -> "" + (number(setting.parent(), "port") + 1);
      case "id", "weight" -> "0";
      default -> "";
    };
  }

  private boolean isClosed(Place container) {
    Tree policy = sources(container).get(Layer.MANDATED);
    return policy != null && (policy.isClosed || policy.isBlank);
  }

  private int number(Place section, String key) {
    return Integer.parseInt(text(section.child(key)));
  }
}
