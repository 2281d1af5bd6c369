package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of deferred changes as a real process ends, competes, or cannot save. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs signals and POSIX permissions")
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
@Tag("lengthy")
class DeferredProcessTest {
  private static final Duration NEVER = Duration.ofDays(1);
  private static final Duration SOON = Duration.ofMillis(20);

  @TempDir Path folder;
  private Path user;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeFile() throws IOException {
    user = Files.writeString(folder.resolve("user.ini"), "# mine\nwidth = 1\n");
  }

  @AfterEach
  void endPrograms() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void theEndOfMainSavesAndWaitsForNoTimer() throws Exception {
    var program = new Program(NEVER);
    program.obey("set width 2");
    assertThat(saved()).containsExactly("# mine", "width = 1");

    program.finish();

    assertThat(saved()).containsExactly("# mine", "width = 2");
  }

  @Test
  void aListenerMayExit() throws Exception {
    var program = new Program(NEVER);
    program.obey("exit-on-change");

    program.send("set width 2");

    assertThat(program.process.waitFor()).isEqualTo(0);
    assertThat(saved()).containsExactly("# mine", "width = 2");
  }

  @Test
  void sigtermSaves() throws Exception {
    var program = new Program(NEVER);
    program.obey("set width 2");

    // Process.destroy would close the input too, and so end main.
    program.process.toHandle().destroy();

    assertThat(program.process.waitFor()).isEqualTo(128 + 15);
    assertThat(saved()).containsExactly("# mine", "width = 2");
  }

  @Test
  void aKillLeavesAWholeFileThatTheNextRunCanWrite() throws Exception {
    var program = new Program(Duration.ZERO);
    program.obey("resize-for-ever");
    Eventually.holds("it has saved", () -> InlayWindow.open(user).width() > 1);
    for (int i = 0; i < 100; i++) {
      assertSquare();
    }

    program.process.destroyForcibly().waitFor();

    assertSquare();
    InlayWindow.open(user).setWidth(0);
    assertThat(saved()).containsAtLeast("# mine", "width = 0");
  }

  @Test
  void aProgramThatKeepsWritingStillEndsOnSigterm() throws Exception {
    var program = new Program(NEVER);
    program.obey("resize-for-ever");
    Eventually.holds("it has written", () -> !program.ask("get width").equals("1"));
    int shown = Integer.parseInt(program.ask("get width"));

    program.process.toHandle().destroy();

    assertThat(program.process.waitFor()).isEqualTo(128 + 15);
    assertSquare();
    assertThat(InlayWindow.open(user).width()).isAtLeast(shown);
  }

