package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.StoreValue.none;
import static dev.inlay.StoreValue.ofBoolean;
import static dev.inlay.StoreValue.ofBytes;
import static dev.inlay.StoreValue.ofInt32;
import static dev.inlay.StoreValue.ofInt64;
import static dev.inlay.StoreValue.ofItems;
import static dev.inlay.StoreValue.ofText;
import static dev.inlay.convert.Examples.PORT;
import static dev.inlay.convert.Examples.read;
import static dev.inlay.convert.Examples.readError;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.StoreValue.Form;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StoredKindsTest {
  @Test
  void eachTypeIsWrittenInItsMostNativeKind() {
    assertThat(Types.ofBoolean().write(true)).isEqualTo(ofBoolean(true));
    assertThat(Types.ofByte().write((byte) -1)).isEqualTo(ofInt32(-1));
    assertThat(Types.optionalOf(PORT).write(Optional.of(80))).isEqualTo(ofInt32(80));
    assertThat(Types.ofLong().write(1L)).isEqualTo(ofInt64(1));
    assertThat(Types.ofBigInteger().write(BigInteger.ONE)).isEqualTo(ofText("1"));
    assertThat(Types.ofBytes().write(new byte[] {1})).isEqualTo(ofBytes(new byte[] {1}));
    assertThat(Types.listOf(PORT).write(List.of(1, 2))).isEqualTo(ofItems(List.of("1", "2")));
    assertThat(Types.optionalOf(PORT).write(Optional.empty())).isEqualTo(ofText(""));
  }

  @Test
  void thirtyTwoBitsAreUnsignedForAWiderType() {
    assertThat(read(Types.ofInt(), ofInt32(-1))).isEqualTo(-1);
    assertThat(read(Types.ofLong(), ofInt32(-1))).isEqualTo(4294967295L);
    assertThat(read(Types.ofBigInteger(), ofInt32(-1))).isEqualTo(new BigInteger("4294967295"));
    assertThat(read(Types.ofString(), ofInt32(-1))).isEqualTo("4294967295");
  }

  @Test
  void aNumberReadsWhereverItFits() {
    assertThat(read(Types.ofInt(), ofInt64(-7))).isEqualTo(-7);
    assertThat(read(Types.ofDouble(), ofInt32(7))).isEqualTo(7.0);
    assertThat(read(Types.ofBoolean(), ofInt32(1))).isTrue();
    assertThat(read(Types.listOf(PORT), ofInt32(80))).containsExactly(80);
    assertThat(readError(Types.ofInt(), ofInt64(1L << 40))).contains("overflow");
    assertThat(readError(Types.ofDuration(), ofInt32(30))).contains("a number needs a unit");
  }

  @Test
  void aKindThatMakesNoSenseIsNamed() {
    assertThat(readError(Types.ofString(), ofBytes(new byte[] {1})))
        .isEqualTo("expected text, found binary data");
    assertThat(readError(Types.ofBytes(), ofInt32(1234)))
        .isEqualTo("expected bytes in Base64, found a number");
    assertThat(readError(Types.ofString(), ofItems(List.of("a", "b"))))
        .isEqualTo("expected text, found a list");
  }

  @Test
  void aSingleItemServesAScalar() {
    assertThat(read(Types.ofString(), ofItems(List.of("a, b")))).isEqualTo("a, b");
    assertThat(read(Types.optionalOf(Types.ofString()), ofItems(List.of("")))).isEmpty();
    assertThat(PORT.isBlank(ofItems(List.of(" ")))).isTrue();
  }

  @Test
  void aKeyAloneIsTrueAndNothingElse() {
    assertThat(read(Types.ofBoolean(), none())).isTrue();
    assertThat(read(Types.optionalOf(Types.ofBoolean()), none())).hasValue(true);
    for (var type : List.of(Types.ofString(), Types.optionalOf(PORT), Types.listOf(PORT))) {
      assertThat(type.isBlank(none())).isFalse();
      assertThat(readError(type, none())).endsWith("found a key that has no value");
    }
  }

  @Test
  void occurrencesOfAKeyAddUpInOrder() {
    var list =
        read(Types.listOf(Types.ofString()), ofText("b, a"), ofText(""), ofItems(List.of("c, d")));
    assertThat(list).containsExactly("b", "a", "c, d").inOrder();
    assertThrows(UnsupportedOperationException.class, list::clear);
  }

  @Test
  void aSetKeepsTheFirstOfEachItem() {
    Set<Integer> set = Types.setOf(PORT).parse("9, 1, 09, 5");
    assertThat(set).containsExactly(9, 1, 5).inOrder();
    assertThat(Types.setOf(Types.ofPattern()).parse("a, a")).hasSize(1);
    assertThrows(UnsupportedOperationException.class, set::clear);
  }

  @Test
  void aBlankIsTheEmptyValueWhereThereIsOne() {
    assertThat(Types.ofString().blank()).hasValue("");
    assertThat(Types.ofBytes().parse("")).isEmpty();
    assertThat(Types.listOf(Types.ofString()).parse(" ")).isEmpty();
    assertThat(Types.optionalOf(PORT).parse("\u00a0")).isEmpty();
    assertThat(Types.optionalOf(Types.ofString()).parse(" ")).hasValue(" ");
    assertThat(Types.ofPath().blank()).isEmpty();
    assertThat(Types.ofString().isOptional()).isFalse();
    assertThat(Types.setOf(PORT).isOptional()).isTrue();
  }

  @Test
  void onlyTypesThatCanHoldACommentMarkerAreFreeText() {
    assertThat(Types.ofUri().form()).isEqualTo(Form.TEXT);
    assertThat(Examples.LABEL.form()).isEqualTo(Form.TEXT);
    assertThat(Examples.POINT.form()).isEqualTo(Form.WORD);
    assertThat(Types.optionalOf(Types.ofBoolean()).form()).isEqualTo(Form.BOOLEAN);
    assertThat(Types.listOf(Types.ofChar()).form()).isEqualTo(Form.TEXT_LIST);
    assertThat(Types.listOf(PORT).form()).isEqualTo(Form.WORD_LIST);
  }
}
