package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.convert.Examples.TAG;
import static dev.inlay.convert.Examples.converted;
import static dev.inlay.convert.Examples.parseError;
import static dev.inlay.convert.Examples.writeError;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.convert.Examples.Label;
import dev.inlay.convert.Examples.Tag;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WriteTest {
  private static final String DIFFERENT = "(it would read back as a different value)";

  @Test
  void nullIsRefusedAtAnyDepth() {
    assertThat(writeError(Types.ofString(), null)).isEqualTo("expected text, found null");
    assertThat(writeError(Types.listOf(Types.ofString()), Arrays.asList("a", null)))
        .isEqualTo("expected text as item 2, found null");
    assertThat(writeError(Examples.LABEL, new Label("a", null)))
        .isEqualTo("expected Label(text,hint), found a null component");
  }

  @Test
  void aValueThatWouldPassForABlankIsRefused() {
    assertThat(writeError(Types.optionalOf(Types.ofString()), Optional.of("")))
        .isEqualTo("expected text, found \"\" (it would read back as empty)");
    assertThat(writeError(Types.ofPath(), Path.of(""))).endsWith("found a blank");
    assertThat(writeError(Types.ofUri(), URI.create(""))).endsWith("found a blank");
  }

  @Test
  void aValueThatWouldReadBackChangedIsRefused() {
    assertThat(writeError(Types.ofPath(), Path.of("~", "notes"))).endsWith(DIFFERENT);
    assertThat(writeError(Types.setOf(Types.ofBytes()), Set.of(new byte[1], new byte[] {0})))
        .endsWith(DIFFERENT);
    ValueType<LocalDate> lossy =
        converted("Month", t -> YearMonth.parse(t).atDay(1), d -> YearMonth.from(d).toString());
    assertThat(writeError(lossy, LocalDate.of(2024, 5, 17))).endsWith(DIFFERENT);
  }

  @Test
  void anAddressIsWrittenWithoutItsHostName() throws Exception {
    var named = InetAddress.getByAddress("example.org", new byte[] {(byte) 192, 0, 2, 1});
    assertThat(Types.ofInetAddress().write(named).text()).isEqualTo("192.0.2.1");
  }

  @Test
  void aPatternKeepsItsFlags() {
    ValueType<Pattern> type = Types.ofPattern();
    int flags = Pattern.CASE_INSENSITIVE | Pattern.DOTALL;
    assertThat(type.write(Pattern.compile("a.", flags)).text()).isEqualTo("(?is)a.");
    assertThat(type.write(Pattern.compile("(?i)a")).text()).isEqualTo("(?i)a");
    assertThat(type.write(Pattern.compile("(", Pattern.LITERAL)).text()).isEqualTo("\\Q(\\E");
    assertThat(writeError(type, Pattern.compile("a", Pattern.CANON_EQ))).contains("CANON_EQ");
  }

  @Test
  void aTypeWithoutEqualityComparesByText() {
    assertThat(TAG.same(new Tag("a"), new Tag("a"))).isTrue();
    assertThat(TAG.same(new Tag("a"), new Tag("b"))).isFalse();
    assertThat(TAG.hash(new Tag("a"))).isEqualTo(TAG.hash(new Tag("a")));
  }

  @Test
  void aTypeWithEqualityKeepsItWhateverItsText() {
    ValueType<URI> type = converted("Link", URI::create, URI::toString);
    URI lower = URI.create("http://example.org");
    URI upper = URI.create("http://example.org".toUpperCase(Locale.ROOT));
    assertThat(type.same(lower, upper)).isTrue();
    assertThat(type.hash(lower)).isEqualTo(type.hash(upper));
  }

  @Test
  void whateverAConverterThrowsIsARefusalThatCanKeepASecret() {
    ValueType<String> broken =
        converted(
            "Token",
            text -> {
              throw new IllegalStateException("cannot read " + text);
            },
            value -> {
              throw new IllegalStateException("cannot write " + value);
            });
    assertThat(parseError(broken, "hunter2"))
        .isEqualTo("expected a valid Token, found \"hunter2\" (cannot read hunter2)");

    var refusal =
        assertThrows(BadValueException.class, () -> Types.listOf(broken).write(List.of("hunter2")));
    assertThat(refusal).hasMessageThat().endsWith("(cannot write hunter2)");
    assertThat(refusal.maskedMessage())
        .isEqualTo("expected a valid Token as item 1, found a secret that is not shown");
    assertThat(refusal).hasCauseThat().isNull();
  }

  @Test
  void aNullFromAConverterIsARefusal() {
    ValueType<String> broken = converted("Token", text -> null, value -> null);
    assertThat(parseError(broken, "a")).endsWith("(its parser returned null)");
    assertThat(writeError(broken, "a")).endsWith("(its text is null)");
  }

  @Test
  void arraysAreCopiedAtAnyDepth() {
    ValueType<List<byte[]>> row =
        Types.ofRecord(
            "Row",
            Examples.parts(parts -> List.of((byte[]) parts.get(0)), List::copyOf),
            List.of("data"),
            List.of(Types.ofBytes()));
    var type = Types.optionalOf(Types.listOf(row));
    var value = type.parse("AQ==");

    type.copy(value).orElseThrow().get(0).get(0)[0] = 9;

    assertThat(type.isMutable()).isTrue();
    assertThat(type.format(value)).isEqualTo("AQ==");
  }
}
