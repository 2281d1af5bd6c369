package dev.inlay.internal.store.plain;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The values of a store that has no comments and compares names exactly. Not thread-safe. */
public final class PlainSections {
  private final Map<String, Map<String, StoreValue>> sections = new LinkedHashMap<>();

  /** A key whose value is new, or is null because it was removed. */
  public record Difference(String section, String key, @Nullable StoreValue value) {}

  public PlainSections() {
    open("");
  }

  /** Returns the names of the sections, of which {@code ""} is always one. */
  public Set<String> names() {
    return sections.keySet();
  }

  private Map<String, StoreValue> values(String section) {
    return sections.getOrDefault(section, Map.of());
  }

  /** Returns true if a section exists and has no keys. */
  public boolean isEmpty(String section) {
    return sections.containsKey(section) && values(section).isEmpty();
  }

  /** Creates a section if needed, and returns its mutable values. */
  public Map<String, StoreValue> open(String section) {
    return sections.computeIfAbsent(section, name -> new LinkedHashMap<>());
  }

  /** Returns a copy with the changes applied. */
  public PlainSections with(List<StoreChange> changes) {
    var copy = new PlainSections();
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
    } else if (change instanceof StoreChange.AddSection) {
      open(section);
    } else if (change instanceof StoreChange.RemoveSection) {
      sections.remove(section);
      open("");
    }
  }

  /** Returns a copy in which every value is text, in its preferred spelling. */
  public PlainSections asText() {
    PlainSections copy = with(List.of());
    for (Map<String, StoreValue> values : copy.sections.values()) {
      values.replaceAll((key, value) -> StoreValue.ofText(value.spelling().orElse(value.text())));
    }
    return copy;
  }

  /** Returns the keys that were removed since an earlier state, then those that were put. */
  public List<Difference> since(PlainSections before) {
    var differences = new ArrayList<Difference>();
    for (String section : before.names()) {
      for (String key : before.values(section).keySet()) {
        if (!values(section).containsKey(key)) {
          differences.add(new Difference(section, key, null));
        }
      }
    }
    for (String section : names()) {
      for (Map.Entry<String, StoreValue> entry : values(section).entrySet()) {
        if (!Objects.equals(entry.getValue(), before.values(section).get(entry.getKey()))) {
          differences.add(new Difference(section, entry.getKey(), entry.getValue()));
        }
      }
    }
    return differences;
  }

  /** Returns the contents, where {@code locator} names the place of a section's key. */
  public StoreContents contents(BinaryOperator<String> locator) {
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
    return other instanceof PlainSections that && sections.equals(that.sections);
  }

  @Override
  public int hashCode() {
    return sections.hashCode();
  }
}
