package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.convert.Examples.parseError;
import static dev.inlay.convert.Examples.read;
import static dev.inlay.convert.Examples.replacing;
import static dev.inlay.convert.Examples.writeError;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import java.math.BigInteger;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredAsTest {
  private static final ValueType<List<String>> TEXTS = Types.listOf(Types.ofString());
  private static final ValueType<Integer> OCTAL = Types.inRadix(Types.ofInt(), 8);
  private static final ValueType<Duration> SECONDS = Types.durationIn(ChronoUnit.SECONDS);

  @Test
  void aSeparatorAlonePartsTheItems() {
    assertThat(Types.separatedBy(TEXTS, ";").parse("a, b ;;c;")).containsExactly("a, b", "", "c");
    assertThat(Types.separatedBy(TEXTS, " ").parse(" a,b \t c\nd"))
        .containsExactly("a,b", "c", "d");
    assertThat(Types.separatedBy(TEXTS, "\n").parse("pytest>4.6,<8.4"))
        .containsExactly("pytest>4.6,<8.4");
    assertThat(Types.separatedBy(TEXTS, " | ").parse("a|b")).containsExactly("a", "b");
  }

  @Test
  void aSeparatedListIsStoredAsOneText() {
    ValueType<List<String>> type = Types.separatedBy(TEXTS, ",");

    assertThat(type.write(List.of("A", "B#"))).isEqualTo(StoreValue.ofText("A,B#"));
    assertThat(type.write(List.of())).isEqualTo(StoreValue.ofText(""));
    assertThat(type.format(List.of("A", "B"))).isEqualTo("A,B");
    assertThat(read(type, StoreValue.ofItems(List.of("A", "B")))).containsExactly("A", "B");
    assertThat(type.form().isList()).isFalse();
    assertThat(type.hasItems()).isTrue();
  }

  @Test
  void anItemThatTheSeparatorWouldChangeIsRefused() {
    ValueType<List<String>> type = Types.separatedBy(TEXTS, ";");
    for (var list : List.of(List.of("a;b"), List.of(" a"), List.of("a", ""), List.of(""))) {
      assertThat(writeError(type, list)).containsMatch("it holds \";\"|would be lost");
    }
  }

  @Test
  void linesStillStartBelowTheirKey() {
    ValueType<List<String>> type = Types.separatedBy(TEXTS, "\n");

    assertThat(replacing(type, "\na", "a\nb")).isEqualTo("\na\nb");
    assertThat(replacing(type, "a\n\nb", "a\nb\nc")).isEqualTo("a\nb\nc");
  }

  @Test
  void repeatedKeysKeepTheCommasOfAnItem() {
    ValueType<List<String>> type = Types.repeatedKeys(TEXTS);
    StoreValue stored = type.write(List.of("a,b", "c"));

    assertThat(type.hasRepeatedKeys()).isTrue();
    assertThat(stored.isRepeated()).isTrue();
    assertThat(stored.items()).containsExactly("a,b", "c");
    assertThat(type.parse(stored.text())).containsExactly("a,b", "c");
  }

  @Test
  void severalItemsUnderOneRepeatedKeyAreNamedAsTheCause() {
    var ports = Types.repeatedKeys(Types.listOf(Types.ofInt()));

    assertThat(Examples.readError(ports, StoreValue.ofItems(List.of("80 443"))))
        .contains("(give each item a line of its own");
  }

  @Test
  void eachRepeatedKeyMayHoldSeveralSeparatedItems() {
    ValueType<List<String>> type = Types.separatedBy(Types.repeatedKeys(TEXTS), " ");

    assertThat(read(type, StoreValue.ofItems(List.of("a b")), StoreValue.ofItems(List.of("c,d"))))
        .containsExactly("a", "b", "c,d");
    assertThat(type.write(List.of("a", "b")).isRepeated()).isTrue();
  }

  @Test
  void aRadixIsReadWithOrWithoutItsPrefix() {
    for (String text : List.of("0644", "644", "0o644", "+0644")) {
      assertThat(OCTAL.parse(text)).isEqualTo(420);
    }
    assertThat(Types.inRadix(Types.ofInt(), 16).parse("0b1")).isEqualTo(0xb1);
    assertThat(Types.inRadix(Types.ofByte(), 2).parse("-0b101")).isEqualTo((byte) -5);
    assertThat(Types.inRadix(Types.ofBigInteger(), 36).format(BigInteger.valueOf(35)))
        .isEqualTo("Z");
    assertThat(OCTAL.format(0)).isEqualTo("0");
  }

  @Test
  void aRadixIsNativeWhereItCanBeAndNeverDecimalText() {
    StoreValue stored = OCTAL.write(420);

    assertThat(stored.kind()).isEqualTo(Kind.INT32);
    assertThat(stored.number()).isEqualTo(420);
    assertThat(stored.text()).isEqualTo("0644");
    assertThat(read(OCTAL, StoreValue.ofInt32(420))).isEqualTo(420);
    assertThat(read(Types.inRadix(Types.ofLong(), 16), StoreValue.ofInt32(-1)))
        .isEqualTo(0xffff_ffffL);
    assertThat(Types.listOf(OCTAL).write(List.of(8, 9)).text()).isEqualTo("010, 011");
  }

  @Test
  void boundsAreInTheStoredForm() {
    assertThat(parseError(Types.range(OCTAL, "0", "0777"), "1000"))
        .isEqualTo("expected an octal number from 0 to 0777, found \"1000\"");
    assertThat(parseError(Types.range(SECONDS, "1", "60"), "61"))
        .isEqualTo("expected a whole number of seconds from 1 to 60, found \"61\"");
  }

  @Test
  void aDurationIsACountOfItsUnit() {
    assertThat(SECONDS.parse("90")).isEqualTo(Duration.ofSeconds(90));
    assertThat(SECONDS.write(Duration.ofHours(1))).isEqualTo(StoreValue.ofInt32(3600));
    assertThat(SECONDS.write(Duration.ofSeconds(-1))).isEqualTo(StoreValue.ofInt64(-1));
    assertThat(Types.durationIn(ChronoUnit.WEEKS).parse("2")).isEqualTo(Duration.ofDays(14));
    assertThat(Types.durationIn(ChronoUnit.MILLIS).expected())
        .isEqualTo("a whole number of milliseconds");
  }

  @Test
  void aDurationThatIsNoCountIsRefused() {
    assertThat(writeError(SECONDS, Duration.ofMillis(1500)))
        .isEqualTo("expected a whole number of seconds, found \"1s 500ms\" (it would be rounded)");
    assertThat(writeError(Types.durationIn(ChronoUnit.NANOS), Duration.ofDays(200_000)))
        .endsWith("(overflow: it is too long)");
  }

  @Test
  void aFormThatMeansNothingIsRefused() {
    assertThrows(BadValueException.class, () -> Types.durationIn(ChronoUnit.MONTHS));
    assertThrows(BadValueException.class, () -> Types.inRadix(Types.ofInt(), 37));
    assertThrows(BadValueException.class, () -> Types.inRadix(Types.ofDouble(), 16));
    assertThrows(BadValueException.class, () -> Types.separatedBy(TEXTS, ""));
  }
}
