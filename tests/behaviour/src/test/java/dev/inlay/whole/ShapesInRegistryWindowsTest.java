package dev.inlay.whole;

import dev.inlay.behaviour.RandomCutsTest;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs the registry")
class ShapesInRegistryWindowsTest extends ShapeContract {
  ShapesInRegistryWindowsTest() {
    super(Scratch.Kind.REGISTRY);
  }

  @Test
  void randomHistoriesAgreeWithAPlainModel(@TempDir Path folder) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(6, seed -> new Run(seed, scratch.store(Scratch.Kind.REGISTRY)).take(40));
    }
  }

  @Test
  void aDeferredWriteIsRefusedExactlyIfAnImmediateOneIs(@TempDir Path folder) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          2,
          seed ->
              UnholdableValuesTest.compare(
                  new Random(seed),
                  scratch.store(Scratch.Kind.REGISTRY),
                  scratch.store(Scratch.Kind.REGISTRY)));
    }
  }

  @Test
  void namesThatAreCutAnywhereBehaveAsDeclaredOnes(@TempDir Path folder) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(3, seed -> RandomCutsTest.compare(seed, scratch.store(Scratch.Kind.REGISTRY)));
    }
  }

  @Test
  void randomHistoriesInAFlatKeyAgreeWithAPlainModel(@TempDir Path folder) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          3, seed -> new Run(seed, Stores.flat(scratch.store(Scratch.Kind.REGISTRY))).take(40));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MOVE", "RESET_ALL", "REMOVE_ENTRIES"})
  void theCostOfAChangeIsInProportionToTheStore(LinearEditsTest.Change change, @TempDir Path folder)
      throws Exception {
    try (var scratch = new Scratch(folder)) {
      LinearEditsTest.assertLinear(change, scratch, Scratch.Kind.REGISTRY);
    }
  }
}
