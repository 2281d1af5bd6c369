package dev.inlay.scaffold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Decides on the keys of a section: settings with types and defaults, or one map. */
final class KeyPlanner {
  /** Leaves the processor's limit of 3,000 getters some room for sections. */
  private static final int MOST_SETTINGS = 2_000;

  private static final int LONGEST_DEFAULT = 2_000;

  /** More texts than this in one section are a catalogue, such as a translation. */
  private static final int MOST_TEXTS = 60;

  private static final String NAMES_OF_MAPS = "(?i)alias(es)?|env(ironment)?|variables|headers";

  private static final String NAMELESS = "a value without a name cannot be a setting";

  /** What a line has been planned as. */
  record Use(TypeGuess type, boolean isSecret) {}

  private final SampleFile file;
  private final Notes notes;

  private final Map<StoreEntry, Use> uses = new HashMap<>();

  KeyPlanner(SampleFile file, Notes notes) {
    this.file = file;
    this.notes = notes;
  }

  Optional<Use> useOf(StoredKey key) {
    return Optional.ofNullable(uses.get(key.entry()));
  }

  /** Returns the settings of an interface that is to serve all the given blocks. */
  List<Member> settings(List<Block> blocks, StoredNames names) {
    var samplesByName = new LinkedHashMap<String, List<List<StoredKey>>>();
    // What is a list in one entry need not be one in the next.
    Predicate<StoredKey> isNumbered =
        key -> !names.isEntry() && file.numbered().ofKey(key.entry()).isPresent();
    UnaryOperator<StoredKey> asDeclared =
        key -> isNumbered.test(key) ? key.renamed(NumberedNames.withoutNumber(key.name())) : key;
    for (Block block : blocks) {
      group(block.keys.stream().map(asDeclared).toList(), StoredNames::loose)
          .forEach(
              (name, keys) -> {
                List<List<StoredKey>> samples =
                    samplesByName.computeIfAbsent(name, absent -> new ArrayList<>());
                StoredKey declared = (samples.isEmpty() ? keys : samples.get(0)).get(0);
                samples.add(inOneSpelling(keys, declared.name()));
              });
    }
    var settings = new ArrayList<Member>();
    for (List<List<StoredKey>> samples : samplesByName.values()) {
      Optional<Member> setting =
          isNumbered.test(samples.get(0).get(0))
              ? numberedKeys(samples.get(0), blocks.get(0))
              : setting(samples, blocks, names.isEntry());
      Optional<String> obstacle = obstacle(samples.get(0).get(0), setting.isPresent());
      if (obstacle.isEmpty() && settings.size() == MOST_SETTINGS) {
        obstacle = Optional.of("its section has more than " + MOST_SETTINGS + " keys");
      }
      if (obstacle.isEmpty() && !names.claimKey(samples.get(0).get(0).name())) {
        obstacle = Optional.of("another setting would have the same environment variable");
      }
      if (obstacle.isPresent()) {
        String reason = obstacle.get();
        samples.forEach(sample -> sample.forEach(key -> notes.leftOut(key, reason)));
      } else {
        settings.add(setting.orElseThrow());
      }
    }
    return settings;
  }

  private static Map<String, List<StoredKey>> group(
      List<StoredKey> keys, UnaryOperator<String> form) {
    return keys.stream()
        .collect(groupingBy(key -> form.apply(key.name()), LinkedHashMap::new, toList()));
  }

  /** Of names that differ in more than case, the runtime reads the declared one. */
  private List<StoredKey> inOneSpelling(List<StoredKey> keys, String declared) {
    Map<String, List<StoredKey>> spellings = group(keys, StoredNames::fold);
    List<StoredKey> read =
        spellings.getOrDefault(StoredNames.fold(declared), spellings.values().iterator().next());
    keys.stream()
        .filter(key -> !read.get(0).name().equalsIgnoreCase(key.name()))
        .forEach(key -> notes.leftOut(key, "it would be one setting with " + read.get(0).name()));
    return read;
  }

