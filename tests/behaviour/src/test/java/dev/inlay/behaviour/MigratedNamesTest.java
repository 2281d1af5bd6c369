package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which stored key a step reaches by a name. */
class MigratedNamesTest extends WithFiles {
  @Configuration
  interface Desk {
    @Default("9")
    int fontSize();

    @Default("false")
    boolean saved();

    List<String> left();

    List<String> right();

    @Section
    Map<String, String> keys();

    @Section("server")
    Map<String, Host> servers();

    @Section("peer")
    List<Host> peers();

    interface Host {
      String host();

      @Default("1")
      int retryCount();
    }
  }

  private Layers.Builder properties() {
    return Layers.builder().user(Stores.properties(user));
  }

  /** Opens, and checks that saving the migration changes nothing that the program sees. */
  private Desk migrate(Layers.Builder layers, Consumer<Map<String, String>> step) {
    Layers migrating = layers.migration(1, step).build();
    var desk = InlayMigratedNamesTest_Desk.open(migrating);
    Desk unsaved = desk.snapshot();
    desk.edit(edited -> edited.setSaved(true));
    desk.savedSetting().reset();
    assertThat(InlayMigratedNamesTest_Desk.open(migrating).snapshot()).isEqualTo(unsaved);
    return unsaved;
  }

  private String refusal(Layers.Builder layers, Consumer<Map<String, String>> step) {
    return failure(() -> InlayMigratedNamesTest_Desk.open(layers.migration(1, step).build()));
  }

  private static void rename(Map<String, String> stored, String part, String newPart) {
    for (String name : List.copyOf(stored.keySet())) {
      if (name.contains(part)) {
        stored.put(name.replace(part, newPart), stored.remove(name));
      }
    }
  }

  @Test
  void entriesWhoseNamesDifferInADashKeepTheirOwnValues() {
    write(user, "[server.db-1]", "hostname = a", "[server.db1]", "hostname = b");
    Desk desk = migrate(layers(), stored -> rename(stored, "hostname", "host"));

    assertThat(desk.servers().get("db-1").host()).isEqualTo("a");
    assertThat(desk.servers().get("db1").host()).isEqualTo("b");
  }

  @Test
  void theyStayApartUnderNamesThatNothingDeclaresAnyLonger() {
    write(user, "[old.db-1]", "name = a", "[old.db1]", "name = b", "address = c");
    Desk desk =
        migrate(
            layers(),
            stored -> {
              stored.put("old.db-1.address", stored.remove("old.db-1.name"));
              rename(stored, "old.", "newer.");
              rename(stored, "newer.", "server.");
              rename(stored, "address", "host");
            });

    assertThat(desk.servers().get("db-1").host()).isEqualTo("a");
    assertThat(desk.servers().get("db1").host()).isEqualTo("c");
  }

  @Test
  void anUndeclaredKeyOfOneEntryIsNotThatOfAnother() {
    write(user, "[server.db1]", "host = b", "note = mine");
    migrate(
        layers(),
        stored -> {
          assertThat(stored.get("server.db-1.note")).isNull();
          stored.put("server.db-1.host", "a");
          stored.put("server.db-1.note", "new");
        });

    assertThat(IniDocument.read(user).get("server.db1", "note")).hasValue("mine");
    assertThat(IniDocument.read(user).get("server.db-1", "note")).hasValue("new");
  }

  @Test
  void anEmptiedEntryGoesThoughOneOfASimilarNameStays() {
    write(user, "[server.db-1]", "host = a", "[server.db1]", "host = b");

    assertThat(migrate(layers(), stored -> stored.remove("server.db-1.host")).servers().keySet())
        .containsExactly("db1");
  }

  @Test
  void entriesThatDifferInCaseAreTwoKeysWhereTheStoreKeepsThemApart() {
    write(user, "keys.j=down", "keys.J=join");
    migrate(properties(), stored -> stored.replaceAll((name, text) -> text + "!"));

    assertThat(lines(user)).containsAtLeast("keys.j=down!", "keys.J=join!");
  }

  @Test
  void aPutMakesANewEntryWhereALookUpFindsOneInAnotherCase() {
    write(user, "keys.J=join", "keys.K=help", "keys.L=low");
    migrate(
        properties(),
        stored -> {
          stored.put("keys.j", "down");
          stored.put("keys.k", null);
          stored.computeIfPresent("keys.l", (name, text) -> text + "!");
        });

    assertThat(lines(user))
        .containsExactly(
            "keys.J=join", "keys.K=help", "keys.L=low!", "keys.j=down", "inlay-version=1");
  }

  @Test
  void gitSubsectionsThatDifferInCaseStayApart() {
    write(user, "[server \"a\"]", "hostname = 1", "[server \"A\"]", "hostname = 2");
    Desk desk =
        migrate(
            Layers.builder().user(Stores.ini(user, IniDialect.GIT)),
            stored -> rename(stored, "hostname", "host"));

    assertThat(desk.servers().get("a").host()).isEqualTo("1");
    assertThat(desk.servers().get("A").host()).isEqualTo("2");
  }

