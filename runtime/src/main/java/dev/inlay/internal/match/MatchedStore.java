package dev.inlay.internal.match;

import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.store.FlatStore;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of one store, or of one file of it, with its names matched to what is declared. */
public final class MatchedStore {
  private final ConfigSchema schema;
  private final Layers layers;
  private final Layer layer;
  private final boolean locks;
  private final String location;
  private final StoreContents contents;
  private final StoredSection root;
  private final ProblemList problems = new ProblemList();

  /** The keys of {@code [DEFAULT]} that other sections inherit, by their normalised names. */
  final Map<String, StoredKey> inherited = new HashMap<>();

  /** The headers that the file's own program does not take for the sections that Inlay does. */
  Set<Header> misspelledHeaders = Set.of();

  /** The keys that were matched by {@linkplain CutNames cut names}. */
  final List<StoreEntry> cutEntries = new ArrayList<>(0);

  /**
   * The cut names that stay unknown, each with the numbered item that it names and that is missing.
   */
  final Map<NameMatch, StoreEntry> keysOfMissingItems = new HashMap<>();

  /** Null unless the store's dialect may put the values of other keys into one. */
  @Nullable InterpolationTargets interpolationTargets;

  private @Nullable UndeclaredKeys undeclaredKeys;

  /** Starts with no names matched; {@link StoreMatcher} fills it. */
  MatchedStore(
      ConfigSchema schema,
      Layers layers,
      Layer layer,
      boolean locks,
      String location,
      StoreContents contents) {
    this.schema = schema;
    this.layers = layers;
    this.layer = layer;
    this.locks = locks;
    this.location = location;
    this.contents = contents;
    root = new StoredSection(schema.root());
    for (Problem problem : contents.problems()) {
      if (!problem.message().endsWith(FlatStore.UNREAD_SECTION) || !ignoresUnknown()) {
        problems.add(problem);
      }
    }
  }

  public ConfigSchema schema() {
    return schema;
  }

  public Layers layers() {
    return layers;
  }

  public Layer layer() {
    return layer;
  }

  public boolean locks() {
    return locks;
  }

  /** Returns true if the file's own program passes over the keys under a header. */
  public boolean isMisspelled(Header header) {
    return misspelledHeaders.contains(header);
  }

  /** Returns true if this is a soft override, which counts until the program writes the setting. */
  public boolean isSoft() {
    return layer == Layer.OVERRIDE && !locks;
  }

  /** Returns true if unknown names pass in silence. In policy each is a lock that does not hold. */
  boolean ignoresUnknown() {
    return layers.isIgnoringUnknown() && !isPolicyAlone();
  }

  /** Returns true if this is policy, and the same store does not also serve as the user's. */
  boolean isPolicyAlone() {
    if (layer != Layer.MANDATED) {
      return false;
    }
    for (Store user : layers.stores(Layer.USER)) {
      // Only a file's location is its identity: two databases may each have a table of one name.
      boolean isShared = contents.isFile() || layers.stores(layer).contains(user);
      if (isShared && user.location().equals(location)) {
        return false;
      }
    }
    return true;
  }

  public String location() {
    return location;
  }

  public StoreContents contents() {
    return contents;
  }

  public StoredSection root() {
    return root;
  }

  /** Returns true if the store's dialect may put the values of other keys into one. */
  public boolean hasInterpolation() {
    return interpolationTargets != null;
  }

  /** Returns what the keys stand for, if the store {@link #hasInterpolation}. */
  public InterpolationTargets interpolationTargets() {
    return Objects.requireNonNull(interpolationTargets);
  }

  /** Returns the keys that name no setting. They are gathered only for references to find. */
  public UndeclaredKeys undeclaredKeys() {
    undeclaredKeys = undeclaredKeys != null ? undeclaredKeys : new UndeclaredKeys(contents);
    return undeclaredKeys;
  }

  /** Returns the keys that were matched by {@linkplain CutNames cut names} when it was read. */
  public List<StoreEntry> cutEntries() {
    return cutEntries;
  }