  private static Optional<String> obstacle(StoredKey key, boolean hasType) {
    if (key.name().isEmpty()) {
      return Optional.of(NAMELESS);
    }
    if (key.mayBeSecretText()) {
      return Optional.of("the line does not look like a setting");
    }
    if (!StoredNames.isKey(key.name())) {
      return Optional.of("not every store could hold its name");
    }
    return hasType ? Optional.empty() : Optional.of("no type can read its values");
  }

  /** Such a list gets no default, since an emptied one would then need a key that says so. */
  private Optional<Member> numberedKeys(List<StoredKey> items, Block block) {
    StoredKey first = items.get(0);
    boolean isSecret = Secrets.isSecretSection(block.name) || holdsSecret(items);
    String ending = file.numbered().ofKey(first.entry()).orElseThrow();
    Optional<TypeGuess> type =
        TypeGuess.ofItems(first.name(), items, file.layout() == Layout.TREE, isSecret);
    type.ifPresent(item -> accept(items, item, isSecret));
    return type.map(
        item -> new Member.NumberedKeys(first.name(), first.comment(), item, isSecret, ending));
  }

  private Optional<Member> setting(
      List<List<StoredKey>> samples, List<Block> blocks, boolean isEntry) {
    List<StoredKey> keys = samples.stream().flatMap(List::stream).toList();
    String name = keys.get(0).name();
    boolean isSecret = Secrets.isSecretSection(blocks.get(0).name) || holdsSecret(keys);
    boolean isEverywhere = samples.size() == blocks.size();
    var readable = new ArrayList<>(samples);
    if (!isEverywhere) {
      inherited(name).ifPresent(readable::add);
    }
    Optional<TypeGuess> guess = guess(name, readable, isSecret);
    if (guess.isEmpty()) {
      return Optional.empty();
    }
    TypeGuess type = guess.get();
    accept(keys, type, isSecret);
    List<Optional<String>> texts = samples.stream().map(type::textOf).distinct().toList();
    // One entry tells nothing of what the next will have.
    boolean isTypical = isEverywhere && !(isEntry && blocks.size() == 1);
    boolean alwaysHasValue = isTypical && !texts.contains(Optional.<String>empty());
    Optional<String> defaultText = Optional.empty();
    if (keys.stream().anyMatch(StoredKey::standsAlone)) {
      defaultText = Optional.of("false"); // A flag is off where it is absent.
    } else if (alwaysHasValue && texts.size() == 1 && !isSecret && !isExpanded(keys)) {
      defaultText = texts.get(0).filter(text -> text.length() <= LONGEST_DEFAULT);
      if (keys.stream().anyMatch(key -> Secrets.mayBeSecret(key, file.name()))) {
        defaultText = Optional.empty();
        notes.mayBeSecret(keys.get(0));
      }
    }
    boolean isRequired = alwaysHasValue && isEntry && !isSecret;
    String comment =
        keys.stream().map(StoredKey::comment).filter(c -> !c.isBlank()).findFirst().orElse("");
    return Optional.of(new Member.Setting(name, comment, type, isSecret, defaultText, !isRequired));
  }

  /** Returns what a section without a key would get from {@code [DEFAULT]}. */
  private Optional<List<StoredKey>> inherited(String name) {
    return file.layout() == Layout.INHERITED_ROOT
        ? Optional.ofNullable(
            group(file.root().keys, StoredNames::loose).get(StoredNames.loose(name)))
        : Optional.empty();
  }

  /** What a variable or a reference expands to here is no default for other files. */
  private static boolean isExpanded(List<StoredKey> keys) {
    return keys.stream().anyMatch(key -> key.hasTemplate() || key.hasReference());
  }

