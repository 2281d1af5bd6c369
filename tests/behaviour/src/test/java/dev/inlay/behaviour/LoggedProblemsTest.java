package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How much is logged of a file with many problems. */
class LoggedProblemsTest extends WithFiles {
  private void storeUnknownKeys(int count) {
    write(user, IntStream.range(0, count).mapToObj(i -> "key" + i + " = 1").toArray(String[]::new));
  }

  @Test
  void fiftyProblemsAreAllLogged() {
    storeUnknownKeys(50);

    open();

    assertThat(log).hasSize(50);
  }

  @Test
  void ofMoreTheRestAreCounted() {
    storeUnknownKeys(53);

    open();

    assertThat(log).hasSize(51);
    assertThat(log.get(50)).contains("and 3 more; see Settings.problems()");
  }
}
