package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Warnings and refusals where a store or a list has no quotes. */
class WithoutQuotesTest extends WithFiles {
  @Configuration
  interface Build {
    Optional<Path> output();

    List<String> tags();

    @StoredAs(separator = ",")
    List<String> commas();

    @StoredAs(separator = " ")
    List<String> spaces();

    @StoredAs(separator = "::")
    List<String> scopes();
  }

  private static InlayWithoutQuotesTest_Build on(Store store) {
    return InlayWithoutQuotesTest_Build.open(Layers.builder().user(store).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          commas | /a,b/x | item 1, found "/a,b/x" (it holds ",", which separates the items of this list)
          spaces | a b    | (it holds white space, which separates the items of this list)
          commas | ' a'   | (white space at the ends of an item would be lost)
          spaces | ''     | (an empty item would be lost)
          commas | z      | item 2, found "" (an empty last item would be lost)
          scopes | a:     | (the end of an item runs into the separator "::")
          """)
  void aRefusalNamesTheItemAndTheSeparator(String name, String item, String message) {
    var build = on(Stores.memory());
    List<String> items = List.of(item, item.equals("z") ? "" : "b");
    var setting =
        switch (name) {
          case "commas" -> build.commasSetting();
          case "spaces" -> build.spacesSetting();
          default -> build.scopesSetting();
        };

    assertThat(failure(() -> setting.set(items))).contains(message);
    assertThat(failure(() -> setting.info().textOf(items))).contains(message);
  }

  @Test
  void inPropertiesABackslashShowsThatAValueIsMeant() throws IOException {
    write(user, "output=$HOME/a");
    assertThat(problems(on(Stores.properties(user)).settings()).get(0)).contains("like a variable");

    on(Stores.properties(user)).setOutput(Path.of("$HOME"));

    assertThat(lines(user)).containsExactly("output=\\$HOME");
    assertThat(on(Stores.properties(user)).settings().problems()).isEmpty();
    var properties = new Properties();
    try (Reader reader = Files.newBufferedReader(user)) {
      properties.load(reader);
    }
    assertThat(properties).containsExactly("output", "$HOME");
  }

  @Test
  void textThatASetterMayHaveWrittenIsInDoubtOnlyInOtherLayers() {
    write(user, "output=$HOME/a");
    Store plain = Stores.ini(user, IniDialect.PLAIN);

    var asPolicy = InlayWithoutQuotesTest_Build.open(Layers.builder().mandated(plain).build());

    assertThat(on(plain).settings().problems()).isEmpty();
    assertThat(problems(asPolicy.settings()).get(0)).contains("like a variable");
  }

  @Test
  void aListHasQuotesOfItsOwnAndSoKeepsItsWarnings() {
    write(user, "tags=[a, b]");

    assertThat(problems(on(Stores.ini(user, IniDialect.PLAIN)).settings()).get(0))
        .contains("the brackets are read as part of the items");
  }
}
