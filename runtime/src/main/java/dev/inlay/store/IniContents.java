package dev.inlay.store;

import dev.inlay.StoreContents;
import dev.inlay.ini.IniDocument;

/** Reads an INI document for a store. */
final class IniContents {
  private IniContents() {}

  /** Returns immutable contents whose entries and problems are at {@code location:line}. */
  static StoreContents of(IniDocument document, String location) {
    return document.toStoreContents(location);
  }
}
