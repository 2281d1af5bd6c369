package dev.inlay;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link Store} held at one moment, and how it spells names. Immutable. */
public final class StoreContents {
  /** Where the settings of the root interface are, and how sections are told from keys. */
  public enum Layout {
    /** The root's settings are in the section {@code ""}. */
    SECTIONS,
    /** As {@link #SECTIONS}, but a section implies its parents, so no name holds the separator. */
    TREE,
    /** The root's settings are in a section named after the application. */
    NAMED_ROOT,
    /** The root's settings are in the section {@code DEFAULT}, whose other keys all inherit. */
    INHERITED_ROOT,
    /** Each key is a whole name, as in {@code network.port} or {@code NETWORK_PORT}. */
    FLAT
  }

  private static final int IGNORES_CASE = 1;
  private static final int EXACT_NAMES = 2;
  private static final int ORDERED_SECTIONS = 4;
  private static final int VARIABLE_NAMES = 8;
  private static final int FLATTENED = 16;
  private static final int INTERPOLATED = 32;
  private static final List<String> PROGRAMS = List.of("git", "GLib", "systemd", "MySQL");

  private final List<StoreEntry> entries;
  private final List<String> sections;
  private final List<Problem> problems;
  private final List<StoreContents> fallbacks;
  private final Layout layout;
  private final String separator;
  private final List<String> booleanWords;
  private final @Nullable Path folder;
  private final @Nullable String program;
  private final int traits;

  private StoreContents(
      List<StoreEntry> entries,
      List<String> sections,
      List<Problem> problems,
      List<StoreContents> fallbacks,
      Layout layout,
      String separator,
      List<String> booleanWords,
      @Nullable Path folder,
      @Nullable String program,
      int traits) {
    this.entries = List.copyOf(entries);
    this.sections = List.copyOf(sections);
    this.problems = List.copyOf(problems);
    this.fallbacks = List.copyOf(fallbacks);
    this.layout = layout;
    this.separator = separator;
    this.booleanWords = booleanWords;
    this.folder = folder;
    this.program = program;
    this.traits = traits;
  }

  /**
   * Returns contents in the {@link Layout#SECTIONS} layout, with a dot between nested sections and
   * names that the store compares exactly.
   *
   * @param entries the entries in order; of several for one key the last counts, and a list takes
   *     them all
   * @param sections the sections that exist; only the empty ones must be listed
   * @return the contents
   */
  public static StoreContents of(List<StoreEntry> entries, List<String> sections) {
    return new StoreContents(
        entries, sections, List.of(), List.of(), Layout.SECTIONS, ".", List.of(), null, null, 0);
  }

  /**
   * Returns a copy that holds other entries, and is the same in all else.
   *
   * @param entries as for {@link #of}
   * @param sections as for {@link #of}
   * @return the copy
   */
  public StoreContents withEntries(List<StoreEntry> entries, List<String> sections) {
    return withData(entries, sections, problems, fallbacks);
  }

  /**
   * Returns a copy with another way of naming. The {@link Layout#FLAT} layout with the separator
   * {@code _} declares that the contents {@linkplain #hasVariableNames have the names of
   * variables}.
   *
   * @param layout where the root's settings are
   * @param separator what stands between nested sections
   * @param ignoresCase whether a {@link StoreChange} also reaches names in another case
   * @return the copy
   */
  public StoreContents withNaming(Layout layout, String separator, boolean ignoresCase) {
    if (separator.isEmpty()) {
      throw new IllegalArgumentException("the separator is empty");
    }
    int changed = traits & ~(IGNORES_CASE | VARIABLE_NAMES);
    changed |= ignoresCase ? IGNORES_CASE : 0;
    changed |= layout == Layout.FLAT && separator.equals("_") ? VARIABLE_NAMES : 0;
    return withRules(layout, separator, booleanWords, folder, program, changed);
  }

  /**
   * Returns a copy with what the store found wrong or doubtful.
   *
   * @param problems the problems; an error counts as a bad value does
   * @return the copy
   */
  public StoreContents withProblems(List<Problem> problems) {
    return withData(entries, sections, problems, fallbacks);
  }

  /**
   * Returns a copy that is the strongest of several parts, such as the files of a folder. Changes
   * are decided from the strongest part alone.
   *
   * @param fallbacks the other parts, strongest first
   * @return the copy
   */
  public StoreContents withFallbacks(List<StoreContents> fallbacks) {
    return withData(entries, sections, problems, fallbacks);
  }

  /**
   * Returns a copy with {@link #booleanWords}.
   *
   * @param yes the word for true
   * @param no the word for false
   * @return the copy
   */
  public StoreContents withBooleanWords(String yes, String no) {
    return withRules(layout, separator, List.of(yes, no), folder, program, traits);
  }

  /**
   * Returns a copy that {@linkplain #isFile is a file} in a {@link #folder}.
   *
   * @param folder the folder of the file that the contents come from
   * @return the copy
   */
  public StoreContents withFolder(Path folder) {
    return withRules(layout, separator, booleanWords, folder, program, traits);
  }

