package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** References still work after a write, a copy or a migration, and expose no secret there. */
class CarriedReferencesTest extends WithFiles {
  private Layers.Builder encrypting() {
    return layers().references().secretKey(Scratch.KEY);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriteThatBreaksAReferenceIsRefusedThoughNoSectionHasARule(boolean defers) {
    write(user, "title = 5", "port = ${title}");
    Layers.Builder layers = layers().references();
    InlayAtelier config = InlayAtelier.open((defers ? layers.saveOnFlush() : layers).build());

    assertThat(failure(() -> config.setTitle("five"))).contains("port: expected a whole number");
    config.settings().flush();
    assertThat(lines(user)).containsExactly("title = 5", "port = ${title}");
  }

  @Test
  void aCopyTakesAlongTheUndeclaredKeysThatItRefersTo() {
    write(
        user,
        "title = ${dirs.log:-none}",
        "host1 = ${base}",
        "port = ${leftOut}",
        "base = /srv",
        "leftOut = 1",
        "unused = 2",
        "[dirs]",
        "log = ${dirs.data}/log",
        "data = ${base}/data");
    Path copy = folder.resolve("copy.properties");

    InlayAtelier.open(layers().references().build())
        .settings()
        .copyTo(Stores.properties(copy), setting -> !setting.name().equals("port"));

    InlayAtelier copied =
        InlayAtelier.open(Layers.builder().user(Stores.properties(copy)).references().build());
    assertThat(copied.title()).isEqualTo("/srv/data/log");
    assertThat(copied.hosts()).containsExactly("/srv");
    assertThat(lines(copy)).hasSize(5);
  }

  @Test
  void aCopyReplacesSuchAKeyWhereTheTargetHasIt() {
    write(user, "title = ${dirs.base}", "[dirs]", "base = new");
    Path copy = folder.resolve("copy.ini");
    write(copy, "dirs.base = old");

    InlayAtelier.open(layers().references().build()).settings().copyTo(Stores.ini(copy));

    assertThat(lines(copy)).containsExactly("dirs.base = new", "title = ${dirs.base}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password = hunter2${port}",
        "password = ${none:-hunter2}",
        "token1 = hunter2${port}",
        "password = ${word}\nword = hunter2"
      })
  void aCopyThatEncryptsRefusesASecretThatWouldStayPlain(String text) {
    write(user, text);
    Path copy = folder.resolve("copy.ini");
    InlayAtelier config = InlayAtelier.open(encrypting().build());

    String failure = failure(() -> config.settings().copyTo(Stores.ini(copy)));

    assertThat(failure).contains("cannot be encrypted");
    assertThat(failure).doesNotContain("hunter2");
    assertThat(Files.exists(copy)).isFalse();
  }

  @Test
  void aNumberedSecretKeepsAReferenceBesideEncryptedItems() {
    write(user, "password = a", "token1 = ${password}");

    InlayAtelier.open(encrypting().build()).setTokens(List.of("a", "hunter2"));

    assertThat(lines(user)).contains("token1 = ${password}");
    assertThat(lines(user).toString()).doesNotContain("hunter2");
    assertThat(InlayAtelier.open(encrypting().build()).tokens()).containsExactly("a", "hunter2");
  }

  @Test
  void aMigrationCannotLeaveDecryptedTextBesideAReference() {
    InlayAtelier.open(encrypting().build()).setPassword("hunter2");
    Layers layers =
        encrypting()
            .migration(1, stored -> stored.merge("password", "${port}", String::concat))
            .build();

    assertThat(failure(() -> InlayAtelier.open(layers).setPort(1))).contains("cannot be encrypted");
    assertThat(lines(user).toString()).doesNotContain("hunter2");
  }
}
