package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue.Form;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SystemdTest extends WithFile {
  @Configuration
  interface ServiceUnit {
    @Section("Unit")
    Unit unit();

    @Section("Service")
    Service service();

    interface Unit {
      String description();

      List<String> after();
    }

    interface Service {
      String execStart();

      @StoredAs(repeatedKeys = true)
      List<String> execStartPre();

      List<String> environment();

      @Key("PrivateTmp")
      @Default("false")
      boolean privateTmp();

      @Default("1")
      @StoredAs(unit = ChronoUnit.SECONDS)
      Duration restartSec();
    }
  }

  SystemdTest() {
    super(
        "quill.service",
        IniDialect.SYSTEMD,
        """
        [Unit]
        Description=Quill #1; the first
        After=network.target time-sync.target

        [Service]
        ExecStartPre=/bin/echo one, two
        ExecStart=
        ExecStart=/bin/echo --serve\\
        # and quickly
        --fast
        Environment=OLD=1
        Environment=
        Environment=A=1 "B=two words"
        Environment=C=3
        RestartSec=5
        """);
  }

  private void change() {
    var unit = InlaySystemdTest_ServiceUnit.open(layers());
    unit.unit().setAfter(List.of("network.target", "dbus.service"));
    unit.service().setExecStartPre(List.of("/bin/echo one, two", "\"/bin/echo\" three"));
    unit.service().setExecStart("/bin/echo --slow");
    unit.service().setEnvironment(List.of("A=1", "B=two words", "D=say \"hi\""));
    unit.service().setPrivateTmp(true);
    unit.service().setRestartSec(Duration.ofMinutes(1));
  }

  @Test
  void readsWordsContinuedLinesAndWhatFollowsAReset() {
    var unit = InlaySystemdTest_ServiceUnit.open(layers());

    assertThat(unit.unit().description()).isEqualTo("Quill #1; the first");
    assertThat(unit.unit().after()).containsExactly("network.target", "time-sync.target");
    assertThat(unit.service().execStartPre()).containsExactly("/bin/echo one, two");
    assertThat(unit.service().execStart()).isEqualTo("/bin/echo --serve --fast");
    assertThat(unit.service().environment()).containsExactly("A=1", "B=two words", "C=3");
    assertThat(unit.settings().problems()).isEmpty();
  }

  @Test
  void changesKeepTheResetsAndTheLines() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith(
                "time-sync.target", "dbus.service",
                "one, two\n", "one, two\nExecStartPre=\"/bin/echo\" three\n",
                "--serve\\\n# and quickly\n--fast", "--slow\n# and quickly",
                "C=3", "\"D=say \\\"hi\\\"\"",
                "=5\n", "=60\nPrivateTmp=yes\n"));
  }

  @Test
  void anEmptyListIsTheResetAlone() throws IOException {
    InlaySystemdTest_ServiceUnit.open(layers()).service().setEnvironment(List.of());

    assertThat(text())
        .isEqualTo(typicalWith("Environment=A=1 \"B=two words\"\nEnvironment=C=3\n", ""));
  }

  @RealProgram
  void systemdReadsTheChanges() throws Exception {
    change();

    List<String> dump = dump().lines().map(String::strip).toList();
    assertThat(dump)
        .containsAtLeast(
            "PrivateTmp: yes",
            "RestartSec: 1min",
            "Command Line: /bin/echo three",
            "Command Line: /bin/echo --slow");
    assertThat(dump.stream().filter(line -> line.startsWith("Environment: ")))
        .containsExactly(
            "Environment: A=1", "Environment: B=two words", "Environment: D=say \"hi\"");
    assertThat(dump).contains("After: dbus.service (origin-file)");
  }

  @RealProgram
  void systemdReadsAwkwardWords() throws Exception {
    var variables = new ArrayList<String>();
    awkwardTexts(1, 500).forEach(text -> variables.add("V" + variables.size() + "=" + text));
    InlaySystemdTest_ServiceUnit.open(layers()).service().setEnvironment(variables);

    assertThat(dump()).contains(printed(variables));
  }

  @RealProgram
  void escapesAndContinuedLinesAreReadAsSystemdReadsThem() throws Exception {
    Files.writeString(
        file,
        typicalWith(
            "Environment=C=3",
            "Environment='C=a \"b' D=\\x41\\101\\s\\u00e9\\xc3\\xa9 E=\"a b\"c \"F=a \\\n; no\n  b\" G=\\\\"));

    assertThat(dump())
        .contains(printed(InlaySystemdTest_ServiceUnit.open(layers()).service().environment()));
  }

  @RealProgram
  void awkwardLinesAreReadAsSystemdReadsThem() throws Exception {
    var text = new StringBuilder();
    List<String> lines = awkwardLines(3, 1000, Form.TEXT_LIST);
    for (int i = 0; i < lines.size(); i++) {
      text.append("Environment=N" + i + lines.get(i) + "\n");
    }
    Files.writeString(
        file, typicalWith("Environment=A=1 \"B=two words\"\nEnvironment=C=3\n", text.toString()));

    // A line's further words are no assignments, or may undo each other.
    List<String> firstWords =
        InlaySystemdTest_ServiceUnit.open(layers()).service().environment().stream()
            .filter(word -> word.startsWith("N"))
            .toList();
    String dump = dump();
    assertThat(firstWords).hasSize(lines.size());
    assertThat(lines.size()).isGreaterThan(500);
    assertThat(firstWords.stream().filter(word -> !dump.contains(printed(List.of(word)))))
        .isEmpty();
  }

  @RealProgram
  void systemdReadsAwkwardText() throws Exception {
    var unit = InlaySystemdTest_ServiceUnit.open(layers()).unit();
    int accepted = 0;
    for (String text : awkwardTexts(2, 40)) {
      try {
        unit.setDescription("x" + text);
      } catch (ConfigException refusal) {
        assertThat(refusal).hasMessageThat().contains("would not read back");
        continue;
      }
      accepted++;
      assertThat(dump()).contains("\tDescription: x" + text + "\n");
    }
    assertThat(accepted).isGreaterThan(15);
  }

  /** Returns all that systemd has made of the unit, which it prints only when debugging. */
  private String dump() throws Exception {
    return run(
        "env",
        "SYSTEMD_LOG_LEVEL=debug",
        "SYSTEMD_LOG_TARGET=null",
        "systemd-analyze",
        "verify",
        "--man=no",
        file);
  }

  private static String printed(List<String> variables) {
    return variables.stream()
        .map(variable -> "\t\tEnvironment: " + variable + "\n")
        .collect(Collectors.joining());
  }
}
