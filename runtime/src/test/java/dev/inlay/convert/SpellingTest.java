package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.convert.Examples.named;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people may write, and how Inlay writes the same value. */
class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Boolean        | YES                          | true
          Boolean        | On                           | true
          Boolean        | 0                            | false
          Byte           | -128                         | -128
          Short          | +32767                       | 32767
          Int            | 010                          | 10
          Int            | 0xFF                         | 255
          Int            | -0X10                        | -16
          Long           | -0x8000000000000000          | -9223372036854775808
          BigInteger     | 0x10000000000000000          | 18446744073709551616
          Float          | .5                           | 0.5
          Double         | 5.                           | 5.0
          Double         | -1.5e3                       | -1500.0
          Double         | 0e999                        | 0.0
          Double         | -inf                         | -Infinity
          Double         | nan                          | NaN
          BigDecimal     | 1.50                         | 1.50
          BigDecimal     | 1e3                          | 1E+3
          Char           | ;                            | ;
          Theme          | DARK                         | dark
          Theme          | High Contrast                | high-contrast
          Theme          | highContrast                 | high-contrast
          Unit           | Mb                           | Mb
          Unit           | MB                           | MB
          Unit           | a-b                          | A_B
          Unit           | ab                           | AB
          Unit           | 1080p                        | _1080P
          Unit           | kilo_byte                    | KiloByte
          Duration       | 90s                          | 1m 30s
          Duration       | 1h30m                        | 1h 30m
          Duration       | 2 Days 3 hours               | 2d 3h
          Duration       | 1.5h                         | 1h 30m
          Duration       | 1500ms                       | 1s 500ms
          Duration       | 9999999999ns                 | 9s 999ms 999us 999ns
          Duration       | -1m 30s                      | -1m 30s
          Duration       | 0ms                          | 0s
          Duration       | PT1H30M                      | 1h 30m
          LocalDate      | 2024-02-29                   | 2024-02-29
          LocalTime      | 09:30:00                     | 09:30
          LocalDateTime  | 2024-02-29 09:30             | 2024-02-29T09:30
          Instant        | 2024-02-29T09:30+01:00       | 2024-02-29T08:30:00Z
          OffsetDateTime | 2024-02-29T09:30:00+01:00    | 2024-02-29T09:30+01:00
          ZoneId         | Europe/Paris                 | Europe/Paris
          Uri            | https://example.org/a;b#c    | https://example.org/a;b#c
          Uuid           | {123E4567-E89B-12D3-A456-426614174000} | 123e4567-e89b-12d3-a456-426614174000
          Locale         | en_US                        | en-US
          Locale         | ZH-hant-tw                   | zh-Hant-TW
          Locale         | es-419                       | es-419
          Locale         | th-TH-u-nu-thai              | th-TH-u-nu-thai
          Charset        | latin1                       | ISO-8859-1
          InetAddress    | 192.0.2.1                    | 192.0.2.1
          InetAddress    | [2001:DB8::1]                | 2001:db8:0:0:0:0:0:1
          InetAddress    | ::ffff:192.0.2.1             | 192.0.2.1
          Bytes          | AQID BA                      | AQIDBA==
          Point          | 100, 200                     | 100,200
          Point          | POINT(100,200)               | 100,200
          Label          | "a, b",""                    | "a, b",""
          Label          | f(x,y)                       | "f(x",y)
          List String    | 3,Hello,"a, b",              | 3, Hello, "a, b"
          List String    | "a","b"                      | a, b
          List Int       | 80,443                       | 80, 443
          List Int       | 1,5                          | 1, 5
          List Int       | 001,002                      | 1, 2
          List Double    | 1,2,3                        | 1.0, 2.0, 3.0
          List Double    | 1.5,2                        | 1.5, 2.0
          List Point     | "1,2", "3,4"                 | "1,2", "3,4"
          """)
  void readsAndRewrites(String type, String text, String written) throws Exception {
    assertThat(rewritten(named(type), text)).isEqualTo(written);
    assertThat(rewritten(named(type), "\u00a0 " + text + "\t\u202f")).isEqualTo(written);
  }

  private static <T> String rewritten(ValueType<T> type, String text) {
    return type.write(type.parse(text)).text();
  }

  @Test
  void valuesHaveTheirOwnClass() {
    assertThat((Object) Types.ofByte().parse("1")).isInstanceOf(Byte.class);
    assertThat((Object) Types.ofInt().parse("1")).isInstanceOf(Integer.class);
    assertThat((Object) Types.ofFloat().parse("1")).isInstanceOf(Float.class);
  }

  @Test
  void aSignCoversAWholeDuration() {
    assertThat(Types.ofDuration().parse("-1m 30s")).isEqualTo(Duration.ofSeconds(-90));
  }

  @Test
  void bothSpellingsOfALocaleAreOneValue() {
    assertThat(Types.ofLocale().parse("en_US")).isEqualTo(Locale.US);
    assertThat(Types.ofLocale().parse("en-us")).isEqualTo(Locale.US);
    assertThat(Types.ofLocale().parse("und")).isEqualTo(Locale.ROOT);
  }

  @Test
  void textKeepsItsSpaces() {
    assertThat(Types.ofString().parse(" a ")).isEqualTo(" a ");
    assertThat(Types.ofChar().parse(" ")).isEqualTo(' ');
    assertThat(Types.ofPattern().parse(" ").pattern()).isEqualTo(" ");
  }

  @Test
  void aLeadingTildeIsTheHomeDirectory() {
    Path home = Path.of(System.getProperty("user.home"));
    assertThat((Object) Types.ofPath().parse("~")).isEqualTo(home);
    assertThat((Object) Types.ofPath().parse("~//notes")).isEqualTo(home.resolve("notes"));
    assertThat((Object) Types.ofPath().parse("~notes")).isEqualTo(Path.of("~notes"));
  }
}
