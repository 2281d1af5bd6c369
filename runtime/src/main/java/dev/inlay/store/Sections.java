package dev.inlay.store;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The values of a store that has no comments and compares names exactly. For one thread. */
final class Sections {
  private final Map<String, Map<String, StoreValue>> sections = new LinkedHashMap<>();

  /** Returns the names of the sections, with {@code ""} if anything was put outside them. */
  Set<String> names() {
    return sections.keySet();
  }

  Map<String, StoreValue> values(String section) {
    return sections.getOrDefault(section, Map.of());
  }

  /** Makes a section exist, and returns its values for changing. */
  Map<String, StoreValue> open(String section) {
    return sections.computeIfAbsent(section, name -> new LinkedHashMap<>());
  }

  /** Returns a copy with the changes applied. */
  Sections with(List<StoreChange> changes) {
    var copy = new Sections();
    sections.forEach((name, values) -> copy.open(name).putAll(values));
    changes.forEach(copy::apply);
    return copy;
  }

  private void apply(StoreChange change) {
    String section = change.section();
    if (change instanceof StoreChange.Put put) {
      open(section).put(put.key(), put.value());
    } else if (change instanceof StoreChange.Remove remove && sections.containsKey(section)) {
      open(section).remove(remove.key());
    } else if (change instanceof StoreChange.AddSection && !section.isEmpty()) {
      open(section);
    } else if (change instanceof StoreChange.RemoveSection) {
      sections.remove(section);
    }
  }

  /** Returns the contents, where {@code locator} names the place of a section's key. */
  StoreContents contents(BinaryOperator<String> locator) {
    var entries = new ArrayList<StoreEntry>();
    sections.forEach(
        (section, values) ->
            values.forEach(
                (key, value) ->
                    entries.add(StoreEntry.of(section, key, value, locator.apply(section, key)))));
    var named = new ArrayList<>(names());
    named.remove("");
    return StoreContents.of(entries, named);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sections that && sections.equals(that.sections);
  }

  @Override
  public int hashCode() {
    return sections.hashCode();
  }
}
