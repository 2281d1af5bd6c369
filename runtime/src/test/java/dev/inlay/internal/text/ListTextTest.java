package dev.inlay.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListTextTest {
  @Test
  void commasAndLineEndsPartItems() {
    assertThat(ListText.split("3,Hello , \"a, b\",\r\n\n 'c',\n"))
        .containsExactly("3", "Hello", "a, b", "c")
        .inOrder();
  }

  @Test
  void severalLinesHoldAnItemEachUnlessOneEndsWithAComma() {
    assertThat(ListText.split("a>1,<2\r\n'b,'")).containsExactly("a>1,<2", "b,").inOrder();
    assertThat(ListText.split("\nSmith, John")).containsExactly("Smith, John");
    assertThat(ListText.split("a, b\nc,")).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void aLineEndInQuotesOrAtTheEndMakesNoSecondLine() {
    assertThat(ListText.split("a, b\n")).containsExactly("a", "b").inOrder();
    assertThat(ListText.split("a, \"b\nc\"")).containsExactly("a", "b\nc").inOrder();
  }

  @Test
  void aBlankHasNoItemsButAnItemMayBeEmpty() {
    assertThat(ListText.split(" ")).isEmpty();
    assertThat(ListText.split("\"\"")).containsExactly("");
    assertThat(ListText.split("a,,b")).containsExactly("a", "", "b").inOrder();
  }

  @Test
  void anApostropheOrAnInnerQuoteIsText() {
    assertThat(ListText.split("'tis, 5\" disk, it's"))
        .containsExactly("'tis", "5\" disk", "it's")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a, \"secret", "a, \"sec\"ret"})
  void anUnfinishedQuoteIsRefusedWithoutShowingTheText(String text) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> ListText.split(text)))
        .hasMessageThat()
        .isEqualTo("item 2 opens a quote and does not end with it");
  }

  @Test
  void onlyItemsThatNeedItAreQuoted() {
    assertThat(ListQuoting.join(List.of("C:\\a b", "", " c", "#d", "<<<E", "f\ng")))
        .isEqualTo("C:\\a b, \"\", \" c\", \"#d\", \"<<<E\", e\"f\\ng\"");
  }
}
