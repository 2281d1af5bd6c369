package dev.inlay.convert;

import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Names;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes, in Base64 that may be broken into lines. */
final class BytesType extends ValueType<byte[]> {
  private BytesType() {
    super(byte[].class, Form.WORD, "bytes in Base64");
  }

  static ValueType<byte[]> create() {
    return new BytesType();
  }

  @Override
  public Optional<byte[]> blank() {
    return Optional.of(new byte[0]);
  }

  @Override
  @Nullable String textOfNative(StoreValue stored) {
    // A stored number is refused, since its digits would be read as Base64.
    return stored.kind() == StoreValue.Kind.BYTES ? stored.text() : null;
  }

  @Override
  byte[] decode(String text) {
    var unbroken = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!Names.isSpace(text.charAt(i))) {
        unbroken.append(text.charAt(i));
      }
    }
    return Base64.getDecoder().decode(unbroken.toString());
  }

  @Override
  public String format(byte[] value) {
    return encode(value).text();
  }

  @Override
  StoreValue encode(byte[] value) {
    return StoreValue.ofBytes(value);
  }

  @Override
  public boolean same(byte[] a, byte[] b) {
    return Arrays.equals(a, b);
  }

  @Override
  public int hash(byte[] value) {
    return Arrays.hashCode(value);
  }

  @Override
  public boolean isMutable() {
    return true;
  }

  @Override
  public byte[] copy(byte[] value) {
    return value.clone();
  }
}
