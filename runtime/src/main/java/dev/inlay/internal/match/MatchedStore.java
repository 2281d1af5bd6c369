package dev.inlay.internal.match;

import dev.inlay.Layer;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Names;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contents of one store, with its names matched to what is declared. */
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
  Set<String> misspelledHeaders = Set.of();

  /** Null unless a value of the store may refer to other keys. */
  @Nullable ReferenceTargets referenceTargets;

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
    problems.addAll(contents.problems());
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
  public boolean isMisspelled(String header) {
    return misspelledHeaders.contains(header);
  }

  /** Returns true for a soft override, which counts until the program writes the setting. */
  public boolean isSoft() {
    return layer == Layer.OVERRIDE && !locks;
  }

  /**
   * Returns true for policy, unless the same store is also the user's, and so holds more than
   * locks.
   */
  boolean isPolicyAlone() {
    if (layer != Layer.MANDATED) {
      return false;
    }
    for (Store user : layers.stores(Layer.USER)) {
      // Only a file's location is its identity: two databases may each have a table of one name.
      boolean isShared = contents.folder().isPresent() || layers.stores(layer).contains(user);
      if (isShared && user.location().equals(location)) {
        return false;
      }
    }
    return true;
  }

  /** Returns true for the environment, whose names have lost their case and their punctuation. */
  public boolean isEnvironment() {
    return contents.layout() == Layout.FLAT && contents.separator().equals("_");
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

  /** Returns true if a value of the store may refer to other keys. */
  public boolean hasReferences() {
    return referenceTargets != null;
  }

  /** Returns what the keys stand for, if the store {@link #hasReferences}. */
  public ReferenceTargets referenceTargets() {
    return Objects.requireNonNull(referenceTargets);
  }

  /** Returns the store's own problems and those with its names. */
  public ProblemList problems() {
    return problems;
  }

  /** Returns the {@link StoredKey} or the {@link StoredSection} at an address, if there is one. */
  public @Nullable Object find(Address address) {
    if (address.isRoot()) {
      return root;
    }
    return find(address.parent()) instanceof StoredSection parent ? parent.child(address) : null;
  }

  /** Returns the keys that give a setting its value here. */
  public List<StoredKey> winners(Address setting) {
    var section = (StoredSection) find(setting.parent());
    return winners(setting, section, section == null ? null : (StoredKey) section.child(setting));
  }

  /** Returns the keys that give a setting its value, of those that its section has, if any. */
  public List<StoredKey> winners(
      Address setting, @Nullable StoredSection section, @Nullable StoredKey keys) {
    boolean isList = setting.member().type().form().isList();
    if (keys != null) {
      return keys.winners(isList);
    }
    StoredKey legacy =
        inherited.isEmpty() || setting.isEntry()
            ? null
            : inherited.get(Names.normalize(setting.key()));
    if (legacy == null) {
      return List.of();
    }
    if (section == null || section.headers.isEmpty()) {
      return legacy.winners(isList);
    }
    String heir = section.spelling != null ? section.spelling : Collections.min(section.headers);
    var winners = new ArrayList<StoredKey>();
    for (StoredKey key : legacy.winners(isList)) {
      winners.add(key.with(key.entry().inheritedBy(heir.lines().findFirst().orElse(""))));
    }
    return winners;
  }

  /** Returns the type of a setting under this store's rules for values and paths. */
  public ValueType<Object> typeOf(Address setting) {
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
