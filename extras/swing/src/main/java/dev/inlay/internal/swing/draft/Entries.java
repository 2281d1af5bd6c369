package dev.inlay.internal.swing.draft;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import dev.inlay.SettingGroup;
import dev.inlay.SettingGroup.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The draft of a map, a repeated section, a list of sections or an optional section. */
public final class Entries extends Group {
  private static final Comparator<Entry> STORED_ORDER = Comparator.comparingInt(Entry::position);

  private final Source source;
  private final Kind kind;
  private final List<String> keyChoices;
  private final UnaryOperator<String> keyLabels;
  private final SettingGroup template;
  private final Section blank;

  /** The entries that the user sees. */
  private final List<Entry> shown = new ArrayList<>();

  /** The entries as they are stored, those that the user has removed included. */
  private List<Entry> stored = List.of();

  private @Nullable Origin lock;
  private @Nullable String refusal;
  private @Nullable String brokenRule;

  /** The entry that the user has removed last. */
  private @Nullable Entry removed;

  /** What was shown right after defaults were restored, if a reset of the group would give it. */
  private @Nullable List<String> restored;

  Entries(SettingGroup declared, String path, Source source) {
    super(declared, path, source.words());
    this.source = source;
    kind = declared.kind();
    keyChoices = declared.keyChoices();
    keyLabels = declared::labelOf;
    template = declared.template();
    blank = newContent();
    follow(declared);
  }

  public Kind kind() {
    return kind;
  }

  public List<String> keyChoices() {
    return keyChoices;
  }

  /** Returns the words for one of the {@link #keyChoices}. */
  public String labelOf(String key) {
    return source.words().ofChoice(caption().path(), key, keyLabels.apply(key));
  }

  /** Returns an entry's content that belongs to no entry, to tell what they are made of. */
  public Section blank() {
    return blank;
  }

  public List<Entry> list() {
    return List.copyOf(shown);
  }

  /** Returns the entries as they are stored, whatever the user has added, moved or removed. */
  List<Entry> stored() {
    return stored;
  }

  /** Returns what keeps entries from being added or moved. */
  public Optional<Origin> lock() {
    return Optional.ofNullable(lock);
  }

  /** Returns why the change as a whole is refused. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal != null && isModified() ? refusal : brokenRule)
        .filter(cause -> isEnabled());
  }

  /** Returns true if the user has added, moved or removed entries. */
  public boolean isRearranged() {
    return !shown.equals(stored);
  }

  public boolean canAdd() {
    return isEnabled() && lock == null && (keyChoices.isEmpty() || unusedChoice().isPresent());
  }

  /** Appends an entry. An optional section that the user has just removed comes back as it was. */
  public void add() {
    if (kind == Kind.OPTIONAL && !stored.isEmpty()) {
      shown.add(stored.get(0));
    } else if (kind == Kind.OPTIONAL && removed != null) {
      shown.add(removed);
    } else {
      var entry = new Entry(newContent(), unusedChoice().orElse(""));
      entry.content().allFields().forEach(Field::prepareNew);
      shown.add(entry);
    }
  }

  public void remove(int index) {
    removed = shown.remove(index);
  }

  public void move(int from, int to) {
    shown.add(to, shown.remove(from));
  }

  @Override
  public boolean isShown() {
    return blank.isShown();
  }

  @Override
  public boolean isModified() {
    return isRearranged() || shown.stream().anyMatch(Entry::isModified);
  }

  @Override
  public Stream<String> refusals() {
    return isEnabled()
        ? Stream.concat(refusal().stream(), shown.stream().flatMap(Entry::refusals))
        : Stream.empty();
  }

  @Override
  public void blame(@Nullable String reason) {
    brokenRule = isShown() ? reason : null;
    if (brokenRule != null) {
      gate.holdOpen();
    }
  }

  @Override
  public Stream<Field> allFields() {
    return shown.stream().flatMap(entry -> entry.content().allFields());
  }

  @Override
  public void revert() {
    refusal = null;
    removed = null;
    restored = null;
    shown.clear();
    shown.addAll(stored);
    shown.forEach(Entry::revert);
  }

  @Override
  void follow(SettingGroup live) {
    lock = live.lock().orElse(null);
    boolean keepsOrder =
        lock == null && !shown.equals(shown.stream().sorted(STORED_ORDER).toList());
    List<StoredEntry> read = StoredEntry.allOf(live);
    var known = new HashMap<Object, Entry>();
    stored.forEach(entry -> known.put(requireNonNull(entry.stored).id(), entry));
    if (kind == Kind.OPTIONAL && !shown.isEmpty()) {
      known.put("", shown.get(0)); // The user and another program may both have created it.
    }

    var gone = new HashSet<>(stored);
    var now = new ArrayList<Entry>();
    for (StoredEntry found : read) {
      Entry entry = known.get(found.id());
      if (entry == null) {
        entry = new Entry(newContent(), found.key());
        shown.add(entry);
      } else if (found.lock().isPresent() && !shown.contains(entry)) {
        shown.add(entry);
      }
      entry.follow(found);
      gone.remove(entry);
      now.add(entry);
    }
    stored = now;
    // What a lock hides is still stored, and would be there twice once the lock has gone.
    shown.removeIf(entry -> gone.contains(entry) && (lock != null || !entry.isModified()));
    gone.forEach(entry -> entry.detach(template));
    if (!keepsOrder) {
      shown.sort(STORED_ORDER);
    }
  }

