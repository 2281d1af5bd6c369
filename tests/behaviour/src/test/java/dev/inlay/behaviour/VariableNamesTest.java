package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A variable can only spell the entry {@code db-main} as {@code DB_MAIN}. */
class VariableNamesTest extends WithCampus {
  /** Opens with one variable, in a store that names things as the environment does. */
  private InlayCampus with(String variable) {
    StoreEntry entry = StoreEntry.of("", variable, StoreValue.ofText("set"), variable);
    Store environment =
        new Store() {
          @Override
          public String location() {
            return "the environment";
          }

          @Override
          public StoreContents read() {
            return StoreContents.of(List.of(entry), List.of())
                .withNaming(StoreContents.Layout.FLAT, "_", true);
          }
        };
    return InlayCampus.open(layers().overrides(environment).build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"db-main", "db.main", "dbMain"})
  void aVariableReachesTheEntryThatItCannotSpell(String name) {
    write(user, "[aliases]", name + " = stored", "other = stored");

    InlayCampus campus = with("ALIASES_DB_MAIN");

    assertThat(campus.aliases()).containsExactly(name, "set", "other", "stored");
    assertThat(problems(campus.settings())).isEmpty();
  }

  @Test
  void anEntryWithItsVeryNameComesFirst() {
    write(user, "[aliases]", "db-main = stored", "db_main = stored");

    assertThat(with("ALIASES_DB_MAIN").aliases())
        .containsExactly("db-main", "stored", "db_main", "set");
  }

  @Test
  void aVariableThatCouldMeanTwoEntriesReachesNeither() {
    write(user, "[aliases]", "db-main = stored", "db.main = stored");

    InlayCampus campus = with("ALIASES_DB_MAIN");

    assertThat(campus.aliases()).containsAtLeast("db-main", "stored", "db.main", "stored");
    assertThat(problems(campus.settings()).toString())
        .contains("is an entry of its own, since it could mean db-main or db.main");
  }
}
