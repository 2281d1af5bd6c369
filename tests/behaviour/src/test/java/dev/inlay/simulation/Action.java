package dev.inlay.simulation;

import dev.inlay.simulation.EditedStore.Saving;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One step of a script. It holds all that was chosen at random. It does nothing if its program or
 * its item is not there, so a script can still be run when other steps are taken out of it.
 */
sealed interface Action {
  void takeIn(World world);

  /** Lists smaller actions that might break the same promise. */
  default Stream<Action> simpler() {
    return Stream.empty();
  }

  /** A program starts on the newest release. One that runs under that name saves and ends first. */
  record Start(String who, Program.Saves saves, boolean isLenient) implements Action {
    @Override
    public void takeIn(World world) {
      if (world.program(who).map(program -> program.auditor.flush()).orElse(true)) {
        world.programs.remove(who);
        Program.start(world, who, saves, isLenient).ifPresent(it -> world.programs.put(who, it));
      }
    }

    @Override
    public String toString() {
      return "%s starts, saving %s, and %s".formatted(who, saves, isLenient ? "lenient" : "strict");
    }
  }

  record CallSetter(String who, Change change) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.set(change));
    }

    @Override
    public String toString() {
      return who + ": " + change;
    }
  }

  record CallEdit(String who, boolean looksFirst, List<Change> changes) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.edit(changes, looksFirst));
    }

    @Override
    public Stream<Action> simpler() {
      return withOneLess(changes, fewer -> new CallEdit(who, looksFirst, fewer));
    }

    @Override
    public String toString() {
      return who + (looksFirst ? ", in one edit that reads first: " : ", in one edit: ") + changes;
    }
  }

  record UseOneHandle(String who, List<ItemChange.SetValue> changes) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.setThroughOneHandle(changes));
    }

    @Override
    public Stream<Action> simpler() {
      return changes.stream().map(change -> new CallSetter(who, change));
    }

    @Override
    public String toString() {
      return who + ", through one handle: " + changes;
    }
  }

  record Flush(String who) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.auditor.flush());
    }

    @Override
    public String toString() {
      return who + " flushes";
    }
  }

  record Discard(String who) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.auditor.discard());
    }

    @Override
    public String toString() {
      return who + " discards";
    }
  }

  /** This comes before any program starts, so that all releases agree on the key. */
  record ChooseVersionKey(String name) implements Action {
    @Override
    public void takeIn(World world) {
      world.release = new Release(world.release.steps(), name);
    }

    @Override
    public String toString() {
      return "the version key is " + name;
    }
  }

  record Reload(String who) implements Action {
    @Override
    public void takeIn(World world) {
      world.program(who).ifPresent(program -> program.auditor.reload());
    }

    @Override
    public String toString() {
      return who + " reloads";
    }
  }

  record Wait() implements Action {
    @Override
    public void takeIn(World world) {
      world.clock.pass(Program.SAVE_DELAY);
      world.programs.values().forEach(program -> program.auditor.requireNothingPending());
    }

    @Override
    public String toString() {
      return "the delay of saves passes";
    }
  }

  record Publish(Release.Step step) implements Action {
    @Override
    public void takeIn(World world) {
      world.release = world.release.next(step);
    }

    @Override
    public String toString() {
      return "a release comes out with the migration " + step;
    }
  }

  /** The administrator edits policy, or else the person edits the user's store. */
  record EditByHand(boolean isPolicy, List<Change> changes) implements Action {
    @Override
    public void takeIn(World world) {
      begin(world, Saving.AT_ONCE);
    }

    void begin(World world, Saving saving) {
      if (isPolicy) {
        world.editPolicy(changes, saving);
      } else {
        world.user.edit(changes, saving);
      }
    }

    @Override
    public Stream<Action> simpler() {
      return withOneLess(changes, fewer -> new EditByHand(isPolicy, fewer));
    }

    @Override
    public String toString() {
      return (isPolicy ? "the administrator: " : "the person: ") + changes;
    }
  }

  /**
   * Something happens halfway through an editor's save, which ends when Inlay pauses or is done.
   */
  record Interrupt(EditByHand edit, Saving saving, Action meanwhile) implements Action {
    @Override
    public void takeIn(World world) {
      edit.begin(world, saving);
      meanwhile.takeIn(world);
    }

    @Override
    public Stream<Action> simpler() {
      return Stream.of(
              Stream.of(edit, meanwhile),
              edit.simpler().<Action>map(e -> new Interrupt((EditByHand) e, saving, meanwhile)),
              meanwhile.simpler().<Action>map(other -> new Interrupt(edit, saving, other)))
          .flatMap(Function.identity());
    }

    @Override
    public String toString() {
      return edit + ", " + saving + "; before that is saved, " + meanwhile;
    }
  }

  private static Stream<Action> withOneLess(
      List<Change> changes, Function<List<Change>, Action> action) {
    return IntStream.range(0, changes.size())
        .mapToObj(
            index -> {
              var fewer = new ArrayList<>(changes);
              fewer.remove(index);
              return action.apply(fewer);
            });
  }
}
