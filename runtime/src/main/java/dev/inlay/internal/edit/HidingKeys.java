package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreChange;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.Directives;
import dev.inlay.internal.match.HiddenNames;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Patch} that writes the {@linkplain Directives directives that hide} entries
 * of weaker layers, such as {@code aliases@hidden = la, ll}. Every address here is spelled as the
 * store has it.
 */
final class HidingKeys {
  private final Patch patch;
  private final StoreNames names;
  private final Undo undo;

  /** The containers whose hidden names have changed. One change stores them, however many did. */
  private final Set<StoredSection> changed = new LinkedHashSet<>();

  HidingKeys(Patch patch, StoreNames names, Undo undo) {
    this.patch = patch;
    this.names = names;
    this.undo = undo;
  }

  /** Returns one change for each container in which names were hidden or shown again. */
  List<StoreChange> finish() {
    return changed.stream().map(node -> putOf(requireNonNull(node.hidingKey()))).toList();
  }

  /** Sets the value of a container's hiding key, or removes that key if the value is null. */
  void set(Address container, @Nullable StoreValue value) {
    if (value != null) {
      Place place = placeOf(container);
      StoreEntry entry = place.entry(value, patch.store().location());
      patch.record(putOf(replace(container, place, entry, null)));
    } else if (names.find(container) instanceof StoredSection node && node.hidingKey() != null) {
      keysOf(node).forEach(patch::removeKey);
      note(node, null, null);
    }
  }

  void hide(Address container, String name) {
    undo.add(namesToChange(container).add(name));
  }

  /** Ends the hiding of a name, and returns true if it was hidden. */
  boolean unhide(Address container, String name) {
    if (!(names.find(container) instanceof StoredSection node)
        || node.hidingKey() == null
        || !node.hiddenNames(container).contains(name)) {
      return false;
    }
    HiddenNames hidden = namesToChange(container);
    undo.add(hidden.remove(name));
    if (hidden.isEmpty()) {
      set(container, null);
    }
    return true;
  }

  /** Keeps {@link #finish} from storing a key that has since been removed or replaced. */
  void forget(StoredSection container) {
    if (changed.remove(container)) {
      undo.add(() -> changed.add(container));
    }
  }

  /** Returns a container's hidden names, and has {@link #finish} store what becomes of them. */
  private HiddenNames namesToChange(Address container) {
    StoredSection node = patch.sectionAt(container);
    HiddenNames hidden = node.hiddenNames(container);
    if (!changed.contains(node)) {
      Place place = placeOf(container);
      StoreEntry entry =
          hidden.asEntry(place.header().name(), place.key(), patch.store().location());
      replace(container, place, entry, hidden);
      changed.add(node);
      undo.add(() -> changed.remove(node));
    }
    return hidden;
  }

  private Place placeOf(Address container) {
    return names.find(container) instanceof StoredSection node && node.hidingKey() != null
        ? Place.of(requireNonNull(node.hidingKey()))
        : names.placeIn(container.parent(), Directives.hidingKey(container));
  }

  /** Replaces a container's hiding key, and removes any other spellings of it from the store. */
  private StoredKey replace(
      Address container, Place place, StoreEntry entry, @Nullable HiddenNames hidden) {
    StoredSection node = patch.sectionAt(container);
    StoredKey before = node.hidingKey(); // If there is one, this is its place.
    int rank = before != null ? before.rank() : NameMatch.DECLARED;
    var hiding = new StoredKey(entry, place.header(), rank, "", null);
    for (StoredKey old : keysOf(node)) {
      if (!patch.isAt(old, place)) {
        patch.removeKey(old);
      }
    }
    note(node, hiding, hidden);
    if (!hiding.isCut()) {
      patch.noteHeader(patch.sectionAt(container.parent()), place.header());
    }
    return hiding;
  }

  private void note(StoredSection node, @Nullable StoredKey hiding, @Nullable HiddenNames hidden) {
    undo.add(node.replaceHidingKey(hiding, hidden));
    forget(node);
  }

  private static List<StoredKey> keysOf(StoredSection container) {
    StoredKey last = container.hidingKey();
    return last == null ? List.of() : last.all();
  }

  private static StoreChange putOf(StoredKey hiding) {
    StoreValue value = hiding.entry().value(StoreValue.Form.TEXT_LIST);
    StoreValue.Form form =
        value.kind() == StoreValue.Kind.ITEMS ? StoreValue.Form.TEXT_LIST : StoreValue.Form.TEXT;
    return Place.of(hiding).put(value, form, "");
  }
}
