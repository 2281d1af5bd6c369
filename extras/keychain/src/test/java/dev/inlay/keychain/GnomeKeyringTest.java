package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Each test has a session bus and a keyring of its own. */
@EnabledIfSystemProperty(
    named = "inlay.programs",
    matches = ".*",
    disabledReason = "needs -Dinlay.programs, with dbus-daemon, gnome-keyring and secret-tool")
class GnomeKeyringTest {
  /** The keys in the keyring files that release 1.1.0 filled. It made the second by mistake. */
  private static final String FIRST_KEY = "qzWp+h9xNuFC6GntgdATyYwiqGJNlKPBInFa4GVaDlw=";

  private static final String SECOND_KEY = "6nH+uCJua3I5WOE+onE/X5pQhUWkWtyO9u94pG3kaZ4=";
  private static final String KEY_OF_QUILL_AND_INK = "1lX+kyA1c6vvmTeBsDnk+7XhelSfJehUrXBw5v5Rqwc=";

  @TempDir Path home;
  private PrivateBus bus;
  private final List<Process> daemons = new ArrayList<>();
  private Map<String, String> variables;

  @BeforeEach
  void startBus() throws IOException {
    String address = "unix:path=" + home.resolve("bus");
    variables =
        Map.of(
            "DBUS_SESSION_BUS_ADDRESS",
            address,
            "HOME",
            home.toString(),
            "XDG_RUNTIME_DIR",
            home.toString(),
            "XDG_DATA_HOME",
            home.toString());
    bus = new PrivateBus(home, address);
  }

  @AfterEach
  void stopDaemons() {
    daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
    bus.close();
  }

  private Process start(String input, String... command) throws IOException {
    var builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
    builder.environment().putAll(variables);
    Process process = builder.start();
    try (var in = process.outputWriter(UTF_8)) {
      in.write(input);
    }
    return process;
  }

  private String run(String input, String command) throws IOException {
    return new String(start(input, command.split(" ")).getInputStream().readAllBytes(), UTF_8);
  }

  private String askService(String method) throws IOException {
    return run(
        "",
        "dbus-send --print-reply --dest=org.freedesktop.secrets /org/freedesktop/secrets org.freedesktop.Secret.Service."
            + method);
  }

  private Process startKeyring() throws Exception {
    Process keyring =
        start(
            "password", "gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets");
    daemons.add(keyring);
    awaitAnswer("ReadAlias string:default", "/login");
    return keyring;
  }

  private void awaitAnswer(String method, String expected) throws Exception {
    for (int tries = 0; !askService(method).contains(expected); tries++) {
      assertThat(tries).isLessThan(600);
      Thread.sleep(100);
    }
  }

  private String key(String application) throws Exception {
    return new KeyProgram(application, home, variables).output();
  }

  private String stored(String application) throws IOException {
    return run("", "secret-tool lookup account inlay-secret-key service " + application);
  }

  @Test
  void programsThatStartTogetherShareAKeyAndAnotherApplicationHasItsOwn() throws Exception {
    startKeyring();

    String key = KeyProgram.race("quill", home, variables);

    assertThat(stored("quill")).isEqualTo(key);
    assertThat(itemsOfQuill()).isEqualTo(1);
    assertThat(key("other")).isEqualTo(stored("other"));
    assertThat(stored("other")).isNotEqualTo(key);
  }

  @Test
  void keysThatAnEarlierReleaseStoredAreFoundAfterTheDefaultKeyringHasChanged() throws Exception {
    startReleasedKeyrings("login.keyring");
    assertThat(key("quill")).isEqualTo(FIRST_KEY);

    makeDefault("empty");

    assertThat(key("quill")).isEqualTo(FIRST_KEY);
    assertThat(key("Quill & Ink")).isEqualTo(KEY_OF_QUILL_AND_INK);
    assertThat(itemsOfQuill()).isEqualTo(1);
  }

  @Test
  void twoKeysThatAnEarlierReleaseLeftGetNoThird() throws Exception {
    startReleasedKeyrings("login.keyring", "work.keyring");

    makeDefault("work");
    assertThat(key("quill")).isEqualTo(SECOND_KEY);
    makeDefault("login");
    assertThat(key("quill")).isEqualTo(FIRST_KEY);
    makeDefault("empty");
    assertThat(key("quill")).containsMatch("2 different keys, in .*/login/.* and .*/work/");

    assertThat(itemsOfQuill()).isEqualTo(2);
  }

  /** Starts with keyrings that release 1.1.0 filled, and an empty one without a password. */
  private void startReleasedKeyrings(String... files) throws Exception {
    Path folder = Files.createDirectory(home.resolve("keyrings"));
    for (String file : files) {
      Files.copy(Path.of("src/test/resources/released/1.1.0", file), folder.resolve(file));
    }
    Files.writeString(folder.resolve("empty.keyring"), "[keyring]\ndisplay-name=Empty\n");
    startKeyring();
  }

  private void makeDefault(String keyring) throws Exception {
    askService("SetAlias string:default objpath:/org/freedesktop/secrets/collection/" + keyring);
    awaitAnswer("ReadAlias string:default", "/" + keyring);
  }

  private long itemsOfQuill() throws IOException {
    return askService("SearchItems dict:string:string:service,quill")
        .lines()
        .filter(line -> line.contains("object path"))
        .count();
  }

  @Test
  void aLockedKeyringIsAnErrorAndKeepsItsKey() throws Exception {
    Process keyring = startKeyring();
    String key = key("quill");
    askService("Lock array:objpath:/org/freedesktop/secrets/collection/login");

    assertThat(key("quill")).matches("credential store of quill: cannot be read: .* is locked, .*");
    assertThat(key("other")).contains("/login is locked");

    keyring.destroyForcibly().waitFor();
    startKeyring();
    assertThat(key("quill")).isEqualTo(key);
    assertThat(stored("other")).isEmpty();
  }

  @Test
  void anAbsentBusIsAnError() throws Exception {
    stopDaemons();
    assertThat(key("quill")).startsWith("credential store of quill: none can be reached");
  }

  @Test
  void aBusWithoutTheServiceIsAnError() throws Exception {
    assertThat(key("quill")).startsWith("credential store of quill: none can be reached");
  }

  @Test
  void aServiceWithoutADefaultKeyringIsAnError() throws Exception {
    daemons.add(start("", "gnome-keyring-daemon", "--foreground", "--components=secrets"));
    awaitAnswer("ReadAlias string:session", "/session");

    assertThat(key("quill")).endsWith("there is no default keyring");
  }

  @Test
  void anItemThatIsNoKeyIsAnErrorAndIsNotReplaced() throws Exception {
    startKeyring();
    run("hunter2", "secret-tool store --label=x account inlay-secret-key service quill");

    String message = key("quill");

    assertThat(message).contains("expected 32 bytes");
    assertThat(message).doesNotContain("hunter2");
    assertThat(stored("quill")).isEqualTo("hunter2");
  }
}
