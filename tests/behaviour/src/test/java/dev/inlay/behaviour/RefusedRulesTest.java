package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.InvariantException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What an {@link InvariantException} tells an editor of the rule that a write would break. */
class RefusedRulesTest extends WithFiles {
  @Configuration
  interface Service {
    @Section("Ports")
    Ports ports();

    @Section
    List<Ports> pools();

    @Section
    Map<String, Integer> quotas();

    @Default("1")
    int workers();

    @Secret
    @Default("long enough")
    String password();

    @Invariant
    default void quotasFit() {
      if (quotas().size() > workers()) {
        throw new IllegalStateException("Each quota needs a worker.");
      }
    }

    @Invariant
    default void workersAreFew() {
      if (workers() > 100) {
        throw new IllegalStateException();
      }
    }

    @Invariant
    default void passwordIsLong() {
      if (password().length() < 8) {
        throw new IllegalStateException(password() + " is too short");
      }
    }
  }

  interface Ports {
    @Key("From")
    @Default("1000")
    @Range(min = "1")
    int first();

    @Default("2000")
    int last();

    @Invariant
    default void inOrder() {
      if (last() < first()) {
        throw new IllegalStateException("The range ends before it starts at " + first() + ".");
      }
    }
  }

  private InlayRefusedRulesTest_Service service() {
    return InlayRefusedRulesTest_Service.open(layers().build());
  }

  @Test
  void itGivesTheRulesOwnWordsAndEachSettingThatItReadOnce() {
    var service = service();

    InvariantException refusal = refusal(() -> service.ports().setFirst(3000));

    assertThat(refusal.reason()).isEqualTo("The range ends before it starts at 3000.");
    assertThat(refusal.settingNames()).containsExactly("Ports.last", "Ports.From").inOrder();
    assertThat(failure(() -> service.ports().setFirst(3000)))
        .isEqualTo("user.ini: Ports: The range ends before it starts at 3000. (rule inOrder)");
    assertThat(service.ports().first()).isEqualTo(1000);
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void settingsOfAnItemHaveItsNumber() {
    write(user, "[pools.1]", "last = 2000", "[pools.2]", "last = 2000");

    assertThat(refusal(() -> service().settings().setText("pools.2.last", "5")).settingNames())
        .containsExactly("pools.2.last", "pools.2.From");
  }

  @Test
  void aMapThatWasReadWholeIsNamedWhole() {
    write(user, "[quotas]", "a = 1");

    assertThat(refusal(() -> service().quotasSection().put("b", 2)).settingNames())
        .containsExactly("quotas", "workers")
        .inOrder();
  }

  @Test
  void aRuleWithoutAMessageHasNoReason() {
    InvariantException refusal = refusal(() -> service().setWorkers(101));

    assertThat(refusal.reason()).isEmpty();
    assertThat(refusal.settingNames()).containsExactly("workers");
  }

  @Test
  void aRuleThatReadASecretHasNoReason() {
    InvariantException refusal = refusal(() -> service().setPassword("hunter2"));

    assertThat(refusal.reason()).isEmpty();
    assertThat(refusal.settingNames()).containsExactly("password");
    assertThat(refusal).hasMessageThat().doesNotContain("hunter2");
  }

  @Test
  void anEditThatBreaksSeveralRulesListsAllAndDescribesTheFirst() {
    var service = service();

    InvariantException refusal =
        refusal(
            () ->
                service.edit(
                    edit -> {
                      edit.setPassword("short");
                      edit.setWorkers(-1);
                    }));

    assertThat(refusal.problems()).hasSize(2);
    assertThat(refusal.reason()).isEqualTo("Each quota needs a worker.");
    assertThat(refusal.settingNames()).containsExactly("quotas", "workers");
  }

  @Test
  void aDeferredWriteIsRefusedInTheSameWay() {
    var service =
        InlayRefusedRulesTest_Service.open(layers().saveAfter(Duration.ofHours(1)).build());

    assertThat(refusal(() -> service.ports().setLast(5)).settingNames())
        .containsExactly("Ports.last", "Ports.From");
  }

  @Test
  void aValueThatIsBadByItselfBreaksNoRule() {
    ConfigException refusal =
        assertThrows(ConfigException.class, () -> service().ports().setFirst(0));

    assertThat(refusal).isNotInstanceOf(InvariantException.class);
  }

  private static InvariantException refusal(Executable write) {
    return assertThrows(InvariantException.class, write);
  }
}
