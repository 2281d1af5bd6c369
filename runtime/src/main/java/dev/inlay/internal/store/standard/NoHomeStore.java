package dev.inlay.internal.store.standard;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import java.util.List;

/** Stands in for the user's file when there is no folder for it. */
record NoHomeStore(String location, String remedy) implements Store {
  @Override
  public StoreContents read() {
    return StoreContents.of(List.of(), List.of());
  }

  @Override
  public StoreContents update(Edit edit) {
    throw new ConfigException(location, "the user has no usable home folder; " + remedy);
  }
}
