package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.CutNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * Brings the keys of an item under its own header before it moves, since an item moves as a
 * section. The {@linkplain CutNames cut name} {@code profile.2.tls.enabled} at the top of a file
 * becomes {@code tls.enabled} in {@code [profile.2]}. An instance serves one save.
 */
final class CutItemKeys {
  private final StoreContents contents;
  private final CutNames names;
  private final List<StoreChange> changes;
  private final Set<StoredSection> done = new HashSet<>();

  CutItemKeys(MatchedStore store, List<StoreChange> changes) {
    contents = store.contents();
    names = new CutNames(store);
    this.changes = changes;
  }

  /** Gathers the keys of each item of a list that does not stay in its slot. */
  void gather(StoredSection list, List<StoredSection> slots) {
    List<StoredSection> items = list.items();
    Set<StoredSection> staying = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).equals(slots.get(i))) {
        staying.add(items.get(i));
      }
    }
    list.slots().stream().filter(item -> !staying.contains(item)).forEach(this::gather);
  }

  private void gather(StoredSection item) {
    List<StoredSection> parts = item.sections();
    parts.forEach(part -> part.slots().forEach(this::gather)); // An inner item has its own header.
    for (StoredSection part : parts) {
      var settings = new ArrayList<>(part.keys());
      if (part.hidingKey() != null) {
        settings.add(part.hidingKey());
      }
      if (done.add(part) && item.isNumbered()) {
        settings.forEach(keys -> gather(keys, requireNonNull(item.spelling())));
      }
    }
  }

  /** Moves those of one setting's keys that count, and removes the others. */
  private void gather(StoredKey keys, Header header) {
    var lastLines = new LinkedHashMap<Place, StoredKey>();
    keys.all().stream()
        .filter(key -> key.isCut() && !isUnder(key.header().name(), header.name()))
        .forEach(key -> lastLines.put(Place.of(key), key));
    lastLines.forEach(
        (from, key) -> {
          NameMatch match = requireNonNull(names.key(from.header().name(), from.key()));
          Declaration member = match.address().member();
          boolean isList = !member.isSetting() || member.type().form().isList();
          List<Place> winners = keys.winners(isList).stream().map(Place::of).toList();
          if (!winners.contains(from)) {
            changes.add(from.remove());
          } else if (key.isItem() || winners.stream().allMatch(from::equals)) {
            Place to = new Place(header, names.afterItem(from.header().name(), from.key()));
            changes.addAll(from.carry(key.entry().value(StoreValue.Form.TEXT), to));
          } else {
            throw new ConfigException(
                key.entry().location(),
                "this item of a list cannot move, since the lines of this key stand in several"
                    + " sections; put them in one");
          }
        });
  }

  private boolean isUnder(String section, String item) {
    String prefix = item + contents.separator();
    return (section + contents.separator()).regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
