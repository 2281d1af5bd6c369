package dev.inlay.internal.store.jvm;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.internal.store.plain.PlainSections;
import dev.inlay.internal.store.plain.PolledStore;
import dev.inlay.internal.store.plain.TextLimits;
import dev.inlay.internal.text.Quoting;
import dev.inlay.internal.watch.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;

/**
 * Settings in a {@link Preferences} node, with a child node for each section. A node that has
 * children but no keys is not a section itself.
 */
public final class PreferencesStore extends PolledStore {
  /** On Unix the nodes are XML files, and one character that XML forbids loses a whole node. */
  private static final TextLimits LIMITS =
      new TextLimits(
          Integer.MAX_VALUE,
          Preferences.MAX_KEY_LENGTH,
          Preferences.MAX_VALUE_LENGTH,
          c -> c >= ' ' ? c != 0xFFFE && c != 0xFFFF : c == '\t' || c == '\n' || c == '\r');

  /** Also the monitor that keeps a read from seeing half an update. */
  private final Preferences root;

  private PreferencesStore(Preferences root) {
    super(root, "preferences " + root.absolutePath(), Watch.POLL_INTERVAL);
    this.root = root;
  }

  public static Store of(Preferences root) {
    return new PreferencesStore(root);
  }

  @Override
  protected PlainSections load() {
    var sections = new PlainSections();
    synchronized (root) {
      try {
        if (exists()) {
          collect(root, "", sections);
        }
      } catch (BackingStoreException | IllegalStateException | SecurityException e) {
        throw new ConfigException(location(), "cannot be read: " + e.getMessage(), e);
      }
    }
    return sections;
  }

  /** Returns true if the node exists, and then syncs it. Syncing an absent node would create it. */
  private boolean exists() throws BackingStoreException {
    if (!root.nodeExists("") || PreferencesBacking.isAbsent(root)) {
      return false;
    }
    if (!PreferencesBacking.isInRegistry(root)) {
      root.sync();
      return true;
    }
    try {
      root.keys();
      return true;
    } catch (BackingStoreException e) {
      // A key that is denied gives a SecurityException instead.
      if (String.valueOf(e.getMessage()).startsWith("Could not open")) {
        return false;
      }
      throw e;
    }
  }

  private static List<Preferences> children(Preferences node) throws BackingStoreException {
    var children = new ArrayList<Preferences>();
    for (String name : new TreeSet<>(List.of(node.childrenNames()))) {
      if (!PreferencesBacking.isAbsent(node.node(name))) {
        children.add(node.node(name));
      }
    }
    return children;
  }

  private static void collect(Preferences node, String section, PlainSections into)
      throws BackingStoreException {
    String[] keys = node.keys();
    List<Preferences> children = children(node);
    Arrays.sort(keys);

    if (children.isEmpty()) {
      into.open(section);
    }
    for (String key : keys) {
      String value = node.get(key, null);
      if (value != null) {
        into.open(section).put(key, StoreValue.ofText(value));
      }
    }
    for (Preferences child : children) {
      collect(child, section.isEmpty() ? child.name() : section + "/" + child.name(), into);
    }
  }

  @Override
  protected PlainSections save(Edit edit) {
    PlainSections before = remember(load());
    PlainSections after = before.with(edit.changes(contents(before))).asText();
    if (after.equals(before)) {
      return before;
    }
    checkLimits(before, after);
    synchronized (root) {
      try {
        write(before, after);
      } catch (BackingStoreException | IllegalStateException | SecurityException e) {
        var failure = new ConfigException(location(), "cannot be saved: " + e.getMessage(), e);
        try {
          write(after, before);
        } catch (BackingStoreException | IllegalStateException | SecurityException second) {
          failure.addSuppressed(second);
        }
        throw failure;
      }
      return load();
    }
  }

  @Override
  protected void checkLimits(PlainSections before, PlainSections after) {
    LIMITS.check(location(), before, after);
    after.names().forEach(this::checkNodeNames);
  }

  private void checkNodeNames(String section) {
    for (String name : section.split("/", -1)) {
      if (!section.isEmpty() && (name.isEmpty() || name.length() > Preferences.MAX_NAME_LENGTH)) {
        throw new ConfigException(
            location(),
            "cannot hold the section name "
                + Quoting.quote(section)
                + ": each part between slashes needs 1 to 80 characters");
      }
    }
  }

  private void write(PlainSections before, PlainSections after) throws BackingStoreException {
    for (PlainSections.Difference change : after.since(before)) {
      StoreValue value = change.value();
      if (value == null) {
        root.node(change.section()).remove(change.key());
      } else {
        root.node(change.section()).put(change.key(), value.text());
      }
    }
    for (String section : after.names()) {
      if (after.isEmpty(section) && !before.names().contains(section)) {
        root.node(section).remove(""); // Only a write recreates a node that was removed elsewhere.
      }
    }
    root.flush(); // The next loop sees an empty node only once it is saved.
    for (String section : abandoned(before, after)) {
      if (root.nodeExists(section) && children(root.node(section)).isEmpty()) {
        root.node(section).removeNode();
      }
    }
    root.flush();
  }

  /** Lists the removed sections and the nodes above them, each before its parent. */
  private static Set<String> abandoned(PlainSections before, PlainSections after) {
    var sections = new TreeSet<String>(Comparator.reverseOrder());
    for (String section : before.names()) {
      String node = section;
      while (!after.names().contains(node) && sections.add(node)) {
        node = node.substring(0, Math.max(0, node.lastIndexOf('/')));
      }
    }
    return sections;
  }

  @Override
  protected StoreContents contents(PlainSections sections) {
    String base = location().endsWith("/") ? location() : location() + "/";
    return sections
        .contents((section, key) -> base + (section.isEmpty() ? key : section + "/" + key))
        .withNaming(StoreContents.Layout.TREE, "/", false);
  }
}
