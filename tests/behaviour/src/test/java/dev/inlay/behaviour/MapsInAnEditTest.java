package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.MapSection;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Within an edit, the getter of a map shows each write, and what it has returned never changes. */
class MapsInAnEditTest extends WithCampus {
  @Test
  void eachMapKeepsTheEntriesThatThereWereWhenItWasRead() {
    write(user, "[aliases]", "a = 1", "b = 2");
    var seen = new ArrayList<Map<String, String>>();

    campus()
        .edit(
            campus -> {
              MapSection<String> aliases = campus.aliasesSection();
              seen.add(campus.aliases());
              aliases.put("c", "3");
              seen.add(campus.aliases());
              aliases.put("A", "4");
              seen.add(campus.aliases());
              aliases.remove("B");
              seen.add(campus.aliases());
              aliases.put("c", "5");
              seen.add(campus.aliases());
            });

    assertThat(seen.toString())
        .isEqualTo("[{a=1, b=2}, {a=1, b=2, c=3}, {a=4, b=2, c=3}, {a=4, c=3}, {a=4, c=5}]");
    assertThat(seen.stream().map(Map::size)).containsExactly(2, 3, 3, 2, 2).inOrder();
    assertThat(seen.stream().map(map -> map.get("A") + map.get("B") + map.get("C")))
        .containsExactly("12null", "123", "423", "4null3", "4null5")
        .inOrder();
  }

  @Test
  void anEntryThatComesBackInAnotherCaseIsListedOnce() {
    write(user, "[aliases]", "a = 1");

    campus()
        .edit(
            campus -> {
              assertThat(campus.aliases()).containsExactly("a", "1");
              campus.aliasesSection().remove("a");
              campus.aliasesSection().put("A", "2");

              assertThat(campus.aliases()).containsExactly("A", "2");
              assertThat(campus.aliases()).hasSize(1);
            });
  }

  @Test
  void aMapGoesWithTheEntryThatHoldsIt() {
    write(user, "[server.a]", "host = h", "[server.a.labels]", "x = 1");

    campus()
        .edit(
            campus -> {
              var servers = campus.serversSection();
              assertThat(servers.get("a").orElseThrow().labels()).containsExactly("x", "1");
              servers.remove("a");

              assertThat(servers.add("a", server -> server.setHost("h")).labels()).isEmpty();
            });
  }

  @Test
  void anEntryThatIsHiddenGoesAndComesBackIfThatStepFails() {
    write(defaults, "[aliases]", "a = 1", "b = 2", "c = 3");

    campus()
        .edit(
            campus -> {
              campus.aliasesSection().hide("a");
              assertThat(campus.aliases().keySet()).containsExactly("b", "c");

              failure(
                  () ->
                      campus.edit(
                          step -> {
                            step.aliasesSection().hide("b");
                            assertThat(step.aliases().keySet()).containsExactly("c");
                            step.settings().resetAll();
                            step.aliasesSection().put("", "no name");
                          }));
              assertThat(campus.aliases().keySet()).containsExactly("b", "c");
            });

    assertThat(saved()).containsExactly("aliases@hidden = a");
  }
}
