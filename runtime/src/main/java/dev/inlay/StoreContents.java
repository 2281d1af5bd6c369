package dev.inlay;

import java.util.List;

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
    /** Each key is a whole name, as in {@code NETWORK_PORT}. Such a store is only read. */
    FLAT
  }

  private final List<StoreEntry> entries;
  private final List<String> sections;
  private final List<Problem> problems;
  private final Layout layout;
  private final String separator;
  private final boolean ignoresCase;
  private final List<StoreContents> fallbacks;

  private StoreContents(
      List<StoreEntry> entries,
      List<String> sections,
      List<Problem> problems,
      Layout layout,
      String separator,
      boolean ignoresCase,
      List<StoreContents> fallbacks) {
    this.entries = List.copyOf(entries);
    this.sections = List.copyOf(sections);
    this.problems = List.copyOf(problems);
    this.layout = layout;
    this.separator = separator;
    this.ignoresCase = ignoresCase;
    this.fallbacks = List.copyOf(fallbacks);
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
    return new StoreContents(entries, sections, List.of(), Layout.SECTIONS, ".", false, List.of());
  }

  /**
   * Returns a copy with another way of naming.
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
    return new StoreContents(
        entries, sections, problems, layout, separator, ignoresCase, fallbacks);
  }

  /**
   * Returns a copy with what the store found wrong or doubtful.
   *
   * @param problems the problems; an error counts as a bad value does
   * @return the copy
   */
  public StoreContents withProblems(List<Problem> problems) {
    return new StoreContents(
        entries, sections, problems, layout, separator, ignoresCase, fallbacks);
  }

  /**
   * Returns a copy that is the strongest of several parts, such as the files of a folder. Changes
   * are decided from the strongest part alone.
   *
   * @param fallbacks the other parts, strongest first
   * @return the copy
   */
  public StoreContents withFallbacks(List<StoreContents> fallbacks) {
    return new StoreContents(
        entries, sections, problems, layout, separator, ignoresCase, fallbacks);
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
    return ignoresCase;
  }

  /** {@return the weaker parts of the same store, strongest first} */
  public List<StoreContents> fallbacks() {
    return fallbacks;
  }
}
