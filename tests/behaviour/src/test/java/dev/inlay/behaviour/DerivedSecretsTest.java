package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The application's own code may put any part of a secret into an exception. */
class DerivedSecretsTest extends WithFiles {
  interface Login {
    @Secret
    @Default("")
    String token();

    @Key
    default String account() {
      return token().split(":", -1)[0];
    }
  }

  @Configuration
  interface Parsed extends Login {
    @Key
    @Range(max = "99")
    default int number() {
      return account().isEmpty() ? 0 : Integer.parseInt(account());
    }
  }

  @Configuration
  interface Checked extends Login {
    @Default("false")
    boolean online();

    @Invariant
    default void canLogIn() {
      if (online() && !account().startsWith("id")) {
        throw new IllegalStateException("no account in '" + account() + "'");
      }
    }
  }

  @Test
  void ofADefaultThatThrowsOnPartOfASecretOnlyTheClassIsShown() {
    write(user, "token = hunter2:x");

    var config = InlayDerivedSecretsTest_Parsed.open(layers().lenient().build());

    assertThat(problems(config.settings()))
        .containsExactly("Parsed: number: bad default: java.lang.NumberFormatException [error]");
    assertThat(log + failure(config::number)).doesNotContain("hunter2");
  }

  @Test
  void aBadDefaultThatComesFromASecretIsNotQuoted() {
    write(user, "token = 4711:x");

    assertThat(failure(() -> InlayDerivedSecretsTest_Parsed.open(user)))
        .endsWith("found a secret that is not shown");
  }

  @Test
  void aRuleKeepsItsWordsOnlyWhileTheSecretIsBlank() {
    var config = InlayDerivedSecretsTest_Checked.open(user);
    assertThat(failure(() -> config.setOnline(true)))
        .isEqualTo("user.ini: no account in '' (rule canLogIn)");

    config.setToken("hunter2:x");
    assertThat(failure(() -> config.setOnline(true)))
        .isEqualTo("user.ini: java.lang.IllegalStateException (rule canLogIn)");
  }

  @Test
  void anyListenerMayHaveReadASecret() {
    var config = InlayDerivedSecretsTest_Parsed.open(user);
    config.settings().onChange(names -> Integer.parseInt(config.token()));
    config
        .accountSetting()
        .onChange(
            account -> {
              throw new IllegalStateException(new AssertionError(config.token()));
            });

    config.setToken("1:hunter2");

    assertThat(log).hasSize(2);
    assertThat(log.toString()).doesNotContain("hunter2");
    assertThat(log.get(0)).contains("threw java.lang.NumberFormatException");
    assertThat(log.get(0)).contains("DerivedSecretsTest.java");
  }

  /** It has no equality of its own, so two of them are compared by their text. */
  static final class Pass {
    final String text;

    Pass(String text) {
      this.text = text;
    }
  }

  static final class PassText implements Converter<Pass> {
    @Override
    public Pass parse(String text) {
      return new Pass(text);
    }

    @Override
    public String format(Pass pass) {
      return Integer.toString(Integer.parseInt(pass.text));
    }
  }

  @Configuration
  interface Converted {
    @Secret
    @Convert(PassText.class)
    Optional<Pass> pass();
  }

  @Test
  void aConverterThatCannotWriteASecretDoesNotQuoteIt() {
    write(user, "pass = hunter2");
    var config = InlayDerivedSecretsTest_Converted.open(user);
    config.settings().onChange(names -> {});

    assertThat(failure(() -> config.setPass(new Pass("hunter3")))).doesNotContain("hunter");
    assertThat(failure(() -> config.passSetting().text())).doesNotContain("hunter");
    assertThat(failure(() -> config.settings().reload())).doesNotContain("hunter");
  }
}
