package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.match.StoredTree.SettingKey;
import dev.inlay.internal.resolve.Secrets;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a store has under one full name before it is migrated.
 *
 * @param keys each occurrence, in order
 * @param setting what the name means today, if anything
 * @param text the value as a step sees it; each is a new String object, so that its identity shows
 *     where a step has moved it
 * @param fault why a step must leave it alone, if it must
 */
record OldKey(
    String name,
    List<StoredKey> keys,
    @Nullable Address setting,
    String text,
    boolean wasEncrypted,
    @Nullable Problem fault) {
  /** Bounds {@link #decrypt}, which tries two spellings of each part of a name. */
  private static final int MOST_PARTS = 8;

  /** Lists the store's keys. Two with the same full name give one result; see {@link #beside}. */
  static List<OldKey> allOf(MatchedStore store, ItemKeys items, MutableContents working) {
    var settings = new IdentityHashMap<StoreEntry, Address>();
    var matched = new IdentityHashMap<StoreEntry, StoredKey>();
    for (SettingKey stored : StoredTree.keysOf(store)) {
      settings.put(stored.key().entry(), stored.setting());
      matched.put(stored.key().entry(), stored.key());
    }
    var groups = new LinkedHashMap<Place, List<StoredKey>>();
    for (StoreEntry entry : store.contents().entries()) {
      StoredKey key = matched.get(entry);
      key =
          key != null
              ? key
              : new StoredKey(entry, items.headerOf(entry), NameMatch.DECLARED, "", null);
      groups
          .computeIfAbsent(working.identityOf(Place.of(key)), none -> new ArrayList<>(1))
          .add(key);
    }
    var spellingCounts = new HashMap<Address, Integer>();
    for (List<StoredKey> keys : groups.values()) {
      spellingCounts.merge(settings.get(keys.get(0).entry()), 1, Integer::sum);
    }
    var names = new SectionedNames(store.schema(), store.contents());
    var all = new LinkedHashMap<String, OldKey>();
    for (List<StoredKey> keys : groups.values()) {
      StoreEntry entry = keys.get(0).entry();
      Address setting = settings.get(entry);
      boolean isAlone = spellingCounts.getOrDefault(setting, 0) == 1 || keys.get(0).isCut();
      String name = items.nameOf(entry, setting, isAlone);
      if (name != null && setting != null && keys.get(0).isItem()) {
        name = setting.name() + setting.member().numbering().around(keys.get(0).number());
      }
      name = name != null ? name : names.fullName(entry.section(), entry.key());
      all.merge(name, read(store.layers(), name, keys, setting), OldKey::beside);
    }
    return List.copyOf(all.values());
  }

  /**
   * Chooses between two keys with one full name, such as {@code b.c} in {@code [a]} and {@code c}
   * in {@code [a.b]}. If just one is a setting, or just one has no cut name, that is meant.
   * Otherwise a step may change neither.
   */
  private OldKey beside(OldKey later) {
    if ((setting == null) != (later.setting == null)) {
      return setting != null ? this : later;
    }
    if (last().isCut() != later.last().isCut()) {
      return last().isCut() ? later : this;
    }
    String reason =
        "the key at " + last().entry().location() + " has the same full name; keep one of them";
    return new OldKey(
        name,
        later.keys,
        later.setting,
        later.text,
        later.wasEncrypted,
        fault(name, later.last(), reason));
  }

  private static OldKey read(
      Layers layers, String name, List<StoredKey> keys, @Nullable Address setting) {
    StoredKey last = keys.get(keys.size() - 1);
    boolean isEncrypted = false;
    try {
      isEncrypted = Secrets.isEncrypted(last.entry()) && (setting == null || setting.isSecret());
      String text = isEncrypted ? decrypt(layers, name, last) : textOf(keys, setting);
      return new OldKey(name, keys, setting, new String(text), isEncrypted, null);
    } catch (ConfigException e) {
      Problem fault = fault(name, last, e.problems().get(0).message());
      return new OldKey(name, keys, setting, Messages.MASK, isEncrypted, fault);
    }
  }

  private static Problem fault(String name, StoredKey key, String reason) {
    return Problem.error(
        key.entry().location(), Messages.oneLine(name) + ": cannot be migrated: " + reason);
  }

  private static String textOf(List<StoredKey> keys, @Nullable Address setting) {
    StoreEntry last = keys.get(keys.size() - 1).entry();
    if (setting == null) {
      // With no type to ask, a comment is told from data only after a number or a truth value.
      String word = last.value(StoreValue.Form.WORD).text();
      return word.matches("(?i)[-+]?[\\d.]+|true|false|yes|no|on|off")
          ? word
          : last.value(StoreValue.Form.TEXT).text();
    }
    ValueType<Object> type = typeOf(setting.member().type(), keys.get(0).isItem());
    StoreValue.Form form = type.form();
    return form.isList()
        ? keys.stream()
            .map(key -> valueOf(key.entry(), type).text())
            .filter(text -> !text.isBlank())
            .collect(Collectors.joining(", "))
        : last.value(form).text();
  }

  /** Tries each way in which a declaration that is gone may have bound the secret to its name. */
  private static String decrypt(Layers layers, String name, StoredKey key) {
    String[] parts = name.split("\\.", MOST_PARTS);
    var candidates = new LinkedHashSet<>(List.of(key.secretName()));
    for (int entries = 0; entries < 1 << parts.length; entries++) {
      var withNumbers = new StringJoiner(".");
      var without = new StringJoiner(".");
      for (int i = 0; i < parts.length; i++) {
        String part = (entries & (1 << i)) != 0 ? Names.fold(parts[i]) : Names.normalize(parts[i]);
        withNumbers.add(part);
        if (!part.matches("\\d+")) {
          without.add(part);
        }
      }
      candidates.add(withNumbers.toString());
      candidates.add(without.toString());
    }
    ConfigException failure = null;
    for (String candidate : candidates) {
      try {
        return Secrets.decrypt(key.entry(), candidate, layers).text();
      } catch (ConfigException e) {
        failure = e;
      }
    }
    throw requireNonNull(failure);
  }

  /** Refuses a step that changes or moves what it could not see or tell apart. */
  void requireReadable() {
    if (fault != null) {
      throw new ConfigException(List.of(fault));
    }
  }

  /** Returns true if a step sees a mask in place of the value. */
  boolean isMasked() {
    return fault != null && text.equals(Messages.MASK);
  }

  StoredKey last() {
    return keys.get(keys.size() - 1);
  }

  Place place() {
    return Place.of(last());
  }

  /** Returns the type of what one key of a setting holds, which may be a single numbered item. */
  static ValueType<Object> typeOf(ValueType<Object> setting, boolean isItem) {
    return isItem ? setting.itemType() : setting;
  }

  /** Reads the value with the type of the key that it moves to, if that is declared. */
  List<StoreValue> values(@Nullable ValueType<Object> target) {
    return wasEncrypted
        ? List.of(StoreValue.ofText(text))
        : keys.stream().map(key -> valueOf(key.entry(), target)).toList();
  }

  private static StoreValue valueOf(StoreEntry entry, @Nullable ValueType<Object> type) {
    if (type == null) {
      return entry.value(StoreValue.Form.TEXT);
    }
    return type.hasRepeatedKeys() ? entry.item(type.form()) : entry.value(type.form());
  }

  /** Its name tells it from the others of its store, and is quicker to compare than its lines. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OldKey that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Leaves out the text, which may be a secret. */
  @Override
  public String toString() {
    return name;
  }
}
