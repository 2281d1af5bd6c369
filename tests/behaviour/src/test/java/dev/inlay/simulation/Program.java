package dev.inlay.simulation;

import static dev.inlay.simulation.Promise.NO_NEEDLESS_REFUSAL;

import com.google.common.base.Throwables;
import dev.inlay.ConfigException;
import dev.inlay.simulation.Edit.Status;
import dev.inlay.store.Layers;
import dev.inlay.whole.Scratch;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A running copy of the application. It makes its calls through its {@link Auditor}. */
final class Program {
  static final Duration SAVE_DELAY = Duration.ofSeconds(2);

  /** When a program's changes are saved. */
  enum Saves {
    AT_ONCE,
    AFTER_DELAY,
    ON_FLUSH
  }

  final Auditor auditor;
  private final Saves saves;
  private final boolean defers;
  private final InlayDepot depot;

  /** The handles of peers that the program has kept, by name. */
  private final Map<String, InlayDepot.Profile> peers = new HashMap<>();

  private Program(World world, Saves saves, InlayDepot depot) {
    this.saves = saves;
    defers = saves != Saves.AT_ONCE;
    this.depot = depot;
    auditor = new Auditor(world, saves, depot);
  }

  /** Opens the configuration. A strict program may refuse to, if the stores give it a cause. */
  static Optional<Program> start(World world, String name, Saves saves, boolean isLenient) {
    Layers.Builder layers =
        Layers.builder()
            .mandated(world.policy.open())
            .user(world.user.open())
            .adminDefaults(world.defaults)
            .secretKey(Scratch.KEY);
    world.release.addStepsTo(layers);
    if (saves == Saves.AFTER_DELAY) {
      layers.saveAfter(SAVE_DELAY);
    } else if (saves == Saves.ON_FLUSH) {
      layers.saveOnFlush();
    }
    if (References.areExpandedBy(name)) {
      layers.references();
    }
    if (isLenient) {
      layers.lenient();
    }
    try {
      var program = new Program(world, saves, InlayDepot.open(layers.build()));
      program.auditor.checkReading();
      return Optional.of(program);
    } catch (ConfigException e) {
      Secrets.requireNoneIn("an exception", Throwables.getStackTraceAsString(e));
      NO_NEEDLESS_REFUSAL.require(!isLenient && !world.isSoundFor(world.release), "open: %s", e);
      return Optional.empty();
    }
  }

  /**
   * Makes changes in one {@code edit}.
   *
   * @param looksFirst whether to go by what the edit's own getters give, and not by what the
   *     program showed before it
   */
  void edit(List<Change> changes, boolean looksFirst) {
    Contents before = shown();
    var edit = new Edit();
    List<Change> own = changes.stream().map(change -> change.madeBy(saves)).toList();
    Consumer<InlayDepot> body =
        c -> make(edit.add(own, looksFirst ? Contents.shownBy(c) : before), c);
    auditor.write(edit, defers, () -> depot.edit(body));
  }

  /** Makes a change by its own setter. */
  void set(Change change) {
    if (change.isUpdate() && saves == Saves.ON_FLUSH) {
      auditor.reload(); // The update does so itself, but the test has to see what it starts from.
    }
    if (change.appliesTo(shown())) {
      Edit edit = new Edit().add(List.of(change.madeBy(saves)), shown());
      auditor.write(
          edit, change.isUpdate() ? saves == Saves.ON_FLUSH : defers, () -> make(edit, depot));
    }
  }

  /** Asks once for an item, and calls its setters until one of them refuses. */
  void setThroughOneHandle(List<ItemChange.SetValue> changes) {
    if (!changes.get(0).appliesTo(shown())) {
      return;
    }
    InlayDepot.Profile handle = handleFor(changes.get(0));
    for (ItemChange.SetValue change : changes) {
      if (!change.appliesTo(shown())) {
        return;
      }
      Edit edit = new Edit().add(List.of(change), shown());
      auditor.write(edit, defers, () -> change.makeThrough(handle));
      if (edit.status == Status.REFUSED) {
        return;
      }
    }
  }

  /** A peer's handle follows its item, so one is kept for as long as the peer has its name. */
  private InlayDepot.Profile handleFor(ItemChange change) {
    InlayDepot.Profile fresh = change.handleIn(depot, shown());
    return change.name().equals("peer")
        ? peers.computeIfAbsent(fresh.name(), name -> fresh)
        : fresh;
  }

  private static void make(Edit edit, InlayDepot target) {
    edit.writes.forEach(write -> write.change().makeIn(target, write.seen()));
  }

  /** Leaves nothing that would be saved when the JVM exits. */
  void abandon() {
    depot.settings().discard();
  }

  Contents shown() {
    return Contents.shownBy(depot);
  }
}
