package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that a dialect's interpolation makes from secrets, or from what policy locks. */
class InterpolatedValuesTest extends WithFiles {
  private static final IniDialect BASIC = IniDialect.STANDARD.withBasicInterpolation();
  private static final IniDialect EXTENDED = IniDialect.STANDARD.withExtendedInterpolation();
  private static final IniDialect PYTHON = IniDialect.PYTHON.withBasicInterpolation();
  private static final SecretKey KEY = new SecretKeySpec(new byte[16], "AES");

  @Configuration
  interface Service {
    @Section
    Db db();

    @Section
    Map<String, String> links();

    interface Db {
      @Secret
      @Default("")
      String password();

      @Default("")
      String url();

      @Default("1")
      int port();

      @Default("/var")
      String base();

      @Default("")
      String logDir();
    }
  }

  private Layers.Builder in(IniDialect dialect) {
    return layers().user(Stores.ini(user, dialect));
  }

  private static InlayInterpolatedValuesTest_Service open(Layers.Builder layers) {
    return InlayInterpolatedValuesTest_Service.open(layers.build());
  }

  private String everythingShown(InlayInterpolatedValuesTest_Service config) {
    return ""
        + config
        + config.db()
        + config.links()
        + config.settings().all()
        + config.settings().explain()
        + config.settings().problems()
        + log;
  }

  @Test
  void whatRefersToASecretIsMaskedHoweverIndirectly() {
    write(
        user,
        "[db]",
        "password = hunter2",
        "url = db://me:${password}@h",
        "base = /srv",
        "logDir = ${base}/log",
        "[links]",
        "admin = ${db:url}/admin");

    var config = open(in(EXTENDED));

    assertThat(config.links()).containsExactly("admin", "db://me:hunter2@h/admin");
    assertThat(everythingShown(config)).doesNotContain("hunter2");
    assertThat(config.db().logDirSetting().toString()).isEqualTo("db.logDir = /srv/log");
  }

  @Test
  void itIsMaskedWhenItIsShadowedOrBad() {
    write(user, "[db]", "password = hunter2", "url = %(password)s", "port = %(password)s");
    write(policy, "[db]", "url = db://central");

    var config = open(in(BASIC).lenient());

    assertThat(problems(config.settings()).toString()).contains("a secret that is not shown");
    assertThat(everythingShown(config)).doesNotContain("hunter2");
    assertThat(config.settings().explain()).contains("db://central");
  }

  @Test
  void itIsMaskedAfterAMigrationThatIsNotSavedYet() {
    write(user, "[db]", "password = hunter2", "url = db://me:%(password)s@h", "home = /srv");

    var config = open(in(BASIC).migration(1, keys -> keys.put("db.base", keys.remove("db.home"))));

    assertThat(config.db().base()).isEqualTo("/srv");
    assertThat(everythingShown(config)).doesNotContain("hunter2");
  }

  @Test
  void aSecretThatASectionInheritsCountsToo() {
    write(user, "[DEFAULT]", "password = hunter2", "url = db://me:%(password)s@h", "[db]");

    var config = open(in(PYTHON));

    assertThat(config.db().url()).isEqualTo("db://me:hunter2@h");
    assertThat(everythingShown(config)).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReferenceToAnEncryptedSecretGivesItsPlainText(boolean isDeferred) {
    write(user, "[db]", "password = hunter2", "url = db://me:%(password)s@h");
    Layers.Builder layers = in(BASIC).secretKey(KEY);
    var config = open(isDeferred ? layers.saveAfter(Duration.ofHours(1)) : layers);

    config.db().setPassword("hunter3%(url)s");
    assertThat(everythingShown(config)).doesNotContain("hunter");
    config.settings().flush();

    assertThat(config.db().url()).isEqualTo("db://me:hunter3%(url)s@h");
    assertThat(open(layers).db().url()).isEqualTo(config.db().url());
    assertThat(everythingShown(config) + lines(user)).doesNotContain("hunter");
    assertThat(failure(() -> open(in(BASIC))))
        .contains("user.ini:3: db.url: the secret is encrypted, but the layers have no secretKey");
  }

  @Test
  void aCopyDoesNotStoreInAnotherValueASecretThatItShouldProtect() {
    write(user, "[db]", "password = hunter2", "url = db://me:%(password)s@h");
    Path copy = folder.resolve("copy.ini");
    Store target = Stores.ini(copy);

    assertThat(failure(() -> open(in(BASIC).secretKey(KEY)).settings().copyTo(target)))
        .isEqualTo(
            "user.ini:3: db.url: refers to a secret, which a copy of it would hold as plain text;"
                + " leave the setting out, or make it a @Secret");
    assertThat(failure(() -> open(in(BASIC)).settings().copyTo(target, s -> !s.isSecret())))
        .contains("db.url: refers to a secret");
    assertThat(Files.exists(copy)).isFalse();

    open(in(BASIC)).settings().copyTo(target);
    assertThat(lines(copy)).contains("url = db://me:hunter2@h");
  }

  @Test
  void aValueThatMissesPolicyStaysAndDrawsAWarning() {
    write(user, "[db]", "base = /home/me", "logDir = ${base}/log");
    write(policy, "[db]", "base = /srv");

    var config = open(in(EXTENDED).saveAfter(Duration.ofHours(1)));

    assertThat(config.db().logDir()).isEqualTo("/home/me/log");
    assertThat(problems(config.settings()))
        .containsExactly(
            "user.ini:3: db.logDir: takes db.base from its own file,"
                + " though policy.ini:2 locks that setting to another value [warning]");

    config.db().setLogDir("/srv/log");
    assertThat(config.settings().problems()).isEmpty();
    config.settings().flush();
  }

  @Test
  void soDoesOneThatTakesAnInheritedKey() {
    write(user, "[DEFAULT]", "base = /home/me", "[db]", "logDir = %(base)s/log");
    write(policy, "[db]", "base = /srv");

    assertThat(problems(open(in(PYTHON)).settings()).toString()).contains("takes db.base");
  }

  @Test
  void thereIsNoWarningIfPolicyAgreesOrLocksTheValueToo() {
    write(user, "[db]", "base = /srv", "logDir = ${base}/log");
    write(policy, "[db]", "base = /srv");
    assertThat(open(in(EXTENDED)).settings().problems()).isEmpty();

    write(policy, "[db]", "base = /opt", "logDir = /opt/log");
    assertThat(open(in(EXTENDED)).settings().problems()).isEmpty();
  }
}
