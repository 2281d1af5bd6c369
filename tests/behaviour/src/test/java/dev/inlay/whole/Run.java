package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.Layer.ADMIN_DEFAULT;
import static dev.inlay.Layer.MANDATED;
import static dev.inlay.Layer.OVERRIDE;
import static dev.inlay.Layer.USER;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Model.Shown;
import dev.inlay.whole.Place.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** One random history of a {@link Studio}, which must agree with a {@link Model} at each step. */
final class Run {
  private final Random random;
  private final boolean isDeferred;
  private final boolean isLenient;
  private final Map<Layer, Store> stores = new EnumMap<>(Layer.class);
  private final List<String> history = new ArrayList<>();

  /** What the stores hold. */
  private final Model stored = new Model();

  /** What the program has last read, with its unsaved writes. */
  private Model shown;

  private final List<List<Action>> unsaved = new ArrayList<>();
  private boolean hasOthersChanges;
  private boolean mayHaveDropped;

  private InlayStudio config;
  private Settings settings;
  private Map<String, Shown> lastSettings;
  private Studio lastSnapshot;
  private final List<Set<String>> heardNames = new ArrayList<>();
  private int heardSpan;
  private List<? extends Studio.Profile> heardProfiles;

  Run(long seed, Store user) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    isDeferred = random.nextBoolean();
    isLenient = random.nextBoolean();
    history.add("deferred: " + isDeferred + ", lenient: " + isLenient);
    for (Layer layer : List.of(MANDATED, OVERRIDE, USER, ADMIN_DEFAULT)) {
      Tree tree =
          Tree.random(Place.ROOT, random.nextInt(3) * (layer == MANDATED ? .1 : .2), random);
      tree.children.keySet().removeAll(List.of("low", "high"));
      stores.put(layer, layer == USER ? user : Stores.memory());
      store(layer, tree);
    }
  }

  void take(int steps) {
    try {
      open();
      for (int i = 0; i < steps; i++) {
        step();
        compare();
      }
      flush();
      compare();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(e + "\nafter\n" + String.join("\n", history), e);
    }
  }

  private void step() {
    switch (random.nextInt(20)) {
      case 0, 1 -> changeOutside(USER);
      case 2 -> changeOutside(MANDATED);
      case 3 -> changeOutside(ADMIN_DEFAULT);
      case 4 -> reload();
      case 5 -> flush();
      case 6 -> {
        flush();
        open();
      }
      case 7 -> update();
      case 8, 9, 10 -> edit();
      default -> write();
    }
  }

  private void open() {
    history.add("open");
    Layers.Builder layers =
        Layers.builder()
            .mandated(stores.get(MANDATED))
            .softOverrides(stores.get(OVERRIDE))
            .user(stores.get(USER))
            .adminDefaults(stores.get(ADMIN_DEFAULT))
            .secretKey(Scratch.KEY);
    if (isDeferred) {
      layers.saveAfter(Duration.ofDays(1));
    }
    config = InlayStudio.open((isLenient ? layers.lenient() : layers).build());
    settings = config.settings();
    stored.dismissed.clear();
    shown = stored.copy();
    hasOthersChanges = false;
    mayHaveDropped = false;
    lastSettings = shown.settings();
    lastSnapshot = config.snapshot();
    heardNames.clear();
    heardSpan = config.span();
    heardProfiles = config.profiles();
    settings.onChange(heardNames::add);
    config.spanSetting().onChange(span -> heardSpan = span);
    config.profilesSection().onChange(profiles -> heardProfiles = profiles);
  }

  private void write() {
    Action action = Action.random(shown, isDeferred, random);
    history.add(action.toString());
    Model draft = isDeferred ? shown.copy() : stored.copy();
    boolean held = draft.isOrdered();
    boolean isAllowed = action.applyTo(draft) && (draft.isOrdered() || !held);
    assertWithMessage("allowed").that(succeeds(() -> action.applyTo(config))).isEqualTo(isAllowed);
    finish(isAllowed, draft, List.of(action));
  }

  private void edit() {
    Model draft = isDeferred ? shown.copy() : stored.copy();
    boolean held = draft.isOrdered();
    var actions = new ArrayList<Action>();
    boolean throwsAtEnd = random.nextInt(4) == 0;
    boolean isDone = succeeds(() -> edit(draft, actions, throwsAtEnd));
    assertWithMessage("done").that(isDone).isEqualTo(!throwsAtEnd && (draft.isOrdered() || !held));
    finish(isDone, draft, actions);
  }

  private void edit(Model draft, List<Action> actions, boolean throwsAtEnd) {
    history.add("edit {");
    settings.edit(
        () -> {
          for (int left = 1 + random.nextInt(4); left > 0; left--) {
            if (random.nextInt(8) == 0) {
              assertThat(succeeds(() -> edit(draft.copy(), new ArrayList<>(), true))).isFalse();
            } else {
              Action action = Action.random(draft, isDeferred, random);
              history.add("  " + action);
              boolean isDone = succeeds(() -> action.applyTo(config));
              assertWithMessage("allowed").that(isDone).isEqualTo(action.applyTo(draft));
              actions.addAll(isDone ? List.of(action) : List.of());
            }
            assertShows(settings, draft);
          }
          history.add(throwsAtEnd ? "} throws" : "}");
          if (throwsAtEnd) {
            throw new CancellationException();
          }
        });
  }

  private void finish(boolean isDone, Model draft, List<Action> actions) {
    if (isDone && isDeferred) {
      shown = draft;
      if (!actions.isEmpty()) {
        unsaved.add(actions);
      }
    } else if (isDone) {
      save(draft);
    } else if (!isDeferred) {
      showOtherLayers();
    }
  }

  /** Saves at once, with all that is unsaved. */
  private void update() {
    history.add("update span");
    Model draft = replayed();
    Place span = Place.ROOT.child("span");
    var action = new Action(Action.Verb.SET, span, Integer.parseInt(draft.text(span)) + 1);
    boolean isAllowed = action.applyTo(draft);
    assertThat(succeeds(() -> config.spanSetting().update(n -> n + 1))).isEqualTo(isAllowed);
    if (isAllowed) {
      save(draft);
    } else {
      showOtherLayers();
    }
  }

  private void flush() {
    history.add("flush");
    settings.flush();
    if (!unsaved.isEmpty()) {
      save(replayed());
    }
  }

  private void reload() {
    history.add("reload");
    boolean isClean = settings.reload();
    shown = replayed();
    hasOthersChanges &= !unsaved.isEmpty();
    assertWithMessage("%s", settings.problems()).that(isClean).isEqualTo(shown.isOrdered());
  }

  private void showOtherLayers() {
    List.of(MANDATED, ADMIN_DEFAULT)
        .forEach(layer -> shown.layers.put(layer, stored.layers.get(layer).copy()));
  }

  private Model replayed() {
    Model model = stored.copy();
    for (List<Action> edit : unsaved) {
      Model whole = model.copy();
      if (edit.stream().allMatch(action -> action.applyTo(whole))) {
        model.become(whole);
      }
    }
    model.dismissed.addAll(shown.dismissed);
    return model;
  }

  private void save(Model draft) {
    mayHaveDropped |= hasOthersChanges && !unsaved.isEmpty();
    hasOthersChanges = false;
    unsaved.clear();
    var alone = new Model();
    alone.layers.put(USER, draft.user());
    Layers layers =
        Layers.builder().user(stores.get(USER)).secretKey(Scratch.KEY).lenient().build();
    Settings saved = InlayStudio.open(layers).settings();
    // A store may keep or drop a section that has lost its last subsection and decides nothing.
    for (Place place : Lists.reverse(alone.places())) {
      if (draft.isHollow(place)
          && saved.find(place + "." + place.possibleKeys().get(0)).isEmpty()) {
        draft.user().remove(place);
      }
    }
    assertShows(saved, alone);
    stored.become(draft);
    shown = draft;
  }

  /**
   * Changes a store behind the program's back. Which item a stale position means, and which edit
   * answers for a broken rule, is beyond this model, so such changes fall between a flush and a
   * reload.
   */
  private void changeOutside(Layer layer) {
    Place place =
        Action.pick(
            stored.places().stream()
                .skip(1)
                .filter(p -> p.outermostList() == null || p.equals(p.outermostList()))
                .toList(),
            random);
    Tree replacement = random.nextBoolean() ? null : Tree.random(place, 0.4, random);
    if (replacement != null && place.hasNamedEntries()) {
      replacement.isClosed = layer == MANDATED && random.nextInt(3) == 0;
    }
    boolean isDelicate =
        place.name().matches("low|high")
            || unsaved.stream().anyMatch(Run::mayBeDroppedFromList)
            || holdsList(replacement, place)
            || Stream.of(stored, shown)
                .flatMap(model -> model.layers.values().stream())
                .anyMatch(tree -> holdsList(tree.find(place), place));
    if (isDelicate) {
      flush();
      compare();
    }
    Model changed = stored.copy();
    Tree tree = changed.layers.get(layer);
    if (replacement == null) {
      tree.remove(place);
    } else {
      tree.put(place, replacement);
    }
    if (isLenient || changed.isOrdered()) {
      store(layer, tree);
      hasOthersChanges = true;
    }
    if (isDelicate) {
      reload();
    }
  }

  /** An edit that is dropped for one of its writes takes along what it did to or above a list. */
  private static boolean mayBeDroppedFromList(List<Action> edit) {
    return edit.size() > 1
        && edit.stream()
            .anyMatch(
                action ->
                    action.place().outermostList() != null
                        || (action.verb() != Action.Verb.SET
                            && action.verb() != Action.Verb.RESET));
  }

  private static boolean holdsList(Tree tree, Place place) {
    return tree != null
        && (place.kind() == Kind.LIST
            || tree.children.entrySet().stream()
                .anyMatch(child -> holdsList(child.getValue(), place.child(child.getKey()))));
  }

  private void store(Layer layer, Tree tree) {
    List<String> lines = tree.lines(random.nextInt(8));
    history.add(layer + " becomes " + lines);
    stored.layers.put(layer, tree);
    new Hand("studio").write(stores.get(layer), lines);
  }

  private void compare() {
    assertShows(settings, shown);
    Map<String, Shown> now = shown.settings();
    Set<String> names = new HashSet<>(now.keySet());
    names.addAll(lastSettings.keySet());
    Set<String> changed =
        names.stream()
            .filter(name -> !audible(lastSettings.get(name)).equals(audible(now.get(name))))
            .collect(toSet());
    assertWithMessage("calls of the listener").that(heardNames.size()).isAtMost(1);
    assertWithMessage("names that the listener heard")
        .that(heardNames.stream().flatMap(Set::stream).filter(names::contains).collect(toSet()))
        .isEqualTo(changed);
    assertThat(config.span()).isEqualTo(Integer.parseInt(now.get("span").text()));
    assertThat(heardSpan).isEqualTo(config.span());
    assertThat(heardProfiles).isEqualTo(config.profiles());
    assertWithMessage("the snapshots are equal")
        .that(config.snapshot().equals(lastSnapshot))
        .isEqualTo(texts(now).equals(texts(lastSettings)));
    assertWithMessage("problems among %s", settings.problems())
        .that(
            settings.problems().stream()
                .filter(problem -> !mayHaveDropped || !problem.message().endsWith(" dropped"))
                .count())
        .isEqualTo(shown.isOrdered() ? 0 : 1);
    heardNames.clear();
    lastSettings = now;
    lastSnapshot = config.snapshot();
  }

  private static Map<String, String> texts(Map<String, Shown> settings) {
    return Maps.transformValues(settings, Shown::text);
  }

  private static List<?> audible(Shown setting) {
    return setting == null ? List.of() : List.of(setting.text(), setting.isLocked());
  }

  private static void assertShows(Settings settings, Model model) {
    var actual = new TreeMap<String, Shown>();
    for (Setting<?> setting : settings.all()) {
      actual.put(
          setting.name(), new Shown(setting.text(), setting.origin().layer(), setting.isLocked()));
    }
    var difference = Maps.difference(model.settings(), actual);
    if (!difference.areEqual()) {
      throw new AssertionError("the model, on the left, is " + difference);
    }
  }

  private boolean succeeds(Runnable write) {
    try {
      write.run();
      return true;
    } catch (ConfigException | CancellationException e) {
      history.add("  refused: " + e.getMessage());
      return false;
    }
  }
}
