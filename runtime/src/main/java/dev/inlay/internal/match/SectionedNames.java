package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** Works out what the sections and keys of one store mean, where the store keeps the two apart. */
public final class SectionedNames {
  /** The root's section in {@link Layout#INHERITED_ROOT}. */
  private static final String DEFAULT_SECTION = "DEFAULT";

  /** A longer name is taken for no section's. */
  private static final int LONGEST_SECTION = 4096;

  private final ConfigSchema schema;
  private final Layout layout;
  private final String separator;
  private final NameMatch root;

  public SectionedNames(ConfigSchema schema, StoreContents contents) {
    this.schema = schema;
    layout = contents.layout();
    separator = contents.separator();
    root = NameMatch.root(schema.root());
  }

  /** Returns the section that holds the root's settings. */
  public String rootSection() {
    if (layout == Layout.NAMED_ROOT) {
      return schema.name();
    }
    return layout == Layout.INHERITED_ROOT ? DEFAULT_SECTION : "";
  }

  public boolean holdsRoot(String section) {
    return layout == Layout.NAMED_ROOT
        ? Names.normalize(section).equals(Names.normalize(schema.name()))
        : section.equals(rootSection());
  }

  /** Returns the full name of a stored key, with dots between its parts. */
  public String fullName(String section, String key) {
    return holdsRoot(section) || section.isEmpty()
        ? key
        : section.replace(separator, ".") + "." + key;
  }

  /** Returns the section that a stored name means, which is never the root. */
  public @Nullable NameMatch section(String name) {
    if (name.isEmpty() || name.length() > LONGEST_SECTION) {
      return null;
    }
    if (holdsRoot(name)) {
      return layout == Layout.INHERITED_ROOT ? null : below(root, name, 0, false);
    }
    NameMatch match = below(root, name, 0, true);
    // Only an inline section can take such a name for an entry's; the compiler refuses the others.
    return match != null && match.passesInline() && wasLeftBySetting(name) ? null : match;
  }

  private boolean wasLeftBySetting(String section) {
    for (String former : schema.moved().keySet()) {
      String left = former.substring(0, former.lastIndexOf('.') + 1);
      if (Names.normalize(left).equals(Names.normalize(fullName(section, "")))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Matches a key that its section does not declare: a setting that has moved, or an empty list.
   */
  @Nullable NameMatch strayKey(StoreEntry entry) {
    NameMatch moved = FlatNames.moved(schema, fullName(entry.section(), entry.key()), false);
    if (moved != null || entry.section().isEmpty() || !PastedSecrets.endsInPadding(entry)) {
      return moved;
    }
    // The blank of a list that is declared as "a.step" may stand as "step" in the section "a".
    NameMatch named = section(entry.section() + separator + entry.key());
    boolean isNameless =
        named != null && named.address().isEntry() && named.address().key().isEmpty();
    return isNameless ? requireNonNull(named).parent() : null;
  }

  /**
   * Returns the setting that a key means, or the container that it is a directive for. A section
   * may have the name of the root's. Declared keys then come before a map's free ones.
   */
  public @Nullable NameMatch key(@Nullable NameMatch section, boolean holdsRoot, String key) {
    NameMatch inSection = section == null ? null : keyIn(section, key);
    if (!holdsRoot || (inSection != null && !inSection.address().isEntry())) {
      return inSection;
    }
    NameMatch inRoot = keyIn(root, key);
    return inRoot != null ? inRoot : inSection;
  }

  private static @Nullable NameMatch keyIn(NameMatch section, String key) {
    Declaration member = section.address().member();
    if (member.isContainer()) {
      if (key.equalsIgnoreCase(Names.CLOSED)) {
        return section;
      }
      return member.isMap() ? section.entry(key) : null;
    }
    int index = member.members().indexOf(key, true);
    NameMatch setting =
        index >= 0 ? section.member(index, key) : section.declaredItem(key, true, false);
    return setting != null ? setting : Directives.containerOf(section, key);
  }

  /**
   * Steps to the section that a stored name means from {@code start} on. Both section and entry
   * names may contain the separator, so each end is tried: an entry has the shortest name after
   * which the rest makes sense. A long entry's name is cut out only once the rest is known to fit,
   * which keeps the work linear.
   */
  private @Nullable NameMatch below(NameMatch at, String name, int start, boolean mayBeInline) {
    Declaration member = at.address().member();
    if (member.isMap()) {
      return null;
    }
    boolean isDeclared = false;
    for (int from = start; from >= 0; ) {
      boolean spansSeparator = from > start;
      int end = name.indexOf(separator, from);
      from = end < 0 ? -1 : end + separator.length();
      if (spansSeparator && !at.hasRoomFor((end < 0 ? name.length() : end) - start)) {
        break;
      }
      if (spansSeparator
          && end >= 0
          && member.hasNamedEntries()
          && below(at.anyEntry(), name, from, true) == null) {
        continue;
      }
      NameMatch child = child(at, Names.trim(name.substring(start, end < 0 ? name.length() : end)));
      if (child != null) {
        isDeclared = true;
        child = child.readAs(name, end);
        NameMatch match = end < 0 ? itself(child) : below(child, name, from, true);
        if (match != null) {
          return match;
        }
      }
      if (member.isContainer() && layout == Layout.TREE) {
        break;
      }
    }
    if (isDeclared) {
      return null;
    }
    NameMatch unnamed =
        member.isSectionList()
            ? at.unnumberedItem()
            : mayBeInline ? inlineFor(at, name, start) : null;
    return unnamed == null ? null : below(unnamed, name, start, true);
  }

  /**
   * Returns the inline section, unless the name begins a declared one, as {@code job} does {@code
   * job.step}.
   */
  private static @Nullable NameMatch inlineFor(NameMatch at, String name, int start) {
    NameMatch inline = at.inline();
    String prefix = inline == null ? "" : Names.normalize(name.substring(start)) + ".";
    for (int i = 0; inline != null && i < at.address().childCount(); i++) {
      Declaration sibling = at.address().child(i).member();
      if (!sibling.isSetting() && Names.normalize(sibling.name()).startsWith(prefix)) {
        return null;
      }
    }
    return inline;
  }

  /** The header of a list is that of an item. */
  private static NameMatch itself(NameMatch section) {
    return section.address().member().isSectionList() ? section.unnumberedItem() : section;
  }

  private static @Nullable NameMatch child(NameMatch at, String part) {
    Declaration member = at.address().member();
    if (member.isContainer()) {
      return at.entry(part);
    }
    int index = member.members().indexOf(part, false);
    NameMatch child = index >= 0 ? at.member(index, part) : at.numberedItem(part);
    return child != null ? child : at.declaredItem(part, false, false);
  }
}
