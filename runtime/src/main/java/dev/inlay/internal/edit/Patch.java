package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameDoubts;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.PastedSecrets;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.ProgramKey;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.resolve.Secrets;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns writes into the changes that one store needs, in that store's own spelling. If a file has
 * {@code [Editor] font-size = 12}, then putting 14 into {@code editor.fontSize} records {@code
 * Put("Editor", "font-size", 14)}. If the file also has a second spelling of that key, it records a
 * {@code Remove} for it.
 *
 * <p>It changes the store's matched tree to agree, so that an edit sees its own writes, and tells
 * {@link Undo} how to take each step back. Nothing reaches the store until somebody passes it the
 * result of {@link #finish}.
 */
final class Patch {
  private final MatchedStore store;
  private final StoreNames names;
  private final HidingKeys hidings;
  private final NumberedSlots numberedSlots;
  private final Undo undo;
  private final UnaryOperator<Address> spelled;
  private final List<StoreChange> changes = new ArrayList<>();

  /**
   * Repeated headers to remove. That comes last, since it renumbers the later headers of a name.
   */
  private final List<Header> headersToRemove = new ArrayList<>();

  /** The entries that may have been left without a key, with the names of their sections. */
  private final Map<StoredSection, Header> touchedEntries = new LinkedHashMap<>();

  /** For each key that this patch has stored, the index of the change that does so. */
  private final IdentityHashMap<StoreEntry, Integer> puts = new IdentityHashMap<>();

  /** Changes before this index have been handed out, so a later put must not replace them. */
  private int firstReplaceable;

  private boolean mayMoveItems;

  /**
   * Begins a patch.
   *
   * @param spelled gives the spelling that an entry of this store has once all layers are merged
   */
  Patch(MatchedStore store, Undo undo, UnaryOperator<Address> spelled) {
    this.store = store;
    this.undo = undo;
    this.spelled = spelled;
    names = new StoreNames(store);
    hidings = new HidingKeys(this, names, undo);
    numberedSlots = new NumberedSlots(store, names, undo);
  }

  MatchedStore store() {
    return store;
  }

  /** Returns what the store is to do if the patch ends here. The patch stays as it is. */
  List<StoreChange> finish() {
    var changes = new ArrayList<>(this.changes);
    var headersToRemove = new ArrayList<>(this.headersToRemove);
    changes.addAll(hidings.finish());
    // If an entry has no header and has lost its last key, it needs a header in order to stay.
    touchedEntries.forEach(
        (node, header) -> {
          if (node.firstKey() == null && node.headers().isEmpty()) {
            changes.add(new StoreChange.AddSection(header.encoded()));
          }
        });
    Map<StoredSection, List<StoredSection>> renumbered = numberedSlots.byList();
    if (mayMoveItems || !renumbered.isEmpty()) {
      ItemOrder.restore(
          store, list -> renumbered.getOrDefault(list, list.slots()), changes, headersToRemove);
    }
    changes.addAll(removalsOf(headersToRemove));
    return List.copyOf(changes);
  }

  /** Removes headers from the last to the first, since each removal renumbers those after it. */
  static List<StoreChange> removalsOf(List<Header> headers) {
    return headers.stream()
        .sorted(Comparator.comparingInt(Header::occurrence).reversed())
        .<StoreChange>map(header -> new StoreChange.RemoveSection(header.encoded()))
        .toList();
  }

  /** Makes some writes, and returns the changes that they have added to the earlier ones. */
  List<StoreChange> changesOf(Runnable writes) {
    int outer = firstReplaceable;
    firstReplaceable = changes.size();
    try {
      writes.run();
      return List.copyOf(changes.subList(firstReplaceable, changes.size()));
    } finally {
      firstReplaceable = outer;
    }
  }

  /** Returns what the store has at an address, if anything. */
  @Nullable StoredNode find(Address address) {
    return names.find(stored(address));
  }

  /** Returns every key that the store has for a setting, in its order. */
  List<StoredKey> keysOf(Address setting) {
    return find(setting) instanceof StoredKey keys ? keys.all() : List.of();
  }

  /** Returns the keys of the store's own that give a setting its value. */
  List<StoredKey> winners(Address setting) {
    return find(setting) instanceof StoredKey keys
        ? keys.winners(setting.member().type().form().isList())
        : List.of();
  }

  /** Stores a value under the best name that the store has for it, and removes the others. */
  void put(Address address, StoreValue plain) {
    Address setting = stored(address);
    if (setting.isEntry()) {
      names.checkEntryName(setting);
    }
    numberedSlots.noteWrite(setting);
    if (setting.member().isNumbered() && putItems(setting, plain)) {
      return;
    }
    List<StoredKey> old = keysOf(setting);
    List<StoredKey> winners = winners(setting);
    StoredKey best = winners.isEmpty() || winners.get(0).isItem() ? null : winners.get(0);
    Place place =
        best != null && best.spelling() < NameMatch.INDIRECT
            ? placeToRewrite(setting, best)
            : names.placeIn(setting.parent(), setting.key());
    NameMatch match = names.readBack(place, setting);
    boolean encrypts = Secrets.wouldEncrypt(setting, plain, store.layers());
    if (best != null && best.rank() != NameMatch.INDIRECT && !isAt(best, place)) {
      record(Place.of(best).moveTo(place));
    }
    for (StoredKey key : old) {
      // A store keeps the earlier lines of a repeated key, which for a secret would be plain text.
      if (!isAt(key, place) || (encrypts && old.size() > 1)) {
        removeKey(key);
      }
    }
    String secretName = setting.isSecret() ? match.secretName() : "";
    StoreValue value = encrypts ? Secrets.encrypt(plain, secretName, store.layers()) : plain;
    StoreEntry entry =
        place.entry(hasDoubtfulName(setting) ? value.asLiteral() : value, store.location());
    if (setting.isEntry() && setting.isSecret() && PastedSecrets.isInKey(entry)) {
      throw names.badName(setting, "with this value it would be taken for a mistyped secret");
    }
    StoreValue.Form form = setting.member().type().form();
    recordPut(
        entry,
        place.put(
            entry.value(form),
            encrypts ? Secrets.formReplacing(winners, form) : form,
            setting.member().description()),
        best != null && isAt(best, place) ? puts.get(best.entry()) : null);
    StoredSection section = sectionAt(setting.parent());
    setKeys(section, setting, new StoredKey(entry, place.header(), match.rank(), secretName, null));
  }

  private void setKeys(StoredSection section, Address setting, StoredKey last) {
    setChild(section, setting, last);
    if (!last.isCut()) { // A cut name stands under the header of another section.
      noteHeader(section, last.header());
    }
  }

  /** Stores a numbered list. Returns false for an empty one, which needs a blank plain key. */
  private boolean putItems(Address setting, StoreValue list) {
    var keys = new NumberedKeys(this, names, setting);
    List<String> items = keys.itemsOf(list);
    if (!items.isEmpty()) {
      StoredKey last = keys.put(items);
      setKeys(sectionAt(setting.parent()), setting, last);
    }
    return !items.isEmpty();
  }

  /** Returns true if a key has to be renamed or moved before the file's own program sees it. */
  boolean isMisplaced(Address setting, StoredKey key) {
    return ProgramKey.isMisspelled(key.entry())
        || !placeToRewrite(stored(setting), key).header().equals(key.header());
  }

  /** Returns a key's own place, or a better one if the file's program would not see it there. */
  private Place placeToRewrite(Address setting, StoredKey key) {
    Header header =
        store.isMisspelled(key.header()) ? names.headerOf(setting.parent()) : key.header();
    return new Place(header, ProgramKey.keyToWrite(key.entry()));
  }

  /** Shows a setting as a comment, unless the store has it. */
  void suggest(Address setting, StoreValue example) {
    if (!store.winners(setting).isEmpty()) {
      return;
    }
    Declaration member = setting.member();
    if (member.isNumbered()) {
      new NumberedKeys(this, names, setting).suggest(example);
    } else {
      Place place = names.placeIn(setting.parent(), setting.key());
      record(
          new StoreChange.Suggest(place.put(example, member.type().form(), member.description())));
    }
  }

  /**
   * Adds an entry that is a section, unless the store has it. An item must be the next of its list.
   */
  void addEntry(Address address) {
    Address entry = stored(address);
    if (entry.isItem() && names.find(entry) == null) {
      StoredSection list = sectionAt(entry.parent());
      StoredSection item = names.newItem(entry, list.slots());
      undo.add(list.appendSlot(item));
      setChild(list, entry, item);
    }
    if (!entry.parent().member().hasNamedEntries()) {
      setHiding(entry.parent(), null);
    }
    Header header = names.headerOf(entry);
    if (names.isFlat()) {
      names.checkFlatEntry(entry, header.name());
    } else {
      record(new StoreChange.AddSection(header.encoded()));
    }
    noteHeader(sectionAt(entry), header);
    touchEntries(entry);
  }

  /**
   * Gives a list some of its items, in another order. The store's names follow in {@link #finish}.
   */
  void setItems(Address list, List<StoredSection> items) {
    undo.add(sectionAt(stored(list)).replaceItems(list, items));
    mayMoveItems = true;
    touchEntries(stored(list));
  }

  /** Gives an item another position in its list, or for -1 none. The store's names follow later. */
  void moveItem(Address item, int to) {
    Address list = stored(item.parent());
    StoredSection node = sectionAt(list);
    EntryTable<StoredNode> items = node.entries();
    int last = items.size() - 1;
    int end = to < 0 ? last : Math.min(to, last);
    items.shift(item.index(), end);
    undo.add(() -> items.shift(end, item.index()));
    if (to < 0) {
      setChild(node, list.item(last), null);
    }
    mayMoveItems = true;
    touchEntries(list);
  }

  /** Stores the key that hides entries of weaker layers, or with null removes it. */
  void setHiding(Address container, @Nullable StoreValue value) {
    hidings.set(stored(container), value);
  }

  /** Adds a named entry to those that its container hides. */
  void hide(Address entry) {
    hidings.hide(stored(entry.parent()), entry.key());
  }

  /** Ends the hiding of a named entry, and returns true if it was hidden. */
  boolean unhide(Address entry) {
    return hidings.unhide(stored(entry.parent()), entry.key());
  }

  /** Removes a setting or a named entry, and returns true if the store had it. */
  boolean remove(Address address) {
    Address target = stored(address);
    StoredNode found = names.find(target);
    if (found == null) {
      return false;
    }
    erase(target, found, found instanceof StoredSection ? names.headerOf(target).name() : "");
    setChild(sectionAt(target.parent()), target, null);
    touchEntries(target.parent());
    return true;
  }

  /** Notes the entries at and above an address that have no header, for {@link #finish}. */
  private void touchEntries(Address address) {
    numberedSlots.noteWrite(address);
    for (Address at = address; !at.isFixed(); at = at.parent()) {
      if (at.isEntry()
          && names.find(at) instanceof StoredSection node
          && node.headers().isEmpty()) {
        if (touchedEntries.putIfAbsent(node, names.headerOf(at)) == null) {
          undo.add(() -> touchedEntries.remove(node));
        }
      }
    }
  }

  /**
   * Records the removal of a node and of all below it. It goes from the leaves up, since a tree
   * such as the registry keeps a section that has another below it.
   *
   * @param name the node's name in the store, if it is a section
   */
  private void erase(Address address, StoredNode found, String name) {
    if (found instanceof StoredKey keys) {
      keys.all().forEach(this::removeKey);
    } else if (found instanceof StoredSection node) {
      eraseChildren(address, node, name);
      eraseSection(address, node, name);
    }
  }

  private void eraseChildren(Address address, StoredSection node, String name) {
    if (address.member().isSectionList()) {
      Address item = address.entry("");
      node.slots().forEach(slot -> erase(item, slot, names.below(name, item, slot)));
      return;
    }
    for (Address child : node.children(address)) {
      StoredNode below = requireNonNull(node.exactChild(child));
      boolean goesWithHeader =
          below instanceof StoredKey keys
              && !names.isFlat()
              && keys.all().stream().noneMatch(StoredKey::isCut);
      if (!goesWithHeader) {
        erase(child, below, names.below(name, child, below));
      }
    }
  }

  private void eraseSection(Address address, StoredSection node, String name) {
    Header touched = touchedEntries.remove(node);
    if (touched != null) {
      undo.add(() -> touchedEntries.put(node, touched));
    }
    StoredKey hiding = node.hidingKey();
    if (hiding != null) {
      erase(address, hiding, "");
      hidings.forget(node);
    }
    node.lookAlikes().forEach(key -> record(new StoreChange.Remove("", key)));
    var headers = new HashSet<>(node.headers());
    if (store.contents().layout() == Layout.TREE) {
      headers.add(Header.of(name)); // It may only be implied by what was below it.
    }
    headers.stream()
        .sorted(Comparator.comparingInt(header -> -header.name().length()))
        .forEach(this::removeHeader);
  }

  private void removeHeader(Header header) {
    if (header.isRepeatable()) {
      undo.append(headersToRemove, header);
    } else {
      record(new StoreChange.RemoveSection(header.encoded()));
    }
  }

  /**
   * Returns an address with its entries spelled as this store has them, so that {@code
   * server.Alpha} reaches {@code [server.alpha]}. It does not if those two are different entries.
   */
  private Address stored(Address address) {
    if (address.isFixed()) {
      return address;
    }
    Address parent = stored(address.parent());
    String known =
        address.isEntry() && names.find(parent) instanceof StoredSection node
            ? node.entries().spelling(address.key())
            : null;
    if (known == null || known.equals(address.key()) || parent.member().keyType() != null) {
      return address.below(parent);
    }
    boolean isThisEntry =
        !store.contents().hasExactNames()
            || spelled.apply(address.parent().entry(known)).key().equals(address.key());
    return isThisEntry ? parent.entry(known) : address.below(parent);
  }

  private static boolean hasDoubtfulName(Address address) {
    return !address.isFixed()
        && ((address.isEntry() && NameDoubts.ofKey(address.key()) != null)
            || hasDoubtfulName(address.parent()));
  }

  /** Returns the node of a section or a container, and makes it if the store has none. */
  StoredSection sectionAt(Address address) {
    if (names.find(address) instanceof StoredSection known) {
      return known;
    }
    // An earlier, deferred edit may have moved this item. Then finish must check that the item can
    // still move with its new subsection.
    mayMoveItems |= address.parent().isItem() && store.contents().hasOrderedSections();
    var node = new StoredSection(address);
    setChild(sectionAt(address.parent()), address, node);
    return node;
  }

  private void setChild(StoredSection parent, Address address, @Nullable StoredNode child) {
    undo.add(parent.replaceChild(address, child));
  }

  void noteHeader(StoredSection section, Header header) {
    if (!names.isFlat() && !section.headers().contains(header)) {
      undo.add(section.appendHeader(header));
    }
  }

  boolean isAt(StoredKey key, Place place) {
    return names.isSame(Place.of(key), place);
  }

  /**
   * Records a put. It replaces an earlier one for the same key, since the store might refuse a
   * value that is no longer wanted.
   */
  private void recordPut(StoreEntry key, StoreChange.Put put, @Nullable Integer earlier) {
    if (earlier != null
        && earlier >= firstReplaceable
        && changes.get(earlier) instanceof StoreChange.Put first
        && first.form() == put.form()) {
      puts.put(key, earlier);
      changes.set(earlier, put);
      undo.add(() -> changes.set(earlier, first));
    } else {
      puts.put(key, changes.size());
      record(put);
    }
  }

  void removeKey(StoredKey key) {
    record(Place.of(key).remove());
  }

  void record(StoreChange change) {
    undo.append(changes, change);
  }
}
