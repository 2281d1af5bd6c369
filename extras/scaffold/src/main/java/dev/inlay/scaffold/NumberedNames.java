package dev.inlay.scaffold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the names in a file that count the items of a list, such as {@code File1} and {@code
 * File2}, or {@code hosts[0].url} and {@code hosts[1].url}.
 *
 * <p>A write numbers the items of such a list anew. So the names must already be as a write would
 * leave them: spelled alike, and counted from 0 or 1 without a gap. No other name may read as an
 * item, and none may hold the count, which a write would not keep up.
 */
final class NumberedNames {
  private static final Pattern NUMBERED =
      Pattern.compile("(.*\\p{L})([._ -]?(0|[1-9]\\d{0,5})|\\[(0|[1-9]\\d{0,5})])");

  /** The words that set {@code recent1} and {@code host1} apart from {@code x1} and {@code f1}. */
  private static final Pattern NAME_OF_LIST =
      Pattern.compile(
          " (recent( \\w+)?|history|mru|class ?path|path|file|dir|directory|folder|host|url|mirror"
              + "|library|plugin|include|item|arg|argument|parameter)s?$");

  private static final List<String> COUNTS = List.of("count", "size", "length", "num", "total");

  /** The full name of a key or of a section. */
  private record Name(String text, boolean isKey) {}

  /** By the full name of each item, what follows the list's name in the first item. */
  private final Map<Name, String> firstEndings = new HashMap<>();

  private final String separator;
  private final Map<String, List<StoreEntry>> entries;

  NumberedNames(StoreContents contents, Notes notes) {
    separator = contents.separator();
    entries = contents.entries().stream().collect(groupingBy(this::fullName));
    var names = new LinkedHashSet<Name>();
    contents.sections().forEach(section -> addWithParents(dotted(section), false, names));
    contents.entries().forEach(entry -> addWithParents(fullName(entry), true, names));

    Set<String> keys = entries.keySet().stream().map(StoredNames::variable).collect(toSet());
    Set<String> usedAsSections =
        names.stream()
            .map(Name::text)
            .filter(name -> name.contains(".") && !name.matches(".*\\.\\d+"))
            .map(name -> StoredNames.variable(name.substring(0, name.lastIndexOf('.'))))
            .collect(toSet());
    var byList = new LinkedHashMap<String, List<Name>>();
    for (Name name : names) {
      String variable = StoredNames.variable(name.text());
      String list = variable.replaceFirst("(?<!\\d)\\d+$", "");
      if (!list.equals(variable)) {
        byList.computeIfAbsent(list, absent -> new ArrayList<>()).add(name);
      }
    }
    byList.forEach(
        (list, items) -> {
          boolean hasCount = COUNTS.stream().anyMatch(count -> keys.contains(list + count));
          if (!keys.contains(list) && !usedAsSections.contains(list) && !hasCount) {
            firstEnding(items).ifPresent(first -> consider(items, first, notes));
          }
        });
  }

  /** Returns the text for {@code @StoredAs(numbered)}, if a key is an item of a list of values. */
  Optional<String> ofKey(StoreEntry entry) {
    return Optional.ofNullable(firstEndings.get(new Name(fullName(entry), true)));
  }

  /** Returns the text for {@code @StoredAs(numbered)}, if a section may be an item of a list. */
  Optional<String> ofSection(String name) {
    return Optional.ofNullable(firstEndings.get(new Name(dotted(name), false)));
  }

  /** Returns {@code hosts} for {@code hosts[0]}, and a name without a number as it is. */
  static String withoutNumber(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches() ? parts.group(1) : name;
  }

  private void consider(List<Name> items, String first, Notes notes) {
    if (!items.get(0).isKey() || areValuesOfList(items, first, notes)) {
      items.forEach(item -> firstEndings.put(item, first));
    }
  }

  private boolean areValuesOfList(List<Name> items, String first, Notes notes) {
    List<StoredKey> keys =
        items.stream()
            .flatMap(item -> entries.getOrDefault(item.text(), List.of()).stream())
            .map(entry -> new StoredKey(entry.key(), entry, "", false))
            .toList();
    // A list skips a blank item, so a write would move the later ones up.
    if (keys.size() > items.size() || !keys.stream().allMatch(NumberedNames::canBeItem)) {
      return false;
    }
    String list = withoutNumber(items.get(0).text());
    if (first.startsWith("[") || (isNameOfList(list) && !sharesNumbers(list, first))) {
      return true;
    }
    notes.mayBeList(keys.get(0), first);
    return false;
  }

  /** Returns true if a list is like {@code host} beside {@code port1}, whose number pairs them. */
  private boolean sharesNumbers(String list, String first) {
    String parent = list.substring(0, list.lastIndexOf('.') + 1);
    return entries.keySet().stream()
        .filter(key -> key.startsWith(parent) && key.equals(withoutNumber(key) + first))
        .map(NumberedNames::withoutNumber)
        .anyMatch(other -> other.indexOf('.', parent.length()) < 0 && !isNameOfList(other));
  }

  private static boolean isNameOfList(String fullName) {
    return NAME_OF_LIST.matcher(" " + String.join(" ", JavaNames.words(fullName))).find();
  }

  private static boolean canBeItem(StoredKey key) {
    return NUMBERED.matcher(key.name()).matches() && key.isOneValue() && !key.text().isBlank();
  }

  /** Returns what follows the list's name in the first item, if the names count the items. */
  private static Optional<String> firstEnding(List<Name> items) {
    Name any = items.get(0);
    String list = withoutNumber(any.text());
    String ending = any.text().substring(list.length());
    if (ending.isEmpty() || (items.size() == 1 && !ending.startsWith("["))) {
      return Optional.empty();
    }
    for (int first = 0; first <= 1; first++) {
      Set<Name> counted =
          IntStream.range(first, first + items.size())
              .mapToObj(i -> new Name(list + ending.replaceFirst("\\d+", "" + i), any.isKey()))
              .collect(toSet());
      if (counted.containsAll(items)) {
        return Optional.of(ending.replaceFirst("\\d+", "" + first));
      }
    }
    return Optional.empty();
  }

  private static void addWithParents(String name, boolean isKey, Set<Name> names) {
    names.add(new Name(name, isKey));
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      names.add(new Name(name.substring(0, dot), false));
    }
  }

  private String fullName(StoreEntry entry) {
    return entry.section().isEmpty() ? entry.key() : dotted(entry.section()) + "." + entry.key();
  }

  private String dotted(String section) {
    return section.replace(separator, ".");
  }
}
