package dev.inlay.internal.ini.read;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.RawValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections, keys and values of a document, whether as it was read or as it is being edited. */
public abstract class Outline {
  /** The section whose keys all others inherit under {@link Dialect#INHERITANCE}. */
  private static final String DEFAULTS = "DEFAULT";

  public final DecodedFile file;
  public final Dialect dialect;

  protected Outline(DecodedFile file) {
    this.file = file;
    this.dialect = file.dialect;
  }

  /** Returns the sections in file order, with {@code ""} only if it has keys. */
  public abstract List<String> sections();

  public abstract boolean hasSection(String section);

  /** Returns the section's own keys in file order, each once. */
  public abstract List<String> keys(String section);

  /** Returns every occurrence of a key in the section itself, in file order. */
  public abstract List<RawValue> occurrences(String section, String key);

  /** Returns the one of those occurrences that counts. */
  public abstract @Nullable RawValue winner(String section, String key);

  /** Returns the value that the section has or inherits. */
  public final @Nullable RawValue find(String section, String key) {
    RawValue own = winner(section, key);
    return own == null && inherits(section) ? winner(DEFAULTS, key) : own;
  }

  /** Returns the section in which the key stands that {@link #find} has found. */
  final String ownerOf(String section, String key) {
    return winner(section, key) != null ? section : DEFAULTS;
  }

  /** Returns the occurrences that the section has or inherits. */
  public final List<RawValue> findAll(String section, String key) {
    List<RawValue> own = occurrences(section, key);
    return own.isEmpty() && inherits(section) ? occurrences(DEFAULTS, key) : own;
  }

  /** Returns what a value means in a section, with its references replaced. */
  public final String resolve(
      String section, String key, RawValue value, Form form, String location) {
    return dialect.has(Dialect.REFERENCES)
        ? new Interpolation(this, location, form, null).expand(section, key, value)
        : value.read(form);
  }

  private boolean inherits(String section) {
    return dialect.has(Dialect.INHERITANCE) && hasSection(section);
  }
}
