package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.ByteSize;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A habit that is right in one format draws a warning in those that read it otherwise. */
class ForeignHabitsTest {
  @Configuration
  interface Habits {
    @Section
    Keys s();

    @Section
    Map<String, String> m();

    interface Keys {
      @Default("")
      String text();

      @Default("false")
      boolean flag();

      Optional<Path> path();

      List<String> list();

      @StoredAs(repeatedKeys = true)
      List<String> lines();

      Optional<ByteSize> size();
    }
  }

  private static final Map<String, IniDialect> DIALECTS =
      Map.of(
          "STANDARD", IniDialect.STANDARD,
          "WINDOWS", IniDialect.WINDOWS,
          "PYTHON", IniDialect.PYTHON,
          "PLAIN", IniDialect.PLAIN,
          "GIT", IniDialect.GIT,
          "DESKTOP", IniDialect.DESKTOP,
          "SYSTEMD", IniDialect.SYSTEMD,
          "MYSQL", IniDialect.MYSQL);

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("file");
  }

  private InlayForeignHabitsTest_Habits open(String format, String line) throws IOException {
    return open(store(format, line));
  }

  private Store store(String format, String line) throws IOException {
    if (format.equals("map")) {
      String[] parts = line.split("=", 2);
      return Stores.map("a map", Map.of("s." + parts[0], parts[1]));
    }
    Files.writeString(file(), (DIALECTS.containsKey(format) ? "[s]\n" : "s.") + line + "\n");
    return store(format);
  }

  private InlayForeignHabitsTest_Habits open(String format) {
    return open(store(format));
  }

  private Store store(String format) {
    IniDialect dialect = DIALECTS.get(format);
    return dialect == null ? Stores.properties(file()) : Stores.ini(file(), dialect);
  }

  private static InlayForeignHabitsTest_Habits open(Store store) {
    return InlayForeignHabitsTest_Habits.open(Layers.builder().user(store).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          DESKTOP SYSTEMD MYSQL properties map     | text=\"""a\"""     | quotes
          properties map                           | text=“a”         | curly quotes
          properties map                           | path=\u202a/a    | U+202A
          WINDOWS GIT DESKTOP SYSTEMD properties   | text=\u00a0a     | no-break space
          SYSTEMD MYSQL properties                 | text=host;       | the ; at the end
          WINDOWS DESKTOP SYSTEMD PLAIN properties | text=a # checked | a comment
          DESKTOP SYSTEMD MYSQL                    | text=a ; checked | a comment
          DESKTOP properties                       | ^text=a ^        | white space
          properties                               | text== a         | the = after
          properties                               | text="a"         | the quotes are
          properties                               | flag             | a key alone
          properties map                           | _text=a          | switched off
          PYTHON DESKTOP SYSTEMD properties map    | path="/a"        | the quotes are
          DESKTOP SYSTEMD                          | list=a, b        | a comma is read
          DESKTOP SYSTEMD MYSQL                    | list="a", "b"    | comma
          DESKTOP SYSTEMD MYSQL                    | list=[]          | the brackets
          SYSTEMD MYSQL                            | list=a;b;        | the ; at the end
          MYSQL                                    | list=*.{js,ts}   | every comma
          STANDARD SYSTEMD                         | lines=a # old    | a comment
          """)
  void drawsAWarning(String formats, String line, String warning) throws IOException {
    for (String format : formats.split(" ", -1)) {
      Store store = store(format, line);
      var policy = InlayForeignHabitsTest_Habits.open(Layers.builder().mandated(store).build());

      assertWithMessage(format).that(policy.settings().problems().toString()).contains(warning);
      // These can mark any text as meant, so there a user's own mistake is found too.
      if (List.of("STANDARD", "WINDOWS", "GIT", "properties").contains(format)) {
        assertWithMessage(format)
            .that(open(store).settings().problems().toString())
            .contains(warning);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          STANDARD WINDOWS GIT DESKTOP MYSQL properties | text | a # b ; c # # d
          STANDARD WINDOWS GIT DESKTOP MYSQL properties | text | ^a ^
          STANDARD WINDOWS GIT DESKTOP MYSQL properties | text | host;
          STANDARD WINDOWS GIT DESKTOP MYSQL properties | text | "a"
          STANDARD GIT MYSQL                            | text | “a”
          SYSTEMD                                       | text | sh -c 'a ; b'
          STANDARD WINDOWS GIT MYSQL                    | path | $HOME
          STANDARD GIT DESKTOP SYSTEMD MYSQL properties | list | [a]
          STANDARD GIT SYSTEMD MYSQL properties         | list | @Invalid()
          STANDARD GIT DESKTOP SYSTEMD properties       | list | ^"{a", "b},"^
          """)
  void isWrittenBeyondDoubt(String formats, String key, String text) throws IOException {
    for (String format : formats.split(" ", -1)) {
      var setting = open(format, "text=x").settings().find("s." + key).orElseThrow();
      setting.setText(text);

      var read = open(format).settings();
      assertWithMessage(format).that(read.problems()).isEmpty();
      assertWithMessage(format)
          .that(read.find("s." + key).orElseThrow().get())
          .isEqualTo(setting.get());
    }
  }

  @ParameterizedTest
  @CsvSource({"67108864, 64M", "3000000, 3000000", "2199023255552, 2048G", "512, 512"})
  void aNewSizeHasAUnitThatTheProgramKnows(long bytes, String text) throws IOException {
    for (String format : List.of("GIT", "SYSTEMD", "MYSQL")) {
      open(format, "text=x").s().setSize(ByteSize.ofBytes(bytes));

      assertThat(Files.readString(file())).endsWith("size=" + text + "\n");
      assertThat(open(format).s().size()).hasValue(ByteSize.ofBytes(bytes));
    }
  }

  @ParameterizedTest
  @CsvSource({"GIT, true", "SYSTEMD, true", "MYSQL, true", "STANDARD, false"})
  void aDecimalSizeIsADoubtWhereTheProgramKnowsNone(String format, boolean warns)
      throws IOException {
    var config = open(format, "size=64MB");

    assertThat(config.s().size()).hasValue(ByteSize.ofBytes(64_000_000));
    assertThat(config.settings().problems()).hasSize(warns ? 1 : 0);

    config.s().setSize(ByteSize.ofBytes(128_000_000));
    assertThat(open(format).s().size()).hasValue(ByteSize.ofBytes(128_000_000));
    assertThat(open(format).settings().problems()).isEmpty();
    assertThat(open(format, "size=64M").settings().problems()).isEmpty();
  }

  @Test
  void theEntriesOfAPropertiesFileHaveACase() throws IOException {
    open("properties", "text=x").mSection().put("j", "1");
    open("properties").mSection().put("J", "2");

    assertThat(open("properties").m()).containsExactly("j", "1", "J", "2");
    assertThat(open("properties").settings().problems()).isEmpty();
  }
}