  @Test
  void aStepThatChangesNothingChangesOnlyTheVersion() {
    List<String> text =
        List.of(
            "font-size = 10",
            "font_size = 11",
            "font-size = 12",
            "left = a",
            "left_ = b",
            "left = c",
            "[peer]",
            "host = a",
            "retry-count = 2",
            "retry_count = 3",
            "[server.x]",
            "host = x",
            "[peer]",
            "host = b");
    write(user, text.toArray(String[]::new));
    Desk before = InlayMigratedNamesTest_Desk.open(layers().build()).snapshot();

    assertThat(migrate(layers(), stored -> stored.putAll(Map.copyOf(stored)))).isEqualTo(before);
    assertThat(before.fontSize()).isEqualTo(12);
    assertThat(lines(user).stream().filter(line -> !line.equals("inlay-version = 1")).toList())
        .isEqualTo(text);
  }

  @Test
  void anExactNameTellsSpellingsApartAndALooseOneThatCannotIsAnError() {
    write(user, "font-size = 10", "font_size = 11");

    assertThat(refusal(layers(), stored -> stored.get("fontSize")))
        .isEqualTo(
            "user.ini: the migration to version 1 failed, so nothing is migrated:"
                + " a name in the step matches several keys: font-size, font_size; keep one of them");
    assertThat(refusal(layers(), stored -> stored.put("fontSize", "1"))).contains("several keys");
    assertThat(migrate(layers(), stored -> stored.remove("font_size")).fontSize()).isEqualTo(10);
  }

  @Test
  void aNewKeyMayTakeThePlaceOfRemovedOnes() {
    write(user, "fontsize = 10", "font_size = 11");
    Desk desk =
        migrate(
            layers(),
            stored -> {
              stored.clear();
              stored.put("fontSize", "12");
            });

    assertThat(desk.fontSize()).isEqualTo(12);
  }

  @Test
  void ofTwoKeysWithOneFullNameAStepReachesOnlyTheDeclaredOne() {
    write(user, "[server.a]", "host = mine", "[server]", "a.host = stray");
    Desk desk = migrate(layers(), stored -> stored.replaceAll((name, text) -> text + "!"));
    assertThat(desk.servers().get("a").host()).isEqualTo("mine!");
    assertThat(lines(user)).contains("a.host = stray");

    write(user, "[a]", "b.c = 1", "[a.b]", "c = 2");
    assertThat(refusal(layers(), stored -> stored.remove("a.b.c")))
        .contains("a.b.c: cannot be migrated: the key at user.ini:2 has the same full name");
  }

  @Test
  void repeatedKeysThatEndInTheSameValueMoveWithTheirOwnValues() {
    write(user, "one = a", "one = z", "two = b", "two = z");
    Desk desk =
        migrate(
            layers(),
            stored -> {
              stored.put("right", stored.remove("two"));
              stored.put("left", stored.remove("one"));
            });

    assertThat(desk.left()).containsExactly("a", "z").inOrder();
    assertThat(desk.right()).containsExactly("b", "z").inOrder();
  }

  @Test
  void anEmptiedItemUnderARepeatedHeaderGoesAndAWriteReachesTheNext() {
    write(
        user,
        "[peer]",
        "host = a",
        "[peer]",
        "host = b",
        "[peer]",
        "host = c",
        "[peer]",
        "host = d");
    Layers removing =
        layers()
            .migration(
                1, stored -> stored.keySet().removeAll(List.of("peer.1.host", "peer.3.host")))
            .build();
    var desk = InlayMigratedNamesTest_Desk.open(removing);
    assertThat(desk.peers().stream().map(Desk.Host::host)).containsExactly("b", "d").inOrder();

    desk.settings().setText("peer.2.host", "e");
    assertThat(lines(user).stream().filter(line -> !line.isEmpty()))
        .containsExactly("inlay-version = 1", "[peer]", "host = b", "[peer]", "host = e")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb.key", "peer\n0.note", "a.b\nc", "server.a\nb.host", "keys.a\rb"})
  void aNameWithALineBreakIsRefusedWhereAFileCannotHoldIt(String name) {
    write(user, "[peer]", "host = a");
    assertThat(refusal(layers(), stored -> stored.put(name, "x")))
        .matches("user.ini: .*: the name cannot be stored: .* line break");
  }

  @Test
  void aNameWithALineBreakIsStoredWhereAFileCanHoldIt() {
    write(user, "fontSize=10");
    migrate(properties(), stored -> stored.put("a\nb.key", "x"));

    assertThat(lines(user)).contains("a\\nb.key=x");
  }
}
