package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.SettingLockedException;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntriesTest extends WithFiles {
  @Test
  void aMisspelledClosingKeyIsAnEntryWithAWarning() {
    write(policy, "[aliases]", "@close = true", "@acme = x");
    var config = open();

    assertThat(config.aliases()).containsExactly("@close", "true", "@acme", "x");
    assertThat(problems(config.settings()))
        .containsExactly(
            "policy.ini:2: @close is read as the name of an entry; did you mean @closed? [warning]");
  }

  @Test
  void mapsMergeAndLockEntryByEntry() {
    write(defaults, "[aliases]", "a = admin", "b = admin");
    write(user, "[aliases]", "B = user", "c = user", "a_b = 1", "ab = 2");
    write(policy, "[aliases]", "C = policy");
    var config = open();
    var aliases = config.aliasesSection();

    assertThat(config.aliases())
        .containsExactly("a", "admin", "b", "user", "c", "policy", "a_b", "1", "ab", "2");
    assertThat(config.aliases().get("C")).isEqualTo("policy");
    assertThat(aliases.names().stream().filter(aliases::isLocked)).containsExactly("c");
    assertThrows(SettingLockedException.class, () -> aliases.put("c", "x"));
    assertThrows(SettingLockedException.class, () -> aliases.remove("c"));
    assertThrows(UnsupportedOperationException.class, () -> config.aliases().clear());

    assertThat(aliases.remove("b")).isTrue();
    assertThat(aliases.remove("b")).isFalse();
    assertThat(aliases.get("b").orElseThrow().origin().layer()).isEqualTo(Layer.ADMIN_DEFAULT);
  }

  @Test
  void policyClosesAMap() {
    write(user, "[limits]", "mine = 1", "[server.mine]", "host = m", "[server.ok]", "port = 1");
    write(
        policy,
        "[limits]",
        "@closed = yes",
        "ours = 2",
        "[server]",
        "@closed",
        "[server.ok]",
        "host = h");
    var config = open();

    assertThat(config.limits()).containsExactly("ours", 2);
    assertThat(config.servers().keySet()).containsExactly("ok");
    assertThat(config.servers().get("ok").port()).isEqualTo(1);
    assertThat(config.limitsSection().isClosed()).isTrue();
    assertThrows(SettingLockedException.class, () -> config.limitsSection().put("mine", 3));
    assertThrows(SettingLockedException.class, () -> config.serversSection().add("mine"));
    assertThat(config.settings().explain()).contains("(closed)");
  }

  @Test
  void aBadClosingKeyClosesAndAUsersDoesNot() {
    write(policy, "[limits]", "@closed = perhaps");
    write(user, "[aliases]", "@closed = yes");
    var config = openLeniently();
    assertThat(config.limitsSection().isClosed()).isTrue();
    assertThat(config.aliasesSection().isClosed()).isFalse();
    assertThat(config.aliases()).isEmpty();
    assertThat(problems(config.settings())).hasSize(2);
  }

  @Test
  void aBadMandatedEntryIsLockedAndAbsent() {
    write(policy, "[limits]", "a = many");
    write(user, "[limits]", "a = 1");
    var config = openLeniently();
    assertThat(config.limits()).isEmpty();
    assertThat(config.limitsSection().get("a")).isEmpty();
    assertThrows(SettingLockedException.class, () -> config.limitsSection().put("a", 2));
  }

  @Test
  void entriesWithDotsAndSubsectionsAreAddedChangedAndRemoved() {
    var config = open();
    var db = config.serversSection().add("db.example.org", server -> server.setHost("h"));
    Map<String, ? extends Editor.Server> before = config.servers();
    db.tls().setEnabled(true);

    assertThat(IniDocument.read(user).sections())
        .containsAtLeast("server.db.example.org", "server.db.example.org.tls");
    assertThat(open().servers().get("DB.example.org").tls().enabled()).isTrue();
    assertThat(open().servers()).isEqualTo(config.servers());
    assertThat(before.get("db.example.org").tls().enabled()).isFalse();

    assertThat(config.serversSection().remove("db.example.org")).isTrue();
    assertThat(open().servers()).isEmpty();
    assertThat(failure(db::host)).contains("removed");
    assertThat(failure(() -> db.setPort(1))).contains("removed");
  }

  @Test
  void anEntryThatPolicyNamesStaysButItsOtherSettingsAreTheUsers() {
    write(policy, "[server.a]", "host = h");
    var servers = open().serversSection();
    var a = servers.get("a").orElseThrow();
    a.setPort(1);
    assertThat(a.port()).isEqualTo(1);
    assertThat(servers.isLocked("a")).isTrue();
    assertThrows(SettingLockedException.class, () -> a.setHost("x"));
    assertThrows(SettingLockedException.class, () -> servers.remove("a"));
  }

  @Test
  void noWriteLeavesAnEntryThatOpenWouldRefuse() {
    var config = open();
    assertThat(failure(() -> config.serversSection().add("a"))).contains("server.a.host: expected");
    config.edit(c -> c.serversSection().add("a").setHost("h"));
    write(defaults, "[server.a]", "port = 1");
    assertThat(failure(() -> config.serversSection().remove("a"))).contains("server.a.host");
    assertThat(open().servers().get("a").host()).isEqualTo("h");
  }

  @Test
  void namesThatWouldReadBackDifferentlyAreRefused() {
    var config = open();
    for (String name : List.of("", " a", "a.tls", "@closed", "a]\n[b")) {
      failure(() -> config.serversSection().add(name, server -> server.setHost("h")));
    }
    for (String name : List.of("", "a ", "@CLOSED", "a\nb", "a[]")) {
      failure(() -> config.aliasesSection().put(name, "x"));
    }
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void anEntryCanBeRemovedAndAddedAgainInOneEdit() {
    write(user, "[server.a]", "host = old", "port = 1", "[aliases]", "a = 1");
    open()
        .edit(
            c -> {
              c.serversSection().remove("a");
              c.serversSection().add("a").setHost("new");
              c.aliasesSection().put("b", "2");
              c.aliasesSection().remove("b");
            });
    assertThat(open().servers().get("a").port()).isEqualTo(22);
    assertThat(open().aliases()).containsExactly("a", "1");
  }

  @Test
  void aResetLeavesNoEmptySectionThatWouldOutliveAnotherLayersEntry() {
    write(defaults, "[server.a]", "host = h");
    var a = open().serversSection().get("a").orElseThrow();
    a.tls().setEnabled(true);
    a.tls().enabledSetting().reset();
    write(defaults, "");
    assertThat(open().servers()).isEmpty();
  }

  @Test
  void resetAllRemovesBadEntriesAndKeepsUnknownKeys() {
    write(user, "[limits]", "a = lots", "b =", "[server.a]", "host = h", "port = 1", "future = 1");
    openLeniently().settings().resetAll();
    assertThat(lines(user)).containsExactly("[limits]", "[server.a]", "host = h", "future = 1");
  }

  @Test
  void aBlankInAClosedMapAllowsTheEntry() {
    write(policy, "[limits]", "@closed", "a =");
    var config = open();
    assertThat(config.limitsSection().isLocked("a")).isFalse();
    assertThat(config.limitsSection().isLocked("b")).isTrue();
    config.limitsSection().put("a", 1);
    assertThat(config.limits()).containsExactly("a", 1);
  }

  @Test
  void anEntryOfATreeIsRemovedWithAllBelowIt() {
    write(
        user,
        "Windows Registry Editor Version 5.00",
        "[HKEY_CURRENT_USER\\App\\server\\a]",
        "\"host\"=\"h\"",
        "[HKEY_CURRENT_USER\\App\\server\\a\\old\\older]",
        "\"x\"=\"y\"");
    var layers = Layers.builder().user(Stores.regFile(user, "HKCU\\App")).build();
    var servers = InlayEditor.open(layers).serversSection();
    assertThat(servers.names()).containsExactly("a");
    failure(() -> servers.add("b\\c", server -> server.setHost("h")));
    servers.remove("a");
    assertThat(InlayEditor.open(layers).servers()).isEmpty();
  }

  @Test
  void anEntryAddedThroughTheConfigurationWithinAnEditSeesTheEdit() {
    var config = open();
    config.edit(
        c ->
            assertThat(config.serversSection().add("a", s -> s.setHost("h")).host())
                .isEqualTo("h"));
  }
}
