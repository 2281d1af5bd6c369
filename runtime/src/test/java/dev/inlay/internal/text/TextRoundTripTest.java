package dev.inlay.internal.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextRoundTripTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("eun0 ,;#<'\"\\\t\r\n\0\u0085\u00a0\u2028\ud83d\ude00")
        .ofMaxLength(8);
  }

  @Provide
  Arbitrary<List<String>> lists() {
    return texts().list().ofMaxSize(4);
  }

  @Property(tries = 3_000, seed = "1")
  void quotedTextIsOneLineThatReadsBack(@ForAll("texts") String text) {
    String quoted = Quoting.quote(text);
    assertThat(quoted).doesNotContainMatch("\\R|\\x00");
    assertThat(Quoting.skip(quoted, 0)).isEqualTo(quoted.length());
    assertThat(Quoting.unquote(quoted, 0, quoted.length())).isEqualTo(text);
  }

  @Property(tries = 3_000, seed = "2")
  void joinedItemsAreOneLineThatSplitsBack(@ForAll("lists") List<String> items) {
    String text = ListQuoting.join(items);
    assertThat(text).doesNotContainMatch("\\R");
    assertThat(ListText.split(text)).isEqualTo(items);
  }
}
