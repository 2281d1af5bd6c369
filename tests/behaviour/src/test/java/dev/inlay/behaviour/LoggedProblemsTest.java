package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import java.util.logging.Level;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What goes to the log. */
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

  @Test
  void anErrorAndAWarningAreLoggedAtTheirOwnLevels() {
    write(user, "debug = perhaps", "unknown = 1");

    openLeniently();

    assertThat(logged("debug")).contains(Level.SEVERE.getLocalizedName());
    assertThat(logged("unknown")).contains(Level.WARNING.getLocalizedName());
  }

  @Test
  void anOpenThatFailsLogsTheWarningsThatItsExceptionLeavesOut() {
    write(user, "debug = perhaps", "unknown = 1");

    assertThat(failure(this::open)).doesNotContain("unknown");

    assertThat(log).hasSize(1);
    assertThat(log.get(0)).contains("unknown");
  }

  @Test
  void aListenerThatFailsIsLoggedWithItsOwnStackTraceThoughItsMessageIsHidden() {
    var account = InlayAccount.open(layers().lenient().build());
    account.userSetting().onChange(LoggedProblemsTest::failingListener);

    account.setUser("me");

    assertThat(logged("a listener of user")).contains("LoggedProblemsTest.failingListener");
  }

  private static void failingListener(String value) {
    throw new IllegalStateException(value);
  }

  private String logged(String words) {
    return log.stream().filter(entry -> entry.contains(words)).findFirst().orElseThrow();
  }
}
