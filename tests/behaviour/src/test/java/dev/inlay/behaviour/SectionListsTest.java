package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.store.Layers;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionListsTest extends WithFiles {
  private InlayStudio studio() {
    return InlayStudio.open(layers().build());
  }

  private static List<String> names(Studio studio) {
    return studio.profiles().stream().map(Studio.Profile::name).toList();
  }

  private List<String> filled() {
    return lines(user).stream().filter(line -> !line.isEmpty()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "profile.2, profile.10, profile.11",
    "profile1, profile2, profile3",
    "profile 08, profile 09, profile 10",
    "profile, profile, profile"
  })
  void everyFormIsReadAndKeptWhileItemsMoveWithTheirComments(
      String first, String second, String third) {
    write(
        user,
        "cores = 1",
        "",
        "; Home.",
        "[" + first + "]",
        "name = \"a\" ; mine",
        "future = 1",
        "[" + second + "]",
        "name = b");
    var studio = studio();
    studio.profilesSection().add(profile -> profile.setName("c"));
    studio.profilesSection().move(0, 2);
    assertThat(names(studio())).containsExactly("b", "c", "a").inOrder();
    assertThat(filled())
        .containsAtLeast(
            "[" + first + "]",
            "name = b",
            "[" + second + "]",
            "name = c",
            "; Home.",
            "[" + third + "]",
            "name = \"a\" ; mine",
            "future = 1")
        .inOrder();

    studio.edit(
        c -> {
          c.profilesSection().remove(0);
          c.profilesSection().get(0).setPort(1);
        });
    assertThat(names(studio())).containsExactly("c", "a").inOrder();
    assertThat(studio().profiles().get(0).port()).isEqualTo(1);
    assertThat(filled().stream().filter(line -> line.startsWith("[")))
        .containsExactly("[" + first + "]", "[" + second + "]");
  }

  @Configuration
  interface Nested {
    @Key(movedFrom = "General.lang")
    Optional<String> language();

    @Section("job.step")
    List<Studio.Tls> steps();

    @Section(inline = true)
    Map<String, Studio.Profile> accounts();
  }

  @Test
  void anInlineSectionTakesWhatNothingElseDeclares() {
    write(user, "[General]", "lang = de", "[work]", "name = w", "[job.step.1]", "certificate = c");
    var nested = InlaySectionListsTest_Nested.open(user);
    nested.accountsSection().add("example.org", account -> account.setName("e"));

    assertThat(nested.language()).hasValue("de");
    assertThat(nested.steps()).hasSize(1);
    assertThat(InlaySectionListsTest_Nested.open(user).accounts().keySet())
        .containsExactly("work", "example.org");
    assertThat(
            failure(() -> nested.accountsSection().add("general", account -> account.setName("g"))))
        .contains("cannot be stored");
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.step =", "[job]\nstep ="})
  void aListWithADottedNameIsBlankedInEitherPlace(String blank) {
    write(user, "[job.step.1]", "certificate = c");
    write(policy, blank);
    var nested = InlaySectionListsTest_Nested.open(layers().build());

    assertThat(nested.steps()).isEmpty();
    assertThat(nested.accounts()).isEmpty();
  }

  @Test
  void numbersSortAsNumbers() {
    write(user, "[profile.10]", "name = b", "[profile 9]", "name = a");

    assertThat(names(studio())).containsExactly("a", "b").inOrder();
    assertThat(studio().settings().find("profile.2.name").orElseThrow().text()).isEqualTo("b");
  }

  @Test
  @SkipsPauses
  void aDefaultListBecomesTheUsersWholeAndCanBeEmptied() {
    write(defaults, "[profile.1]", "name = a", "port = 1", "[profile.2]", "name = b");
    var studio = studio();
    studio.profilesSection().get(1).setPort(2);
    write(defaults, "[profile.1]", "name = other");
    assertThat(names(studio())).containsExactly("a", "b").inOrder();
    assertThat(studio().profiles().get(0).port()).isEqualTo(1);

    studio.profilesSection().remove(0);
    studio.profilesSection().remove(0);
    assertThat(studio().profiles()).isEmpty();
    studio.settings().resetAll();
    assertThat(names(studio)).containsExactly("other");
  }

  @Test
  void aListFromPolicyLocksAllThatIsInIt() {
    write(user, "[profile.1]", "name = mine", "port = 1");
    write(policy, "[profile.1]", "name = ours");
    var profiles = studio().profilesSection();

    assertThat(profiles.isLocked()).isTrue();
    assertThat(profiles.get(0).port()).isEqualTo(22);
    assertThrows(SettingLockedException.class, () -> profiles.get(0).setPort(2));
    assertThrows(SettingLockedException.class, () -> profiles.add(profile -> profile.setName("x")));
    assertThrows(SettingLockedException.class, () -> profiles.remove(0));
  }

  @Test
  void policyLocksAListEmptyAndASectionAbsentWithABlank() {
    write(user, "[profile.1]", "name = mine", "[tls]", "certificate = c");
    write(policy, "profile =", "tls =");
    var studio = studio();

    assertThat(studio.profiles()).isEmpty();
    assertThat(studio.tls()).isEmpty();
    assertThrows(
        SettingLockedException.class,
        () -> studio.profilesSection().add(profile -> profile.setName("x")));
    assertThrows(
        SettingLockedException.class,
        () -> studio.tlsSection().create(tls -> tls.setCertificate("x")));
  }

  @Test
  void aSecretMovesWithItsItem() {
    Layers keyed = layers().secretKey(new SecretKeySpec(new byte[16], "AES")).build();
    var profiles = InlayStudio.open(keyed).profilesSection();
    for (String name : List.of("a", "b")) {
      profiles.add(
          profile -> {
            profile.setName(name);
            profile.setToken("secret " + name);
          });
    }
    profiles.move(1, 0);

    assertThat(InlayStudio.open(keyed).profiles().stream().map(Studio.Profile::token))
        .containsExactly("secret b", "secret a")
        .inOrder();
  }

  @Configuration
  interface Queue {
    @Section("job")
    List<Job> jobs();

    interface Job {
      @Default("0")
      int size();

      @Key
      default long ticket() {
        return System.nanoTime();
      }
    }
  }

  @Test
  void anItemIsFoundAgainThoughItsComputedDefaultsDiffer() {
    var queue = InlaySectionListsTest_Queue.open(layers().saveAfter(Duration.ofDays(1)).build());
    queue.jobsSection().add(job -> job.setSize(9));
    write(user, "[job.1]", "size = 1");
    queue.settings().flush();

    assertThat(queue.jobs().stream().map(Queue.Job::size)).containsExactly(1, 9).inOrder();
  }

  @Test
  void badIndexesAndIncompleteItemsAreRefused() {
    var profiles = studio().profilesSection();

    assertThrows(IndexOutOfBoundsException.class, () -> profiles.get(0));
    assertThrows(IndexOutOfBoundsException.class, () -> profiles.remove(0));
    assertThat(failure(() -> profiles.add(profile -> {}))).contains("profile.1.name: expected");
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void anOptionalSectionRequiresItsKeysOnlyWhenItIsPresent() {
    var studio = studio();
    var seen = new ArrayList<Boolean>();
    studio.tlsSection().onChange(tls -> seen.add(tls.isPresent()));
    assertThat(failure(() -> studio.tlsSection().create(tls -> tls.setStrict(true))))
        .contains("tls.certificate: expected");

    studio.tlsSection().create(tls -> tls.setCertificate("c")).setStrict(true);
    assertThat(filled()).containsExactly("[tls]", "certificate = c", "strict = true").inOrder();
    assertThat(studio().tls().orElseThrow().strict()).isTrue();
    assertThat(studio.tlsSection().remove()).isTrue();
    assertThat(studio.tlsSection().get()).isEmpty();
    assertThat(seen).containsExactly(true, true, false).inOrder();
  }

  @Test
  void enumKeysTakeAnySpellingAndAnotherKeyDrawsAWarning() {
    write(user, "[shortcuts]", "Open File = ctrl O", "quit = ctrl Q");
    var studio = studio();
    studio.shortcutsSection().put(Studio.Action.OPEN_FILE, "F3");
    studio.shortcutsSection().put(Studio.Action.SAVE, "F2");

    assertThat(studio.shortcuts())
        .containsExactly(Studio.Action.OPEN_FILE, "F3", Studio.Action.SAVE, "F2");
    assertThat(lines(user))
        .containsExactly("[shortcuts]", "Open File = F3", "quit = ctrl Q", "save = F2");
    assertThat(problems(studio.settings()).toString())
        .contains(
            "shortcuts.quit: unknown key, kept but not used; expected one of open-file, save");
    assertThat(failure(() -> studio.shortcutsSection().put("quit", "x")))
        .contains("expected one of");
  }

  @Test
  void aHiddenDefaultEntryStaysAwayUntilItIsAddedAgain() {
    write(defaults, "[aliases]", "a = 1", "b = 2", "[server.s]", "host = h");
    var config = open();
    config.aliasesSection().hide("A");
    config.serversSection().hide("s");
    assertThat(lines(user)).containsExactly("aliases@hidden = a", "server@hidden = s");
    assertThat(open().aliases()).containsExactly("b", "2");
    assertThat(open().servers()).isEmpty();

    config.aliasesSection().put("a", "3");
    assertThat(config.serversSection().add("s").host()).isEqualTo("h");
    assertThat(filled()).containsExactly("[aliases]", "a = 3");
  }

  @Configuration
  interface Moves {
    @Key(movedFrom = "tls.trace")
    @Default("false")
    boolean verbose();

    @Section
    Optional<Tls> tls();

    interface Tls {
      @Key(movedFrom = "oldCertificate")
      String certificate();
    }
  }

  @Test
  void settingsMoveIntoAndOutOfAnOptionalSection() {
    write(user, "[tls]", "certificate = mine", "trace = yes");
    var config = InlaySectionListsTest_Moves.open(layers().build());
    assertThat(config.verbose()).isTrue();
    assertThat(config.tls().orElseThrow().certificate()).isEqualTo("mine");

    write(policy, "oldCertificate = mandated");
    config.settings().reload();
    assertThat(config.tls().orElseThrow().certificate()).isEqualTo("mandated");
    assertThat(config.tlsSection().get().orElseThrow().certificateSetting().isLocked()).isTrue();
  }
}
