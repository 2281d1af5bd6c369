package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.resolve.Secrets;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Numbering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Patch} that writes a list of values with a numbered key for each item. The
 * numbers then run from the declared first one, without a gap.
 *
 * <p>Say {@code host1}, {@code host2} and {@code host5} hold a, b and c, and the new list is a and
 * c. Then {@code host1} is left alone and {@code host2} is removed. The line of {@code host5} is
 * renamed to {@code host2}, so that c keeps its comments. An instance serves one write.
 */
final class NumberedKeys {
  /** Makes a number too long for an item, so that no item has that name. */
  private static final String TOO_MANY_DIGITS = "0".repeat(20);

  private final Patch patch;
  private final StoreNames names;
  private final MatchedStore store;
  private final Address setting;
  private final Numbering numbering;
  private final ValueType<Object> itemType;

  /** The stored items that count, in their order. */
  private final List<StoredKey> oldItems;

  /** The best spelled of them. */
  private final @Nullable StoredKey bestSpelled;

  NumberedKeys(Patch patch, StoreNames names, Address setting) {
    this.patch = patch;
    this.names = names;
    this.setting = setting;
    store = patch.store();
    numbering = setting.member().numbering();
    itemType = store.typeOf(setting).itemType();
    oldItems =
        patch.winners(setting).stream()
            .filter(key -> key.isItem() && key.rank() != NameMatch.INDIRECT)
            .toList();
    bestSpelled = oldItems.stream().min(Comparator.comparingInt(StoredKey::rank)).orElse(null);
  }

  /** Returns the text of each item in a value that the list's type has written. */
  List<String> itemsOf(StoreValue list) {
    return list.kind() == StoreValue.Kind.ITEMS
        ? list.items()
        : setting.member().type().itemsOf(list.text());
  }

  /** Shows the items of an example as comments, or a blank first item if it has none. */
  void suggest(StoreValue example) {
    List<String> texts = itemsOf(example).isEmpty() ? List.of("") : itemsOf(example);
    for (int i = 0; i < texts.size(); i++) {
      patch.record(
          new StoreChange.Suggest(
              placeOf(i).put(valueOf(texts.get(i)), itemType.form(), descriptionOf(i))));
    }
  }

  /** Stores at least one item, removes the list's other keys, and returns the last new key. */
  StoredKey put(List<String> texts) {
    var places = new ArrayList<Place>();
    for (String text : texts) {
      if (itemType.isBlank(StoreValue.ofText(text))) {
        throw blankItem(store, setting, places.size());
      }
      places.add(placeOf(places.size()));
    }
    @Nullable StoredKey[] sources = new StoredKey[texts.size()];
    boolean[] isUnchanged = pairWithOldItems(texts, places, sources);
    clearPlaces(places, sources);
    StoredKey last = null;
    for (int i = 0; i < sources.length; i++) {
      last = putItem(i, places.get(i), texts.get(i), sources[i], isUnchanged[i], last);
    }
    return requireNonNull(last);
  }

  static ConfigException blankItem(MatchedStore store, Address list, int position) {
    return new ConfigException(
        store.location(),
        Messages.oneLine(list.name())
            + ": item "
            + (position + 1)
            + " is blank, and a numbered list skips blank items; leave it out");
  }

  /**
   * Finds the old key whose line each item takes over: one with the same text, or else the one at
   * its place if no other item needs that. Returns for each item whether its text is the same.
   */
  private boolean[] pairWithOldItems(
      List<String> texts, List<Place> places, @Nullable StoredKey[] sources) {
    Map<Place, Long> lineCounts =
        patch.keysOf(setting).stream()
            .collect(Collectors.groupingBy(Place::of, Collectors.counting()));
    var free = new LinkedHashMap<Place, StoredKey>();
    var byText = new HashMap<String, Deque<Place>>();
    for (StoredKey key : oldItems) {
      // A store would keep the earlier lines of a key that is repeated, so that is written anew.
      if (lineCounts.getOrDefault(Place.of(key), 0L) == 1) {
        free.put(Place.of(key), key);
        byText.computeIfAbsent(textOf(key), none -> new ArrayDeque<>()).add(Place.of(key));
      }
    }
    var isUnchanged = new boolean[sources.length];
    for (int i = 0; i < sources.length; i++) {
      Deque<Place> same = byText.get(texts.get(i));
      isUnchanged[i] = same != null && !same.isEmpty();
      sources[i] = isUnchanged[i] ? free.remove(requireNonNull(same).remove()) : null;
    }
    for (int i = 0; i < sources.length; i++) {
      sources[i] = isUnchanged[i] ? sources[i] : free.remove(places.get(i));
    }
    return isUnchanged;
  }

