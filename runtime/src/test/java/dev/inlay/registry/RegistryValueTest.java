package dev.inlay.registry;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryValueTest {
  private static RegistryValue stored(int type, String hex) {
    return RegistryValue.of(type, HexFormat.of().parseHex(hex));
  }

  @Test
  void encodesEachTypeAsWindowsDoes() {
    assertThat(RegistryValue.ofText("a€")).isEqualTo(stored(1, "6100ac200000"));
    assertThat(RegistryValue.ofExpandableText("%")).isEqualTo(stored(2, "25000000"));
    assertThat(RegistryValue.ofBytes(new byte[] {1, -1})).isEqualTo(stored(3, "01ff"));
    assertThat(RegistryValue.ofDword(0x01020304)).isEqualTo(stored(4, "04030201"));
    assertThat(RegistryValue.ofItems(List.of("a", "b")))
        .isEqualTo(stored(7, "61000000620000000000"));
    assertThat(RegistryValue.ofItems(List.of())).isEqualTo(stored(7, "0000"));
    assertThat(RegistryValue.ofQword(-2)).isEqualTo(stored(11, "feffffffffffffff"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "00, ''",
    "61006200, ab",
    "610062, ab",
    "6100620000, ab",
    "610000006200, a"
  })
  void readsTextHoweverItEnds(String hex, String text) {
    assertThat(stored(1, hex).text()).isEqualTo(text);
  }

  @Test
  void readsItemsHoweverTheyEnd() {
    for (String hex : List.of("", "00", "0000", "00000000")) {
      assertThat(stored(7, hex).items()).isEmpty();
    }
    for (String end : List.of("", "00", "0000", "00000000", "000000000000")) {
      assertThat(stored(7, "610000006200" + end).items()).containsExactly("a", "b").inOrder();
    }
    assertThat(stored(7, "610000000000620000000000").items()).containsExactly("a", "", "b");
  }

  @Test
  void keepsHalfASurrogatePair() {
    assertThat(RegistryValue.ofText("a\ud800").text()).isEqualTo("a\ud800");
  }

  @Test
  void refusesWhatWouldEndAStringEarly() {
    assertThrows(IllegalArgumentException.class, () -> RegistryValue.ofText("a\0b"));
    assertThrows(IllegalArgumentException.class, () -> RegistryValue.ofItems(List.of("a\0b")));
    assertThrows(IllegalArgumentException.class, () -> RegistryValue.ofItems(List.of("a", "")));
  }

  @Test
  void aDwordIsUnsigned() {
    assertThat(RegistryValue.ofDword(-1).number()).isEqualTo(4_294_967_295L);
  }

  @Test
  void anUnknownTypeOrAWrongSizeIsKeptAsBytes() {
    for (RegistryValue value : List.of(stored(0x20, "01"), stored(4, "01"), stored(11, "01"))) {
      assertThat(value.type()).isEqualTo(RegistryValue.Type.OTHER);
      assertThat(value.bytes()).isEqualTo(new byte[] {1});
      assertThrows(IllegalStateException.class, value::number);
    }
  }

  @Test
  void expandsOnlyKnownVariablesAndOnlyInExpandableText() {
    String text = "5% of %PATH%, %INLAY_NO_SUCH%, %%";
    assertThat(RegistryValue.ofExpandableText(text).expandedText())
        .isEqualTo("5% of " + System.getenv("PATH") + ", %INLAY_NO_SUCH%, %%");
    assertThat(RegistryValue.ofExpandableText(text).text()).isEqualTo(text);
    assertThat(RegistryValue.ofText(text).expandedText()).isEqualTo(text);
  }

  @Test
  void printsNoData() {
    assertThat(RegistryValue.ofText("hunter2").toString()).isEqualTo("REG_SZ of 16 bytes");
  }
}
