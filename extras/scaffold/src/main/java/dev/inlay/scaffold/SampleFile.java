package dev.inlay.scaffold;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.ini.IniDocument;
import dev.inlay.registry.RegFile;
import dev.inlay.registry.RegistryPath;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A file, as the store that will open it sees it, with its comments.
 *
 * @param store the expression that makes this store of a {@code path}
 * @param namesEntries whether a section below another is, by the format's custom, one of many
 */
record SampleFile(
    String name,
    Block root,
    Layout layout,
    String store,
    boolean namesEntries,
    NumberedNames numbered) {
  /** The store that the generated {@code open(Path)} makes. */
  static final String STANDARD_STORE = "Stores.ini(path)";

  private static final String STANDARD = "STANDARD";

  /** Deeper names stay in one piece, well within the processor's limit. */
  private static final int MOST_LEVELS = 12;

  /** Returns true if a dialect agrees with the format that a file's extension names, if any. */
  static boolean canBeIn(Path file, String dialect) {
    return !hasExtension(file, ".reg")
        && (!hasExtension(file, ".properties") || dialect.equals(Dialects.PROPERTIES));
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  static SampleFile read(Path file, Optional<String> dialect, String interfaceName, Notes notes) {
    OtherFormats.refuse(file);
    if (hasExtension(file, ".reg")) {
      return readReg(file, notes);
    }
    return hasExtension(file, ".properties") || dialect.equals(Optional.of(Dialects.PROPERTIES))
        ? readFlat(file, Stores.properties(file).read(), "Stores.properties(path)", "#!", notes)
        : readIni(file, dialect, interfaceName, notes);
  }

  private static SampleFile readIni(
      Path file, Optional<String> chosen, String interfaceName, Notes notes) {
    String name = String.valueOf(file.getFileName());
    String dialect =
        chosen.orElseGet(() -> Dialects.isPlain(FileText.of(file)) ? Dialects.PLAIN : STANDARD);
    String store =
        dialect.equals(STANDARD) ? STANDARD_STORE : "Stores.ini(path, IniDialect." + dialect + ")";
    IniDocument document = IniDocument.read(file, Dialects.of(dialect));
    if (chosen.isEmpty() && dialect.equals(STANDARD)) {
      Dialects.betterFor(name, document)
          .map(better -> "read as STANDARD, but it looks like a file for --dialect " + better)
          .ifPresent(advice -> notes.add(file.toString(), advice));
    }
    StoreContents contents = document.toStoreContents(file.toString());
    if ((dialect.equals(STANDARD) || dialect.equals(Dialects.PLAIN))
        && hasFullNames(contents, document)) {
      return readFlat(file, contents, "Stores.flat(" + store + ")", "#;", notes);
    }
    Function<String, List<String>> paths =
        section ->
            holdsRoot(section, contents, interfaceName) ? List.of() : path(section, contents);
    Block root =
        tree(
            contents,
            paths,
            notes,
            entry -> {
              String item = entry.key() + "[]";
              boolean isItem = document.hasKey(entry.section(), item);
              Optional<String> comment =
                  document.getComment(entry.section(), isItem ? item : entry.key());
              return new StoredKey(entry.key(), entry, comment.orElse(""), isItem);
            });
    for (String section : contents.sections()) {
      root.below(paths.apply(section)).comment = document.getComment(section).orElse("");
    }
    root.comment = document.getComment().orElse("");
    var numbered = new NumberedNames(contents, notes);
    markItems(root, "", numbered);
    return new SampleFile(name, root, contents.layout(), store, dialect.equals("GIT"), numbered);
  }

  /** Returns true if a file has dotted keys in place of headers, and one line for each key. */
  private static boolean hasFullNames(StoreContents contents, IniDocument document) {
    List<String> keys = contents.entries().stream().map(StoreEntry::key).toList();
    return contents.sections().stream().allMatch(String::isEmpty)
        && keys.stream().anyMatch(key -> key.matches(".+\\..+"))
        && keys.stream().map(StoredNames::loose).distinct().count() == keys.size()
        && keys.stream().noneMatch(key -> document.hasKey("", key + "[]"));
  }

  private static SampleFile readFlat(
      Path file, StoreContents contents, String store, String commentMarkers, Notes notes) {
    contents.problems().forEach(problem -> notes.add(problem.location(), problem.message()));
    var comments = new CommentLines(file, commentMarkers);
    var numbered = new NumberedNames(contents, notes);
    var root = new Block("");
    Map<String, Set<String>> spellings =
        contents.entries().stream()
            .map(StoreEntry::key)
            .collect(groupingBy(StoredNames::loose, toSet()));
    var ownersOfVariables = new HashMap<String, String>();
    for (StoreEntry entry : contents.entries()) {
      List<String> path = splitFullName(entry, numbered);
      var key =
          new StoredKey(path.get(path.size() - 1), entry, comments.above(entry.location()), false);
      if (spellings.getOrDefault(StoredNames.loose(entry.key()), Set.of()).size() > 1) {
        // The store takes them for one key, so a getter for one could get the other's value.
        notes.leftOut(key, "another key differs from it only in case, '-', '_' or spaces");
        continue;
      }
      String owner = ownersOfVariables.putIfAbsent(StoredNames.variable(entry.key()), entry.key());
      if (owner != null && !owner.equals(entry.key())) {
        notes.leftOut(key, "another setting would have the same environment variable");
        continue;
      }
      Block block = root.below(path.subList(0, path.size() - 1));
      block.headers = 1;
      block.keys.removeIf(earlier -> earlier.entry().key().equals(entry.key()));
      block.keys.add(key);
    }
    String name = String.valueOf(file.getFileName());
    markItems(root, "", numbered);
    return new SampleFile(name, root, Layout.FLAT, store, false, numbered);
  }

  private static void markItems(Block parent, String prefix, NumberedNames numbered) {
    for (Block child : parent.children()) {
      child.numbered = numbered.ofSection(prefix + child.name);
      markItems(child, prefix + child.name + ".", numbered);
    }
  }

  /**
   * Cuts a full name into sections and a key. The key takes the parts that no section can have, so
   * {@code a.b.[c].level} is {@code b.[c].level} in {@code a}: a key cannot start with a bracket.
   * An item of a numbered list stays in one piece, be it the key {@code classpath.1} or the section
   * {@code hosts[0]}.
   */
  private static List<String> splitFullName(StoreEntry entry, NumberedNames numbered) {
    List<String> parts = split(entry.key(), ".");
    boolean isDottedItem = numbered.ofKey(entry).filter(first -> first.startsWith(".")).isPresent();
    int mostSections = parts.size() - (isDottedItem ? 2 : 1);
    int sections = 0;
    while (sections < mostSections) {
      String part = parts.get(sections);
      boolean isItem =
          numbered.ofSection(String.join(".", parts.subList(0, sections + 1))).isPresent();
      if (!StoredNames.isSection(isItem ? NumberedNames.withoutNumber(part) : part)) {
        break;
      }
      sections++;
    }
    while (sections > 0 && !StoredNames.isKey(joinFrom(sections, parts))) {
      sections--;
    }
    var path = new ArrayList<>(parts.subList(0, sections));
    path.add(joinFrom(sections, parts));
    return path;
  }

  private static String joinFrom(int start, List<String> parts) {
    return String.join(".", parts.subList(start, parts.size()));
  }

  private static SampleFile readReg(Path file, Notes notes) {
    RegistryPath rootKey = rootKey(RegFile.read(file), notes);
    StoreContents contents = Stores.regFile(file, rootKey.toString()).read();
    var comments = new CommentLines(file, ";");
    Block root =
        tree(
            contents,
            section -> path(section, contents),
            notes,
            entry -> new StoredKey(entry.key(), entry, comments.above(entry.location()), false));
    String store = "Stores.regFile(path, " + JavaText.literal(rootKey.toString()) + ")";
    var numbered = new NumberedNames(contents, notes);
    markItems(root, "", numbered);
    return new SampleFile(
        String.valueOf(file.getFileName()), root, Layout.TREE, store, false, numbered);
  }

  /** Returns the deepest key above all values. A store has one root, and so only one hive. */
  private static RegistryPath rootKey(RegFile file, Notes notes) {
    List<RegistryPath> filled =
        file.keys().stream().filter(key -> !file.valueNames(key).isEmpty()).toList();
    List<List<RegistryPath>> lines =
        (filled.isEmpty() ? file.keys() : filled).stream().map(SampleFile::fromHive).toList();
    if (lines.isEmpty()) {
      return RegistryPath.of("HKCU\\Software");
    }
    List<RegistryPath> common = lines.get(0);
    for (List<RegistryPath> line : lines) {
      RegistryPath key = line.get(line.size() - 1);
      if (line.get(0).equals(common.get(0))) {
        common = common.stream().takeWhile(line::contains).toList();
        continue;
      }
      for (String value : file.valueNames(key)) {
        notes.add(file.locationOf(key, value), "left out: it is not in " + common.get(0));
      }
    }
    return common.get(common.size() - 1);
  }

  private static List<RegistryPath> fromHive(RegistryPath key) {
    var line = new ArrayList<RegistryPath>();
    for (var next = Optional.of(key); next.isPresent(); next = next.get().parent()) {
      line.add(0, next.get());
    }
    return line;
  }

  private static Block tree(
      StoreContents contents,
      Function<String, List<String>> paths,
      Notes notes,
      Function<StoreEntry, StoredKey> describe) {
    contents.problems().forEach(problem -> notes.add(problem.location(), problem.message()));
    var root = new Block("");
    contents.sections().forEach(section -> root.below(paths.apply(section)).headers++);
    for (StoreEntry entry : contents.entries()) {
      Block block = root.below(paths.apply(entry.section()));
      block.headers = Math.max(block.headers, entry.occurrence() + 1);
      block.keys.add(describe.apply(entry));
    }
    return root;
  }

  private static boolean holdsRoot(String section, StoreContents contents, String interfaceName) {
    return contents.layout() == Layout.NAMED_ROOT
        ? StoredNames.loose(section).equals(StoredNames.loose(interfaceName))
        : contents.layout() == Layout.INHERITED_ROOT && section.equals("DEFAULT");
  }

  private static List<String> path(String section, StoreContents contents) {
    return section.isEmpty() ? List.of() : split(section, contents.separator());
  }

  private static List<String> split(String name, String separator) {
    return separator.equals(".") && StoredNames.hasStrayDot(name)
        ? List.of(name)
        : Arrays.asList(name.split(Pattern.quote(separator), MOST_LEVELS));
  }
}
