package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that do not count stay out of the items of a numbered list. */
class NumberedCutNamesTest extends WithFiles {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anItemDoesNotMoveOntoTheKeyOfAnIncompleteOne(boolean defers) {
    String[] text = {"sketch0.path = a", "sketch1.password = stray", "sketch2.path = b"};
    write(user, text);
    InlayAtelier config = InlayAtelier.open((defers ? layers().saveOnFlush() : layers()).build());

    assertThat(failure(() -> config.sketchesSection().get(0).setPath("z")))
        .startsWith("user.ini:2: sketch: another item would get this key");
    config.setPort(1);
    config.settings().flush();
    assertThat(lines(user)).containsAtLeastElementsIn(text);
  }

  @Test
  void suchAKeyStopsNoWriteThatLeavesItsNumberFree() {
    write(user, "sketch0.path = a", "sketch5.password = stray");
    InlayAtelier config = InlayAtelier.open(layers().build());

    config.sketchesSection().add(sketch -> sketch.setPath("b"));
    assertThat(config.sketches()).hasSize(2);
    config.settings().resetAll();
    assertThat(config.sketches()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sketch0.path = a\n[sketch0]\npath =", "[sketch0]\npath = a\npath ="})
  void anItemIsBlankIfTheKeysThatCountAre(String text) {
    write(user, text, "[sketch1]", "path = b");

    assertThat(InlayAtelier.open(layers().build()).sketches().stream().map(Atelier.Project::path))
        .containsExactly("b");
  }
}
