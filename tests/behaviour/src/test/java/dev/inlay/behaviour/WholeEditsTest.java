package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Section;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A deferred edit is saved whole or dropped whole, and in the order in which it was made. */
class WholeEditsTest extends WithFiles {
  @Configuration
  interface Ports {
    @Default("0")
    int first();

    @Default("100")
    int last();

    @Default("")
    String title();

    @Section
    Map<String, String> aliases();

    @Section("peer")
    List<Network.Route> peers();

    @Invariant
    default void inOrder() {
      if (first() > last()) {
        throw new IllegalStateException("first is above last");
      }
    }
  }

  /** An application's own store, which tells only at a save that it holds no line break. */
  private final class PickyStore implements Store {
    private final Store file = Stores.ini(user);
    boolean refusesAll;

    @Override
    public String location() {
      return "picky";
    }

    @Override
    public StoreContents read() {
      return file.read();
    }

    @Override
    public StoreContents update(Edit edit) {
      return file.update(
          contents -> {
            List<StoreChange> changes = edit.changes(contents);
            for (StoreChange change : changes) {
              if (refusesAll
                  || (change instanceof StoreChange.Put put && put.value().text().contains("\n"))) {
                throw new ConfigException("picky", "cannot hold that");
              }
            }
            return changes;
          });
    }
  }

  private InlayWholeEditsTest_Ports open(Store store) {
    return InlayWholeEditsTest_Ports.open(
        layers().user(store).saveAfter(Duration.ofDays(1)).build());
  }

  private InlayWholeEditsTest_Ports stored() {
    return InlayWholeEditsTest_Ports.open(user);
  }

  @Test
  void aRenamingKeepsTheValueWhenPolicyLocksTheNewName() {
    write(user, "[aliases]", "old = value");
    var ports = open(Stores.ini(user));
    ports.edit(
        p -> {
          p.aliasesSection().remove("old");
          p.aliasesSection().put("new", "value");
        });
    ports.setTitle("t");
    write(policy, "[aliases]", "new = ours");
    ports.settings().flush();

    assertThat(stored().aliases()).containsExactly("old", "value");
    assertThat(stored().title()).isEqualTo("t");
    assertThat(problems(ports.settings()).toString())
        .matches(
            "\\[policy.ini:2: .*; the unsaved changes to aliases.old and aliases.new are dropped"
                + " \\[warning]]");
  }

  @Test
  void aDroppedEditTakesAlongOnlyThoseThatCannotStandWithoutIt() {
    var ports = open(Stores.ini(user));
    ports.edit(
        p -> {
          p.setTitle("t");
          p.setLast(200);
          p.peersSection().add(peer -> peer.setTarget("lost"));
        });
    ports.peersSection().add(peer -> peer.setTarget("kept"));
    ports.peersSection().get(0).setMetric(1);
    ports.peersSection().get(1).setMetric(2);
    ports.setFirst(150);
    write(policy, "title = ours");
    ports.settings().flush();

    assertThat(lines(user)).containsExactly("[peer.1]", "target = kept", "metric = 2");
    assertThat(problems(ports.settings()).stream().map(text -> text.replaceAll(".*unsaved ", "")))
        .containsExactly(
            "changes to title, last, peer and peer.1.target are dropped [warning]",
            "change to peer.1.metric is dropped [warning]",
            "change to first is dropped [warning]");

    ports.setFirst(50);
    assertThat(ports.settings().problems()).hasSize(2);
  }

  @Test
  void editsThatNeedEachOtherAreSavedInOrderBesideOneThatTheStoreRefuses() {
    var ports = open(new PickyStore());
    ports.setLast(200);
    ports.setFirst(150);
    ports.setLast(300);
    ports.setTitle("a\nb");

    assertThat(failure(ports.settings()::flush)).contains("cannot hold that");
    assertThat(lines(user)).containsExactly("last = 300", "first = 150");
    assertThat(ports.title()).isEqualTo("a\nb");

    ports.setTitle("a b");
    ports.settings().flush();
    assertThat(stored().title()).isEqualTo("a b");
    assertThat(ports.settings().problems()).isEmpty();
  }

  @Test
  void aCorrectionSavesANewItemThatTheStoreRefused() {
    var ports = open(new PickyStore());
    var peer = ports.peersSection().add(added -> added.setTarget("a\nb"));
    peer.setMetric(1);
    failure(ports.settings()::flush);
    peer.setTarget("a b");
    ports.settings().flush();

    assertThat(lines(user)).containsExactly("[peer.1]", "target = a b", "metric = 1");
    assertThat(ports.settings().problems()).isEmpty();
  }

  @Test
  void aRefusedEditIsDroppedOnceTheStoreTakesALaterOne() {
    var ports = open(new PickyStore());
    ports.edit(
        p -> {
          p.setTitle("a\nb");
          p.setFirst(1);
        });
    failure(ports.settings()::flush);
    ports.lastSetting().update(last -> last + 1);

    assertThat(lines(user)).containsExactly("last = 101");
    assertThat(ports.first()).isEqualTo(0);
    assertThat(problems(ports.settings()))
        .containsExactly(
            "picky: cannot hold that; the unsaved changes to title and first are dropped [warning]");
  }

  @Test
  void aStoreThatRefusesEverythingLosesNothing() {
    var store = new PickyStore();
    var ports = open(store);
    ports.peersSection().add(peer -> peer.setTarget("a")).setMetric(1);
    ports.setTitle("t");
    store.refusesAll = true;
    failure(ports.settings()::flush);
    store.refusesAll = false;
    ports.firstSetting().update(first -> first + 1);

    assertThat(lines(user))
        .containsAtLeast("title = t", "first = 1", "[peer.1]", "target = a", "metric = 1");
    assertThat(ports.settings().problems()).isEmpty();
  }

  @Test
  void aReloadAppliesPendingEditsOverTheNewDefaults() {
    write(user, "[aliases]", "a = mine");
    var ports = open(Stores.ini(user));
    ports.aliasesSection().hide("a");
    write(defaults, "[aliases]", "a = ours");
    ports.settings().reload();

    assertThat(ports.aliases()).isEmpty();
    ports.settings().flush();
    assertThat(ports.aliases()).isEmpty();
  }

  @Test
  void aLongDragSavesItsLastValues() {
    var ports = open(Stores.ini(user));
    for (int step = 1; step <= 2_000; step++) {
      ports.setLast(100 + step);
      ports.setFirst(100 + step);
    }
    ports.settings().flush();

    assertThat(lines(user)).containsExactly("last = 2100", "first = 2100");
  }
}
