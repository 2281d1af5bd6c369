package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a reload does with a change that breaks an invariant. */
class ReloadedRulesTest extends WithFiles {
  interface Span {
    @Default("10")
    int first();

    @Default("20")
    int last();

    @Invariant
    default void ordered() {
      if (first() > last()) {
        throw new IllegalArgumentException(first() + " is after " + last());
      }
    }
  }

  @Configuration
  interface Ports extends Span {
    @Default("none")
    String title();

    @Section("pool")
    Map<String, Span> pools();
  }

  private InlayReloadedRulesTest_Ports ports() {
    return InlayReloadedRulesTest_Ports.open(layers().build());
  }

  private static List<Object> values(Ports ports) {
    return List.of(ports.first(), ports.last(), ports.title());
  }

  @Test
  void theLayerStaysAsItWasUntilItIsMended() {
    var ports = ports();
    var changes = new ArrayList<Set<String>>();
    ports.settings().onChange(changes::add);
    write(user, "first = 30", "title = new");

    assertThat(ports.settings().reload()).isFalse();
    assertThat(ports.settings().reload()).isFalse();

    assertThat(changes).isEmpty();
    assertThat(values(ports)).containsExactly(10, 20, "none").inOrder();
    assertThat(problems(ports.settings()))
        .containsExactly("user.ini:1: 30 is after 20 (rule ordered) [error]");

    write(defaults, "last = 40");
    assertThat(ports.settings().reload()).isTrue();
    assertThat(values(ports)).containsExactly(30, 40, "new").inOrder();
  }

  @Test
  void onlyTheLayerThatBreaksTheRuleWaits() {
    var ports = ports();
    write(user, "title = new");
    write(defaults, "first = 30");

    ports.settings().reload();

    assertThat(values(ports)).containsExactly(10, 20, "new").inOrder();
  }

  @Test
  void twoLayersThatEachBreakItBothWait() {
    var ports = ports();
    write(user, "last = 5");
    write(defaults, "first = 30");

    ports.settings().reload();

    assertThat(values(ports)).containsExactly(10, 20, "none").inOrder();
  }

  @Test
  void ofTwoLayersThatBreakItTogetherTheWeakerWaits() {
    var ports = ports();
    write(user, "last = 12");
    write(defaults, "first = 18");

    ports.settings().reload();

    assertThat(values(ports)).containsExactly(10, 12, "none").inOrder();
  }

  @Test
  void aRuleThatPolicyBreaksHoldsNothingBackAndExcusesNoOther() {
    var ports = ports();
    write(policy, "first = 30");
    write(user, "title = new");
    write(defaults, "[pool.a]", "first = 30");

    ports.settings().reload();

    assertThat(values(ports)).containsExactly(30, 20, "new").inOrder();
    assertThat(ports.pools()).isEmpty();
  }

  @Test
  void aWriteDoesNotLetAnotherLayersChangeIn() {
    var ports = ports();
    write(defaults, "first = 30");

    ports.setTitle("new");

    assertThat(values(ports)).containsExactly(10, 20, "new").inOrder();
  }

  @Test
  void aLenientConfigurationTakesTheValues() {
    var ports = InlayReloadedRulesTest_Ports.open(layers().lenient().build());
    write(user, "first = 30");

    assertThat(ports.settings().reload()).isFalse();

    assertThat(ports.first()).isEqualTo(30);
  }
}
