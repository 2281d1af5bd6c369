package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands in processes of their own, and their script in a shell. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void aPipedSecretIsSavedAndAProblemIsPrintedOnce() throws Exception {
    write("tool.ini", "thema = dark\n");
    Run run = run(config("set", "Network.password"), "pä ss\n");
    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines().filter(line -> line.contains("thema"))).hasSize(1);
    assertThat(run.err()).containsMatch("tool.ini:1: .*thema.*\\[warning]\n");
    assertThat(run.err()).doesNotContain("pä ss");
    assertThat(Files.readString(folder.resolve("tool.ini"))).contains("password = pä ss");
  }

  @Test
  void watchPrintsValuesLocksEntriesAndProblems() throws Exception {
    Process watch = start(config("watch"));
    BufferedReader out = watch.inputReader(UTF_8);
    assertThat(out.readLine()).isEqualTo("Watching. Press Ctrl+C to stop.");
    write("policy.ini", "[Network]\nport = 443\n");
    assertThat(out.readLine()).startsWith("Network.port = 443, from mandated");
    assertThat(out.readLine()).isEqualTo("Network.port is locked");
    write("tool.ini", "[Network]\npassword = hunter2\n[aliases]\nco = checkout\n");
    assertThat(out.readLine()).startsWith("Network.password = ********, from user");
    assertThat(out.readLine()).startsWith("aliases.co = checkout, from user");
    write("tool.ini", "thema = dark\n[Network]\npassword = hunter2\n");
    assertThat(out.readLine()).isEqualTo("aliases.co is removed");
    assertThat(watch.errorReader(UTF_8).readLine()).matches(".*thema.*\\[warning]");
  }

  @Test
  void watchPrintsOnlyJsonAndEndsWhenItsReaderHasGone() throws Exception {
    Process watch = start(config("watch", "--json"));
    assertThat(watch.errorReader(UTF_8).readLine()).startsWith("Watching");
    write("tool.ini", "[Network]\npassword = hunter2\n");
    try (BufferedReader out = watch.inputReader(UTF_8)) {
      assertThat(out.readLine())
          .startsWith(
              "{\"name\": \"Network.password\", \"value\": \"********\", \"layer\": \"user\"");
    }
    write("tool.ini", "");
    assertThat(watch.waitFor()).isEqualTo(1);
  }

  @Test
  @EnabledIfSystemProperty(named = "inlay.programs", matches = ".*", disabledReason = "needs bash")
  void bashCompletesNamesAndRunsNothingFromAFile() throws Exception {
    write("tool.ini", "[aliases]\nco = 1\nmy name = 2\n$(touch ran) = 3\n`touch ran` = 4\n");
    write("tool.bash", run(config("completion"), "").out());
    assertThat(completions("config get Network.p"))
        .containsExactly("Network.port", "Network.password", "Network.pin");
    assertThat(completions("config set tls.k")).containsExactly("tls.key");
    assertThat(completions("config reset al")).containsExactly("aliases.co", "aliases.my name");
    assertThat(completions("config ex")).containsExactly("explain");
    assertThat(Files.exists(folder.resolve("ran"))).isFalse();
  }

  @Test
  @EnabledIfSystemProperty(named = "inlay.programs", matches = ".*", disabledReason = "needs bash")
  void bashCompletesChoicesSectionsAndItemOptions() throws Exception {
    write("editor.ini", "[profile.1]\nname = a\n[flags]\n$(touch ran)' = true\n");
    write("tool.bash", run(java(Editor.class, "completion"), "").out());
    assertThat(completions("config set eol ")).containsExactly("lf", "crlf");
    assertThat(completions("config set EOL c")).containsExactly("crlf");
    assertThat(completions("config set eol lf --and view.word-wrap "))
        .containsExactly("true", "false");
    assertThat(completions("config set eol lf --and View.wo")).containsExactly("View.wordWrap");
    assertThat(completions("config set profile.7.eol -- l")).containsExactly("lf");
    assertThat(completions("config set flags.new t")).containsExactly("true");
    assertThat(completions("config set --add panels ")).containsExactly("file-tree", "\\$home");
    assertThat(completions("config set panels --remove f")).containsExactly("file-tree");
    assertThat(completions("config set eol --a")).containsExactly("--add", "--and");
    assertThat(completions("config get eol l")).containsExactly("");
    assertThat(completions("config list prof")).containsExactly("profile", "profile.1");
    assertThat(Files.exists(folder.resolve("ran"))).isFalse();
  }

  @Test
  void processesThatAddAtOnceLoseNoItem() throws Exception {
    var adders = new ArrayList<Process>();
    for (String item : List.of("a", "b", "c")) {
      adders.add(start(java(Editor.class, "set", "--add", "files", item)));
    }
    for (Process adder : adders) {
      assertThat(adder.waitFor()).isEqualTo(0);
    }
    Layers layers = Editor.layers(folder).build();
    assertThat(InlayEditorConfig.open(layers).files()).containsExactly("a", "b", "c");
  }

  private List<String> completions(String typed) throws Exception {
    String script =
        """
        source tool.bash
        COMP_LINE="tool $1"; COMP_WORDS=($COMP_LINE)
        if [[ $1 == *' ' ]]; then COMP_WORDS+=(''); fi
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_tool
        printf '%s\\n' "${COMPREPLY[@]}"
        """;
    return run(List.of("bash", "-c", script, "bash", typed), "").out().lines().toList();
  }

  private static List<String> config(String... args) {
    return java(Tool.class, args);
  }

  private static List<String> java(Class<?> main, String... args) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(main.getName(), "config"));
    command.addAll(List.of(args));
    return command;
  }

  private Process start(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
    started.add(process);
    return process;
  }

  private Run run(List<String> command, String input) throws Exception {
    Process process = start(command);
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), Tool.unix(out), Tool.unix(err));
  }

  /** Replaces a file at once, so that a watch never sees it half written. */
  private void write(String name, String text) throws IOException {
    Files.move(Files.writeString(folder.resolve("next"), text), folder.resolve(name), ATOMIC_MOVE);
  }
}