  /** Removes the keys that no item takes over, and gives the others their new names. */
  private void clearPlaces(List<Place> places, @Nullable StoredKey[] sources) {
    var targets = new LinkedHashMap<Place, Place>();
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] != null) {
        targets.put(Place.of(sources[i]), places.get(i));
      }
    }
    // Where there are no comments to keep, a key that gets another item is simply overwritten.
    boolean hasComments = store.contents().isFile() || store.contents().hasOrderedSections();
    var overwritten = new HashSet<>(hasComments ? targets.keySet() : places);
    patch.keysOf(setting).stream()
        .filter(key -> !overwritten.contains(Place.of(key)))
        .forEach(patch::removeKey);
    if (hasComments) {
      targets.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
      // All step aside first, since one may want the name of another.
      targets.forEach((from, to) -> rename(from, aside(to)));
      targets.values().forEach(to -> rename(aside(to), to));
    }
  }

  private void rename(Place from, Place to) {
    patch.record(from.moveTo(to));
    patch.record(from.remove());
  }

  /** Returns a name that still ends in a number, by which a file knows to keep the lines sorted. */
  private static Place aside(Place place) {
    return new Place(place.header(), place.key().replaceFirst("]?$", TOO_MANY_DIGITS + "$0"));
  }

  private StoredKey putItem(
      int position,
      Place place,
      String text,
      @Nullable StoredKey source,
      boolean isUnchanged,
      @Nullable StoredKey previous) {
    NameMatch match = names.readBack(place, setting);
    String secretName = setting.isSecret() ? match.secretName() : "";
    StoreValue value = valueOf(text);
    boolean encrypts = Secrets.wouldEncrypt(setting, value, store.layers());
    boolean keepsValue =
        source != null
            && isUnchanged
            && source.secretName().equals(secretName)
            && encrypts == (setting.isSecret() && Secrets.isEncrypted(source.entry()));
    StoreEntry entry;
    if (keepsValue && Place.of(requireNonNull(source)).equals(place)) {
      entry = source.entry();
    } else {
      Form form =
          encrypts
              ? Secrets.formReplacing(source == null ? List.of() : List.of(source), itemType.form())
              : itemType.form();
      if (keepsValue && (encrypts || hasTemplate(requireNonNull(source)))) {
        value = requireNonNull(source).entry().value(form);
      } else if (encrypts) {
        value = Secrets.encrypt(value, secretName, store.layers());
      }
      patch.record(place.put(value, form, descriptionOf(position)));
      entry = place.entry(value, store.location());
    }
    return new StoredKey(entry, place.header(), match.rank(), secretName, match.number(), previous);
  }

  /** Returns true for a value such as {@code %TEMP%}, whose text shows it expanded. */
  private boolean hasTemplate(StoredKey key) {
    return key.entry().value(itemType.form()).template().isPresent();
  }

  /**
   * Names an item like the best spelled one, unless that looks switched off or has a former name.
   */
  private Place placeOf(int position) {
    if (bestSpelled == null
        || bestSpelled.spelling() == NameMatch.FORMER
        || bestSpelled.spelling() == NameMatch.PREFIXED) {
      return names.placeIn(setting.parent(), setting.key() + numbering.ending(position));
    }
    String key = bestSpelled.entry().key();
    int start = key.lastIndexOf(bestSpelled.number());
    String end = key.substring(start + bestSpelled.number().length());
    return new Place(
        bestSpelled.header(), key.substring(0, start) + numbering.digits(position) + end);
  }

  private String descriptionOf(int position) {
    return position == 0 && oldItems.isEmpty() ? setting.member().description() : "";
  }

  /** Gives an item's text its native kind, so that a number is a DWORD in the registry. */
  private StoreValue valueOf(String text) {
    StoreValue plain = StoreValue.ofText(text);
    try {
      return itemType.write(itemType.parse(text), List.of(plain));
    } catch (BadValueException blankOrReference) {
      return plain;
    }
  }

  /** Returns the text of a stored item, or a blank, which no new item has, if it is unreadable. */
  private String textOf(StoredKey key) {
    try {
      StoreValue value =
          setting.isSecret() && Secrets.isEncrypted(key.entry())
              ? Secrets.decrypt(key.entry(), key.secretName(), store.layers())
              : key.entry().value(itemType.form());
      return value.spelling().orElse(value.text());
    } catch (ConfigException unreadable) {
      return "";
    }
  }
}
