package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListInUnnumberedItemTest {
  @ParameterizedTest
  @ValueSource(strings = {"profile.step.0", "profile.step.1", "profile.step"})
  void theListCannotGrowUntilTheItemHasANumber(String header, @TempDir Path folder)
      throws IOException {
    String text = "[profile]\nid = 1\n[" + header + "]\nweight = 5\n[profile]\nid = 2\n";
    Path file = Files.writeString(folder.resolve("studio.ini"), text);
    var steps = InlayStudio.open(file).profilesSection().get(0).stepsSection();

    var refusal = assertThrows(ConfigException.class, () -> steps.add(step -> step.setWeight(6)));

    assertThat(refusal).hasMessageThat().contains("number the headers of the list");
    assertThat(Files.readString(file)).isEqualTo(text);
  }
}
