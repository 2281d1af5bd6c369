package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SecretsTest extends WithFiles {
  private static final String SECRET = "hunter2";

  @Test
  void encryptingKeepsACommentButNoPartOfTheSecret() {
    write(user, "user = ann", "[Login]", "pinCode = 1234 ; rotate", "password = a ; " + SECRET);
    var keyed = layers().secretKey(new SecretKeySpec(new byte[16], "AES")).build();
    var login = InlayAccount.open(keyed).login();

    login.setPinCode(1235);
    login.setPassword("b");
    assertThat(lines(user).get(2)).matches("pinCode = inlay:v1:\\S+ ; rotate");
    assertThat(lines(user).get(3)).matches("password = inlay:v1:\\S+");

    write(user, String.join("\n", lines(user)) + " ; note");
    login.setPassword("c");
    assertThat(lines(user).get(3)).matches("password = inlay:v1:\\S+ ; note");
    assertThat(InlayAccount.open(keyed).login().password()).hasValue("c");
  }

  @Test
  void aBlankEntryThatLooksLikeAMistypedSecretIsRefusedUnlessQuoted() {
    write(policy, "[tokens]", "host:443 = \"\"");
    write(user, "user = ann");
    var account = InlayAccount.open(layers().build());

    assertThat(failure(() -> account.tokensSection().put("My Bank", "")))
        .contains("taken for a mistyped secret");
    assertThat(lines(user)).containsExactly("user = ann");
    assertThat(account.tokensSection().isLocked("host:443")).isTrue();
  }

  @Test
  void aValueThatHoldsASecretInterfaceIsSecret() {
    var config = InlaySecretsTest_Typed.inMemory();
    config.byNameSection().put("a", Token.parse(SECRET));

    assertThat(config.settings().all().stream().filter(Setting::isSecret).map(Setting::name))
        .containsExactly("token", "spares", "key", "login", "byName.a");
    assertThat(config.toString()).doesNotContain(SECRET);
  }

  @Test
  void secretsAppearInNoOutput() {
    write(policy, "[Login]", "pinCode = " + SECRET);
    write(defaults, "[Login]", "password " + SECRET, SECRET, "recoveryCodes = \"" + SECRET);
    write(
        user,
        "user = ann",
        "[Login]",
        "password = " + SECRET + " ; x",
        "[tokens]",
        "a = " + SECRET);
    var account = InlayAccount.open(layers().lenient().build());
    account.tokensSection().get("a").orElseThrow().onChange(token -> Integer.parseInt(token));
    account.tokensSection().put("a", SECRET + "!");

    var output = new StringWriter();
    assertThrows(ConfigException.class, () -> InlayAccount.open(layers().build()))
        .printStackTrace(new PrintWriter(output));
    assertThrows(
            ConfigException.class,
            () -> InlayAccount.inMemory().login().pinCodeSetting().setText(SECRET))
        .printStackTrace(new PrintWriter(output));
    var settings = account.settings();
    for (Object shown :
        List.of(
            account,
            account.snapshot(),
            account.tokens(),
            settings,
            settings.all(),
            settings.explain(),
            settings.problems(),
            log)) {
      output.append(shown.toString());
    }

    assertThat(account.login().password()).hasValue(SECRET + " ; x");
    // Whether other users can read the file depends on the system and its umask.
    assertThat(problems(settings).stream().filter(p -> !p.contains("plain text"))).hasSize(5);
    assertThat(output.toString()).doesNotContain(SECRET);
    assertThat(output.toString()).doesNotContain("4711");
  }

  @Test
  void aTemplateLeavesOutASecretsDefault() throws IOException {
    withKey(1).settings().writeTemplate();
    assertThat(Files.readString(user)).contains("pinCode");
    assertThat(Files.readString(user)).doesNotContain("4711");
  }

  @Test
  void secretsOfEveryShapeAreEncryptedAndReadBack() throws IOException {
    var account = withKey(1);
    account.edit(
        a -> {
          a.login().setPassword(SECRET + " ; \u00e9\n");
          a.login().setPinCode(987654321);
          a.login().setRecoveryCodes(List.of(SECRET, "a, b"));
          a.tokensSection().put("ci", SECRET);
        });
    assertThat(Files.readString(user)).doesNotContainMatch(SECRET + "|987654321");
    assertThat(withKey(1).snapshot()).isEqualTo(account.snapshot());
    assertThat(withKey(1).login().recoveryCodes()).containsExactly(SECRET, "a, b").inOrder();
  }

  @Test
  void encryptedTextReadsUnderAnySpellingButOnlyAsItsOwnSetting() {
    withKey(1).login().setPinCode(1);
    String text = IniDocument.read(user).get("Login", "pinCode").orElseThrow();

    write(user, "[LOGIN]", "pin_code = " + text + " ; a note");
    assertThat(withKey(1).login().pinCode()).isEqualTo(1);

    write(user, "[Login]", "password = " + text);
    assertThat(problems(withKey(1).settings()).get(0)).contains("cannot decrypt");
  }

  @Test
  void aSecretEncryptedUnderAFormerNameIsReadAndMoves() {
    InlaySecretsTest_Before.open(layers().secretKey(key(1)).build()).auth().setPassphrase(SECRET);
    var login = withKey(1).login();
    assertThat(login.password()).hasValue(SECRET);
    login.setPassword(SECRET);
    assertThat(IniDocument.read(user).keys("Auth")).isEmpty();
    assertThat(withKey(1).login().password()).hasValue(SECRET);
  }

  @Test
  void aWrongKeyNoKeyAndAnyAlteredCharacterAreErrors() {
    withKey(1).login().setPassword(SECRET);
    assertThat(problems(withKey(2).settings()).get(0)).contains("the key is wrong");
    assertThat(failure(() -> InlayAccount.open(user))).contains("no secretKey");

    String text = IniDocument.read(user).get("Login", "password").orElseThrow();
    for (int i = "inlay:v".length(); i < text.length(); i++) {
      var altered = new StringBuilder(text);
      altered.setCharAt(i, text.charAt(i) == 'A' ? 'B' : 'A');
      write(user, "[Login]", "password = " + altered);
      assertThat(problems(withKey(1).settings()).get(0)).startsWith("user.ini:2: Login.password: ");
    }
  }

  @Test
  void plainTextIsReadAndACopyIsEncrypted() {
    write(user, "[Login]", "password = " + SECRET);
    Path copy = folder.resolve("copy.ini");
    withKey(1).settings().copyTo(Stores.ini(copy));
    assertThat(withKey(1).login().password()).hasValue(SECRET);
    assertThat(IniDocument.read(copy).get("Login", "password").orElseThrow())
        .startsWith("inlay:v1:");
  }

  @Test
  void encryptingARepeatedKeyLeavesNoPlainText() throws IOException {
    write(
        user,
        "[Login]",
        "password = old1",
        "password = old2",
        "recoveryCodes[] = old3",
        "recoveryCodes[] = old4");
    withKey(1).login().setPassword(SECRET);
    withKey(1).login().setRecoveryCodes(List.of("new"));
    assertThat(Files.readString(user)).doesNotContainMatch("= old\\d");
    assertThat(withKey(1).login().recoveryCodes()).containsExactly("new");
  }

  @Test
  void plainTextThatLooksEncryptedIsRefusedWithoutAKey() {
    assertThat(failure(() -> InlayAccount.inMemory().login().setPassword("inlay:v1:x")))
        .contains("would not read back");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNewFileIsPrivateEvenBeforeItHoldsASecret() throws IOException {
    withKey(1).setUser("ann");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(user)))
        .isEqualTo("rw-------");
  }

  @Test
  void aSecretThatASlipMadeIntoAKeyIsNotShown() {
    write(
        user,
        "[Login]",
        "passphrase:hunter2=x",
        "hunter2==",
        "ab/hunter2=x",
        "colour = red",
        "[tokens]",
        "ci hunter2",
        "ci:hunter2=");
    var settings = withKey(1).settings();
    assertThat(settings.problems() + settings.explain()).doesNotContain(SECRET);
    assertThat(settings.problems().toString()).contains("Login.colour");
  }

  /** {@link Account} before its section and key were renamed. */
  @Configuration
  interface Before {
    @Secret
    @Section
    Auth auth();

    interface Auth {
      Optional<String> passphrase();
    }
  }

  private InlayAccount withKey(int seed) {
    return InlayAccount.open(layers().lenient().secretKey(key(seed)).build());
  }

  private static SecretKey key(int seed) {
    var bytes = new byte[32];
    Arrays.fill(bytes, (byte) seed);
    return new SecretKeySpec(bytes, "AES");
  }

  @Secret
  interface Token {
    static Token parse(String text) {
      return new ApiKey(text);
    }
  }

  record ApiKey(String text) implements Token {
    @Override
    public String toString() {
      return text;
    }
  }

  record Credentials(String user, Token token) {}

  @Configuration
  interface Typed {
    @Default(SECRET)
    Token token();

    List<Token> spares();

    Optional<ApiKey> key();

    Optional<Credentials> login();

    @Section
    Map<String, Token> byName();

    Optional<String> plain();
  }

  @Configuration
  interface Database {
    @Secret
    String password();

    @Key
    default String login() {
      return "ann:" + password();
    }

    @Key
    default String address() {
      return login() + "@db";
    }
  }

  @Test
  void aDefaultThatIsComputedFromASecretIsNotShown() {
    write(defaults, "password = hunter2");
    var config = InlaySecretsTest_Database.open(layers().build());
    config.settings().writeTemplate();

    assertThat(config.address()).isEqualTo("ann:hunter2@db");
    assertThat(config.addressSetting().info().defaultText()).isEmpty();
    assertThat(config + config.settings().explain() + config.addressSetting() + lines(user))
        .doesNotContain("hunter2");
  }
}