  /** Returns an unknown key that an item of a numbered list would get if it took a free number. */
  public @Nullable StoreEntry unknownKeyAt(Address list, long number) {
    for (Map.Entry<NameMatch, StoreEntry> key : keysOfMissingItems.entrySet()) {
      NameMatch item = key.getKey();
      if (item.means(list.entry("")) && item.address().key().equals(Long.toString(number))) {
        return key.getValue();
      }
    }
    return null;
  }

  /** Returns the store's own problems and those with its names. */
  public ProblemList problems() {
    return problems;
  }

  /** Returns what the store has at an address, if anything. An entry's case need not match. */
  public @Nullable StoredNode find(Address address) {
    if (address.isRoot()) {
      return root;
    }
    StoredSection parent = findSection(address.parent());
    return parent == null ? null : parent.child(address);
  }

  /** Returns what the store has for a section or a container, if anything. */
  public @Nullable StoredSection findSection(Address address) {
    return find(address) instanceof StoredSection section ? section : null;
  }

  /** Returns the keys that give a setting its value here. */
  public List<StoredKey> winners(Address setting) {
    return winners(setting, findSection(setting.parent()), find(setting));
  }

  /**
   * Returns the keys that give a setting its value here, for a caller who has looked them up.
   *
   * @param section what the store has for the setting's section
   * @param node what it has for the setting; without that, a key of {@code [DEFAULT]} may apply
   */
  public List<StoredKey> winners(
      Address setting, @Nullable StoredSection section, @Nullable StoredNode node) {
    boolean isList = setting.member().type().form().isList();
    if (node instanceof StoredKey keys) {
      return keys.winners(isList);
    }
    StoredKey fromDefault =
        inherited.isEmpty() || setting.isEntry()
            ? null
            : inherited.get(Names.normalize(setting.key()));
    if (fromDefault == null) {
      return List.of();
    }
    if (section == null || section.headers().isEmpty()) {
      return fromDefault.winners(isList);
    }
    Header heir = section.spelling();
    if (heir == null) {
      heir = Collections.min(section.headers(), Comparator.comparing(Header::name));
    }
    var winners = new ArrayList<StoredKey>();
    for (StoredKey key : fromDefault.winners(isList)) {
      winners.add(key.with(key.entry().inheritedBy(heir.name())));
    }
    return winners;
  }

  /**
   * Returns the type of a setting under this store's rules for values and paths. If the layers
   * expand references, it escapes and unescapes text, and refuses text that has a reference.
   */
  public ValueType<Object> typeOf(Address setting) {
    return layers.isExpandingReferences()
        ? typeOf(setting, ReferenceText.NO_VALUES)
        : withPaths(setting);
  }

  /**
   * Returns true if a value has references, so that its type alone cannot tell whether it is good.
   */
  public boolean isToBeExpanded(StoreValue value) {
    return layers.isExpandingReferences() && ReferenceText.hasReference(value.text());
  }

  /** Returns the same type, but one that follows references. */
  public ValueType<Object> typeOf(Address setting, ReferenceText.Values values) {
    return withPaths(setting).withReferences(values);
  }

  private ValueType<Object> withPaths(Address setting) {
    ValueType<Object> type = spellingOf(setting);
    return layers.isResolvingPaths()
        ? type.withPaths(System::getenv, contents.folder().orElse(null))
        : type;
  }

  /** Returns the type of a setting as this store spells it, which leaves paths as they are. */
  public ValueType<Object> spellingOf(Address setting) {
    ValueType<Object> type = withOwnWords(setting.member().type());
    Program program = contents.program().isPresent() ? Program.of(contents) : null;
    return program == null ? type : type.forProgram(program.atKey(setting.key()));
  }

  /** Returns a type that knows this store's words for true and false. */
  public <T> ValueType<T> withOwnWords(ValueType<T> type) {
    List<String> words = contents.booleanWords();
    return words.isEmpty() ? type : type.withBooleanWords(words.get(0), words.get(1));
  }
}
