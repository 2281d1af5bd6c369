package dev.inlay.internal.swing.draft;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingGroup.Kind;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Turns the stored entries of a group into those that the user sees, inside an edit. */
final class EntryWriter {
  private final SettingGroup live;
  private final Words words;

  EntryWriter(SettingGroup live, Words words) {
    this.live = live;
    this.words = words;
  }

  void write(List<Entry> stored, List<Entry> wanted) {
    wanted.forEach(entry -> entry.refusal = null);
    if (live.kind() == Kind.LIST) {
      writeItems(stored, wanted);
      return;
    }
    wanted.stream().filter(Entry::isRenamed).forEach(this::readValueAgain);
    var kept = new HashSet<>(wanted);
    for (Entry entry : stored) {
      if (!kept.contains(entry) || entry.isRenamed()) {
        live.remove(requireNonNull(entry.stored).key());
      }
    }
    for (Entry entry : wanted) {
      try {
        if (entry.isModified()) {
          writeNamed(entry);
        }
      } catch (ConfigException e) {
        entry.refusal = words.cause(e, nameOf(entry));
      }
    }
  }

  /** A renamed entry of a map takes its value along, which another program may just have saved. */
  private void readValueAgain(Entry entry) {
    int index = live.keys().indexOf(requireNonNull(entry.stored).key());
    if (live.kind() == Kind.MAP && index >= 0) {
      entry.value().follow(live.settings().get(index));
    }
  }

  private void writeNamed(Entry entry) {
    boolean isNew = entry.isNew() || entry.isRenamed();
    if (isNew && entry.key().isBlank() && live.kind() != Kind.OPTIONAL) {
      throw refusal(Word.NAME_MISSING);
    }
    int before = live.keys().size();
    if (live.kind() == Kind.MAP && !isNew && entry.value().isResetting()) {
      entry.value().write(requireNonNull(requireNonNull(entry.stored).setting()), false);
    } else if (live.kind() == Kind.MAP) {
      Field value = entry.value();
      value.attempt(nameOf(entry), () -> live.put(entry.key(), value.text()));
    } else if (isNew || live.keys().contains(entry.key())) {
      entry.content().write(live.add(entry.key()), isNew);
    } else {
      throw refusal(Word.CHANGED_ELSEWHERE);
    }
    // Only the store knows whether two spellings are one name.
    if (isNew && live.keys().size() == before && entry.refusals().findAny().isEmpty()) {
      throw refusal(live.kind() == Kind.OPTIONAL ? Word.CHANGED_ELSEWHERE : Word.NAME_TAKEN);
    }
  }

  /** Values go to pinned groups, so they reach their items however the list has changed. */
  private void writeItems(List<Entry> stored, List<Entry> wanted) {
    var groups = new HashMap<Entry, SettingGroup>();
    stored.forEach(item -> groups.put(item, requireNonNull(requireNonNull(item.stored).group())));
    if (!wanted.equals(stored)) {
      try {
        arrange(stored, wanted, groups);
      } catch (IndexOutOfBoundsException hasShrunk) {
        throw refusal(Word.CHANGED_ELSEWHERE);
      }
      // The user has chosen an order only for the items that the panel showed.
      List<SettingGroup> result = live.groups().stream().map(SettingGroup::pinned).toList();
      if (!result.equals(wanted.stream().map(groups::get).toList())) {
        throw refusal(Word.CHANGED_ELSEWHERE);
      }
    }
    for (Entry item : wanted) {
      if (item.isNew() || item.content().isModified()) {
        item.content().write(requireNonNull(groups.get(item)), item.isNew());
      }
    }
    // The edit would refuse this too, but in English. Once the list is read again, a field says
    // why.
    if (wanted.stream().flatMap(Entry::refusals).findAny().isEmpty()
        && wanted.stream()
            .filter(item -> item.content().identity().filter(Field::isChanged).isPresent())
            .anyMatch(item -> isRepeated(requireNonNull(groups.get(item))))) {
      throw refusal(Word.CHANGED_ELSEWHERE);
    }
  }

  /** Returns true if another item of the stored list has the identity of this one. */
  private boolean isRepeated(SettingGroup item) {
    List<String> own = identityOf(item);
    return live.groups().stream().map(EntryWriter::identityOf).filter(own::equals).count() > 1;
  }

  private static List<String> identityOf(SettingGroup item) {
    return item.settings().stream()
        .filter(setting -> setting.info().isIdentity())
        .map(Setting::text)
        .toList();
  }

  /** Removes, adds and moves items, and notes the group of each new one. */
  private void arrange(List<Entry> stored, List<Entry> wanted, Map<Entry, SettingGroup> groups) {
    var items = new ArrayList<>(stored);
    for (int i = items.size() - 1; i >= 0; i--) {
      if (!wanted.contains(items.get(i))) {
        live.remove(Integer.toString(i + 1));
        items.remove(i);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      Entry item = wanted.get(i);
      if (item.isNew()) {
        groups.put(item, live.add("").pinned());
        items.add(item);
      }
      int from = items.indexOf(item);
      if (from != i) {
        live.move(from, i);
        items.add(i, items.remove(from));
      }
    }
  }

  private String nameOf(Entry entry) {
    return live.name() + "." + entry.key();
  }

  private ConfigException refusal(Word cause) {
    return new ConfigException(live.name(), words.of(cause));
  }
}
