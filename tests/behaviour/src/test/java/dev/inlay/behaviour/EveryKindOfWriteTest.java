package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.inlay.SectionList;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for each kind of write, in each kind of store. */
class EveryKindOfWriteTest extends WithCampus {
  private static final String DEFAULTS =
      """
      [aliases]
      theirs = 1
      other = 2
      [server.shared]
      host = theirs
      [server.shared.route.1]
      target = x
      [server.shared.route.2]
      target = y
      """;

  private static final String[] OWN = {
    "title=mine",
    "aliases.mine=3",
    "server.own.host=mine",
    "server.own.labels.x=1",
    "profile.1.name=a",
    "profile.2.name=b",
    "profile.3.name=c",
    "proxy.route.1.target=z"
  };

  static Stream<Arguments> writes() {
    return Stream.of(
            kind("set", campus -> campus.setTitle("changed")),
            kind("reset", campus -> campus.titleSetting().reset()),
            kind("put", campus -> campus.aliasesSection().put("new", "4")),
            kind("hide", campus -> campus.aliasesSection().hide("theirs")),
            kind("add an entry", campus -> campus.settings().setText("server.new.host", "h")),
            kind("remove an entry", campus -> campus.serversSection().remove("own")),
            kind("add an item", campus -> campus.settings().setText("profile.4.name", "d")),
            kind("move an item", campus -> campus.profilesSection().move(0, 2)),
            kind("remove an item", campus -> campus.profilesSection().remove(0)),
            kind("change a default list", campus -> sharedRoutes(campus).get(0).setTarget("t")),
            kind("remove a section", campus -> campus.proxySection().remove()),
            kind("reset all", campus -> campus.settings().resetAll()))
        .flatMap(write -> Stream.of(Format.values()).map(format -> arguments(write, format)));
  }

  private static Named<Consumer<InlayCampus>> kind(String name, Consumer<InlayCampus> write) {
    return Named.of(name, write);
  }

  private static SectionList<InlayCampus.Route> sharedRoutes(InlayCampus campus) {
    return campus.serversSection().get("shared").orElseThrow().routesSection();
  }

  private static Layers.Builder over(Store user) {
    return Layers.builder().user(user).adminDefaults(Stores.iniText(DEFAULTS));
  }

  @ParameterizedTest
  @MethodSource("writes")
  void aWriteThatIsTakenBackLeavesNoTraceAndCanBeMadeAgain(
      Consumer<InlayCampus> write, Format format) {
    Store store = format.holding(user, OWN);
    var campus = deferred(over(store));
    List<String> before = values(campus);

    campus.edit(
        edited -> {
          makeAndTakeBack(write, edited);
          assertThat(values(edited)).isEqualTo(before);
        });
    campus.settings().flush();
    assertThat(values(campus)).isEqualTo(before);

    write.accept(campus);
    List<String> after = values(campus);
    campus.settings().flush();
    assertThat(after).isNotEqualTo(before);
    assertThat(values(InlayCampus.open(over(store).build()))).containsExactlyElementsIn(after);
  }

  @ParameterizedTest
  @MethodSource("writes")
  void aWriteThatIsTakenBackChangesNothingInTheSaveOfALaterOne(
      Consumer<InlayCampus> write, Format format) throws IOException {
    Path control = folder.resolve("control");
    Consumer<InlayCampus> later = campus -> campus.profilesSection().move(1, 2);
    InlayCampus.open(over(format.holding(control, OWN)).build()).edit(later);

    InlayCampus.open(over(format.holding(user, OWN)).build())
        .edit(
            campus -> {
              makeAndTakeBack(write, campus);
              later.accept(campus);
            });

    assertThat(Files.readAllBytes(user)).isEqualTo(Files.readAllBytes(control));
  }

  /** Makes a write in an edit within an edit, and lets the inner one fail. */
  private static void makeAndTakeBack(Consumer<InlayCampus> write, InlayCampus campus) {
    Consumer<InlayCampus> fail =
        unused -> {
          throw new IllegalStateException();
        };
    assertThrows(IllegalStateException.class, () -> campus.edit(write.andThen(fail)));
  }
}
