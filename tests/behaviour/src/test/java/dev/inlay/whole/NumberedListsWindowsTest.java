package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreValue;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.prefs.BackingStoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs the registry")
class NumberedListsWindowsTest {
  @Test
  void theRegistryHoldsTheDeclaredNamesWithoutGaps(@TempDir Path folder)
      throws BackingStoreException {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          4,
          seed -> NumberedListsTest.play(scratch.store(Scratch.Kind.REGISTRY), new Random(seed)));
    }
  }

  @Test
  void eachNumberIsADword(@TempDir Path folder) throws BackingStoreException {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(Scratch.Kind.REGISTRY);

      InlayNumberedListsTest_Shelf.open(Layers.builder().user(store).build())
          .setPorts(List.of(1, 2));

      assertThat(store.read().entries().stream().map(entry -> entry.value(StoreValue.Form.WORD)))
          .containsExactly(StoreValue.ofInt32(1), StoreValue.ofInt32(2));
    }
  }
}
