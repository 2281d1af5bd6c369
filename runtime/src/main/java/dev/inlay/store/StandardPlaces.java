package dev.inlay.store;

import dev.inlay.Store;
import java.util.List;

/** Where this system keeps an application's settings. Each list has the strongest store first. */
final class StandardPlaces {
  private final String name;

  StandardPlaces(String name, String registry) {
    this.name = name;
  }

  List<Store> overrides() {
    return List.of(Stores.systemProperties(name), Stores.environment(name));
  }
}
