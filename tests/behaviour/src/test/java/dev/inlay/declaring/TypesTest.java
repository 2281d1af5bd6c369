package dev.inlay.declaring;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.declaring.EveryType.Email;
import dev.inlay.declaring.EveryType.Label;
import dev.inlay.declaring.EveryType.Point;
import dev.inlay.declaring.EveryType.Theme;
import dev.inlay.declaring.EveryType.Version;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TypesTest {
  @Configuration
  interface Unchecked {
    @Default("red")
    @Convert(EveryType.Hex.class)
    int colour();
  }

  private final InlayEveryType config = InlayEveryType.inMemory();

  @Test
  void primitivesHaveTheirDefaults() {
    assertThat(config.aBoolean()).isTrue();
    assertThat(config.aByte()).isEqualTo(Byte.MIN_VALUE);
    assertThat(config.aShort()).isEqualTo(Short.MAX_VALUE);
    assertThat(config.anInt()).isEqualTo(10);
    assertThat(config.aLong()).isEqualTo(1L << 32);
    assertThat(config.aFloat()).isEqualTo(0.1f);
    assertThat(config.aDouble()).isEqualTo(0.001);
    assertThat(config.aChar()).isEqualTo((char) 0xffee);
    assertThat(config.boxed()).isEqualTo(1);
  }

  @Test
  void typesOfTheJdkHaveTheirDefaults() {
    var date = LocalDate.of(2024, 2, 29);
    var time = LocalTime.of(8, 30);

    assertThat(config.string()).isEqualTo("text");
    assertThat(config.bigInteger()).isEqualTo(BigInteger.TWO.pow(64));
    assertThat(config.bigDecimal()).isEqualTo(BigDecimal.valueOf(150, 2));
    assertThat(config.duration()).isEqualTo(Duration.ofMinutes(90));
    assertThat(config.localDate()).isEqualTo(date);
    assertThat(config.localTime()).isEqualTo(time);
    assertThat(config.localDateTime()).isEqualTo(date.atTime(time));
    assertThat(config.instant()).isEqualTo(Instant.ofEpochSecond(1));
    assertThat(config.offsetDateTime())
        .isEqualTo(date.atTime(time.atOffset(ZoneOffset.ofHours(1))));
    assertThat(config.zoneId()).isEqualTo(ZoneId.of("Europe/Oslo"));
    assertThat(config.path()).isEqualTo(Path.of(System.getProperty("user.home"), "notes"));
    assertThat(config.uri()).isEqualTo(URI.create("urn:a"));
    assertThat(config.uuid()).isEqualTo(new UUID(1, 2));
    assertThat(config.locale()).isEqualTo(Locale.forLanguageTag("pt-BR"));
    assertThat(config.charset()).isEqualTo(UTF_8);
    assertThat(config.pattern().pattern()).isEqualTo("a+");
    assertThat(config.inetAddress().getHostAddress()).isEqualTo("192.0.2.1");
    assertThat(config.bytes()).isEqualTo(new byte[] {1, 2});
    assertThat(config.period()).isEqualTo(Period.ofMonths(1));
  }

  @Test
  void theUsersOwnTypesHaveTheirDefaults() {
    assertThat(config.theme()).isEqualTo(Theme.HIGH_CONTRAST);
    assertThat(config.point()).isEqualTo(new Point(100, 200));
    assertThat(config.label())
        .isEqualTo(new Label<>("a, b", Duration.ofSeconds(5), 'x', Theme.DARK));
    assertThat(config.version()).isEqualTo(new Version(1, 10));
    assertThat(config.email()).isEqualTo(Email.of("a@example.org"));
  }

  @Test
  void wrappersAreEmptyWithoutADefault() {
    assertThat(config.optionalPoint()).isEmpty();
    assertThat(config.points()).isEmpty();
    assertThat(config.themes()).isEmpty();
    assertThat(config.strings()).containsExactly("3", "Hello", "a, b").inOrder();
  }

  @Test
  void aConverterServesTheWholeTypeOrItsItems() {
    config.coloursSection().put("sky", 0xabcdef);

    assertThat(config.colour()).isEqualTo(255);
    assertThat(config.palette()).containsExactly(1, 2).inOrder();
    assertThat(config.words()).containsExactly("a,", "b").inOrder();
    assertThat(config.coloursSection().get("sky").orElseThrow().text()).isEqualTo("#abcdef");
  }

  @Test
  void constraintsHoldForSetters() {
    assertThrows(ConfigException.class, () -> config.setVersion(new Version(1, 8)));
    assertThrows(ConfigException.class, () -> config.setThemes(Set.of(Theme.LIGHT)));
    assertThrows(ConfigException.class, () -> config.setLowerCase("aB"));
  }

  @Test
  void theCheckedExceptionOfAFactoryIsTheReason() {
    var refusal = assertThrows(ConfigException.class, () -> config.versionSetting().setText("2"));

    assertThat(refusal).hasMessageThat().contains("a version has one dot");
  }

  @Test
  void aGetterHandsOutACopyOfBytes() {
    config.bytes()[0] = 9;

    assertThat(config.bytes()).isEqualTo(new byte[] {1, 2});
  }

  @Test
  void aDefaultThatOnlyAConverterCanCheckFailsOpenEvenIfShadowed() {
    Layers layers =
        Layers.builder().mandated(Stores.iniText("colour = ff")).user(Stores.memory()).build();

    var failure = assertThrows(ConfigException.class, () -> InlayTypesTest_Unchecked.open(layers));

    assertThat(failure).hasMessageThat().containsMatch("@Default.*colour.*\"red\"");
  }
}
