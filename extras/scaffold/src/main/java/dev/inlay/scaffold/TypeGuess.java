package dev.inlay.scaffold;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Kind;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The narrowest type that is safe for some values. The looks of a text propose a type, so that
 * {@code 007} and the version {@code 1.10} stay text; the runtime's own type then has to read it.
 */
record TypeGuess(Scalar item, Storage storage) {
  private static final String TRUTH = "(?i)true|false|yes|no|on|off";
  private static final String UUID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
  private static final String WHOLE = "0|-?[1-9]\\d*|0x\\p{XDigit}+";
  private static final String ANY = "(?s).*";

  /** The words of names whose values only look like numbers. */
  private static final String CODE = "(?!.* (version|ver|release|phone|zip|serial)( |$))" + ANY;

  /** The words of names under which many digits identify something, though a few may count. */
  private static final Pattern IDENTIFYING =
      Pattern.compile(
          " (id|(zip|post)?code|date|colou?r|fax|mobile|tel|iban|isbn|ean|sku"
              + "|(account|card|customer|invoice|order) (number|no)|account)$");

  private static final String OF_SIZE = ".*(size|mem|buffer|cache|heap|packet|quota|bytes).*";
  private static final String OF_TIME =
      ".*(time|interval|delay|period|duration|ttl|age|wait|expir|every|after|sec$).*";

  /** The types of single values, narrowest first. */
  @SuppressWarnings("ImmutableEnumChecker") // Types are immutable.
  enum Scalar {
    BOOLEAN(Types.ofBoolean(), ANY, TRUTH),
    OCTAL(Types.inRadix(Types.ofInt(), 8), ".*(mode|perm|mask).*", "0[0-7]{3,4}"),
    INT(Types.ofInt(), CODE, WHOLE),
    LONG(Types.ofLong(), CODE, WHOLE),
    DOUBLE(Types.ofDouble(), CODE, "-?(0|[1-9]\\d{0,6})(\\.\\d{1,8})?"),
    SMALL_SIZE(Types.ofByteSize(), OF_SIZE, "(?i)\\d+ ?([kmgt](i?b)?)?"),
    SIZE(Types.ofByteSize(), ANY, "\\d+(\\.\\d+)? ?[kKMGT]i?B|\\d+M"),
    MINUTES(Types.ofDuration(), OF_TIME, "\\d+ ?[a-z]+( ?\\d+[a-z]+){0,3}"),
    DURATION(Types.ofDuration(), ANY, "\\d+(ms|s|h)|\\d+ ?(sec|min|hour|day)[a-z]*|\\d+h ?\\d+m"),
    DATE(Types.ofLocalDate(), ANY, "\\d{4}-\\d\\d-\\d\\d"),
    ID(Types.ofUuid(), ANY, UUID),
    URI(Types.ofUri(), ANY, "https?://[^\\s,]+"),
    PATH(
        Types.ofPath(),
        ".*(path|dir|directory|folder|file|home|root|log|socket)$",
        "(?=.{1,255}$)((~|\\.\\.)?(/[\\w. +-]+)+|[A-Za-z]:(\\\\[\\w. ()+-]+)+)"),
    BYTES(Types.ofBytes(), ANY, "(?!)"),
    STRING(Types.ofString(), ANY, ANY);

    final ValueType<?> type;
    private final Predicate<String> suitsName;
    private final Predicate<String> suitsText;

    Scalar(ValueType<?> type, String name, String text) {
      this.type = type;
      suitsName = Pattern.compile(name).asMatchPredicate();
      suitsText = Pattern.compile(text).asMatchPredicate();
    }

    /** Returns the kind in which a store with native types keeps it. */
    private Kind kind() {
      return switch (this) {
        case BOOLEAN -> Kind.BOOLEAN;
        case OCTAL, INT -> Kind.INT32;
        case LONG -> Kind.INT64;
        case BYTES -> Kind.BYTES;
        default -> Kind.TEXT;
      };
    }
  }

  /** How the items are stored, if there are any. */
  enum Storage {
    SINGLE,
    LIST,
    REPEATED_KEYS,
    LINES,
    SEMICOLONS;

    ValueType<?> of(ValueType<?> item) {
      return this == SINGLE ? item : listOf(item);
    }

    <T> ValueType<List<T>> listOf(ValueType<T> item) {
      ValueType<List<T>> list = Types.listOf(item);
      return switch (this) {
        case REPEATED_KEYS -> Types.repeatedKeys(list);
        case LINES -> Types.separatedBy(list, "\n");
        case SEMICOLONS -> Types.separatedBy(list, ";");
        default -> list;
      };
    }
  }

