package dev.inlay.scaffold;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The full names that are declared so far in one scope, which is the root or an entry. The rules
 * are those of the processor, which has the last word: the tests compile what they let through.
 */
final class StoredNames {
  private static final int LONGEST = 255;
  private static final String ANY_FLAW = "^[-_\\h]*$|^\\h|\\h$|[\\p{Cc}\\p{Cs}\\v\\ufeff]";
  private static final Pattern KEY_FLAW =
      Pattern.compile(ANY_FLAW + "|=|:(\\h|$)|^[;#\\[]|\\h[;#]|\\[]$|(?i)^@closed$");
  private static final Pattern STRAY_DOT = Pattern.compile("(^|\\.)[-_\\h]*(\\.|$)|\\h\\.|\\.\\h");
  private static final Pattern SECTION_FLAW = Pattern.compile(ANY_FLAW + "|[\\[\\]\\\\]");

  private static final Pattern JOINTS = Pattern.compile("[-_\\h]");

  private final Set<String> keys;
  private final Set<String> sections;
  private final String prefix;
  private final boolean isEntry;

  private StoredNames(Set<String> keys, Set<String> sections, String prefix, boolean isEntry) {
    this.keys = keys;
    this.sections = sections;
    this.prefix = prefix;
    this.isEntry = isEntry;
  }

  static StoredNames ofRoot() {
    return new StoredNames(new HashSet<>(), new HashSet<>(), "", false);
  }

  static StoredNames ofEntry() {
    return new StoredNames(new HashSet<>(), new HashSet<>(), "", true);
  }

  boolean isEntry() {
    return isEntry;
  }

  /** Returns the same scope, as a section within it sees it. */
  StoredNames within(String section) {
    return new StoredNames(keys, sections, prefix + section + ".", isEntry);
  }

  /** Takes a key's name, unless another setting would have the same environment variable. */
  boolean claimKey(String key) {
    return keys.add(variable(prefix + key));
  }

  boolean claimSection(String section) {
    return sections.add(variable(prefix + section));
  }

  /** Takes a list's name from the keys too, since a blank key of that name empties the list. */
  boolean claimList(String section) {
    return claimKey(section);
  }

  /** Returns true if no key so far would read as an item of a numbered list of this name. */
  boolean canNumber(String list) {
    String item = Pattern.quote(variable(prefix + list)) + "\\d+";
    return keys.stream().noneMatch(Pattern.compile(item).asMatchPredicate());
  }

  static boolean isKey(String name) {
    return name.length() <= LONGEST && !KEY_FLAW.matcher(name).find();
  }

  static boolean isSection(String name) {
    return name.length() <= LONGEST && !SECTION_FLAW.matcher(name).find() && !hasStrayDot(name);
  }

  static boolean hasStrayDot(String name) {
    return STRAY_DOT.matcher(name).find();
  }

  /** Returns a form in which names that differ only in case are equal. */
  static String fold(String name) {
    var folded = new StringBuilder();
    name.codePoints()
        .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** Returns a form in which the names that mean one setting are equal. */
  static String loose(String name) {
    return JOINTS.matcher(fold(Normalizer.normalize(name, Normalizer.Form.NFC))).replaceAll("");
  }

  /** Returns a form in which the names that share an environment variable are equal. */
  static String variable(String name) {
    String kept = loose(name).replaceAll("\\P{javaLetterOrDigit}", "");
    return kept.isEmpty() ? loose(name) : kept;
  }
}
