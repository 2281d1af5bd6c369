package dev.inlay.binding;

import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The contents of one store, with its names matched to the schema. */
final class Reading {
  /** The root's section in {@link Layout#INHERITED_ROOT}. */
  static final String DEFAULT_SECTION = "DEFAULT";

  /** Matching tries every way to part a name, which a longer one would make slow. */
  private static final int LONGEST_SECTION = 4096;

  private final Schema schema;
  private final Layer layer;
  private final String location;
  private final StoreContents contents;
  private final Found root;
  private final List<Problem> problems;
  private final Map<String, Found> inherited = new HashMap<>();
  private final List<Found> repeated = new ArrayList<>();
  private @Nullable NameWarnings warnings;

  Reading(Schema schema, Layer layer, String location, StoreContents contents) {
    this.schema = schema;
    this.layer = layer;
    this.location = location;
    this.contents = contents;
    root = new Found(schema.root());
    problems = new ArrayList<>(contents.problems());
    if (contents.layout() != Layout.FLAT) {
      matchSections();
    } else if (!contents.entries().isEmpty()) {
      FlatNames.matchAll(this);
    }
    for (Found found : repeated) {
      warnings().repeated(found);
    }
  }

  Schema schema() {
    return schema;
  }

  Layer layer() {
    return layer;
  }

  boolean locks() {
    return layer == Layer.MANDATED || layer == Layer.OVERRIDE;
  }

  String location() {
    return location;
  }

  StoreContents contents() {
    return contents;
  }

  Found root() {
    return root;
  }

  /** Returns the store's own problems and those with its names. */
  List<Problem> problems() {
    return problems;
  }

  /** Returns the keys that give a setting its value here. */
  List<Hit> winners(Address setting) {
    Found found = root.find(setting);
    if ((found == null || found.hits.isEmpty()) && !inherited.isEmpty() && inherits(setting)) {
      found = inherited.get(Names.normalize(setting.key()));
    }
    return found == null ? List.of() : found.winners();
  }

  /** Records that a key names a setting, or closes a map. */
  void add(Match match, StoreEntry entry) {
    if (match.address().member().hasEntries() && !locks()) {
      warnings().cannotClose(entry);
      return;
    }
    Found found = root.findOrAdd(match.address());
    found.hits.add(new Hit(entry, match));
    if (found.hits.size() == 2) {
      repeated.add(found);
    }
    if (match.rank() == Match.FORMER) {
      warnings().former(entry, match.address());
    }
  }

  NameWarnings warnings() {
    if (warnings == null) {
      warnings = new NameWarnings(schema, problems);
    }
    return warnings;
  }

  /** Returns the section that a stored name means, which is never the root. */
  @Nullable Match matchSection(String name) {
    return name.isEmpty() || name.length() > LONGEST_SECTION
        ? null
        : matchSection(Match.root(schema.root()), name, 0);
  }

  /**
   * Matches a name from {@code start} on. Both section and entry names may contain the separator,
   * so each end is tried: an entry has the shortest name after which the rest makes sense.
   */
  private @Nullable Match matchSection(Match parent, String name, int start) {
    Member member = parent.address().member();
    if (member.hasEntries() && !member.entry().isSection()) {
      return null;
    }
    String separator = contents.separator();
    for (int from = start; ; ) {
      int end = name.indexOf(separator, from);
      String part = Names.trim(name.substring(start, end < 0 ? name.length() : end));
      Match child = member.isSection() ? memberOf(parent, part, false) : entryOf(parent, part);
      if (end < 0) {
        return child;
      }
      from = end + separator.length();
      Match match = child == null ? null : matchSection(child, name, from);
      if (match != null) {
        return match;
      }
    }
  }

  private void matchSections() {
    for (String name : contents.sections()) {
      enter(name);
    }
    String name = null;
    Match section = null;
    Match top = null;
    for (StoreEntry entry : contents.entries()) {
      if (!entry.section().equals(name)) {
        name = entry.section();
        section = enter(name);
        top = holdsRoot(name) ? Match.root(schema.root()) : null;
      }
      Match match = section == null ? null : matchKey(section, entry.key());
      if (match == null && top != null) {
        match = matchKey(top, entry.key());
      }
      if (match != null) {
        add(match, entry);
      } else if (top != null && contents.layout() == Layout.INHERITED_ROOT) {
        bequeath(entry);
      } else {
        warnings().unknown(entry, top != null ? "" : entry.section());
      }
    }
  }

  /** Notes that a section exists, and how the store spells it. */
  private @Nullable Match enter(String name) {
    if (holdsRoot(name)) {
      root.spelling = name;
      if (contents.layout() == Layout.INHERITED_ROOT) {
        return null;
      }
    }
    Match match = matchSection(name);
    if (match != null) {
      Found found = root.findOrAdd(match.address());
      if (!found.sections.contains(name)) {
        found.sections.add(name);
      }
      if (match.rank() == Match.DECLARED
          || (match.rank() == Match.RESPELLED && found.spelling == null)) {
        found.spelling = name;
      }
    }
    return match;
  }

  private boolean holdsRoot(String section) {
    if (contents.layout() == Layout.NAMED_ROOT) {
      return Names.normalize(section).equals(Names.normalize(schema.name()));
    }
    return section.equals(contents.layout() == Layout.INHERITED_ROOT ? DEFAULT_SECTION : "");
  }

  private static @Nullable Match matchKey(Match section, String key) {
    Member member = section.address().member();
    if (member.isSection()) {
      return memberOf(section, key, true);
    }
    if (key.equalsIgnoreCase(Names.CLOSED)) {
      return section;
    }
    return member.entry().isSetting() ? entryOf(section, key) : null;
  }

  private static @Nullable Match memberOf(Match section, String name, boolean setting) {
    int index = section.address().member().shape().indexOf(name, setting);
    return index < 0 ? null : section.member(index, name);
  }

  private static @Nullable Match entryOf(Match entries, String name) {
    return name.isEmpty() ? null : entries.entry(name);
  }

  /** Keeps a key of {@code [DEFAULT]} for the sections that declare it. */
  private void bequeath(StoreEntry entry) {
    if (inherited.isEmpty()) {
      for (Address setting : schema.settings()) {
        if (!setting.isEntry()) {
          inherited.putIfAbsent(Names.normalize(setting.key()), new Found(setting));
        }
      }
    }
    String key = Names.normalize(entry.key());
    Found heir = inherited.get(key);
    if (heir == null) {
      warnings().unknown(entry, "");
    } else {
      heir.hits.add(new Hit(entry, new Match(heir.address, Match.INHERITED, key)));
    }
  }

  /** A file's {@code [DEFAULT]} does not reach into an entry that only another layer has. */
  private boolean inherits(Address setting) {
    Address above = setting;
    while (!above.isFixed() && !above.isEntry()) {
      above = above.parent();
    }
    return !setting.isEntry() && (above.isFixed() || root.find(above) != null);
  }
}
