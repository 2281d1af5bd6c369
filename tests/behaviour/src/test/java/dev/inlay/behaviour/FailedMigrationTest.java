package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.store.Layers;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a lenient program may save while a step fails. */
class FailedMigrationTest extends WithFiles {
  @Configuration
  interface Client {
    @Default("100")
    int timeoutMs();

    @Default("1")
    int retries();
  }

  private static String thousandfold(String number) {
    return Integer.toString(1000 * Integer.parseInt(number));
  }

  /** Each fails on {@code retries = many}, and leaves the timeout alone until that is mended. */
  static Stream<Consumer<Map<String, String>>> steps() {
    return Stream.of(
        stored -> {
          stored.put("retries", Integer.toString(Integer.parseInt(stored.get("retries"))));
          stored.computeIfPresent("timeoutMs", (name, seconds) -> thousandfold(seconds));
        },
        stored -> {
          if (stored.containsKey("retries")) {
            stored.put("timeoutMs", thousandfold(stored.get("retries")));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("steps")
  @SkipsPauses
  void noValueIsSavedUntilTheFileIsMended(Consumer<Map<String, String>> step) {
    write(user, "retries = many");
    Layers layers = layers().lenient().migration(1, step).build();
    var client = InlayFailedMigrationTest_Client.open(layers);

    assertThat(failure(() -> client.setTimeoutMs(5))).contains("timeoutMs: cannot be saved until");
    assertThat(lines(user)).containsExactly("retries = many");

    write(user, "retries = 5");
    client.setTimeoutMs(5);
    assertThat(InlayFailedMigrationTest_Client.open(layers).timeoutMs()).isEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("steps")
  @SkipsPauses
  void aDeferredValueWaitsUntilTheFileIsMended(Consumer<Map<String, String>> step) {
    write(user, "retries = many");
    Layers layers = layers().lenient().saveAfter(Duration.ofDays(1)).migration(1, step).build();
    var client = InlayFailedMigrationTest_Client.open(layers);
    client.setTimeoutMs(5);
    assertThrows(ConfigException.class, client.settings()::flush);

    write(user, "retries = 5");
    client.settings().flush();
    assertThat(InlayFailedMigrationTest_Client.open(layers).timeoutMs()).isEqualTo(5);
  }

  @Test
  void aValueThatMendsTheCauseIsSavedIfTheStepsLeaveItAlone() {
    write(user, "retries = many");
    Layers layers =
        layers()
            .lenient()
            .migration(1, stored -> stored.put("timeoutMs", thousandfold(stored.get("retries"))))
            .build();
    InlayFailedMigrationTest_Client.open(layers).setRetries(2);

    var mended = InlayFailedMigrationTest_Client.open(layers);
    assertThat(mended.retries()).isEqualTo(2);
    assertThat(mended.timeoutMs()).isEqualTo(2000);
  }
}
