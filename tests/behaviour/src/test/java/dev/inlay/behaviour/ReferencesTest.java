package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How references are read. {@link WrittenReferencesTest} has the writes. */
class ReferencesTest extends WithFiles {
  private InlayQuorum quorum() {
    return InlayQuorum.open(layers().references().build());
  }

  private InlayQuorum lenientQuorum() {
    return InlayQuorum.open(layers().references().lenient().build());
  }

  @Test
  void withoutTheOptionTextIsTakenAsItIs() {
    write(user, "dataLogDir = ${dataDir}/$${log}");

    assertThat(InlayQuorum.open(layers().build()).dataLogDir()).isEqualTo("${dataDir}/$${log}");
  }

  @Test
  void aValueTakesTheValueInForceFromAnyLayer() {
    write(defaults, "dataLogDir = ${dataDir}/log");
    assertThat(quorum().dataLogDir()).isEqualTo("/var/quorum/log");

    write(user, "dataDir = /mine");
    assertThat(quorum().dataLogDir()).isEqualTo("/mine/log");

    write(policy, "dataDir = /firm");
    assertThat(quorum().dataLogDir()).isEqualTo("/firm/log");
    assertThat(problems(quorum().settings())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ${admin.port}:${client-port}     | 8080:2181
          ${snapshotDir}                   | /var/quorum/snapshots
          ${labels.zone}${labels.none:-}   | east
          ${peer.2.dir}                    | /two
          ${hosts}                         | a,b
          ${none:-x}${dataDir:-y}          | x/var/quorum
          ${backlog:-empty}                | empty
          ${env:INLAY_UNSET:-a:-b}         | a:-b
          $${dataDir} $$ $a {b} $$${c}     | ${dataDir} $$ $a {b} $${c}
          ${banner}                        | ${dataDir}
          ${labels.dollar}{dataDir}        | ${dataDir}
          """)
  void eachFormExpandsOnce(String text, String expanded) {
    write(
        user,
        "dataLogDir = " + text,
        "hosts = a,b",
        "[labels]",
        "zone = east",
        "dollar = $",
        "[peer]",
        "dir = /one",
        "[peer]",
        "dir = /two");

    assertThat(quorum().dataLogDir()).isEqualTo(expanded);
    assertThat(problems(quorum().settings())).isEmpty();
  }

  @Test
  void aValueIsInsertedAsItIsStoredBeforeAndAfterASave() {
    write(
        user,
        "secure = yes",
        "clientPort = 0x10",
        "ports = 1,2",
        "dataLogDir = ${secure}|${clientPort}|${ports}");
    var quorum = InlayQuorum.open(layers().references().saveOnFlush().build());
    assertThat(quorum.dataLogDir()).isEqualTo("yes|0x10|1,2");

    quorum.setSecure(false);
    quorum.setPorts(List.of(3, 4));
    assertThat(quorum.dataLogDir()).isEqualTo("no|0x10|3,4");
    quorum.settings().flush();
    assertThat(quorum.dataLogDir()).isEqualTo("no|0x10|3,4");
  }

  @Test
  void variablesAndPropertiesHaveAPrefix() {
    write(user, "dataDir = ${env:PATH}", "dataLogDir = ${sys:java.version}");

    assertThat(quorum().dataDir()).isEqualTo(System.getenv("PATH"));
    assertThat(quorum().dataLogDir()).isEqualTo(System.getProperty("java.version"));
  }

  @Test
  void anyTypeMayRefer() {
    write(
        user,
        "clientPort = ${admin.port}",
        "secure = ${none:-yes}",
        "backlog = ${none:-}",
        "pidFile = ${dataDir}/pid",
        "[admin]",
        "lastPort = ${none:-}");
    write(defaults, "backlog = 5", "[admin]", "lastPort = 9999");
    InlayQuorum config = quorum();

    assertThat(config.clientPort()).isEqualTo(8080);
    assertThat(config.secure()).isTrue();
    assertThat(config.backlog()).isEmpty();
    assertThat(config.pidFile()).hasValue(Path.of("/var/quorum/pid"));
    assertThat(config.admin().lastPort()).isEqualTo(9999);
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void aListIsSplitFirst() {
    write(
        user,
        "dataDir = a,b",
        "hosts = ${dataDir}, c, \"${none:-d,e}\"",
        "ports = ${clientPort},1",
        "witness1 = ${dataDir}");
    InlayQuorum config = quorum();

    assertThat(config.hosts()).containsExactly("a,b", "c", "d,e").inOrder();
    assertThat(config.ports()).containsExactly(2181, 1).inOrder();
    assertThat(config.witness()).containsExactly("a,b");
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void theStrongestUndeclaredKeyAnswersAndIsNotUnknown() {
    write(defaults, "base = /weak", "root = /srv", "dataDir = ${base}/${paths.leaf}");
    write(user, "base = ${root}/strong", "stray = 1", "[paths]", "leaf = data");
    InlayQuorum config = quorum();

    assertThat(config.dataDir()).isEqualTo("/srv/strong/data");
    assertThat(problems(config.settings()))
        .containsExactly("user.ini:2: stray: unknown key, kept but not used [warning]");
  }

  @Test
  void aServersPropertiesMayReferToAnOverride() {
    Path file = folder.resolve("quorum.cfg");
    write(file, "dataDir=${my.base}/data", "dataLogDir=${dataDir}/log", "my.base=/opt");
    Layers.Builder layers = Layers.builder().user(Stores.properties(file)).references();
    assertThat(InlayQuorum.open(layers.build()).dataLogDir()).isEqualTo("/opt/data/log");

    InlayQuorum config =
        InlayQuorum.open(layers.overrides(Stores.map("flags", Map.of("my.base", "/x"))).build());

    assertThat(config.dataLogDir()).isEqualTo("/x/data/log");
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void aMandatedValueSeesOnlyPolicyAndDefaults() {
    write(policy, "dataLogDir = ${dataDir}/${leaf}", "banner = ${snapshotDir}");
    write(defaults, "dataDir = /${labels.top:-firm}", "leaf = log");
    write(user, "leaf = mine", "[labels]", "top = home");
    InlayQuorum config = quorum();

    assertThat(config.dataDir()).isEqualTo("/home");
    assertThat(config.dataLogDir()).isEqualTo("/firm/log");
    assertThat(config.banner()).isEqualTo("/firm/snapshots");
    assertThat(problems(config.settings()))
        .containsExactly("user.ini:1: leaf: unknown key, kept but not used [warning]");

    write(defaults, "dataDir = /firm");
    assertThat(failure(this::quorum)).contains("leaf is unknown");
  }

  @Test
  void anUndeclaredKeyOfPolicyIsMandatedToo() {
    write(policy, "base = ${dataDir}");
    write(user, "dataDir = /mine", "dataLogDir = ${base} ${dataDir}");

    assertThat(quorum().dataLogDir()).isEqualTo("/var/quorum /mine");
  }

  @Test
  void aLastGoodDefaultDoesNotCarryTheUsersValueIntoPolicy() {
    write(defaults, "dataDir = ${base}");
    write(user, "base = /mine");
    InlayQuorum config = quorum();

    write(policy, "dataLogDir = ${dataDir}/log");
    config.settings().reload();

    assertThat(config.dataLogDir()).isEqualTo("/var/quorum/log");
  }

  @Test
  void theEnvironmentInAMandatedValueDrawsAWarning() {
    write(policy, "dataLogDir = ${dataDir}", "banner = ${env:INLAY_UNSET:-x}");
    write(defaults, "dataDir = ${sys:java.version}");
    write(user, "hosts = ${banner}, ${env:PATH}");
    String warning =
        ": is mandated, but refers to env: or sys:, which whoever starts the program can set"
            + " [warning]";

    assertThat(problems(quorum().settings()))
        .containsExactly("policy.ini:1: dataLogDir" + warning, "policy.ini:2: banner" + warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ${none}           | none is unknown or has no value
          ${env:INLAY_NONE} | env:INLAY_NONE is unknown or has no value
          ${sys:}           | sys: is unknown or has no value
          ${admin}          | admin is unknown or has no value
          ${dataDir}/x      | the references form a cycle through dataDir
          ${dataDir:-x}     | the references form a cycle through dataDir
          ${snapshotDir}    | the references form a cycle through dataDir
          ${loop}           | the references form a cycle through loop
          ${a${b}}          | a reference cannot be nested in another
          ${none:-${b}}     | a reference cannot be nested in another
          ${banner          | a reference lacks its }
          ${}               | a reference has no name
          ${password}       | password holds a secret, and only a @Secret may refer to one
          ${passwordHint}   | passwordHint holds a secret
          ${relay}          | password holds a secret
          """)
  void aReferenceThatCannotBeFollowedIsABadValue(String text, String cause) {
    write(user, "dataDir = " + text, "password = hunter2", "loop = ${loop}", "relay = ${password}");

    String message = failure(this::quorum);

    assertThat(message).contains("user.ini:1: dataDir: expected text, found \"" + text);
    assertThat(message).contains(cause);
    assertThat(message).doesNotContain("hunter2");
    assertThat(lenientQuorum().dataDir()).isEqualTo("/var/quorum");
    assertThat(lenientQuorum().snapshotDir()).isEqualTo("/var/quorum/snapshots");
  }

  @Test
  void everyValueOnACycleIsBadAndNoOther() {
    write(user, "dataDir = ${dataLogDir}", "dataLogDir = ${dataDir}", "hosts = ${dataLogDir}");
    InlayQuorum config = lenientQuorum();

    assertThat(config.hosts()).containsExactly("/var/log");
    assertThat(config.settings().problems().stream().map(found -> relative(found.location())))
        .containsExactly("user.ini:1", "user.ini:2");

    write(policy, "dataDir = /firm");
    assertThat(quorum().dataLogDir()).isEqualTo("/firm");
    assertThat(problems(quorum().settings())).isEmpty();
  }

  @Test
  void anErrorShowsBothTheResultAndTheText() {
    write(user, "clientPort = ${dataDir}");

    assertThat(failure(this::quorum))
        .contains("found \"/var/quorum\", which \"${dataDir}\" expands to");
  }

  @ParameterizedTest
  @CsvSource({"'', true", "labels., true", "labels., false"})
  void aChainHasAtMost32References(String prefix, boolean isInOrder) {
    assertThat(InlayQuorum.open(chain(prefix, 31, "", isInOrder)).dataDir()).isEqualTo("x");
    assertThat(failure(() -> InlayQuorum.open(chain(prefix, 32, "", isInOrder))))
        .contains("references nest more than 32 deep");
    assertThat(failure(() -> InlayQuorum.open(chain(prefix, 3000, "", isInOrder))))
        .contains("references nest more than 32 deep");
  }

  @ParameterizedTest
  @CsvSource({"''", "labels."})
  void aValueCannotGrowWithoutBound(String prefix) {
    assertThat(failure(() -> InlayQuorum.open(chain(prefix, 9, "@".repeat(9), true))))
        .contains("expands past the limit");
  }

  @Test
  void theItemsOfAListAreBoundedTogether() {
    write(user, "big = " + "x".repeat(100_000), "hosts = " + "${big},".repeat(11) + "a");

    assertThat(failure(this::quorum)).contains("expands past the limit");
  }

  /** Each key refers to the one before, and once more for each {@code @}. */
  private Layers chain(String prefix, int length, String more, boolean isInOrder) {
    var lines = new ArrayList<>(List.of(prefix + "k0=x"));
    for (int i = 1; i <= length; i++) {
      String reference = "${" + prefix + "k" + (i - 1) + "}";
      lines.add(isInOrder ? i : 0, prefix + "k" + i + "=" + ("@" + more).replace("@", reference));
    }
    lines.add("dataDir=${" + prefix + "k" + length + "}");
    write(user, lines.toArray(String[]::new));
    return Layers.builder().user(Stores.properties(user)).references().build();
  }

  @Test
  void aSecretMayReferToASecretAndStaysMasked() {
    Layers layers = layers().references().secretKey(Scratch.KEY).build();
    InlayQuorum.open(layers).setPassword("hunter2${dataDir}");
    write(defaults, "login = hunter3:${password}");
    InlayQuorum config = InlayQuorum.open(layers);

    assertThat(config.login()).isEqualTo("hunter3:hunter2${dataDir}");
    assertThat(config + config.settings().explain()).doesNotContain("hunter");
    // Encrypted text is the same with and without the option.
    assertThat(InlayQuorum.open(layers().secretKey(Scratch.KEY).build()).password())
        .isEqualTo("hunter2${dataDir}");
  }

  @Test
  void aSecretThatOnlyLooksLikeAReferenceIsNotQuoted() {
    write(user, "password = hunter${two}");

    assertThat(failure(this::quorum))
        .endsWith(
            "password: expected text, found a secret that is not shown"
                + " (a reference in it cannot be followed; write $${ for a literal ${)");
  }

  @Test
  void underResolvedPathsAnUnknownNameInAPathIsAVariable() {
    Layers layers = layers().references().resolvePaths().build();
    write(user, "dataDir = $PATH%PATH%", "pidFile = /${HOME}/$HOME${dataDir}/$${dataDir}");
    String home = System.getenv("HOME");

    assertThat(InlayQuorum.open(layers).pidFile())
        .hasValue(Path.of("/" + home + "/" + home + "$PATH%PATH%/${dataDir}"));

    write(user, "dataDir = ${HOME}");
    assertThat(failure(() -> InlayQuorum.open(layers))).contains("HOME is unknown");
  }

  @Test
  void aRandomDefaultIsTheSameToAllThatReferToIt() {
    write(user, "dataDir = ${id}");
    write(policy, "banner = ${id}");
    InlayQuorum config = quorum();

    assertThat(List.of(config.dataDir(), config.banner()))
        .containsExactly(config.id(), config.id());
  }

  @Test
  void aSecretsOwnFileIsNotExpanded() throws Exception {
    Path file = Files.writeString(folder.resolve("secret"), "a${b}$${c}");
    var variable = StoreEntry.of("", "PASSWORD_FILE", StoreValue.ofText(file.toString()), "env");
    Store variables =
        new Store() {
          @Override
          public String location() {
            return "env";
          }

          @Override
          public StoreContents read() {
            return StoreContents.of(List.of(variable), List.of())
                .withNaming(StoreContents.Layout.FLAT, "_", false);
          }
        };

    assertThat(InlayQuorum.open(layers().references().overrides(variables).build()).password())
        .isEqualTo("a${b}$${c}");
  }

  @Test
  void thePropertyThatSuppliesASecretIsASecret() {
    Layers layers = layers().references().overrides(Stores.systemProperties("quorum")).build();
    System.setProperty("quorum.password", "hunter2");
    try {
      write(user, "login = ${sys:quorum.password}");
      assertThat(InlayQuorum.open(layers).login()).isEqualTo("hunter2");

      write(user, "banner = ${sys:quorum.password}");
      assertThat(failure(() -> InlayQuorum.open(layers))).contains("holds a secret");
    } finally {
      System.clearProperty("quorum.password");
    }
  }

  @Test
  void aStoreWhoseDialectInterpolatesIsRefusedEvenIfItIsEmpty() {
    Store store = Stores.ini(user, IniDialect.STANDARD.withBasicInterpolation());
    Layers.Builder layers = Layers.builder().user(store).references();
    String refusal = "user.ini: its dialect interpolates";

    assertThat(failure(() -> InlayQuorum.open(layers.build()))).contains(refusal);
    assertThat(failure(() -> InlayQuorum.open(layers.lenient().build()).setDataDir("a")))
        .contains(refusal);
    InlayQuorum other = InlayQuorum.open(layers.user(Stores.memory()).build());
    assertThat(failure(() -> other.settings().copyTo(store))).contains(refusal);
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void aDropInChangesWhatTheMainFileRefersTo() throws Exception {
    Path dropIns = Files.createDirectory(folder.resolve("conf.d"));
    write(user, "dataDir=/var/a", "dataLogDir=${dataDir}/log");
    InlayQuorum config =
        InlayQuorum.open(
            Layers.builder()
                .overrides(Stores.directory(dropIns, "*.cfg", Stores::properties))
                .user(Stores.properties(user))
                .references()
                .build());

    write(dropIns.resolve("10-disk.cfg"), "dataDir=${disk}/b");
    write(dropIns.resolve("20-site.cfg"), "disk=/mnt");
    config.settings().reload();

    assertThat(config.dataLogDir()).isEqualTo("/mnt/b/log");
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void nativeValuesAreInsertedAsText() {
    write(
        user,
        "Windows Registry Editor Version 5.00",
        "[HKEY_CURRENT_USER\\Software\\Quorum]",
        "\"clientPort\"=dword:00000010",
        "\"base\"=dword:00000011",
        "\"dataDir\"=\"${clientPort}/${base}/${paths.leaf}\"",
        "[HKEY_CURRENT_USER\\Software\\Quorum\\paths]",
        "\"leaf\"=\"x\"");
    Store store = Stores.regFile(user, "HKCU\\Software\\Quorum");
    InlayQuorum config = InlayQuorum.open(Layers.builder().user(store).references().build());

    assertThat(config.dataDir()).isEqualTo("16/17/x");
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void aFullNameAtTheTopOfAFileMayReferAndLock() {
    write(policy, "admin.port = ${base}", "base = 7");
    InlayQuorum config = quorum();

    assertThat(config.admin().port()).isEqualTo(7);
    assertThat(config.admin().portSetting().isLocked()).isTrue();
    assertThat(problems(config.settings())).isEmpty();
  }

  @Test
  void explainShowsTheTextBehindAValue() {
    write(user, "dataLogDir = ${dataDir}/log");

    assertThat(relative(quorum().settings().explain()))
        .containsMatch("dataLogDir +/var/quorum/log +.*user.ini:1.*, as \\$\\{dataDir}/log\n");
  }

  @Test
  void aReloadHoldsBackTheLayerWhoseChangeMakesAValueBad() {
    write(defaults, "clientPort = ${labels.port}");
    write(user, "[labels]", "port = 1");
    InlayQuorum config = quorum();

    write(user, "dataDir = /new", "[labels]", "port = x");
    write(defaults, "clientPort = ${labels.port}", "secure = true");
    config.settings().reload();

    assertThat(config.labels()).containsExactly("port", "1");
    assertThat(config.dataDir()).isEqualTo("/var/quorum");
    assertThat(config.secure()).isTrue();
    assertThat(config.settings().problems()).hasSize(1);

    write(user, "dataDir = /new", "[labels]", "port = 2");
    config.settings().reload();
    assertThat(config.clientPort()).isEqualTo(2);
    assertThat(config.dataDir()).isEqualTo("/new");
  }

  @Test
  void policyAppliesThoughItMakesAValueBad() {
    write(user, "clientPort = ${labels.port}", "[labels]", "port = 1");
    InlayQuorum config = quorum();

    write(policy, "[labels]", "port = x");
    config.settings().reload();

    assertThat(config.labels()).containsExactly("port", "x");
    assertThat(config.clientPort()).isEqualTo(1);
    assertThat(config.settings().problems()).hasSize(1);
  }
}
