package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a copy does with the values that its target has already. */
class CopiedValuesTest extends WithCampus {
  private Store target(Format format, String... values) {
    return format.holding(folder.resolve("target"), values);
  }

  @ParameterizedTest
  @EnumSource
  void aListReplacesThatOfTheTargetAndOtherValuesStay(Format format) {
    write(user, "[profile.1]", "name = mine");
    Store target =
        target(
            format,
            "profile.1.name=a",
            "profile.1.tls.enabled=true",
            "profile.2.name=b",
            "proxy.route.1.target=x",
            "aliases.x=1");

    campus().settings().copyTo(target);

    assertThat(values(campus(target)))
        .containsExactly("profile.1.name=mine", "proxy.route.1.target=x", "aliases.x=1");
  }

  @Test
  void aListThatTheUserHasEmptiedEmptiesThatOfTheTarget() {
    write(user, "profile =");
    Store target = target(Format.INI, "profile.1.name=a");

    campus().settings().copyTo(target);

    assertThat(lines(folder.resolve("target"))).containsExactly("profile =");
  }

  @Test
  void aListThatTheUserDoesNotHaveStaysInTheTarget() {
    write(user, "title = mine");
    Store target = target(Format.INI, "profile.1.name=a");

    campus().settings().copyTo(target);

    assertThat(values(campus(target))).containsExactly("title=mine", "profile.1.name=a");
  }

  @Test
  void anEntryOfWhichNothingIsPickedIsLeftOutButAnItemKeepsItsPosition() {
    write(user, "[server.a]", "host = h", "[profile.1]", "name = a", "[profile.2]", "name = b");
    Store target = target(Format.INI);

    campus().settings().copyTo(target, setting -> setting.name().equals("profile.2.name"));

    assertThat(target.read().sections()).containsExactly("profile.1", "profile.2").inOrder();
  }

  @Test
  void aDoubtfulValueIsCopiedAndABooleanTakesTheWordsOfTheTarget() {
    write(user, "title = a", "title = b", "[server.a]", "host = h", "[server.a.tls]", "enabled=on");
    Path file = folder.resolve("target");

    campus().settings().copyTo(Stores.ini(file, IniDialect.STANDARD.withBooleanWords("Y", "N")));

    assertThat(lines(file)).containsAtLeast("title = b", "enabled = Y");
  }
}
