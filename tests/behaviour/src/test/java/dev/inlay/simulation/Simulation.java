package dev.inlay.simulation;

import dev.inlay.whole.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.prefs.BackingStoreException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs scripts on one kind of store, each in a new world, and shrinks one that fails. */
record Simulation(Scratch.Kind kind, Path folder) {
  private static final int STEPS = 40;

  /** A script whose last step breaks a promise. */
  record Failure(List<Action> script, Promise.Broken broken) {
    @Override
    public String toString() {
      return script.stream().map(step -> "\n  " + step).collect(Collectors.joining())
          + "\n"
          + broken.getMessage();
    }
  }

  /** Plays the script of a seed, and throws with a short form of it if it fails. */
  void check(long seed) {
    Optional<Failure> failure = play(seed).map(this::shrink);
    if (failure.isPresent()) {
      throw new AssertionError("on " + kind + failure.get(), failure.get().broken);
    }
  }

  Optional<Failure> play(long seed) {
    return play(
        world -> {
          var chance = new Chance(seed, world);
          Stream<Action> steps = Stream.generate(chance::next).limit(STEPS);
          return Stream.concat(
              Stream.concat(chance.opening().stream(), steps), Stream.of(new Action.Wait()));
        });
  }

  Optional<Failure> play(List<Action> script) {
    return play(world -> script.stream());
  }

  /** Asks for each action only after the one before is taken, since it may depend on the world. */
  private Optional<Failure> play(Function<World, Stream<Action>> script) {
    var taken = new ArrayList<Action>();
    try (var world = new World(kind, Files.createTempDirectory(folder, "world"))) {
      script
          .apply(world)
          .forEachOrdered(
              action -> {
                taken.add(action);
                world.take(action);
              });
      return Optional.empty();
    } catch (Promise.Broken broken) {
      return Optional.of(new Failure(taken, broken));
    } catch (RuntimeException e) {
      Promise.Broken broken = Promise.NO_SURPRISE.broken("%s", e);
      broken.initCause(e);
      return Optional.of(new Failure(taken, broken));
    } catch (IOException | BackingStoreException e) {
      throw new AssertionError(e);
    }
  }

  /** Leaves out or simplifies one step after another, as long as the same promise breaks. */
  Failure shrink(Failure failure) {
    Failure shortest = failure;
    for (int i = failure.script.size() - 1; i >= 0; i--) {
      shortest = shrinkStep(shortest, i).orElse(shortest);
    }
    return shortest.equals(failure) ? failure : shrink(shortest);
  }

  private Optional<Failure> shrinkStep(Failure failure, int index) {
    if (index >= failure.script.size()) {
      return Optional.empty();
    }
    Stream<List<Action>> replacements =
        Stream.concat(Stream.of(List.of()), failure.script.get(index).simpler().map(List::of));
    return replacements
        .map(
            replacement -> {
              var script = new ArrayList<>(failure.script);
              script.remove(index);
              script.addAll(index, replacement);
              return play(script);
            })
        .flatMap(Optional::stream)
        .filter(other -> other.broken.promise == failure.broken.promise)
        .findFirst();
  }
}