  /** Binary data goes by its name alone, since all of it would look random. */
  private static boolean holdsSecret(List<StoredKey> keys) {
    return keys.stream()
        .filter(key -> !key.standsAlone())
        .anyMatch(key -> Secrets.isSecret(key.name(), key.isText() ? key.text() : ""));
  }

  private Optional<TypeGuess> guess(String name, List<List<StoredKey>> samples, boolean isSecret) {
    return TypeGuess.of(name, samples, file.layout() == Layout.TREE, isSecret);
  }

  /** Records that some keys get a type, and notes the warnings that they will then draw. */
  private void accept(List<StoredKey> keys, TypeGuess type, boolean isSecret) {
    for (StoredKey key : keys) {
      uses.put(key.entry(), new Use(type, isSecret));
      type.doubt(key).ifPresent(doubt -> notes.add(key.entry().location(), doubt));
    }
  }

  /** Returns a map for a section whose keys are data rather than settings, or that has none. */
  Optional<Member> freeKeys(String name, String comment, List<Block> blocks) {
    List<List<StoredKey>> samples =
        blocks.stream()
            .flatMap(block -> group(block.keys, StoredNames::fold).values().stream())
            .filter(sample -> !sample.get(0).name().isEmpty())
            .toList();
    List<StoredKey> keys = samples.stream().flatMap(List::stream).toList();
    boolean isSmall = group(keys, StoredNames::fold).size() <= MOST_TEXTS;
    boolean areLogins =
        !keys.isEmpty() && Secrets.isListOfLogins(name, keys.stream().map(StoredKey::text));
    boolean isSecret = areLogins || Secrets.isSecretSection(name) || (isSmall && holdsSecret(keys));
    if (keys.stream().anyMatch(StoredKey::standsAlone)) {
      return Optional.empty();
    }
    Optional<TypeGuess> type = guess(name, samples, isSecret);
    boolean isCatalogue =
        !isSmall && keys.stream().filter(KeyPlanner::isProse).count() * 3 > keys.size();
    boolean isMap =
        isCatalogue
            || areLogins
            || name.matches(NAMES_OF_MAPS)
            || areData(keys)
            || differInSign(keys);
    if (type.isEmpty() || !isMap) {
      return Optional.empty();
    }
    accept(keys, type.get(), isSecret);
    blocks.stream()
        .flatMap(block -> block.keys.stream())
        .filter(key -> key.name().isEmpty())
        .forEach(key -> notes.leftOut(key, NAMELESS));
    return Optional.of(new Member.FreeKeys(name, comment, type.get(), isSecret));
  }

  /**
   * Returns true if keys differ only in a sign, as Unreal's {@code +Paths} and {@code -Paths} do.
   * Two settings cannot have such names, since they would share an environment variable, but two
   * entries of a map can.
   */
  private static boolean differInSign(List<StoredKey> keys) {
    return group(keys, name -> StoredNames.fold(name).replaceFirst("^[-+.!]", "")).values().stream()
        .anyMatch(same -> group(same, StoredNames::fold).size() > 1);
  }

  private static boolean isProse(StoredKey key) {
    return key.isText() && key.text().chars().anyMatch(c -> c == ' ' || c >= 0x80);
  }

  /**
   * Returns true if most names are numbers, paths or addresses, or if many of the keys could not be
   * declared as settings.
   */
  private static boolean areData(List<StoredKey> keys) {
    long odd = keys.stream().filter(key -> !key.name().matches("[_+]?\\p{L}[^/\\\\@*:]*")).count();
    Collection<List<StoredKey>> rivals = group(keys, StoredNames::variable).values();
    long declarable =
        rivals.stream()
            .flatMap(
                same -> same.stream().filter(k -> k.name().equalsIgnoreCase(same.get(0).name())))
            .filter(key -> StoredNames.isKey(key.name()))
            .count();
    return rivals.size() > MOST_SETTINGS
        || odd * 2 > keys.size()
        || declarable * 4 <= keys.size() * 3L;
  }
}