  static boolean isTruth(String text) {
    return text.matches(TRUTH);
  }

  static boolean isUuid(String text) {
    return text.matches(UUID);
  }

  /**
   * Finds the type of a key.
   *
   * @param samples the lines that give it a value, for each section that has it
   * @param keepsKinds whether the store has native types, so that a write must not change one
   * @param isSecret whether its looks are to be ignored, since a PIN is no number
   */
  static Optional<TypeGuess> of(
      String name, List<List<StoredKey>> samples, boolean keepsKinds, boolean isSecret) {
    String words = " " + String.join(" ", JavaNames.words(name));
    return narrowest(
        words, samples, storages(words, samples, keepsKinds, isSecret), keepsKinds, isSecret);
  }

  /** Finds the type of the items of a list, each of which has a key of its own. */
  static Optional<TypeGuess> ofItems(
      String name, List<StoredKey> items, boolean keepsKinds, boolean isSecret) {
    String words = " " + String.join(" ", JavaNames.singular(JavaNames.words(name)));
    List<List<StoredKey>> samples = items.stream().map(List::of).toList();
    return narrowest(words, samples, List.of(Storage.SINGLE), keepsKinds, isSecret);
  }

  private static Optional<TypeGuess> narrowest(
      String words,
      List<List<StoredKey>> samples,
      List<Storage> storages,
      boolean keepsKinds,
      boolean isSecret) {
    List<StoredKey> keys = samples.stream().flatMap(List::stream).toList();
    if (keys.stream().anyMatch(key -> key.value().isEmpty())) {
      return Optional.empty();
    }
    boolean isOnlyText = isSecret || keys.stream().anyMatch(key -> isNoNumber(words, key.text()));
    for (Storage storage : storages) {
      for (Scalar item : Scalar.values()) {
        var guess = new TypeGuess(item, storage);
        boolean isByKind = keepsKinds && item.kind() != Kind.TEXT && item != Scalar.OCTAL;
        boolean isByLooks = !isOnlyText && item.suitsName.test(words);
        if ((item == Scalar.STRING || isByKind || isByLooks)
            && samples.stream().allMatch(sample -> guess.holds(sample, keepsKinds))
            && (item == Scalar.STRING || guess.isShownBy(keys))) {
          return Optional.of(guess);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns true if the digits are a code, such as an account number. Nobody calculates with those,
   * and the next one may start with a zero.
   */
  private static boolean isNoNumber(String words, String text) {
    if (words.endsWith(" order") && text.matches("\\d{4,}")) {
      // In 3210, each digit stands for one of the things that are put in order.
      return text.chars().distinct().count() == text.length();
    }
    return text.matches("\\d{5,}") && IDENTIFYING.matcher(words).find();
  }

  /** Returns the likeliest way first. */
  private static List<Storage> storages(
      String words, List<List<StoredKey>> samples, boolean keepsKinds, boolean isSecret) {
    List<StoredKey> keys = samples.stream().flatMap(List::stream).toList();
    if (keys.stream().anyMatch(key -> key.isItem() || kindOf(key) == Kind.ITEMS)) {
      return List.of(Storage.LIST);
    }
    if (samples.stream().anyMatch(sample -> sample.size() > 1)) {
      return List.of(Storage.REPEATED_KEYS, Storage.SINGLE);
    }
    List<String> texts = keys.stream().map(StoredKey::text).filter(t -> !t.isBlank()).toList();
    // A list is split before its references are expanded, so their commas would part nothing.
    if (keepsKinds
        || isSecret
        || texts.isEmpty()
        || keys.stream().anyMatch(StoredKey::hasReference)) {
      return List.of(Storage.SINGLE);
    }
    boolean isPlural = words.matches(".*([^su]s|list)");
    if (texts.stream()
        .anyMatch(text -> text.startsWith("\n") || (isPlural && text.contains("\n")))) {
      boolean hasCommas = texts.stream().anyMatch(text -> text.contains(",\n"));
      return List.of(hasCommas ? Storage.LIST : Storage.LINES, Storage.SINGLE);
    }
    if (texts.stream().allMatch(text -> text.endsWith(";") && text.matches("[\\w/.+;-]+"))) {
      return List.of(mostItems(keys) > 1 ? Storage.LIST : Storage.SEMICOLONS, Storage.SINGLE);
    }
    boolean hasCommas =
        texts.stream().allMatch(TypeGuess::isLikeItems) && mostItems(keys) > (isPlural ? 1 : 2);
    return hasCommas ? List.of(Storage.LIST, Storage.SINGLE) : List.of(Storage.SINGLE);
  }

  /** Counts as a plain list does, whose form is up to the dialect. */
  private static int mostItems(List<StoredKey> keys) {
    var plain = new TypeGuess(Scalar.STRING, Storage.LIST);
    return keys.stream()
        .filter(key -> plain.holds(List.of(key), false))
        .mapToInt(key -> plain.texts(plain.values(List.of(key))).size())
        .max()
        .orElse(0);
  }

  /**
   * Returns true if the text is only words or only numbers between commas. Prose is not, nor is a
   * mix such as {@code Mono,12,bold}.
   */
  private static boolean isLikeItems(String text) {
    List<String> items = Stream.of(text.split(",", -1)).map(String::strip).toList();
    return items.stream().allMatch(item -> item.matches("[\\w./:@*~+-]+"))
        && items.stream().map(item -> item.matches("[-\\d.]+")).distinct().count() == 1;
  }

  private static Kind kindOf(StoredKey key) {
    return key.value().map(StoreValue::kind).orElse(Kind.NONE);
  }

  ValueType<?> valueType() {
    return storage.of(item.type);
  }

  /** Returns the class of a value, or of an item. */
  Class<?> itemClass() {
    return item.type.itemClass();
  }

  /**
   * Returns true if some value is evidence for the type. A blank is none, and a whole number is no
   * evidence for {@code double}.
   */
  private boolean isShownBy(List<StoredKey> keys) {
    return keys.stream()
        .flatMap(key -> values(List.of(key)).stream())
        .anyMatch(value -> item != Scalar.DOUBLE || value.text().contains("."));
  }

  private boolean holds(List<StoredKey> sample, boolean keepsKinds) {
    try {
      List<StoreValue> values = values(sample);
      if (values.isEmpty()) {
        // A word takes "; text" for a comment, which as text is the value.
        return item == Scalar.STRING || sample.get(0).text().isBlank();
      }
      valueType().read(values);
      Kind kind = values.get(0).kind();
      if (keepsKinds && (kind != Kind.TEXT || item.kind() != Kind.TEXT)) {
        return kind == Kind.ITEMS ? item == Scalar.STRING : kind == item.kind();
      }
      if (item == Scalar.STRING || kind == Kind.NONE) {
        return true;
      }
      return texts(values).stream().allMatch(item.suitsText)
          && sample.stream().allMatch(key -> !key.hasReference() || keepsText(key))
          && values.stream().allMatch(value -> valueType().doubt(value).isEmpty());
    } catch (BadValueException | ConfigException unfit) {
      return false;
    }
  }

  /** Returns what the runtime would read, which is nothing for a blank. */
  private List<StoreValue> values(List<StoredKey> sample) {
    ValueType<?> type = valueType();
    var values = new ArrayList<StoreValue>();
    for (StoredKey key :
        sample.subList(type.form().isList() ? 0 : sample.size() - 1, sample.size())) {
      values.add(
          type.hasRepeatedKeys() ? key.entry().item(type.form()) : key.entry().value(type.form()));
    }
    values.removeIf(type::isBlank);
    return values;
  }

  private List<String> texts(List<StoreValue> values) {
    return storage == Storage.SINGLE
        ? List.of(values.get(0).spelling().orElse(values.get(0).text()))
        : storage.listOf(Types.ofString()).read(values);
  }

  /** Returns the text of a default that means the same, or nothing for a blank. */
  Optional<String> textOf(List<StoredKey> sample) {
    List<StoreValue> values = values(sample);
    if (values.isEmpty()) {
      return Optional.empty();
    }
    if (storage != Storage.SINGLE) {
      return Optional.of(storage.listOf(Types.ofString()).format(texts(values)));
    }
    return Optional.of(
        item == Scalar.BOOLEAN ? item.type.read(values).toString() : texts(values).get(0));
  }

  /** Returns true if the type writes a key's value as it stands, and not "90s" as "1m 30s". */
  private boolean keepsText(StoredKey key) {
    return formatted(valueType(), values(List.of(key))).equals(key.text());
  }

  private static <T> String formatted(ValueType<T> type, List<StoreValue> values) {
    return values.isEmpty() ? "" : type.format(type.read(values));
  }

  /** Returns the warning that opening the file will give for a line. */
  Optional<String> doubt(StoredKey key) {
    return key.entry()
        .doubt(valueType().form())
        .or(() -> values(List.of(key)).stream().findFirst().flatMap(valueType()::doubt));
  }
}
