package dev.inlay.internal.match;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line of another program's file whose key cannot take a new value as it stands. Either the
 * program does not know the key, as with {@code user} for {@code User}, or the key is itself the
 * value, as with {@code skip-compress}. Immutable.
 */
public record ProgramKey(
    StoreEntry line, String keyToWrite, @Nullable StoreValue value, @Nullable String doubt)
    implements StoreEntry {
  static StoreEntry misspelled(StoreEntry line, String rightKey, String doubt) {
    return new ProgramKey(line, rightKey, null, doubt);
  }

  static StoreEntry switched(StoreEntry line, String plainKey, boolean isOn) {
    return new ProgramKey(line, plainKey, StoreValue.ofBoolean(isOn), null);
  }

  /** Returns true if the program passes over a line, because it does not know the key. */
  public static boolean isMisspelled(StoreEntry line) {
    return line instanceof ProgramKey odd && odd.doubt != null;
  }

  /** Returns the key that a line must have once it gets a new value. */
  public static String keyToWrite(StoreEntry line) {
    return line instanceof ProgramKey odd ? odd.keyToWrite : line.key();
  }

  @Override
  public String section() {
    return line.section();
  }

  @Override
  public String key() {
    return line.key();
  }

  @Override
  public String location() {
    return line.location();
  }

  @Override
  public int occurrence() {
    return line.occurrence();
  }

  @Override
  public StoreValue value(Form form) {
    return value != null ? value : line.value(form);
  }

  @Override
  public StoreValue item(Form form) {
    return value != null ? value : line.item(form);
  }

  @Override
  public Optional<String> doubt(Form form) {
    return Optional.ofNullable(doubt);
  }
}
