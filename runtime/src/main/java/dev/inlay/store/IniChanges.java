package dev.inlay.store;

import dev.inlay.StoreChange;
import dev.inlay.ini.IniDocument;
import java.util.List;

/** Changes an INI document for a store. */
final class IniChanges {
  private IniChanges() {}

  /** Applies the changes, or throws {@code ConfigException} for one that would not read back. */
  static void apply(IniDocument document, List<StoreChange> changes, String location) {
    document.apply(changes, location);
  }
}
