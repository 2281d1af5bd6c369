package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import java.util.ArrayList;
import java.util.List;

/** One store in its layer, and what it held. Guarded by the lock of its {@link Live}. */
final class Source {
  final Layer layer;
  final Store store;
  private final Schema schema;

  /** What the store held when it could last be read, in parts, strongest first. */
  List<Reading> latest = List.of();

  /** What is in force, which lags behind {@link #latest} while that has errors. */
  List<Reading> accepted = List.of();

  /** Why the last read failed, if it did. */
  List<Problem> failure = List.of();

  Source(Schema schema, Layer layer, Store store) {
    this.schema = schema;
    this.layer = layer;
    this.store = store;
  }

  void read() {
    try {
      take(store.read());
    } catch (ConfigException e) {
      failure = e.problems();
    }
  }

  /** Returns what the store holds now, if it can be read, without taking note of it. */
  List<Reading> peek() {
    try {
      return match(store.read());
    } catch (ConfigException reportedByItsWatch) {
      return List.of();
    }
  }

  void take(StoreContents contents) {
    latest = match(contents);
    failure = List.of();
  }

  List<Reading> match(StoreContents contents) {
    var parts = new ArrayList<Reading>();
    parts.add(new Reading(schema, layer, store.location(), contents));
    for (StoreContents fallback : contents.fallbacks()) {
      parts.addAll(match(fallback));
    }
    return parts;
  }
}
