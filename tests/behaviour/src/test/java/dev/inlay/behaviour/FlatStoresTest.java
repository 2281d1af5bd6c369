package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Hand;
import dev.inlay.whole.Scratch;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlatStoresTest extends WithFiles {
  private static final String UNREAD =
      ": section kept but not used, since a flat store has only full names outside any section"
          + " [warning]";

  private static Layers.Builder flat(Store store) {
    return Layers.builder().user(Stores.flat(store));
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "STANDARD", "REG_FILE", "PROPERTIES", "PREFERENCES", "SQLITE"})
  void aWriteNeverMakesASection(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(kind);
      InlayEditor config = InlayEditor.open(flat(store).build());

      config.network().setPort(443);
      config.aliasesSection().put("a.b", "c");

      assertThat(store.read().sections().stream().filter(name -> !name.isEmpty())).isEmpty();
      assertThat(store.read().entries().stream().map(entry -> entry.section() + entry.key()))
          .containsExactly("Network.port", "aliases.a.b");
      assertThat(InlayEditor.open(flat(store).build()).snapshot()).isEqualTo(config.snapshot());
    }
  }

  @Test
  void theSectionsOfTheStoreAreNeitherReadNorChanged() {
    write(user, "Network.timeout = 5s", "[Network]", "port = 1", "timeout = 9s");
    InlayEditor config = InlayEditor.open(flat(Stores.ini(user)).build());

    assertThat(config.network().port()).isEqualTo(8080);
    assertThat(config.network().timeout()).isEqualTo(Duration.ofSeconds(5));
    assertThat(problems(config.settings())).containsExactly("user.ini:3: \"Network\"" + UNREAD);

    config.network().setPort(2);
    assertThat(InlayEditor.open(flat(Stores.ini(user)).build()).network().port()).isEqualTo(2);
    config.settings().resetAll();
    assertThat(lines(user)).containsAtLeast("[Network]", "port = 1", "timeout = 9s").inOrder();
  }

  @Test
  void ignoringUnknownNamesSilencesASectionButNotInPolicy() {
    write(user, "[other]", "a = 1");
    write(policy, "[Network]", "port = 1");

    InlayEditor config =
        InlayEditor.open(
            flat(Stores.ini(user))
                .mandated(Stores.flat(Stores.ini(policy)))
                .ignoreUnknown()
                .build());

    assertThat(problems(config.settings())).containsExactly("policy.ini:2: \"Network\"" + UNREAD);
  }

  @Test
  void valuesAreNotReadAsVariablesAre() {
    Store store = Stores.memory();
    new Hand("").write(Stores.flat(store), List.of("Network=port:1", "windowTitle=\"a\""));

    InlayEditor config = InlayEditor.open(flat(store).build());

    assertThat(config.network().port()).isEqualTo(8080);
    assertThat(config.windowTitle()).isEqualTo("\"a\"");
    assertThat(config.settings().problems()).hasSize(1);
  }

  @Test
  void aFileKeepsItsCommentsAndGetsTemplateLines() {
    write(user, "# mine", "Network.port = 1 ; low");
    InlayEditor config = InlayEditor.open(flat(Stores.ini(user)).build());

    config.network().setPort(2);
    config.settings().writeTemplate();

    assertThat(lines(user))
        .containsAtLeast("# mine", "Network.port = 2 ; low", "# Network.Tls.enabled = false");
    assertThat(Stores.ini(user).read().sections().stream().filter(name -> !name.isEmpty()))
        .isEmpty();
  }

  @Test
  void itemsMoveWithTheirCommentsAndRepeatedKeys() {
    write(
        user,
        "# first",
        "profile.1.name = a",
        "profile.1.x = \"1, 2\", 3",
        "profile.1.x = 4 ; four",
        "profile.1.x = \"5\"",
        "profile.2.name = b");
    InlayCampus config = InlayCampus.open(flat(Stores.ini(user)).build());

    config.profilesSection().move(0, 1);

    assertThat(lines(user))
        .containsExactly(
            "# first",
            "profile.2.name = a",
            "profile.2.x = \"1, 2\", 3",
            "profile.2.x = 4 ; four",
            "profile.2.x = \"5\"",
            "profile.1.name = b")
        .inOrder();
  }

  @Test
  void theReferencesOfADialectStillWorkAndSurviveAMove() {
    write(user, "title = t", "profile.1.name = ${title}1", "profile.2.name = b");
    Store file = Stores.ini(user, IniDialect.STANDARD.withExtendedInterpolation());
    InlayCampus config = InlayCampus.open(flat(file).build());

    config.profilesSection().move(0, 1);

    assertThat(config.profiles().get(1).name()).isEqualTo("t1");
    assertThat(lines(user)).contains("profile.2.name = ${title}1");
  }

  @Test
  void eachFileOfAFolderIsFlat() throws Exception {
    write(Files.createDirectory(folder.resolve("d")).resolve("1.ini"), "Network.port = 1");
    write(folder.resolve("d/2.ini"), "debug = true");
    Store dropIns = Stores.flat(Stores.iniDirectory(folder.resolve("d")));

    InlayEditor config = InlayEditor.open(Layers.builder().mandated(dropIns).build());

    assertThat(config.network().port()).isEqualTo(1);
    assertThat(config.debug()).isTrue();
  }

  @Test
  void aDeferredSetterRefusesAFullNameThatPreferencesCannotHold() throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store node = scratch.store(Scratch.Kind.PREFERENCES);
      InlayEditor config = InlayEditor.open(flat(node).saveAfter(Duration.ofHours(1)).build());

      assertThat(failure(() -> config.aliasesSection().put("x".repeat(73), "a"))).contains("80");
    }
  }

  @Test
  void aChangeOfTheStoreIsReported() throws Exception {
    Store store = Stores.memory();
    var changed = new CountDownLatch(1);
    Subscription watch = Stores.flat(store).watch(changed::countDown);

    StoreValue one = StoreValue.ofText("1");
    store.update(old -> List.of(new StoreChange.Put("", "a.b", one, StoreValue.Form.TEXT, "")));

    assertThat(changed.await(30, SECONDS)).isTrue();
    watch.close();
  }

  @Test
  void aDialectWithoutKeysOutsideSectionsIsRefused() {
    Layers layers = flat(Stores.ini(user, IniDialect.PYTHON)).build();

    assertThat(failure(() -> InlayEditor.open(layers)))
        .contains("user.ini: cannot be flat, since its format has no keys outside a section");
  }
}
