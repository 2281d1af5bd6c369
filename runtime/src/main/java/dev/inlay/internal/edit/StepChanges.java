package dev.inlay.internal.edit;

import dev.inlay.StoreChange;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.edit.StoredTexts.Text;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.SectionedNames;
import dev.inlay.internal.resolve.Secrets;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the changes that make a store agree with the map that a migration's steps have left.
 */
final class StepChanges {
  private final MatchedStore store;
  private final MutableContents working;
  private final StepPlaces places;
  private final List<StoreChange> changes = new ArrayList<>();

  /** The keys that the steps have removed, and that no change has removed yet. */
  private final Set<OldKey> gone;

  /** The keys of which a step has seen the decrypted text, and those that it could not read. */
  private final List<OldKey> decrypted;

  private final List<OldKey> unreadable;

  private StepChanges(MatchedStore store, MutableContents working, Steps steps) {
    this.store = store;
    this.working = working;
    places = new StepPlaces(store, steps.items);
    gone = new LinkedHashSet<>(steps.keys);
    decrypted = steps.texts.seen().stream().filter(OldKey::wasEncrypted).toList();
    unreadable = steps.texts.seen().stream().filter(OldKey::isMasked).toList();
  }

  /** Returns the changes, which it also applies to the working copy. */
  static List<StoreChange> of(MatchedStore store, MutableContents working, Steps steps) {
    var emptied = new EmptiedEntries(store, working);
    var result = new StepChanges(store, working, steps);
    result.storeAll(steps.texts.all());
    emptied.removals().forEach(result::record);
    return result.changes;
  }

  private void storeAll(List<Text> texts) {
    var added = new IdentityHashMap<Text, Place>();
    for (Text text : texts) {
      if (text.old == null) {
        added.put(text, places.placeOf(text.name));
      } else {
        gone.remove(text.old);
      }
    }
    gone.forEach(OldKey::requireReadable);
    Map<Text, OldKey> sources = sourcesOf(texts.stream().filter(added::containsKey).toList());
    var wanted = new HashSet<Place>();
    added.values().forEach(place -> wanted.add(working.identityOf(place)));
    // A key whose place another takes must go first, or its removal would take the new one along.
    List.copyOf(gone).stream()
        .filter(key -> wanted.contains(working.identityOf(key.place())))
        .forEach(this::remove);
    for (Text text : texts) {
      Place place = added.get(text);
      if (place != null) {
        add(text, place, sources.get(text));
      } else if (text.old != null && !text.old.text().equals(text.text())) {
        change(text, text.old);
      }
    }
    List.copyOf(gone).forEach(this::remove);
  }

  /**
   * Finds the removed key from which each new text has moved. A step that moves a text passes on
   * the very string that it was given, which tells equal texts apart. Equality will do for a key of
   * one line, where only comments depend on it.
   */
  private Map<Text, OldKey> sourcesOf(List<Text> added) {
    var byString = new IdentityHashMap<String, OldKey>();
    gone.forEach(key -> byString.put(key.text(), key));
    var sources = new IdentityHashMap<Text, OldKey>();
    added.forEach(text -> sources.computeIfAbsent(text, none -> byString.remove(text.text())));
    var byText = new HashMap<String, Deque<OldKey>>();
    for (OldKey key : gone) {
      if (byString.containsKey(key.text()) && key.keys().size() == 1) {
        byText.computeIfAbsent(key.text(), none -> new ArrayDeque<>(1)).add(key);
      }
    }
    for (Text text : added) {
      Deque<OldKey> equal = byText.get(text.text());
      if (equal != null) {
        sources.computeIfAbsent(text, none -> equal.poll());
      }
    }
    return sources;
  }

