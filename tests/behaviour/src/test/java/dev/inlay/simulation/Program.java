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

  final Auditor auditor;
  private final boolean defers;
  private final InlayDepot depot;

  /** The handles of peers that the program has kept, by name. */
  private final Map<String, InlayDepot.Profile> peers = new HashMap<>();

  private Program(World world, boolean defers, InlayDepot depot) {
    this.defers = defers;
    this.depot = depot;
    auditor = new Auditor(world, depot);
  }

  /** Opens the configuration. A strict program may refuse to, if the stores give it a cause. */
  static Optional<Program> start(World world, boolean defers, boolean isLenient) {
    Layers.Builder layers =
        Layers.builder()
            .mandated(world.policy.open())
            .user(world.user.open())
            .adminDefaults(world.defaults)
            .secretKey(Scratch.KEY);
    world.release.addStepsTo(layers);
    if (defers) {
      layers.saveAfter(SAVE_DELAY);
    }
    if (isLenient) {
      layers.lenient();
    }
    try {
      var program = new Program(world, defers, InlayDepot.open(layers.build()));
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
    Consumer<InlayDepot> body =
        c -> make(edit.add(changes, looksFirst ? Contents.shownBy(c) : before), c);
    auditor.write(edit, defers, () -> depot.edit(body));
  }

  /** Makes a change by its own setter. */
  void set(Change change) {
    if (change.appliesTo(shown())) {
      Edit edit = new Edit().add(List.of(change), shown());
      auditor.write(edit, defers && !change.isUpdate(), () -> make(edit, depot));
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
    try {
      depot.settings().flush();
    } catch (ConfigException e) {
      // The run is over, and has reported what went wrong.
    }
  }

  Contents shown() {
    return Contents.shownBy(depot);
  }
}
