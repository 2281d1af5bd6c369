package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreValue;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.StoredAs;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs the registry")
class StoredFormsWindowsTest {
  @TempDir Path folder;

  @Configuration
  interface Week {
    @StoredAs(constants = StoredAs.Constants.ORDINAL)
    @Default("monday")
    DayOfWeek first();

    @StoredAs(constants = StoredAs.Constants.NAME)
    @Default("sunday")
    DayOfWeek last();
  }

  @Test
  void anOrdinalIsADwordAndANameIsAString() throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(Scratch.Kind.REGISTRY);
      Layers layers = Layers.builder().user(store).build();

      InlayStoredFormsWindowsTest_Week.open(layers).setFirst(DayOfWeek.SUNDAY);
      InlayStoredFormsWindowsTest_Week.open(layers).setLast(DayOfWeek.SATURDAY);

      assertThat(store.read().entries().stream().map(e -> e.value(StoreValue.Form.WORD)).toList())
          .containsExactly(StoreValue.ofInt32(6), StoreValue.ofText("SATURDAY"));
      assertThat(InlayStoredFormsWindowsTest_Week.open(layers).first()).isEqualTo(DayOfWeek.SUNDAY);
    }
  }

  @Test
  void whatASetterWroteOpensWithoutAWarning() throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          1,
          seed ->
              QuietWritesTest.writeAndReopen(
                  scratch.store(Scratch.Kind.REGISTRY), new Random(seed)));
    }
  }
}
