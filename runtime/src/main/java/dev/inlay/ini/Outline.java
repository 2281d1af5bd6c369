package dev.inlay.ini;

import dev.inlay.StoreValue.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sections, keys and values of a document, whether as it was read or as it is being edited. */
abstract sealed class Outline permits Index, Editor {
  /** The section whose keys all others inherit in {@link IniDialect#PYTHON}. */
  static final String DEFAULTS = "DEFAULT";

  /** What ends a key that is one item of a list. */
  static final String ITEM_SUFFIX = "[]";

  final Source source;
  final IniDialect dialect;

  Outline(Source source) {
    this.source = source;
    this.dialect = source.dialect;
  }

  /** Returns the sections in file order, with {@code ""} only if it has keys. */
  abstract List<String> sections();

  abstract boolean hasSection(String section);

  /** Returns the section's own keys in file order, each once. */
  abstract List<String> keys(String section);

  /** Returns every occurrence of a key in the section itself, in file order. */
  abstract List<RawValue> occurrences(String section, String key);

  /** Returns the one of those occurrences that counts. */
  abstract @Nullable RawValue winner(String section, String key);

  /** Returns the value that the section has or inherits. */
  final @Nullable RawValue find(String section, String key) {
    RawValue own = winner(section, key);
    return own == null && inherits(section) ? winner(DEFAULTS, key) : own;
  }

  /** Returns the occurrences that the section has or inherits. */
  final List<RawValue> findAll(String section, String key) {
    List<RawValue> own = occurrences(section, key);
    return own.isEmpty() && inherits(section) ? occurrences(DEFAULTS, key) : own;
  }

  /** Returns what a value means in a section, with its references replaced. */
  final String resolve(String section, String key, RawValue value, Form form, String location) {
    return dialect.interpolates()
        ? new Interpolation(this, location, form).expand(section, key, value)
        : value.read(form);
  }

  private boolean inherits(String section) {
    return dialect.isPython() && hasSection(section);
  }
}