  private void add(Text text, Place place, @Nullable OldKey source) {
    if (working.hasKey(place)) {
      throw places.refusal(text.name, "in this store it is that of another key");
    }
    NameMatch reading = places.readingOf(text.name, place);
    Address setting = reading == null ? null : reading.address();
    String secretName =
        reading == null
            ? undeclaredSecretName(text, place, source)
            : reading.address().isSecret() ? reading.secretName() : null;
    if (source != null && gone.contains(source)) {
      // The earlier lines of a repeated key would go along, and stay plain.
      if (secretName == null || source.keys().size() == 1) {
        record(source.place().moveTo(place));
      }
      remove(source);
    }
    boolean isItem = reading != null && reading.isItem();
    put(
        place,
        setting,
        isItem,
        source != null ? source.values(typeOf(setting, isItem)) : valuesOf(text),
        secretName);
  }

  private void change(Text text, OldKey old) {
    old.requireReadable();
    Address setting = old.setting();
    String secretName =
        setting == null
            ? undeclaredSecretName(text, old.place(), old)
            : setting.isSecret() ? old.last().secretName() : null;
    if (old.keys().size() > 1) {
      remove(old);
    }
    put(old.place(), setting, old.last().isItem(), valuesOf(text), secretName);
  }

  /** Refuses the mask that a step was given for a value that it could not see. */
  private List<StoreValue> valuesOf(Text text) {
    if (text.text().contains(Messages.MASK)) {
      unreadable.forEach(OldKey::requireReadable);
    }
    return List.of(StoreValue.ofText(text.text()));
  }

  /** Returns the name to encrypt an undeclared key under, or null if it holds no secret. */
  private @Nullable String undeclaredSecretName(Text text, Place place, @Nullable OldKey origin) {
    boolean isSecret =
        (origin != null && origin.wasEncrypted())
            || isInheritedBySecret(place)
            || holdsDecrypted(text.text());
    return isSecret ? Names.normalize(text.getKey()) : null;
  }

  private boolean holdsDecrypted(String text) {
    return decrypted.stream().anyMatch(key -> text.contains(key.text()));
  }

  private boolean isInheritedBySecret(Place place) {
    String key = Names.normalize(place.key());
    return store.contents().layout() == Layout.INHERITED_ROOT
        && new SectionedNames(store.schema(), store.contents()).holdsRoot(place.header().name())
        && store.schema().settings().stream()
            .filter(setting -> setting.isSecret() && !setting.isEntry())
            .anyMatch(setting -> Names.normalize(setting.key()).equals(key));
  }

  private void put(
      Place place,
      @Nullable Address setting,
      boolean isItem,
      List<StoreValue> texts,
      @Nullable String secretName) {
    ValueType<Object> type = typeOf(setting, isItem);
    StoreValue value = type == null ? texts.get(texts.size() - 1) : typed(type, texts);
    StoreValue.Form form = type == null ? StoreValue.Form.TEXT : type.form();
    if (secretName != null && Secrets.wouldEncrypt(value, store.layers())) {
      value = Secrets.encrypt(value, secretName, store.layers());
      form = StoreValue.Form.TEXT;
    } else if (secretName != null
        && !ReferenceText.isBareReference(value.text())
        && holdsDecrypted(value.text())) {
      throw UnexpandedText.plainSecret(store, setting != null ? setting.name() : place.key());
    }
    String description = setting == null || isItem ? "" : setting.member().description();
    record(place.put(value, form, description));
  }

  private @Nullable ValueType<Object> typeOf(@Nullable Address setting, boolean isItem) {
    return setting == null ? null : OldKey.typeOf(store.typeOf(setting), isItem);
  }

  /** Gives text its native kind. Bad text stays as it is, and is reported as any bad value is. */
  private StoreValue typed(ValueType<Object> type, List<StoreValue> texts) {
    StoreValue unexpanded =
        store.layers().isExpandingReferences() ? UnexpandedText.of(type, texts) : null;
    if (unexpanded != null) {
      return unexpanded;
    }
    try {
      return type.write(type.read(texts), texts);
    } catch (BadValueException e) {
      return StoreValue.ofText(texts.get(texts.size() - 1).text());
    }
  }

  private void remove(OldKey key) {
    gone.remove(key);
    record(key.place().remove());
  }

  private void record(StoreChange change) {
    changes.add(change);
    working.apply(change);
  }
}
