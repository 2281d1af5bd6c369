package dev.inlay.store;

import dev.inlay.Store;
import dev.inlay.StoreContents;

class MemoryStoreTest extends StoreContract {
  private final Store store = Stores.memory();

  @Override
  Store open() {
    return store;
  }

  @Override
  boolean exists() {
    StoreContents contents = store.read();
    return !contents.entries().isEmpty() || !contents.sections().isEmpty();
  }
}
