package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ByteSize;
import dev.inlay.ConfigException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each shape beyond plain settings and sections, saved by one program and read by the next. */
class RicherShapesTest {
  enum Action {
    SAVE,
    SAVE_AS
  }

  interface Pool<T> {
    @Key("threads")
    int workers();

    @Key
    @Default("1")
    int queue();

    @Key
    default Optional<T> spare() {
      return Optional.empty();
    }
  }

  @Configuration
  interface Studio extends Pool<Integer> {
    @Default("2")
    int cores();

    @Override
    @Key
    default int workers() {
      return 2 * cores();
    }

    @Override
    default int queue() {
      return 7;
    }

    @Key(movedFrom = "General.lang")
    Optional<String> language();

    @Nullable String motto();

    @Default("none")
    @Nullable String title();

    @Default("1KiB")
    ByteSize cache();

    @Default("30")
    @StoredAs(unit = ChronoUnit.SECONDS)
    Duration timeout();

    @Default("0644")
    @StoredAs(radix = 8)
    int mode();

    @StoredAs(separator = ";")
    List<String> categories();

    @StoredAs(repeatedKeys = true)
    List<String> fetch();

    void setFetch(List<? extends String> fetch);

    @Section
    Optional<Peer> tls();

    @Section("step")
    List<Peer> steps();

    @Section
    Map<Action, String> shortcuts();

    @Section("button")
    Map<Action, Peer> buttons();

    @Section
    Logins login();

    Optional<Label> label();

    @Invariant
    default void enoughWorkers() {
      if (workers() < cores()) {
        throw new IllegalStateException("a core is idle");
      }
    }
  }

  interface Logins {
    @Section(inline = true)
    Map<String, Peer> accounts();
  }

  interface Peer {
    String host();
  }

  /** It could be a section, but in an Optional it is a value. */
  @Section
  interface Label {
    static Label parse(String text) {
      return new Label() {
        @Override
        public String toString() {
          return text;
        }
      };
    }
  }

  private Path file;
  private InlayRicherShapesTest_Studio studio;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("studio.ini");
    studio = reopened();
  }

  private InlayRicherShapesTest_Studio reopened() {
    return InlayRicherShapesTest_Studio.open(file);
  }

  @Test
  void aComputedDefaultFollowsOtherSettingsUntilItIsSet() {
    studio.setCores(4);
    assertThat(studio.workers()).isEqualTo(8);

    studio.setWorkers(5);
    assertThat(reopened().workers()).isEqualTo(5);
    assertThat(studio.spareSetting().get()).isEmpty();
  }

  @Test
  void aBodyUnderAnInheritedKeyIsNoSetting() {
    assertThat(studio.queue()).isEqualTo(7);
    assertThat(studio.settings().find("queue")).isEmpty();
  }

  @Test
  void aWriteThatBreaksAnInvariantIsRefused() {
    var refusal = assertThrows(ConfigException.class, () -> studio.setWorkers(1));

    assertThat(refusal).hasMessageThat().contains("a core is idle");
  }

  @Test
  void aMovedSettingIsReadFromItsOldPlace() throws IOException {
    Files.writeString(file, "[General]\nlang = de\n");

    assertThat(reopened().language()).hasValue("de");
  }

  @Test
  void aNullableGetterIsNullWhenBlankUnlessItHasADefault() throws IOException {
    assertThat(studio.motto()).isNull();
    studio.setMotto("onward");
    assertThat(reopened().motto()).isEqualTo("onward");
    studio.setMotto(null);
    assertThat(reopened().motto()).isNull();

    Files.writeString(file, "title =\n");
    assertThat(reopened().title()).isEmpty();
  }

  @Test
  void storedFormsReachTheFileAndComeBack() throws IOException {
    studio.setCache(ByteSize.ofBytes(2048));
    studio.setTimeout(Duration.ofMinutes(2));
    studio.setMode(0755);
    studio.setCategories(List.of("a", "b"));
    studio.setFetch(List.of("x, y", "z"));

    assertThat(Files.readAllLines(file))
        .containsAtLeast("timeout = 120", "mode = 0755", "categories = a;b", "fetch = z");
    assertThat(reopened().snapshot()).isEqualTo(studio.snapshot());
  }

  @Test
  void eachKindOfSectionReachesTheFileAndComesBack() throws IOException {
    assertThat(studio.tls()).isEmpty();
    studio.tlsSection().create(peer -> peer.setHost("t"));
    studio.stepsSection().add(peer -> peer.setHost("s"));
    studio.shortcutsSection().put(Action.SAVE_AS, "F12");
    studio.buttonsSection().add(Action.SAVE, peer -> peer.setHost("b"));
    studio.login().accountsSection().add("work", peer -> peer.setHost("w"));

    Studio read = reopened();
    assertThat(Files.readAllLines(file))
        .containsAtLeast("[tls]", "[step.1]", "save-as = F12", "[button.save]", "[login.work]");
    assertThat(read.tls().map(Peer::host)).hasValue("t");
    assertThat(read.steps().get(0).host()).isEqualTo("s");
    assertThat(read.shortcuts()).containsExactly(Action.SAVE_AS, "F12");
    assertThat(read.buttons().get(Action.SAVE).host()).isEqualTo("b");
    assertThat(read.login().accounts().keySet()).containsExactly("work");
  }

  @Test
  void anInterfaceThatParsesItselfIsAValueInAnOptional() {
    studio.labelSetting().setText("red");

    assertThat(reopened().label().map(Object::toString)).hasValue("red");
  }
}
