package dev.inlay.internal.store.registry;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.store.registry.RegistryTree.Listing;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Maps a tree of keys to sections. The root key is the section {@code ""}, and a key below it is a
 * section such as {@code network\proxy}.
 *
 * @param location what messages call the store
 * @param skippedSubkey the name of a key directly below the root that is not read, or empty
 */
record RegistrySections(String location, RegistryPath root, String skippedSubkey) {
  static final StoreContents EMPTY = contents(List.of(), List.of());

  StoreContents read(RegistryTree tree) {
    var entries = new ArrayList<StoreEntry>();
    var sections = new ArrayList<String>();
    collect(tree, root, "", entries, sections);
    return contents(entries, sections);
  }

  private void collect(
      RegistryTree tree,
      RegistryPath key,
      String section,
      List<StoreEntry> entries,
      List<String> sections) {
    Optional<Listing> listing = tree.list(key, section);
    if (listing.isEmpty()) {
      return;
    }
    if (!section.isEmpty()) {
      sections.add(section);
    }
    for (StoreEntry entry : listing.get().entries()) {
      if (!(entry instanceof RegistryEntry value && value.isBlankDefault())) {
        entries.add(entry);
      }
    }
    for (String subkey : listing.get().subkeys()) {
      if (!section.isEmpty()) {
        collect(tree, below(key, subkey), section + "\\" + subkey, entries, sections);
      } else if (!subkey.equalsIgnoreCase(skippedSubkey)) {
        collect(tree, below(key, subkey), subkey, entries, sections);
      }
    }
  }

  /** Checks every name and value, and returns an action that applies the changes to a tree. */
  Consumer<RegistryTree> plan(List<StoreChange> changes) {
    var steps = new ArrayList<Consumer<RegistryTree>>();
    // Keys that may lose their last subkey later in this edit. A key sorts after those below it.
    var emptied = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed());
    for (StoreChange change : changes) {
      String section = change.section();
      if (change instanceof StoreChange.Put put) {
        steps.add(put(keyOf(section), put));
        emptied.remove(section);
      } else if (change instanceof StoreChange.AddSection && !section.isEmpty()) {
        RegistryPath key = keyOf(section);
        steps.add(tree -> tree.create(key));
        emptied.remove(section);
      } else if (change instanceof StoreChange.Remove remove && canExist(section, remove.key())) {
        steps.add(tree -> tree.remove(keyOf(section), remove.key()));
      } else if (change instanceof StoreChange.RemoveSection && canExist(section, "")) {
        steps.add(tree -> removeSection(tree, section));
        emptied.add(section);
      }
    }
    emptied.forEach(section -> steps.add(tree -> removeSection(tree, section)));
    return tree -> steps.forEach(step -> step.accept(tree));
  }

  private Consumer<RegistryTree> put(RegistryPath key, StoreChange.Put put) {
    if (put.key().isEmpty()) {
      throw new ConfigException(location, "the name of a setting in the registry cannot be empty");
    }
    String place = key.toString();
    try {
      place = key.locationOf(put.key());
      RegistryValue value = RegistryEntry.encode(put.value());
      return tree -> tree.set(key, put.key(), value);
    } catch (IllegalArgumentException e) {
      throw new ConfigException(location, "cannot write " + place + ": " + e.getMessage(), e);
    }
  }

  /** The root key stays, with whatever permissions it was given. */
  private void removeSection(RegistryTree tree, String section) {
    RegistryPath key = keyOf(section);
    Optional<Listing> listing = tree.list(key, section);
    if (listing.isPresent()) {
      listing.get().entries().forEach(entry -> tree.remove(key, entry.key()));
      if (listing.get().subkeys().isEmpty() && !section.isEmpty()) {
        tree.delete(key);
      }
    }
  }

  RegistryPath keyOf(String section) {
    return section.isEmpty() ? root : below(root, section);
  }

  private RegistryPath below(RegistryPath key, String subkey) {
    try {
      return key.resolve(subkey);
    } catch (IllegalArgumentException e) {
      throw new ConfigException(location, String.valueOf(e.getMessage()), e);
    }
  }

  /** Removing what the registry cannot have is no error: it does not exist. */
  private boolean canExist(String section, String name) {
    try {
      return !keyOf(section).locationOf(name).isEmpty();
    } catch (ConfigException | IllegalArgumentException e) {
      return false;
    }
  }

  private static StoreContents contents(List<StoreEntry> entries, List<String> sections) {
    return StoreContents.of(entries, sections).withNaming(StoreContents.Layout.TREE, "\\", true);
  }
}
