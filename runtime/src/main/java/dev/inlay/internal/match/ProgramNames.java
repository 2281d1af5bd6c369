package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.internal.program.OptionName;
import dev.inlay.internal.program.Program;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the names in another program's file against that program's rules, which are stricter than
 * Inlay's. Only a name that an annotation spells out is known to be the program's; one that comes
 * from an accessor, such as {@code execStart}, may be any spelling of it. An instance serves one
 * reading.
 */
public final class ProgramNames {
  /** A line as it is to be read, and what it means, if anything. */
  record Line(StoreEntry entry, @Nullable NameMatch match) {}

  private final MatchedStore store;
  private final Program program;
  private final @Nullable OptionLines options;

  /** Whether the application has told its dialect that case does not count. */
  private final boolean ignoresCase;

  private final Set<String> checkedSections = new HashSet<>();

  private ProgramNames(MatchedStore store, Program program, SectionedNames names) {
    this.store = store;
    this.program = program;
    options = program.hasOptionPrefixes() ? new OptionLines(store, names) : null;
    store.misspelledHeaders = new HashSet<>();
    ignoresCase = store.contents().ignoresCase() && !store.contents().hasExactNames();
  }

  static @Nullable ProgramNames of(MatchedStore store, SectionedNames names) {
    Program program = Program.of(store.contents());
    return program == null ? null : new ProgramNames(store, program, names);
  }

  /** Returns a key that is being written, without any prefix that leaves its meaning as it is. */
  public static String plainKey(StoreContents contents, String key) {
    Program program = Program.of(contents);
    return program != null && program.hasOptionPrefixes()
        ? new OptionName(key).withoutLoose()
        : key;
  }

  /**
   * Takes the store's next line.
   *
   * @param header the section or the header that the line stands in
   * @param match what the line means by Inlay's own rules
   */
  Line read(
      Header header, @Nullable NameMatch section, StoreEntry entry, @Nullable NameMatch match) {
    if (match != null && section != null && checkedSections.add(entry.section())) {
      checkSection(entry, section);
    }
    var line = new Line(match == null ? entry : checkedKey(entry, match), match);
    return options == null ? line : options.read(header, section, line);
  }

  private StoreEntry checkedKey(StoreEntry entry, NameMatch match) {
    String declared = match.part();
    boolean isKnown =
        !match.address().member().isSetting()
            || match.isItem()
            || !isSpelledOut(match)
            || program.isSameKey(entry.key(), declared)
            || (ignoresCase && entry.key().equalsIgnoreCase(declared));
    return isKnown
        ? entry
        : ProgramKey.misspelled(
            entry,
            declared,
            program + " does not know the key in this spelling; write " + declared);
  }

  private void checkSection(StoreEntry entry, NameMatch section) {
    for (String declared : misspelledParts(entry.section(), section)) {
      store.misspelledHeaders.add(Header.of(entry.section()));
      String cause = " does not know the section above this key in that spelling; write ";
      store.problems().add(Problem.warning(entry.location(), program + cause + declared));
    }
  }

  /** Returns true if the program takes a stored name for the section that Inlay takes it for. */
  boolean knowsSection(String stored, NameMatch section) {
    return misspelledParts(stored, section).isEmpty();
  }

  /** Lists the declared names that the program does not find in a section's stored name. */
  private List<String> misspelledParts(String stored, NameMatch section) {
    var parts = new ArrayList<String>();
    for (NameMatch step = section; step.parent() != null; step = requireNonNull(step.parent())) {
      String declared = step.part().replace(".", store.contents().separator());
      if (isSpelledOut(step) && !holds(stored, declared)) {
        parts.add(declared);
      }
    }
    return parts;
  }

  /** Returns true if a part of a section's stored name is a declared name to the program. */
  private boolean holds(String stored, String declared) {
    for (int start = 0, end = declared.length(); end <= stored.length(); start++, end++) {
      if (stored.regionMatches(true, start, declared, 0, declared.length())) {
        String respelled = stored.substring(0, start) + declared + stored.substring(end);
        if (ignoresCase || program.isSameSection(stored, respelled)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A former name has a warning of its own. */
  private static boolean isSpelledOut(NameMatch step) {
    Declaration member = step.address().member();
    return member.isSpelledOut() && step.part().equals(member.name());
  }
}
