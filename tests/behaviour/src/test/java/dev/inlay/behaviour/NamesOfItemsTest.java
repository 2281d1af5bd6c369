package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Settings;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored name of a numbered item must not be taken for its list, or for another item. */
class NamesOfItemsTest extends WithFiles {
  private static final String[] LINES = {
    "host1 = a",
    "host2 = b",
    "sketch0.path = a",
    "sketch1.path = b",
    "draft.0.path = a",
    "draft.1.path = b",
    "book1.path = a",
    "book2.path = b"
  };

  @ParameterizedTest
  @ValueSource(strings = {"host2", "host.2", "sketch0.path", "sketch1.path", "sketch[1].path"})
  void aProgramCannotReachASettingByIt(String name) {
    write(user, LINES);
    Settings settings = InlayAtelier.open(layers().build()).settings();

    assertThat(settings.find(name)).isEmpty();
    assertThat(failure(() -> settings.setText(name, "z"))).contains(name + ": it names");
    assertThat(lines(user)).containsExactlyElementsIn(LINES).inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"host1", "host1:-x", "sketch1.path", "sketch0.path:-x", "draft.1.path"})
  void aReferenceToItIsABadValue(String reference) {
    write(defaults, LINES);
    write(user, "title = ${" + reference + "}");

    assertThat(failure(() -> InlayAtelier.open(layers().references().build())))
        .contains("cannot be followed, since it names");
  }

  @Test
  void aNameThatCanMeanOnlyOneThingReachesIt() {
    write(defaults, LINES);
    write(user, "title = ${host} ${sketch.1.path} ${book2.path}");
    InlayAtelier config = InlayAtelier.open(layers().references().build());

    assertThat(config.title()).isEqualTo("a, b a b");
    assertThat(config.settings().find("draft.1.path").orElseThrow().get()).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sketch0.path", "sketch2.path", "sketch1.old", "draft.0.path"})
  void aMigrationThatUsesItFails(String name) {
    write(user, LINES);

    assertThat(failure(() -> migrated(stored -> stored.put(name, "z")))).contains("from 1");
    assertThat(failure(() -> migrated(stored -> stored.get(name)))).contains("from 1");
  }

  @Test
  void aMigrationAddsItemsByTheirPositions() {
    write(user, LINES);
    InlayAtelier config =
        migrated(stored -> stored.putAll(Map.of("sketch.3.path", "c", "host3", "c")));

    assertThat(config.sketches().stream().map(Atelier.Project::path))
        .containsExactly("a", "b", "c")
        .inOrder();
    assertThat(config.hosts()).containsExactly("a", "b", "c").inOrder();
  }

  private InlayAtelier migrated(Consumer<Map<String, String>> step) {
    return InlayAtelier.open(layers().migration(1, step).build());
  }
}
