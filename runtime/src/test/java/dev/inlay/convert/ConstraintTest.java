package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.convert.Examples.PORT;
import static dev.inlay.convert.Examples.parseError;
import static dev.inlay.convert.Examples.writeError;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstraintTest {
  @Test
  void boundsAreInclusiveAndHoldForWrites() {
    assertThat(Types.listOf(PORT).parse("1, 65535")).containsExactly(1, 65535);
    assertThat(writeError(PORT, 65536))
        .isEqualTo("expected a whole number from 1 to 65535, found \"65536\"");
  }

  @Test
  void eitherBoundMayBeLeftOut() {
    var atLeast = Types.range(Types.ofDuration(), "1s", "");
    assertThat(atLeast.parse("9d")).isEqualTo(Duration.ofDays(9));
    assertThat(parseError(atLeast, "5ms"))
        .isEqualTo("expected a duration of at least 1s, found \"5ms\"");
    assertThat(parseError(Types.range(Types.ofLocalDate(), "", "1999-12-31"), "2000-01-01"))
        .isEqualTo("expected a date of at most 1999-12-31, found \"2000-01-01\"");
  }

  @Test
  void unsoundBoundsAreRefused() {
    assertThat(assertThrows(BadValueException.class, () -> Types.range(Types.ofInt(), "9", "1")))
        .hasMessageThat()
        .isEqualTo("expected a maximum of at least 9, found \"1\"");
    assertThrows(BadValueException.class, () -> Types.range(Types.ofInt(), "one", ""));
    assertThrows(BadValueException.class, () -> Types.range(Types.ofDouble(), "", "NaN"));
    assertThrows(BadValueException.class, () -> Types.matching(Types.ofString(), "("));
  }

  @Test
  void noRangeHoldsNaNAndZeroHasNoSign() {
    var positive = Types.range(Types.ofDouble(), "0", "");
    assertThat(writeError(positive, Double.NaN)).endsWith("of at least 0, found \"NaN\"");
    assertThat(positive.parse("-0.0")).isEqualTo(-0.0);
  }

  @Test
  void choicesAreBoundedInTheirDeclaredOrder() {
    var level = Types.range(Types.ofChoices(List.of("LOW", "MEDIUM", "HIGH")), "medium", "high");
    assertThat(level.parse("high")).isEqualTo("HIGH");
    assertThat(parseError(level, "low")).isEqualTo("expected one of medium, high, found \"low\"");
  }

  @Test
  void aPatternCoversTheWholeText() {
    var word = Types.matching(Types.ofString(), "[a-z]+");
    assertThat(word.parse("abc")).isEqualTo("abc");
    assertThat(parseError(word, "abc1")).isEqualTo("expected text matching [a-z]+, found \"abc1\"");
  }

  @Test
  void aPatternThatExcludesEmptyTextLeavesNoBlankValue() {
    var word = Types.matching(Types.ofString(), "[a-z]+");
    assertThat(word.blank()).isEmpty();
    assertThat(writeError(word, "")).endsWith("found a blank");
    assertThat(Types.matching(Types.ofString(), "[a-z]*").blank()).hasValue("");
  }

  @Test
  void textThatWouldOverflowTheMatcherIsRefused() {
    assertThat(parseError(Types.matching(Types.ofString(), "(a|bb)*"), "abb".repeat(500_000)))
        .endsWith("(it is too long to match)");
  }
}
