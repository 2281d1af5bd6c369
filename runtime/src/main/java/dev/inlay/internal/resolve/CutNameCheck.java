package dev.inlay.internal.resolve;

import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.CutNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.PastedSecrets;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoreMatcher;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sees that a {@linkplain CutNames cut name} is never the cause of an error. Such a key may not be
 * meant for this program at all, so where it would be one it stays unknown, with a warning.
 *
 * <p>One store shows a bad value, and an incomplete item of a list. Whether any other entry is
 * complete depends on all layers, so {@link OrphanedEntries} decides that. What is left, such as a
 * broken invariant, is found by {@linkplain #setAsideErrors trial} when a configuration is opened.
 */
public final class CutNameCheck {
  /** A key with its value, so that one which is set aside gets another chance once that changes. */
  record Line(Place place, String text) {}

  private final MatchedStore store;

  /** Why keys stay unknown, by their {@linkplain Place places}. */
  private final Map<Place, String> refused;

  private CutNameCheck(MatchedStore store, Map<Place, String> refused) {
    this.store = store;
    this.refused = refused;
  }

  /** Returns a reading, matched anew if some of its cut names must stay unknown. */
  public static MatchedStore of(MatchedStore store) {
    return of(store, Map.of());
  }

  /** Does the same, and also leaves the keys unknown that a trial has set aside. */
  static MatchedStore of(MatchedStore reading, Map<Line, String> setAside) {
    var refused = new HashMap<Place, String>();
    for (StoreEntry entry : reading.cutEntries()) {
      String reason = setAside.isEmpty() ? null : setAside.get(lineOf(entry));
      if (reason != null) {
        refused.put(Place.of(entry), reason);
      }
    }
    MatchedStore store = refused.isEmpty() ? reading : StoreMatcher.rematch(reading, refused);
    while (!store.cutEntries().isEmpty() && new CutNameCheck(store, refused).refusesMore()) {
      store = StoreMatcher.rematch(store, refused);
    }
    return store;
  }

  /**
   * Sets cut names aside if that lets a configuration open which otherwise would not. It sets all
   * aside, and then takes back each that brings no error, those of the strongest store first.
   */
  static void setAsideErrors(LayerStack stack) {
    var aside = new LinkedHashMap<StackedStore, Map<Line, String>>();
    for (StackedStore source : stack.all) {
      var lines = new LinkedHashMap<Line, String>();
      source.latest.forEach(part -> part.cutEntries().forEach(key -> lines.put(lineOf(key), "")));
      aside.put(source, lines);
      source.setAside(lines);
    }
    if (stack.errorAtOpening() != null) {
      stack.all.forEach(source -> source.setAside(Map.of())); // The cause lies elsewhere.
      return;
    }
    aside.forEach(
        (source, lines) -> {
          takeBack(List.copyOf(lines.keySet()), lines, source, stack);
          source.setAside(lines);
        });
  }

  /** Takes back all of some keys if that brings no error, and otherwise tries each half. */
  private static void takeBack(
      List<Line> keys, Map<Line, String> aside, StackedStore source, LayerStack stack) {
    keys.forEach(aside::remove);
    source.setAside(aside);
    Problem error = stack.errorAtOpening();
    if (error != null) {
      keys.forEach(
          key -> aside.put(key, "as a setting it would cause an error: " + error.message()));
      if (keys.size() > 1) {
        takeBack(keys.subList(0, keys.size() / 2), aside, source, stack);
        takeBack(keys.subList(keys.size() / 2, keys.size()), aside, source, stack);
      }
    }
  }

  private static Line lineOf(StoreEntry entry) {
    return new Line(Place.of(entry), PastedSecrets.plainValue(entry).text());
  }

  private boolean refusesMore() {
    int before = refused.size();
    Map<Address, StoredSection> sections = StoredTree.sectionsOf(store);
    for (Map.Entry<Address, StoredSection> section : sections.entrySet()) {
      for (Address child : section.getValue().children(section.getKey())) {
        if (section.getValue().exactChild(child) instanceof StoredKey keys) {
          refuseIfBad(child, keys);
        }
      }
    }
    if (refused.size() == before) {
      for (Map.Entry<Address, StoredSection> section : sections.entrySet()) {
        refuseIfIncomplete(section.getKey(), section.getValue());
      }
    }
    return refused.size() > before;
  }

  private void refuseIfBad(Address setting, StoredKey last) {
    var cut = new ArrayList<StoredKey>();
    for (StoredKey key : last.all()) {
      if (key.isCut() && !mayRefer(key)) {
        cut.add(key);
      }
    }
    Problem problem =
        cut.isEmpty() ? null : new ParsedValue(store, setting, cut).problem(true, null);
    if (problem != null && ProblemList.isError(problem)) {
      refuse(cut, "it would be a bad value for " + problem.message());
    }
  }

  /** Returns true if a value depends on other layers, so that this store cannot judge it. */
  private boolean mayRefer(StoredKey key) {
    return store.layers().isExpandingReferences()
        && PastedSecrets.plainValue(key.entry()).text().contains("${");
  }

  private void refuseIfIncomplete(Address entry, StoredSection node) {
    Address lacking =
        entry.isEntry() && entry.outermostList() != null && CutNames.areAllThatMake(node)
            ? firstMissing(entry)
            : null;
    if (lacking == null) {
      return;
    }
    String reason = incomplete(Messages.oneLine(lacking.key()));
    for (StoredSection part : node.sections()) {
      for (StoredKey keys : part.keys()) {
        refuse(keys.all(), reason);
      }
      StoredKey hiding = part.hidingKey();
      refuse(hiding == null ? List.of() : hiding.all(), reason);
    }
  }

  /** Words the reason for a key that would make a section which lacks a required setting. */
  static String incomplete(String lacking) {
    return "it would make an incomplete section, since " + lacking + " has no value";
  }

  /** Returns a required setting at or below an address that has no value. It enters no entry. */
  private @Nullable Address firstMissing(Address address) {
    Declaration member = address.member();
    if (member.isSetting()) {
      List<StoredKey> keys = store.winners(address);
      boolean hasValue =
          member.defaultBody() != null
              || member.defaultValue() != null
              || (!keys.isEmpty() && new ParsedValue(store, address, keys).candidate() != null);
      return hasValue ? null : address;
    }
    Address missing = null;
    for (int i = 0; missing == null && i < address.childCount(); i++) {
      missing = firstMissing(address.child(i));
    }
    return missing;
  }

  private void refuse(List<StoredKey> keys, String reason) {
    for (StoredKey key : keys) {
      refused.putIfAbsent(Place.of(key.entry()), reason);
    }
  }
}
