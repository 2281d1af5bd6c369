package dev.inlay.simulation;

import dev.inlay.Store;
import dev.inlay.Subscription;
import dev.inlay.internal.time.Clock;
import dev.inlay.simulation.EditedStore.Saving;
import dev.inlay.store.Stores;
import dev.inlay.whole.Hand;
import dev.inlay.whole.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.prefs.BackingStoreException;
import java.util.stream.Stream;

/** The stores, the programs and the clock of one run. */
final class World implements AutoCloseable {
  /** What the user's store holds at first. */
  private static final List<Change> FIRST_CONTENTS =
      List.of(
          new Change.Put("counter", "0"),
          new Change.Put("first", "2000"),
          new Change.Put("last", "7000"),
          new Change.Put("timeout", "5"),
          new Change.Put("unit", Release.GOOD_UNIT),
          new Change.Put("aliases.a", "alias"),
          new Change.Put("server.db-1.hostname", "one"),
          new Change.Put("server.db1.hostname", "other"));

  /** The administrator's default lists. The first change to one copies it to the user's store. */
  static final Contents DEFAULTS =
      Contents.parse(
          List.of(
              "profile.1.name=name-901-0",
              "profile.1.port=51820",
              "profile.2.name=name-902-0",
              "profile.2.port=51820",
              "profile.1.host=host-901-0" + References.TO_TITLE,
              "profile.2.host=host-902-0" + References.TO_TITLE,
              "peer.1.name=name-903-0",
              "peer.1.port=51820",
              "peer.2.host=host-904-0" + References.TO_TITLE,
              "peer.2.name=name-904-0",
              "peer.2.port=51820"));

  final EditedStore user;
  final Store defaults = new Hand("depot").write(Stores.memory(), DEFAULTS.lines());
  final EditedStore policy;
  final SimulatedClock clock = new SimulatedClock(this::finishSaving);

  /** Each policy that there has been, the present one last. */
  final List<Contents> policies = new ArrayList<>();

  /** The running programs by their names. */
  final Map<String, Program> programs = new TreeMap<>();

  /** What a program runs if it starts now. */
  Release release = Release.FIRST;

  private final Path folder;
  private final Scratch scratch;
  private final Secrets.Log log = new Secrets.Log();
  private final Subscription clockInUse;

  World(Scratch.Kind kind, Path folder) {
    this.folder = folder;
    scratch = new Scratch(folder);
    user = new EditedStore(scratch, kind, folder, "user");
    policy = new EditedStore(scratch, Scratch.Kind.STANDARD, folder, "policy");
    user.edit(FIRST_CONTENTS, Saving.AT_ONCE);
    editPolicy(List.of(new Change.Put("region", "north")), Saving.AT_ONCE);
    log.start();
    clockInUse = Clock.replaceWith(clock);
  }

  Optional<Program> program(String name) {
    return Optional.ofNullable(programs.get(name));
  }

  void editPolicy(List<Change> changes, Saving saving) {
    policy.edit(changes, saving);
    policies.add(policy.contents());
  }

  /** Returns true if the stores give a strict program of a release no cause to refuse them. */
  boolean isSoundFor(Release running) {
    return !running.failsOn(user.contents())
        && user.contents().under(policy.contents()).isOrdered();
  }

  /** Takes a step, and checks what must hold after any. Auditors check the calls within it. */
  void take(Action action) {
    action.takeIn(this);
    finishSaving();
    programs.forEach((name, program) -> program.auditor.checkWhatItShows(name));
    log.requireNoSecret();
    try (Stream<Path> files = Files.list(folder)) {
      files.forEach(Secrets::requireNoneIn);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void finishSaving() {
    user.finishSaving();
    policy.finishSaving();
  }

  @Override
  public void close() throws BackingStoreException {
    try (scratch;
        log;
        clockInUse) {
      finishSaving();
      programs.values().forEach(Program::abandon);
    }
  }
}
