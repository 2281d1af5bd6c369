package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.keychain.StandInService.Answer;
import dev.inlay.keychain.StandInService.Collection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.FutureTask;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keychain against a {@link StandInService}, on a bus of each test's own. */
@EnabledIfSystemProperty(
    named = "inlay.programs",
    matches = ".*",
    disabledReason = "needs -Dinlay.programs, with dbus-daemon")
@Timeout(60)
class SecretServiceTest {
  private static final String ADDRESS = "DBUS_SESSION_BUS_ADDRESS";
  private static final String KEY = "A".repeat(43) + "=";
  private static final String OTHER_KEY = "B".repeat(42) + "A=";
  private static final Logger LOG = Logger.getLogger("dev.inlay");

  @TempDir Path home;
  private final Properties properties = (Properties) System.getProperties().clone();
  private final List<String> warnings = new ArrayList<>();
  private PrivateBus bus;
  private StandInService service;
  private Collection login;
  private Collection work;

  @BeforeEach
  void start() throws Exception {
    String address = "unix:path=" + home + "/bus";
    bus =
        new PrivateBus(
            home, address, "unix:abstract=" + home + "/a%20b", "unix:path=" + home + "/a%2c%20b");
    service = new StandInService(address);
    login = service.addCollection("login");
    work = service.addCollection("work");
    service.defaultCollection = login;
    System.setProperty(ADDRESS, address);
    System.setProperty("user.home", home.toString());
    LOG.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void stop() throws Exception {
    LOG.setFilter(null);
    System.setProperties(properties);
    bus.close();
    service.close();
  }

  private static String key() {
    return Base64.getEncoder().encodeToString(Keychain.key("quill").getEncoded());
  }

  private static String failure() {
    return assertThrows(ConfigException.class, SecretServiceTest::key).getMessage();
  }

  private void awaitCall(String method) throws InterruptedException {
    while (!service.calls.contains(method)) {
      Thread.sleep(10);
    }
  }

  /** Returns the number of prompts, once the service has finished with all earlier calls. */
  private long promptsShown() {
    CredentialStore.open(new KeyItem("quill")).close();
    return service.promptsShown();
  }

  @Test
  void aNewKeyGoesIntoTheDefaultCollectionAndIsFoundAfterTheDefaultHasChanged() {
    String key = key();
    service.defaultCollection = work;

    assertThat(key()).isEqualTo(key);
    assertThat(service.secrets()).containsExactly(key);
    assertThat(login.items.get(0).attributes)
        .containsExactly("service", "quill", "account", "inlay-secret-key");
    assertThat(warnings).isEmpty();
  }

  @Test
  void withoutADefaultCollectionAKeyIsFoundButNotCreated() {
    service.defaultCollection = null;
    assertThat(failure()).endsWith("cannot be written: there is no default keyring");

    work.addKey("quill", KEY);
    assertThat(key()).isEqualTo(KEY);
  }

  @Test
  void aLockedItemIsUnlockedAsOftenAsItTakes() {
    StandInService.Item item = login.addKey("quill", KEY);

    for (int prompts = 1; prompts <= 3; prompts++) {
      item.isLocked = true;
      assertThat(key()).isEqualTo(KEY);
      assertThat(promptsShown()).isEqualTo(prompts);
    }
  }

  @Test
  void aKeyThatALockedCollectionHidesIsFound() {
    work.addKey("quill", KEY);
    work.isLocked = true;
    work.hidesItemsWhileLocked = true;

    assertThat(key()).isEqualTo(KEY);
    assertThat(service.secrets()).containsExactly(KEY);
  }

  @Test
  void aLockedCollectionThatCanBeSearchedIsUnlockedOnlyToTakeTheKey() {
    for (Collection collection : List.of(login, work)) {
      collection.addKey("other", OTHER_KEY);
      collection.isLocked = true;
    }

    String key = key();

    assertThat(login.items.get(1).secret).isEqualTo(key);
    assertThat(work.isLocked).isTrue();
    assertThat(promptsShown()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cancelEndsTheCallAfterOnePromptAndMakesNoKey(boolean hidesItems) {
    work.addKey("quill", KEY);
    work.isLocked = true;
    work.hidesItemsWhileLocked = hidesItems;
    service.answer = Answer.CANCEL;

    assertThat(failure()).matches(".*/work.* is locked, and the prompt was dismissed");
    assertThat(promptsShown()).isEqualTo(1);
    assertThat(service.secrets()).containsExactly(KEY);
  }

  /** KeePassXC would answer the search with a prompt of its own, and so ask twice. */
  @Test
  void whileAllCollectionsHideTheirItemsThePromptComesBeforeTheSearch() {
    login.isLocked = true;
    work.isLocked = true;
    service.answer = Answer.CANCEL;

    assertThat(failure()).endsWith("/login is locked, and the prompt was dismissed");
    assertThat(service.calls).doesNotContain("SearchItems");
  }

  @Test
  void aCollectionThatStaysLockedIsNotTakenForEmpty() {
    work.isLocked = true;
    service.answer = Answer.ACCEPT_IN_VAIN;

    assertThat(failure()).endsWith("/work stays locked");
    assertThat(service.secrets()).isEmpty();
  }

  @Test
  void theServiceMayAskBeforeItAddsTheKey() {
    service.asksBeforeAdding = true;
    service.answer = Answer.CANCEL;
    assertThat(failure()).endsWith("cannot be written: the prompt was dismissed");
    service.answer = Answer.ACCEPT_IN_VAIN;
    assertThat(failure()).endsWith("the new key was not kept");

    service.answer = Answer.ACCEPT;
    assertThat(List.of(key())).isEqualTo(service.secrets());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofTwoKeysTheDefaultCollectionsIsUsedWithAWarning(boolean otherIsLocked) {
    StandInService.Item other = login.addKey("quill", OTHER_KEY);
    other.isLocked = otherIsLocked;
    work.addKey("quill", KEY);
    service.defaultCollection = work;

    assertThat(key()).isEqualTo(KEY);
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains("more than one key");
    assertThat(warnings.get(0)).endsWith(other.path.getPath());
    assertThat(promptsShown()).isEqualTo(0);
    assertThat(service.secrets()).containsExactly(KEY, OTHER_KEY);
  }

  @Test
  void aKeyThatTheLockedDefaultHidesIsPreferredToOneInPlainSight() {
    login.addKey("quill", KEY);
    login.isLocked = true;
    login.hidesItemsWhileLocked = true;
    work.addKey("quill", OTHER_KEY);

    assertThat(key()).isEqualTo(KEY);
    assertThat(warnings).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoKeysThatTheDefaultDoesNotTellApartAreAnError(boolean areInDefault) {
    StandInService.Item one = (areInDefault ? login : work).addKey("quill", KEY);
    StandInService.Item two =
        (areInDefault ? login : service.addCollection("old")).addKey("quill", OTHER_KEY);

    String message = failure();

    assertThat(message).contains("2 different keys");
    assertThat(message).contains(one.path.getPath());
    assertThat(message).contains(two.path.getPath());
    assertThat(message).doesNotContain(KEY);
    assertThat(service.secrets()).containsExactly(KEY, OTHER_KEY);
  }

  @Test
  void copiesOfOneKeyAreOneKey() {
    work.addKey("quill", KEY);
    service.addCollection("old").addKey("quill", KEY + "\n");
    assertThat(key()).isEqualTo(KEY);

    login.addKey("quill", KEY);
    assertThat(key()).isEqualTo(KEY);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OpenSession", "SearchItems", "ReadAlias", "Get"})
  void aCallThatGoesWrongIsNotTakenForAnAbsentKey(String method) {
    service.failing = method;
    assertThat(failure()).contains(method + " failed with org.freedesktop.DBus.Error.Failed");

    service.failing = "";
    service.garbled = method;
    assertThat(failure()).endsWith(method + " does not follow the specification");
    assertThat(service.secrets()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unix:abstract=HOME/a%20b",
        "unix:path=HOME/a%2c%20b",
        "unix:abstract=HOME/absent;unix:path=HOME/absent;unix:path=HOME/bus;"
      })
  void everyFormOfAddressIsReachedAndTheProgramThenEnds(String address) throws Exception {
    login.addKey("quill", KEY);
    var variables = Map.of(ADDRESS, address.replace("HOME", home.toString()));

    assertThat(new KeyProgram("quill", home, variables).output()).isEqualTo(KEY);
  }

  @Test
  void withoutAnAddressTheBusInTheRuntimeFolderIsReached() throws Exception {
    login.addKey("quill", KEY);
    var variables = Map.of("XDG_RUNTIME_DIR", home.toString());

    assertThat(new KeyProgram("quill", home, variables).output()).isEqualTo(KEY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unix:abstract=HOME/a%20b", "unix:path=HOME/bus"})
  void theModuleWorksOnTheModulePath(String address) throws Exception {
    login.addKey("quill", KEY);
    var variables = Map.of(ADDRESS, address.replace("HOME", home.toString()));

    assertThat(KeyProgram.asModule("quill", home, variables).output()).isEqualTo(KEY);
  }

  @Test
  void aPromptThatNobodyAnswersIsTakenDown() throws Exception {
    login.addKey("quill", KEY).isLocked = true;
    service.answer = Answer.NONE;

    assertThat(impatientFailure()).endsWith("waiting 2 s for an answer to the prompt");
    awaitCall("Dismiss");
  }

  @Test
  void aServiceThatDoesNotAnswerIsAnError() {
    service.silent = "SearchItems";

    assertThat(impatientFailure()).endsWith("waiting 2 s for an answer to SearchItems");
  }

  private static String impatientFailure() {
    try (var store = SecretServiceStore.open(new KeyItem("quill"), Duration.ofSeconds(2))) {
      return assertThrows(ConfigException.class, store::find).getMessage();
    }
  }

  @Test
  void anInterruptTakesThePromptDownAndStaysSet() throws Exception {
    var task = new FutureTask<>(() -> failure() + " " + Thread.interrupted());

    startAndAwaitPrompt(task).interrupt();

    assertThat(task.get()).matches(".* interrupted while waiting for an answer to .* true");
    awaitCall("Dismiss");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWaitForAPromptEndsWithTheServiceOrTheBus(boolean busEnds) throws Exception {
    var task = new FutureTask<>(SecretServiceTest::failure);
    startAndAwaitPrompt(task);

    (busEnds ? bus : service).close();

    assertThat(task.get()).containsMatch("the service went away|Prompt failed");
  }

  private Thread startAndAwaitPrompt(Runnable task) throws InterruptedException {
    login.addKey("quill", KEY).isLocked = true;
    service.answer = Answer.NONE;
    var thread = new Thread(task);
    thread.start();
    awaitCall("Prompt");
    return thread;
  }
}