  @Test
  void theFirstWriteMayComeFromAShutdownHook() throws Exception {
    var program = new Program(NEVER);
    program.obey("set-at-exit width 2 0");

    program.finish();

    assertThat(saved()).containsExactly("# mine", "width = 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  void aShutdownHookMayWriteDuringOrAfterTheSaveAtExit(int pause) throws Exception {
    var program = new Program(NEVER);
    program.obey("set width 2", "set-at-exit height 3 " + pause);

    program.finish();

    assertThat(saved()).containsExactly("# mine", "width = 2", "height = 3");
  }

  @Test
  void twoWritersMergeKeyByKeyAndTheLaterSaveWins() throws Exception {
    var first = new Program(NEVER);
    var second = new Program(NEVER);
    second.obey("set height 3", "set title second");
    first.obey("set width 2", "set title first", "flush");

    second.obey("flush");
    assertThat(second.ask("get width")).isEqualTo("2");
    first.finish();
    second.finish();

    assertThat(saved()).containsExactly("# mine", "width = 2", "height = 3", "title = second");
  }

  @Test
  void updatesStayAtomicAmongDeferredWrites() throws Exception {
    var first = new Program(Duration.ZERO);
    var second = new Program(Duration.ZERO);
    first.send("count 40 height");
    second.send("count 40 title");

    first.finish();
    second.finish();

    assertThat(saved()).containsExactly("# mine", "width = 81", "height = 40", "title = 40");
  }

  @Test
  void policyThatArrivesBeforeTheSaveWins() throws Exception {
    var program = new Program(NEVER);
    program.obey("set width 2", "set height 3");
    Files.writeString(folder.resolve("policy.ini"), "width = 9\n");

    program.obey("flush");

    assertThat(program.ask("get width")).isEqualTo("9");
    assertThat(program.ask("reported")).containsMatch("^\\[[^,]*policy.ini:1: .*width.*dropped");
    program.finish();
    assertThat(saved()).containsExactly("# mine", "width = 1", "height = 3");
  }

  @Test
  void withAReadOnlyFileAValueHoldsUntilItCanBeSaved() throws Exception {
    Files.setPosixFilePermissions(user, PosixFilePermissions.fromString("r--r--r--"));
    var asAnyUser = List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
    boolean isRoot = Files.isWritable(user);
    assumeTrue(!isRoot || succeeds(asAnyUser, "test", "!", "-w", user.toString()), "needs setpriv");
    var program = new Program(SOON, isRoot ? asAnyUser : List.of());

    assertFailsToSave(program, "permission denied");
    Files.setPosixFilePermissions(user, PosixFilePermissions.fromString("rw-r--r--"));
    assertRecovers(program);
  }

  @Test
  void aDiskThatFillsAndClearsLosesNothing() throws Exception {
    String script =
        "mount -t tmpfs -o size=64k none \"$0\"; printf '# mine\\nwidth = 1\\n' >\"$0/user.ini\"";
    var smallDisk =
        List.of("unshare", "-Urm", "sh", "-ec", script + "; exec \"$@\"", folder.toString());
    assumeTrue(succeeds(smallDisk, "true"), "needs a mount namespace");
    var program = new Program(SOON, smallDisk);
    program.obey("fill-disk");

    assertFailsToSave(program, "No space left on device");
    program.obey("clear-disk");
    assertRecovers(program);
  }

  private static void assertFailsToSave(Program program, String cause) throws Exception {
    program.obey("set width 2");
    Eventually.holds("it is reported", () -> program.ask("reported").contains(cause));
    program.obey("set height 3");
    assertThat(program.ask("flush")).containsMatch("^refused: .*user.ini: .*" + cause);
    assertThat(program.ask("problems")).contains(cause);
    assertThat(program.ask("get width")).isEqualTo("2");
    assertThat(program.ask("file")).isEqualTo("[# mine, width = 1]");
  }

  private static void assertRecovers(Program program) throws Exception {
    Eventually.holds("it has tried again", () -> program.ask("problems").equals("[]"));
    assertThat(program.ask("file")).isEqualTo("[# mine, width = 2, height = 3]");
    assertThat(program.ask("reported").split("\\[error]", -1)).hasLength(2);
  }

  private void assertSquare() {
    InlayWindow window = InlayWindow.open(user);
    assertThat(window.settings().problems()).isEmpty();
    assertThat(window.height()).isEqualTo(window.width());
  }

  private List<String> saved() throws IOException {
    return Files.readAllLines(user);
  }

  private static boolean succeeds(List<String> wrapper, String... words) throws Exception {
    var command = new ArrayList<>(wrapper);
    command.addAll(List.of(words));
    try {
      return new ProcessBuilder(command).redirectError(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** A running {@link WindowProgram}. */
  private final class Program {
    private final Process process;
    private final BufferedReader answers;

    Program(Duration delay) throws IOException {
      this(delay, List.of());
    }

    Program(Duration delay, List<String> wrapper) throws IOException {
      var command = new ArrayList<>(wrapper);
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
      command.addAll(List.of("-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(WindowProgram.class.getName(), folder.toString(), delay.toString()));
      var builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
      builder.environment().put("LC_ALL", "C");
      process = builder.start();
      started.add(process);
      answers = process.inputReader(UTF_8);
    }

    void send(String command) throws IOException {
      process.getOutputStream().write((command + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    }

    String ask(String command) throws IOException {
      send(command);
      return answers.readLine();
    }

    void obey(String... commands) throws IOException {
      for (String command : commands) {
        assertThat(ask(command)).isEqualTo("ok");
      }
    }

    void finish() throws Exception {
      process.getOutputStream().close();
      assertThat(process.waitFor()).isEqualTo(0);
    }
  }
}
