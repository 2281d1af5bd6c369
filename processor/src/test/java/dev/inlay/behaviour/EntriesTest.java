package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.SettingLockedException;
import dev.inlay.ini.IniDocument;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EntriesTest extends WithFiles {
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
}
