package dev.inlay.whole;

import dev.inlay.Layer;
import dev.inlay.SettingGroup;
import dev.inlay.whole.Place.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One write, which can be made to a {@link Model} and to the real configuration.
 *
 * @param number the new value, or the position that an item moves to
 * @param seen the model as the program saw it, which is all that a deferred reset of all removes
 */
record Action(Verb verb, Place place, int number, Model seen) {
  Action(Verb verb, Place place, int number) {
    this(verb, place, number, null);
  }

  enum Verb {
    SET,
    RESET,
    ADD,
    REMOVE,
    /** Removes an entry of any kind, and hides it if it has a name. */
    DISCARD,
    MOVE,
    RESET_ALL
  }

  /** Makes up a write to something that the model shows. */
  static Action random(Model model, boolean isDeferred, Random random) {
    if (random.nextInt(60) == 0) {
      return new Action(Verb.RESET_ALL, Place.ROOT, 0, isDeferred ? model.copy() : null);
    }
    Place place = pick(model.places(), random);
    int size = model.keys(place).size();
    int number = random.nextInt(10);
    if (place.kind() == Kind.VALUE) {
      return new Action(random.nextInt(3) > 0 ? Verb.SET : Verb.RESET, place, number);
    } else if (place.kind() == Kind.DECLARED) {
      return random(model, isDeferred, random);
    } else if (size > 0 && (size > 3 || random.nextBoolean())) {
      Place entry = place.child(pick(model.keys(place), random));
      if (place.kind() == Kind.LIST && random.nextBoolean()) {
        return new Action(Verb.MOVE, entry, random.nextInt(size));
      }
      boolean hasTypedHandle = place.name().equals("server") && random.nextBoolean();
      return new Action(hasTypedHandle ? Verb.REMOVE : Verb.DISCARD, entry, 0);
    }
    String key = place.kind() == Kind.LIST ? "" + (size + 1) : pick(place.possibleKeys(), random);
    return new Action(place.kind() == Kind.MAP ? Verb.SET : Verb.ADD, place.child(key), number);
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  void applyTo(InlayStudio config) {
    String key = place.key();
    SettingGroup group = groupAt(verb == Verb.RESET_ALL ? place : place.parent(), config);
    switch (verb) {
      case SET -> {
        if (place.isEntry()) {
          group.put(key, "" + number);
        } else {
          config.settings().find(place.name()).orElseThrow().setText("" + number);
        }
      }
      case RESET -> config.settings().find(place.name()).orElseThrow().reset();
      case ADD -> group.add(place.parent().hasNamedEntries() ? key : "");
      case REMOVE -> config.serversSection().remove(key);
      case DISCARD -> group.remove(key);
      case MOVE -> group.move(Integer.parseInt(key) - 1, number);
      case RESET_ALL -> config.settings().resetAll();
    }
  }

  private static SettingGroup groupAt(Place place, InlayStudio config) {
    return place.parent() == null
        ? config.settings().root()
        : groupAt(place.parent(), config).groups().stream()
            .filter(group -> group.name().equals(place.name()))
            .findFirst()
            .orElseThrow();
  }

  /** Changes the model, unless the write is to be refused. Returns true if it did. */
  boolean applyTo(Model model) {
    if (verb == Verb.RESET_ALL) {
      resetBelow(place, Layer.OVERRIDE, model);
      resetBelow(place, Layer.USER, model);
      return true;
    }
    boolean isAdding = verb == Verb.SET || verb == Verb.ADD;
    if (!model.exists(place.parent())) {
      return !isAdding && place.outermostList() == null;
    }
    if (verb == Verb.ADD && model.exists(place)) {
      return true;
    }
    if (model.isLocked(place)) {
      return false;
    }
    for (Place at = place; at != null; at = at.parent()) {
      Tree override = model.sources(at).get(Layer.OVERRIDE);
      if (at.kind() == Kind.OPTIONAL && override != null && override.isBlank) {
        adoptList(at, model);
        model.dismissed.add(at);
      }
    }
    switch (verb) {
      case SET -> set(model);
      case RESET -> reset(place, model);
      case ADD -> add(model);
      case MOVE -> move(place, number, model);
      default -> remove(place, model);
    }
    if (verb == Verb.DISCARD && place.parent().hasNamedEntries() && model.exists(place)) {
      model.user().make(place.parent()).hidden.add(place.key());
    }
    return true;
  }

  private void set(Model model) {
    adoptList(place, model);
    model.dismissed.add(place);
    model.user().make(place).text = "" + number;
    model.user().make(place.parent()).hidden.remove(place.key());
  }

  private void add(Model model) {
    adoptList(place, model);
    Tree container = model.user().make(place.parent());
    container.isBlank = false;
    if (place.parent().kind() == Kind.LIST) {
      model.user().make(place.parent().child("" + (container.children.size() + 1)));
    } else if (!container.hidden.remove(place.key()) || !model.exists(place)) {
      model.user().make(place);
    }
  }

  private static void reset(Place setting, Model model) {
    Place list = setting.outermostList();
    if (setting.isEntry() || list == null || model.strongest(list) == Layer.USER) {
      remove(setting, model);
    } else {
      model.dismissed.add(list);
    }
    // An entry with nothing of the user's in it is left to the layer that has it too.
    for (Place at = setting.parent(); at != null && list == null; at = at.parent()) {
      if (model.isHollow(at) && model.sources(at).size() > 1) {
        model.user().remove(at);
      }
    }
  }

  private static void remove(Place place, Model model) {
    if (place.parent().kind() == Kind.LIST) {
      move(place, -1, model);
    } else {
      adoptList(place, model);
      model.dismissed.add(place);
      model.user().remove(place);
    }
  }

  private static void move(Place item, int to, Model model) {
    int from = Integer.parseInt(item.key()) - 1;
    if (from == to) {
      return;
    }
    adoptList(item, model);
    Tree list = model.user().find(item.parent());
    var items = new ArrayList<>(list.children.values());
    Tree moved = items.remove(from);
    if (to >= 0) {
      items.add(to, moved);
    }
    list.setItems(items);
    list.isBlank = items.isEmpty() && !model.keys(item.parent()).isEmpty();
  }

  /** Makes the list round a place the user's. */
  private static void adoptList(Place place, Model model) {
    Place list = place.outermostList();
    Layer owner = list == null ? null : model.strongest(list);
    if (owner != null && owner != Layer.USER) {
      model.user().put(list, model.sources(list).get(owner).copy());
      model.dismissed.add(list);
    }
  }

  private void resetBelow(Place place, Layer layer, Model model) {
    Tree tree = model.layers.get(layer).find(place);
    boolean isWhole = place.isEntry() || place.kind() == Kind.LIST;
    boolean isFree = model.exists(place) && !model.isLocked(place);
    if (tree == null
        || (seen != null
            && Stream.of(Layer.OVERRIDE, Layer.USER)
                .allMatch(own -> seen.layers.get(own).find(place) == null))) {
      return;
    } else if (place.kind() == Kind.VALUE && !place.isEntry() && isFree) {
      reset(place, model);
      return;
    } else if (place.kind() == Kind.LIST && layer == Layer.OVERRIDE && !isFree) {
      model.dismissed.add(place);
      return;
    } else if (isWhole && isFree) {
      model.dismissed.add(place);
      model.user().remove(place);
      return;
    }
    var keys = new ArrayList<>(tree.children.keySet());
    Collections.reverse(keys);
    keys.forEach(key -> resetBelow(place.child(key), layer, model));
    if (layer == Layer.OVERRIDE && tree.isBlank && (isFree || place.kind() == Kind.OPTIONAL)) {
      model.dismissed.add(place);
    } else if (layer == Layer.USER) {
      tree.hidden.clear();
      tree.isBlank = false;
    }
  }

  @Override
  public String toString() {
    return verb + " " + place + (verb == Verb.SET || verb == Verb.MOVE ? " " + number : "");
  }
}
