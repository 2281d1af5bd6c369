package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.MapSection;
import dev.inlay.NamedEntries;
import dev.inlay.RepeatedSection;
import dev.inlay.Setting;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InheritanceTest {
  interface Named {
    @Default("anonymous")
    CharSequence name();
  }

  interface Limited<T> extends Named {
    @Default("5")
    T limit();

    void setLimit(T limit);

    Setting<T> limitSetting();

    List<T> steps();
  }

  interface Guarded extends Named {
    /** Opens the door. */
    @Secret
    @Key("PIN")
    @Range(max = "9999")
    @Default("1111")
    int code();

    @Default("1")
    int retries();
  }

  interface Pool<T> {
    Optional<T> size();
  }

  interface Pair<S> {
    @Section
    S left();
  }

  @Secret
  interface Credentials {
    Optional<String> token();
  }

  @Configuration
  interface Door extends Limited<Long>, Guarded, Credentials {
    @Override
    String name();

    @Override
    @Default("2222")
    int code();

    @Override
    default int retries() {
      return 7;
    }

    @Section
    Pool<Integer> threads();

    @Section
    Pool<Duration> timers();

    @Section
    Pair<Pair<Pool<Integer>>> pairs();
  }

  @Configuration
  interface Bean {
    /** Opening itself in a constant must not meet a class that is half initialized. */
    @SuppressWarnings("ClassInitializationDeadlock") // Only one thread uses it.
    Bean DEFAULTS = InlayInheritanceTest_Bean.inMemory();

    @Default("80")
    int getPort();

    void setPort(int port);

    Setting<?> portSetting();

    @Default("no")
    boolean isDebug();

    void setDebug(boolean debug);

    Optional<String> getURL();

    void setURL(String url);

    @Default("yes")
    boolean isolated();

    @Section
    Map<String, String> getLabels();

    MapSection<String> labelsSection();

    @Section
    Map<String, Pool<Integer>> pools();

    RepeatedSection<Pool<Integer>> poolsSection();

    @Section
    Map<String, Pool<Integer>> spares();

    NamedEntries sparesSection();

    default boolean isPrivileged() {
      return getPort() < 1024;
    }

    @Override
    String toString();
  }

  private final InlayInheritanceTest_Door door = InlayInheritanceTest_Door.inMemory();

  @Test
  void aGenericSupertypeGetsItsTypeArguments() {
    Limited<Long> limited = door;

    limited.setLimit(1L << 40);
    door.setSteps(List.of(1L, 2L));

    assertThat(limited.limitSetting().get()).isEqualTo(1L << 40);
    assertThat(limited.steps()).containsExactly(1L, 2L).inOrder();
  }

  @Test
  void aRedeclaredGetterKeepsWhatItDoesNotReplace() {
    Setting<Integer> code = door.codeSetting();

    assertThat(code.get()).isEqualTo(2222);
    assertThat(code.name()).isEqualTo("PIN");
    assertThat(code.description()).isEqualTo("Opens the door.");
    assertThat(code.isSecret()).isTrue();
    assertThrows(ConfigException.class, () -> code.set(10_000));
    assertThat(door.name()).isEqualTo("anonymous");
  }

  @Test
  void inheritedSettingsComeFirstAndOnce() {
    assertThat(door.settings().all().stream().map(Setting::name).toList())
        .containsExactly(
            "name",
            "limit",
            "steps",
            "PIN",
            "token",
            "threads.size",
            "timers.size",
            "pairs.left.left.size")
        .inOrder();
    assertThat(door.retries()).isEqualTo(7);
  }

  @Test
  void aSecretSupertypeMakesOnlyItsOwnSettingsSecret() {
    assertThat(door.tokenSetting().isSecret()).isTrue();
    assertThat(door.limitSetting().isSecret()).isFalse();
  }

  @Test
  void eachUseOfAGenericSectionHasItsOwnClass() {
    InlayInheritanceTest_Door.Pool_Integer threads = door.threads();
    InlayInheritanceTest_Door.Pool_Duration timers = door.timers();

    threads.setSize(4);
    timers.setSize(Duration.ofSeconds(4));

    assertThat(threads.size()).hasValue(4);
    assertThat(timers.size()).hasValue(Duration.ofSeconds(4));
    assertThat(door.pairs().left().left().size()).isEmpty();
  }

  @Test
  void beanPrefixesStayOutOfKeys() {
    var bean = InlayInheritanceTest_Bean.inMemory();

    assertThat(bean.settings().all().stream().map(Setting::name).toList())
        .containsExactly("port", "debug", "URL", "isolated");
    assertThat(Bean.DEFAULTS.isPrivileged()).isTrue();
  }

  @Test
  void declaredSettersAndHandlesWorkThroughTheInterface() {
    Bean bean = InlayInheritanceTest_Bean.inMemory();

    bean.setPort(8080);
    bean.setDebug(true);
    bean.setURL("u");
    bean.labelsSection().put("a", "b");
    bean.poolsSection().add("main");

    assertThat(bean.portSetting().get()).isEqualTo(8080);
    assertThat(bean.isDebug()).isTrue();
    assertThat(bean.getURL()).hasValue("u");
    assertThat(bean.getLabels()).containsExactly("a", "b");
    assertThat(bean.pools().keySet()).containsExactly("main");
    assertThat(bean.sparesSection().names()).isEmpty();
  }
}