  /**
   * Returns a copy whose values and names follow the rules of the program that owns them.
   *
   * @param program {@code git}, {@code GLib}, {@code systemd} or {@code MySQL}
   * @return the copy
   * @throws IllegalArgumentException for any other name
   */
  public StoreContents withProgram(String program) {
    if (!PROGRAMS.contains(program)) {
      throw new IllegalArgumentException("expected one of " + PROGRAMS + ", found " + program);
    }
    return withRules(layout, separator, booleanWords, folder, program, traits);
  }

  /** {@return a copy that {@linkplain #hasExactNames has exact names}} */
  public StoreContents withExactNames() {
    return withRules(layout, separator, booleanWords, folder, program, traits | EXACT_NAMES);
  }

  /** {@return a copy that {@linkplain #hasOrderedSections has ordered sections}} */
  public StoreContents withOrderedSections() {
    return withRules(layout, separator, booleanWords, folder, program, traits | ORDERED_SECTIONS);
  }

  /** {@return a copy that {@linkplain #hasInterpolation has interpolation}} */
  public StoreContents withInterpolation() {
    return withRules(layout, separator, booleanWords, folder, program, traits | INTERPOLATED);
  }

  /** {@return a copy that {@linkplain #isFlattened is flattened}, and has no headers} */
  public StoreContents flattened() {
    int changed = (traits & ~(ORDERED_SECTIONS | VARIABLE_NAMES)) | FLATTENED;
    return withRules(Layout.FLAT, ".", booleanWords, folder, program, changed);
  }

  private StoreContents withData(
      List<StoreEntry> entries,
      List<String> sections,
      List<Problem> problems,
      List<StoreContents> fallbacks) {
    return new StoreContents(
        entries,
        sections,
        problems,
        fallbacks,
        layout,
        separator,
        booleanWords,
        folder,
        program,
        traits);
  }

  private StoreContents withRules(
      Layout layout,
      String separator,
      List<String> booleanWords,
      @Nullable Path folder,
      @Nullable String program,
      int traits) {
    return new StoreContents(
        entries,
        sections,
        problems,
        fallbacks,
        layout,
        separator,
        booleanWords,
        folder,
        program,
        traits);
  }

  /** {@return the entries, in order} */
  public List<StoreEntry> entries() {
    return entries;
  }

  /** {@return the full names of sections that exist, at least of the empty ones} */
  public List<String> sections() {
    return sections;
  }

  /** {@return what the store found wrong or doubtful} */
  public List<Problem> problems() {
    return problems;
  }

  /** {@return where the root's settings are} */
  public Layout layout() {
    return layout;
  }

  /** {@return what stands between nested sections} */
  public String separator() {
    return separator;
  }

  /** {@return whether a change also reaches names in another case} */
  public boolean ignoresCase() {
    return (traits & IGNORES_CASE) != 0;
  }

  /**
   * {@return whether names that differ in case are different entries of a map or a repeated
   * section}
   */
  public boolean hasExactNames() {
    return (traits & EXACT_NAMES) != 0;
  }

  /**
   * Returns true if sections are blocks under headers, which may repeat. Then {@link #sections}
   * lists every header in order, and the store understands two more things in a {@link
   * StoreChange}:
   *
   * <ul>
   *   <li>A section's name, a line feed and an {@linkplain StoreEntry#occurrence occurrence} mean
   *       that one header. Naming the next occurrence adds a header after the last of that name.
   *   <li>A {@link StoreChange.Move} with empty keys makes two sections trade their keys and
   *       comments, or renames the one that exists. No other change completes it.
   * </ul>
   *
   * @return true for the likes of an INI file
   */
  public boolean hasOrderedSections() {
    return (traits & ORDERED_SECTIONS) != 0;
  }

  /**
   * {@return whether the keys are environment variables, which have lost the case and the
   * punctuation of a name} Then {@code FONT_SIZE} is also {@code fontSize}, and a name that ends in
   * {@code _FILE} can name the file that holds a secret.
   */
  public boolean hasVariableNames() {
    return (traits & VARIABLE_NAMES) != 0;
  }

  /**
   * {@return whether the contents are those of a file, which people edit by hand} Lines that look
   * switched off, or like a pasted secret, then draw warnings.
   */
  public boolean isFile() {
    return folder != null;
  }

  /**
   * Returns true if the keys are full names with dots, and the values are to be taken as they are.
   * Other {@link Layout#FLAT} contents that are no file are read as variables are: {@code
   * network=port:1} sets {@code network.port}, and quotes around a number are dropped.
   *
   * @return true for the contents of {@code Stores.flat}
   */
  public boolean isFlattened() {
    return (traits & FLATTENED) != 0;
  }

  /**
   * Returns true if the store itself puts the values of other keys into a value. Layers that expand
   * references refuse such a store, since its text would be expanded twice.
   *
   * @return true for an INI dialect with interpolation
   */
  public boolean hasInterpolation() {
    return (traits & INTERPOLATED) != 0;
  }

  /** {@return the store's own words for true and for false, or none} */
  public List<String> booleanWords() {
    return booleanWords;
  }

  /** {@return the folder at which a relative path in these contents starts} */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** {@return the {@linkplain #withProgram program} that owns these contents, if another does} */
  public Optional<String> program() {
    return Optional.ofNullable(program);
  }

  /** {@return the weaker parts of the same store, strongest first} */
  public List<StoreContents> fallbacks() {
    return fallbacks;
  }
}