  @Override
  void detach(SettingGroup unused) {
    stored = List.of();
    shown.forEach(entry -> entry.detach(template));
  }

  @Override
  void write(SettingGroup live, boolean isNew) {
    refusal = null;
    if (isModified()) {
      try {
        if (canReset(live)) {
          live.reset(); // Or the entries that come back would be saved as the user's own.
        } else {
          new EntryWriter(live, source.words()).write(stored, shown);
        }
      } catch (ConfigException e) {
        refusal = source.words().cause(e, live.name());
      }
      if (refusal != null || shown.stream().flatMap(Entry::refusals).findAny().isPresent()) {
        gate.holdOpen();
      }
    }
  }

  @Override
  void collectNames(SettingGroup live, Map<String, Draft> names) {
    names.put(live.name(), this);
    pairWithSaved(
        live,
        (entry, found) -> {
          if (found.group() != null) {
            entry.content().collectNames(found.group(), names);
          } else if (found.setting() != null) {
            names.put(found.setting().name(), entry.value());
          }
        });
  }

  @Override
  void adopt(SettingGroup live) {
    var now = new ArrayList<Entry>();
    pairWithSaved(
        live,
        (entry, found) -> {
          entry.stored = found;
          now.add(entry);
          if (found.group() != null) {
            entry.content().adopt(found.group());
          }
        });
    stored = now;
  }

  @Override
  void releaseGates() {
    gate.release();
    shown.forEach(entry -> entry.content().releaseGates());
  }

  @Override
  void restore(SettingGroup target, Predicate<Draft> chosen) {
    if (!chosen.test(this) || !isShown()) {
      return;
    }
    revert();
    var defaults = new LinkedHashMap<Object, StoredEntry>();
    StoredEntry.allOf(target).forEach(found -> defaults.put(found.id(), found));
    for (Entry entry : stored) {
      StoredEntry found = defaults.remove(requireNonNull(entry.stored).id());
      if (found != null) {
        entry.restore(found);
      } else if (entry.hasUnshownValue()) {
        entry.content().restore(template, all -> true);
      } else if (entry.lock().isEmpty()) {
        shown.remove(entry);
      }
    }
    for (StoredEntry found : defaults.values()) { // The user's own entries had hidden these.
      var entry = new Entry(newContent(), found.key());
      entry.follow(found);
      entry.detach(template);
      shown.add(entry);
    }
    restored = stored.stream().anyMatch(Entry::hasUnshownValue) ? null : texts();
  }

  /** Returns true if neither the user nor another program has changed the restored entries. */
  private boolean canReset(SettingGroup live) {
    return restored != null
        && restored.equals(texts())
        && StoredEntry.allOf(live).stream()
            .map(StoredEntry::id)
            .toList()
            .equals(stored.stream().map(entry -> requireNonNull(entry.stored).id()).toList());
  }

  /** Returns the names and the values of all entries, those within entries included. */
  List<String> texts() {
    return shown.stream().flatMap(Entry::texts).toList();
  }

  /** Pairs each entry that the user sees with what {@link #write} has made of it. */
  private void pairWithSaved(SettingGroup live, BiConsumer<Entry, StoredEntry> action) {
    var byKey = new HashMap<String, Entry>();
    for (int i = 0; i < shown.size(); i++) {
      byKey.put(kind == Kind.LIST ? Integer.toString(i + 1) : shown.get(i).key(), shown.get(i));
    }
    for (StoredEntry found : StoredEntry.allOf(live)) {
      Entry entry = byKey.get(found.key());
      if (entry != null) {
        action.accept(entry, found);
      }
    }
  }

  private Section newContent() {
    String path = caption().path() + (kind == Kind.OPTIONAL ? "" : ".*");
    var content = new Section(template, path, source);
    content.gate.connect(gate, null);
    content.identity().ifPresent(field -> field.identities = this::identities);
    return content;
  }

  private Stream<Field> identities() {
    return shown.stream().flatMap(entry -> entry.content().identity().stream());
  }

  private Optional<String> unusedChoice() {
    return keyChoices.stream()
        .filter(choice -> shown.stream().noneMatch(entry -> entry.key().equals(choice)))
        .findFirst();
  }
}
