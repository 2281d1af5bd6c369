package dev.inlay.scaffold;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaffoldTest {
  private static final Path SAMPLES = Path.of("src/test/samples");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Each sample stands beside its interface, in a folder that is named after its dialect. */
  @Test
  void eachSampleGivesItsInterfaceAndItsValues() throws IOException {
    var trial = new Trial(folder);
    List<Path> results;
    try (Stream<Path> paths = Files.walk(SAMPLES)) {
      results = paths.filter(path -> path.toString().endsWith(".java.txt")).sorted().toList();
    }
    assertThat(results).isNotEmpty();
    for (Path result : results) {
      Path sample = Path.of(result.toString().replace(".java.txt", ""));
      String dialect = SAMPLES.relativize(result.getParent()).toString();
      assertThat(trial.add(sample, dialect).out().replaceFirst("package .*\n\n", ""))
          .isEqualTo(Files.readString(result));
    }
    trial.check();
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    String manual = Files.readString(Path.of("../../docs/scaffold.md"));
    String source = Run.on(SAMPLES.resolve("quill.ini")).out();

    assertThat(manual).contains(Files.readString(SAMPLES.resolve("quill.ini")));
    assertThat(manual).contains(source.substring(source.indexOf("/**")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          debug = On            | boolean debug
          flag = 1              | int flag
          port = 80 ; http      | int port
          bytes = 5000000000    | long bytes
          zoom = 1.50           | double zoom
          version = 1.10        | String version
          agent = 007           | String agent
          id = 99999999999999999999 | String id
          mode = 0644           | int mode
          timeout = 5m          | Duration timeout
          heap = 512m           | ByteSize heap
          length = 5m           | String length
          since = 2024-12-31    | LocalDate since
          since = 2024-13-31    | String since
          site = https://a.org/ | URI site
          home = ~/notes        | Path home
          prefix = /api         | String prefix
          home = $HOME/notes    | String home
          ports = 80, 443       | List<Integer> ports
          greeting = Hi, you    | String greeting
          font = Mono,12,bold   | String font
          limits = 1,000        | List<String> limits
          hostKeyOrder = 45230  | String hostKeyOrder
          loadOrder = 1000      | int loadOrder
          accountId = 123456789012 | String accountId
          serverId = 2          | int serverId
          zipcode = 90210       | String zipcode
          textColor = 112233    | String textColor
          portNumber = 50000    | int portNumber
          note =                | Optional<String> note
          """)
  void aValueGetsTheNarrowestSafeType(String line, String getter) throws IOException {
    assertThat(Run.on(file("a.ini", line)).out()).contains("\n  " + getter + "();");
  }

  @ParameterizedTest
  @CsvSource({
    "password, hunter22",
    "DB_PASS, hunter22",
    "apiKey, hunter22",
    "accessToken, hunter22",
    "pin, 2222",
    "rememberMe.cipherKey, hunter22",
    "secret_key_base, hunter22",
    "url, postgres://me:hunter22@db/app",
    "dsn, Server=db;Password=hunter22",
    "github, ghp_hunter22hunter22",
    "session, 9f86d081884c7d659a2feaa0c55ad015"
  })
  void aSecretIsMarkedAndShownNowhere(String key, String value) throws IOException {
    Run run =
        Run.on(
            file("a.ini", "; It is %s.\n; password = old22\n%s = %s".formatted(value, key, value)));

    assertThat(run.out()).contains("@Secret\n  Optional<String> ");
    assertThat(run.out() + run.err()).doesNotContain(value);
    assertThat(run.out()).doesNotContain("old22");
  }

  @ParameterizedTest
  @CsvSource({
    "password_file, /run/p",
    "savePassword, false",
    "tokenizer, simple",
    "sort_key, name",
    "passwordStorage, keychain",
    "passwordRetries, 3",
    "submitKey, Enter"
  })
  void whatOnlySpeaksOfASecretIsNone(String key, String value) throws IOException {
    String source = Run.on(file("a.ini", key + " = " + value)).out();

    assertThat(source).doesNotContain("Secret");
    assertThat(source).contains("@Default(\"" + value + "\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.ini            |               | password_admin | hunter22
          a.ini            |               | key            | 20242024
          a.ini            |               | seed           | aHVudGVyaHVudGVyaHVudA==
          a.ini            |               | seed           | 0xAAAABBBBCCCCDDDDEEEE
          a.ini            |               | ann            | $2a$10$abcdefghijkl
          a.ini            |               | ann            | {SHA}abcdefghijkl
          a.ini            |               | notify         | https://example.org/T0/a1b2c3d4e5f6g7h8i9j0k1l2
          a.ini            | [credentials] | ann            | hunter22
          a.properties     |               | users.ann      | hunter22
          users.properties |               | ann            | hunter22
          """)
  void whatMayBeASecretHasNoDefaultAndIsReported(
      String name, String header, String key, String value) throws IOException {
    String text =
        "%s\n# It is %s.\n%s = %s".formatted(header == null ? "" : header, value, key, value);
    Run run = Run.on(file(name, text));

    assertThat(run.out()).doesNotContain("@Secret");
    assertThat(run.out() + run.err()).doesNotContain(value);
    assertThat(run.err()).contains(":3: " + key + " has no default, since it may be a secret");
  }

  @Test
  void aSectionAboutUsersIsNoListOfLogins() throws IOException {
    String source = Run.on(file("a.ini", "[users]\nsignUp = no\nann = hunter22")).out();

    assertThat(source).contains("boolean signUp();");
    assertThat(source).doesNotContain("hunter22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "other = 1",
        "\"Other Key\"=hex:00",
        "@=\"a\"",
        "valid users = ann",
        "+Paths=/a",
        "1log.[/a].level = FINE",
        "max_size: 10 MB",
        "host: example.org",
        "skip-networking",
        "[other]",
        "other = a, \\\n#   b"
      })
  void aDisabledSettingAndItsDescriptionAreNoJavadoc(String disabled) throws IOException {
    String text = "a b = 1\n# Of the other.\n#" + disabled + "\n# Of this.\nport = 1";

    assertThat(Run.on(file("a.ini", text)).out()).contains("/** Of this. */\n  @Default");
  }

  @Test
  void theDescriptionAboveAKeysOwnDisabledLineStays() throws IOException {
    String text = "a.host = b\n# The port.\n#a.port = 2\na.port = 1";

    assertThat(Run.on(file("a.properties", text)).out()).contains("/** The port. */");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 = never",
        "off = no limit",
        "Default: 5",
        "To let the group=rw be set",
        "https://example.org/"
      })
  void proseThatResemblesASettingStays(String line) throws IOException {
    assertThat(Run.on(file("a.ini", "a b = 1\n# " + line + "\nport = 1")).out())
        .contains("/** " + line + " */");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          app.config   | UTF-8  | <?xml version="1.0"?><a b="c"/> | XML
          app.config   | UTF-16 | <?xml version="1.0"?><a b="c"/> | XML
          a.properties | UTF-8  | <!DOCTYPE properties>           | XML
          a.ini        | UTF-8  | <settings port="1"></settings>  | XML
          a.conf       | UTF-8  | { "port": 1 }                   | JSON
          a.yml        | UTF-8  | port: 1                         | YAML
          """)
  void anotherFormatIsRefused(String name, Charset charset, String text, String format)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), "\n" + text, charset);

    Run run = Run.of(file.toString(), "--name", "App");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith(file + ": it is " + format);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b> = bold", "[{1-2}]\na = 1", "<?php exit; ?>\na = 1"})
  void anIniFileThatStartsLikeAnotherFormatIsRead(String text) throws IOException {
    assertThat(Run.on(file("a.ini", text)).out()).contains("@Default");
  }

  @Test
  void aPropertiesFileUnderAnotherNameIsPointedOut() throws IOException {
    String advice = "--dialect PROPERTIES";

    assertThat(Run.on(file("zoo.cfg", "tickTime=2000")).err()).contains(advice);
    assertThat(Run.on(file("a.conf", "log.level=info")).err()).contains(advice);
    assertThat(Run.on(file("a.conf", "[a]\nlog.level=info")).err()).isEmpty();
    assertThat(Run.on(file("a.properties", "a=1"), "--dialect", "properties").err()).isEmpty();
  }

  @Test
  void whatCannotBeDeclaredIsReportedByItsLine() throws IOException {
    Path file = file("a.ini", "networkPort = 1\nmy secret words\n[network]\nport = 2\nhost = a");

    assertThat(Run.on(file).err().lines())
        .containsExactly(
            file + ":2: left out: the line does not look like a setting",
            file + ":4: left out port: another setting would have the same environment variable");
  }

  @Test
  void sectionsAreAListOnlyIfTheirNumbersCountThem() throws IOException {
    assertThat(Run.on(file("a.ini", "[hop1]\nmtu = 1\n[hop2]\nmtu = 2")).out())
        .contains("List<Hop> hops();");
    assertThat(Run.on(file("a.ini", "[ipv4]\nmtu = 1\n[ipv6]\nmtu = 2")).out())
        .contains("Ipv6 ipv6();");
  }

  @Test
  void sectionsAreNoListBesideAKeyOfTheSameName() throws IOException {
    var trial = new Trial(folder);
    trial.add(file("a.ini", "hop = 1\n[hop1]\nmtu = 1\n[hop2]\nmtu = 2"), "");
    trial.add(file("b.ini", "hop = 1\n[hop.1]\nmtu = 1\n[hop.2]\nmtu = 2"), "");
    trial.add(file("c.ini", "hop = 1\n[hop]\nmtu = 1\n[hop]\nmtu = 2"), "");
    trial.check();
  }

  @Test
  void ofTwoSpellingsInAnEntryTheDeclaredOneIsRead() throws IOException {
    Path file = file("a.ini", "[s.a]\nmax_size = 1\n[s.b]\nmaxSize = x\nmax_size = 2");

    Run run = Run.on(file);

    assertThat(run.out()).contains("int maxSize();");
    assertThat(run.err()).startsWith(file + ":4: left out maxSize");
  }

  @Test
  void aBetterDialectIsOnlySuggested() throws IOException {
    Path file = file("a.ini", "[DEFAULT]\nlevel = 1");

    assertThat(Run.on(file).err()).contains("--dialect PYTHON");
    assertThat(Run.on(file).out()).contains("@Section(\"DEFAULT\")");
    assertThat(Run.on(file, "--dialect", "python").out()).doesNotContain("@Section");
    assertThat(Run.on(file, "--dialect", "python").err()).isEmpty();
  }

  @Test
  void thereIsAPackageLineOnlyOnRequest() throws IOException {
    Path file = file("a.ini", "a = 1");

    assertThat(Run.on(file).out()).startsWith("import ");
    assertThat(Run.on(file, "--package", "org.example").out()).startsWith("package org.example;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.ini       | --name class              | 2 | --name must be
          a.ini       | --name A --package 1x     | 2 | --package is no package
          a.ini       | --name A --dialect toml   | 2 | --dialect must be one of STANDARD
          a.reg       | --name A --dialect python | 2 | --dialect is for INI files only
          missing.ini | --name A                  | 1 | there is no such file
          a.ini       | --name A                  | 1 | a.ini
          """)
  void badInputIsNamedAndPrintsNoSource(String name, String options, int status, String message)
      throws IOException {
    file("a.ini", "\1\2\3\4".repeat(300));
    Stream<String> path = Stream.of(folder.resolve(name).toString());
    Run run = Run.of(Stream.concat(path, Stream.of(options.split(" ", -1))).toArray(String[]::new));

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(run.err()).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }
}
