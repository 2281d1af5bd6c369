package dev.inlay.internal.store.jvm;

import static java.util.Objects.requireNonNull;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A read-only store of texts by their full names, such as {@code network.port}. */
public final class MapStore implements Store {
  private final String location;
  private final StoreContents contents;

  private MapStore(String location, StoreContents contents) {
    this.location = requireNonNull(location);
    this.contents = contents;
  }

  public static Store of(String location, Map<String, String> values) {
    var entries = new ArrayList<StoreEntry>();
    for (Map.Entry<String, String> pair : values.entrySet()) {
      String name = requireNonNull(pair.getKey(), "a name is null");
      String text = requireNonNull(pair.getValue(), "the value of " + name + " is null");
      entries.add(StoreEntry.of("", name, StoreValue.ofText(text), location));
    }
    return new MapStore(
        location,
        StoreContents.of(entries, List.of()).withNaming(StoreContents.Layout.FLAT, ".", false));
  }

  @Override
  public String location() {
    return location;
  }

  @Override
  public StoreContents read() {
    return contents;
  }
}
