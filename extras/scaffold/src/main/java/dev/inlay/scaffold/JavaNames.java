package dev.inlay.scaffold;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Legal, distinct Java names for stored ones, within one interface or one file. */
final class JavaNames {
  /** Takes {@code HTTPProxy2} apart as HTTP, Proxy and 2, and leaves {@code URLs} whole. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{Lu}{2,}s(?!\\p{Ll})|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|[0-9]+|[\\p{Lo}\\p{Lm}]+");

  /** The methods that an interface or its generated class has already. */
  private static final Set<String> METHODS =
      Set.of(
          "clone",
          "finalize",
          "getclass",
          "hashcode",
          "notify",
          "notifyall",
          "tostring",
          "wait",
          "inmemory",
          "open",
          "scopesettings",
          "settings",
          "snapshot",
          "snapshotscope",
          "yield");

  /** What a nested type would hide from the interface, or make a reader stumble over. */
  private static final Set<String> TYPES =
      Set.of(
          "Boolean",
          "ByteSize",
          "Class",
          "Configuration",
          "Default",
          "Deprecated",
          "Double",
          "Duration",
          "Error",
          "Exception",
          "Integer",
          "Key",
          "List",
          "LocalDate",
          "Long",
          "Map",
          "Object",
          "Optional",
          "Override",
          "Path",
          "Record",
          "Secret",
          "Section",
          "Setting",
          "Settings",
          "StoredAs",
          "String",
          "System",
          "Thread",
          "URI",
          "UUID");

  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  /** Returns the words of a name, in lower case. */
  static List<String> words(String name) {
    return WORD.matcher(name)
        .results()
        .map(MatchResult::group)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  static boolean isTypeName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !Set.of("var", "yield", "record", "sealed", "permits").contains(name);
  }

  /**
   * Returns a getter's name.
   *
   * @param noun what the getter stands for, which mends a name that Java would not take
   */
  String getter(List<String> words, String noun) {
    String name = camel(words);
    if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
      name = noun + name;
    } else if (SourceVersion.isKeyword(name) || METHODS.contains(StoredNames.fold(name))) {
      name += capitalized(noun);
    }
    return claimGetter(name) ? name : distinct(name + capitalized(noun), this::claimGetter);
  }

  /** A getter also takes the names of its setter and handle, with and without a bean's prefix. */
  private boolean claimGetter(String name) {
    var needed = new HashSet<String>();
    for (String property : List.of(name, name.replaceFirst("^(get|is)(?=\\p{Lu})", ""))) {
      for (String suffix : List.of("", "setting", "section")) {
        needed.add(StoredNames.fold(property) + suffix);
      }
    }
    return needed.stream().noneMatch(taken::contains) && taken.addAll(needed);
  }

  /** Returns true if the key of a getter is its name, and so needs no annotation. */
  static boolean implies(String getter, String storedName) {
    return getter.equals(storedName) && !getter.matches("(get|is)\\p{Lu}.*");
  }

  void reserveType(String name) {
    taken.add(StoredNames.fold(name));
  }

  /**
   * Returns a nested interface's name. It is ASCII and distinct in more than case, since it also
   * names a class file.
   */
  String type(List<String> words, String outer) {
    String plain = Normalizer.normalize(camel(words), Normalizer.Form.NFD);
    String name = capitalized(plain.replaceAll("\\P{Alnum}", ""));
    if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
      name = "Group" + name;
    } else if (TYPES.contains(name)) {
      name += "Section";
    }
    name = taken.contains(StoredNames.fold(name)) ? outer + name : name;
    return distinct(name, candidate -> taken.add(StoredNames.fold(candidate)));
  }

  private static String distinct(String wanted, Predicate<String> claim) {
    String name = wanted;
    for (int number = 2; !claim.test(name); number++) {
      name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + number;
    }
    return name;
  }

  private static String camel(List<String> words) {
    var name = new StringBuilder();
    for (String word : words) {
      String part = word.replaceAll("\\P{javaJavaIdentifierPart}", "");
      if (name.length() + part.length() > LONGEST) {
        break;
      }
      name.append(name.isEmpty() ? part : capitalized(part));
    }
    return name.toString();
  }

  private static String capitalized(String word) {
    int first = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
    return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
  }

  static List<String> plural(List<String> words) {
    return withLast(
        singular(words), "(?<=[^aeiou])y$", "ies", "(?<=s|x|ch|sh)$", "es", "(?<=[a-z])$", "s");
  }

  static List<String> singular(List<String> words) {
    return withLast(words, "(?<=..)ies$", "y", "(?<=ss|x|ch|sh)es$", "", "(?<=..[^isu])s$", "");
  }

  /** Changes the last word by the first of some pairs of pattern and replacement that applies. */
  private static List<String> withLast(List<String> words, String... rules) {
    var changed = new ArrayList<>(words);
    for (int i = 0; i < rules.length && !words.isEmpty() && changed.equals(words); i += 2) {
      int last = words.size() - 1;
      changed.set(last, words.get(last).replaceFirst(rules[i], rules[i + 1]));
    }
    return changed;
  }
}
