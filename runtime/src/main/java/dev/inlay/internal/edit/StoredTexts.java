package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreContents;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.ItemNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.schema.Messages;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The map that a migration edits: the text of each stored key by its full name. For one thread.
 *
 * <p>Each stored name is a key of its own. A look-up takes the exact name, or else the only one
 * that matches {@linkplain StepName loosely}, and throws if several do. So {@code get("fontSize")}
 * finds {@code font-size}. A {@link #put} is stricter, since it would overwrite the key that it
 * takes.
 */
final class StoredTexts extends AbstractMap<String, String> {
  /** Says that a name may mean several keys. The message has only stored or declared names. */
  static final class AmbiguousNameException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private AmbiguousNameException(String message) {
      super(message);
    }

    private AmbiguousNameException(List<Text> matches) {
      super(
          matches.stream()
              .map(match -> Messages.oneLine(match.getKey()))
              .collect(
                  Collectors.joining(
                      ", ", "a name in the step matches several keys: ", "; keep one of them")));
    }
  }

  /** A name as the store or a step has spelled it, and its text. */
  final class Text implements Entry<String, String> {
    final StepName name;

    /** The stored key that it stands for, or null if it is new. */
    final @Nullable OldKey old;

    /** The number of the step that spelled the name, or 0 for the store. */
    private final int author = step;

    private String text;

    private Text(StepName name, @Nullable OldKey old, String text) {
      this.name = name;
      this.old = old;
      this.text = text;
    }

    /** Returns the text without noting that a step has seen it. */
    String text() {
      return text;
    }

    @Override
    public String getKey() {
      return name.text();
    }

    @Override
    public String getValue() {
      if (old != null) {
        seen.add(old);
      }
      return text;
    }

    @Override
    public String setValue(String changed) {
      String previous = getValue();
      text = requireNonNull(changed, "the text is null; remove the key instead");
      return previous;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry<?, ?> entry
          && getKey().equals(entry.getKey())
          && getValue().equals(entry.getValue());
    }

    @Override
    public int hashCode() {
      return getKey().hashCode() ^ text.hashCode();
    }

    @Override
    public String toString() {
      return getKey() + "=" + getValue();
    }

    @SuppressWarnings("ReferenceEquality") // An equal text may have taken its place.
    private boolean isPresent() {
      return texts.get(getKey()) == this;
    }
  }

  private final MatchedStore store;
  private final Map<String, Text> texts = new LinkedHashMap<>();

  /** The spellings of each loose name. Removed ones stay, so that a put can take their place. */
  private final Map<List<String>, Map<String, Text>> spellings = new HashMap<>();

  private final Set<String> storedSections = new HashSet<>();
  private final Set<OldKey> seen = new LinkedHashSet<>();
  private int step;
  private boolean wasConsulted;

  StoredTexts(MatchedStore store, List<OldKey> keys) {
    this.store = store;
    for (OldKey key : keys) {
      add(new Text(StepName.ofKey(store, key.name()), key, key.text()));
      storedSections.add(StepName.sectionOf(key.name()));
    }
  }

  void beginStep() {
    step++;
    wasConsulted = false;
  }

  /** Returns true if the present step has used the map, and so may depend on what is stored. */
  boolean wasConsulted() {
    return wasConsulted;
  }

  /** Returns the keys whose text any step has been given. */
  Set<OldKey> seen() {
    return Collections.unmodifiableSet(seen);
  }

  List<Text> all() {
    return List.copyOf(texts.values());
  }

  @Override
  public @Nullable String get(@Nullable Object name) {
    Text found = find(name);
    return found == null ? null : found.getValue();
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return find(name) != null;
  }

  @Override
  public @Nullable String remove(@Nullable Object name) {
    return take(find(name));
  }

  /** Null removes the name, so that {@code put(a, remove(b))} moves a key that may not be there. */
  @Override
  public @Nullable String put(String name, @Nullable String text) {
    Text target = consult().get(name);
    target = target != null ? target : only(targets(given(name), true));
    if (text == null) {
      return take(target);
    }
    if (target != null) {
      return target.setValue(text);
    }
    StepName added = StepName.ofKey(store, name);
    add(new Text(added, reclaim(added), text));
    return null;
  }

  // These change the key that they have looked up, which a put under the given name might not.

  @Override
  public @Nullable String compute(
      String name,
      BiFunction<? super String, ? super @Nullable String, ? extends @Nullable String> change) {
    return super.compute(spelled(name), (stored, text) -> change.apply(name, text));
  }

  @Override
  public @Nullable String computeIfPresent(
      String name, BiFunction<? super String, ? super String, ? extends @Nullable String> change) {
    return super.computeIfPresent(spelled(name), (stored, text) -> change.apply(name, text));
  }

  @Override
  public @Nullable String merge(
      String name,
      String text,
      BiFunction<? super String, ? super String, ? extends @Nullable String> change) {
    return super.merge(spelled(name), text, change);
  }

  @Override
  public @Nullable String replace(String name, String text) {
    return super.replace(spelled(name), text);
  }

  @Override
  public boolean replace(String name, String oldText, String text) {
    return super.replace(spelled(name), oldText, text);
  }

  /** Its names match as they do in the map. */
  @Override
  public Set<String> keySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<String> iterator() {
        return consult().keySet().iterator();
      }

      @Override
      public int size() {
        return consult().size();
      }

      @Override
      public boolean contains(@Nullable Object name) {
        return containsKey(name);
      }

      @Override
      public boolean remove(@Nullable Object name) {
        return removeAll(Collections.singleton(name));
      }

      @Override
      public boolean removeAll(Collection<?> names) {
        Set<String> found = spelled(names);
        found.forEach(texts::remove);
        return !found.isEmpty();
      }

      @Override
      public boolean retainAll(Collection<?> names) {
        return consult().keySet().retainAll(spelled(names));
      }
    };
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return new AbstractSet<>() {
      @Override
      @SuppressWarnings("unchecked") // An iterator only hands its elements out.
      public Iterator<Entry<String, String>> iterator() {
        return (Iterator<Entry<String, String>>) (Iterator<?>) consult().values().iterator();
      }

      @Override
      public int size() {
        return consult().size();
      }
    };
  }

  /** Leaves out the values, since a step may print the map. */
  @Override
  public String toString() {
    return keySet().toString();
  }

  private Map<String, Text> consult() {
    wasConsulted = true;
    return texts;
  }

  private @Nullable Text find(@Nullable Object name) {
    if (!(name instanceof String text)) {
      return null;
    }
    Text exact = consult().get(text);
    return exact != null
        ? exact
        : only(spellingsOf(given(text)).values().stream().filter(Text::isPresent).toList());
  }

  /** Reads a name that a step gives and the map lacks. It must not pass for another item's. */
  private StepName given(String name) {
    NameMatch key = FlatNames.key(store.schema(), name);
    String fault =
        ItemNames.faultOfSection(
            key != null ? key : FlatNames.section(store.schema(), StepName.sectionOf(name)));
    if (fault != null) {
      throw new AmbiguousNameException("a name in the step cannot be used, since " + fault);
    }
    return StepName.ofKey(store, name);
  }

  /** Returns the spelling under which a look-up finds a name, or else the name. */
  private String spelled(String name) {
    Text found = find(name);
    return found == null ? name : found.getKey();
  }

  private Set<String> spelled(Collection<?> names) {
    var all = new HashSet<String>();
    for (Object name : names) {
      Text found = find(name);
      if (found != null) {
        all.add(found.getKey());
      }
    }
    return all;
  }

  /** Lists the present or else the removed texts that a put under another spelling may replace. */
  private List<Text> targets(StepName name, boolean present) {
    return spellingsOf(name).values().stream()
        .filter(other -> other.isPresent() == present && other.name.strict().equals(name.strict()))
        .filter(other -> name.setting() != null || !isEvidentlyAnother(name, other))
        .toList();
  }

  /**
   * Any part of an undeclared name may have been the name of an entry. So two spellings stay apart
   * if the step itself uses both, or if the store has a section of each.
   */
  private boolean isEvidentlyAnother(StepName name, Text other) {
    StoreContents contents = store.contents();
    boolean sharesSection = name.section().equals(other.name.section());
    boolean isOneKeyToTheStore =
        contents.ignoresCase()
            && name.text().equalsIgnoreCase(other.getKey())
            && (sharesSection || !contents.hasExactNames());
    boolean hasOwnSection = !sharesSection && storedSections.contains(name.section());
    return !isOneKeyToTheStore && (other.author == step || hasOwnSection);
  }

  /** Returns the removed key that a new name stands for again, so that it keeps its line. */
  private @Nullable OldKey reclaim(StepName name) {
    Text same = spellingsOf(name).get(name.text());
    List<Text> removed = same != null ? List.of(same) : targets(name, false);
    if (removed.size() != 1) {
      return null;
    }
    spellingsOf(name).remove(removed.get(0).getKey());
    return removed.get(0).old;
  }

  private void add(Text text) {
    texts.put(text.getKey(), text);
    spellingsOf(text.name).put(text.getKey(), text);
  }

  private @Nullable String take(@Nullable Text text) {
    return text == null ? null : requireNonNull(texts.remove(text.getKey())).getValue();
  }

  private Map<String, Text> spellingsOf(StepName name) {
    return spellings.computeIfAbsent(name.loose(), none -> new LinkedHashMap<>(2));
  }

  private static @Nullable Text only(List<Text> matches) {
    if (matches.size() > 1) {
      throw new AmbiguousNameException(matches);
    }
    return matches.isEmpty() ? null : matches.get(0);
  }
}
