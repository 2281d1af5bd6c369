package dev.inlay.internal.match;

import dev.inlay.StoreContents;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a whole name means, such as {@code network.port} or {@code NETWORK_PORT}. The
 * separator may also stand within a name, so each way to cut it is tried: {@code LOG_FILE_NAME} may
 * be {@code fileName} in {@code log}, or {@code name} in {@code logFile}.
 */
public final class FlatNames {
  private final String name;
  private final String separator;

  /** Whether the name is a variable's, and so has lost its case and its punctuation. */
  private final boolean isVariable;

  private final boolean seeksSetting;

  /** Where the last {@code @} stands, with which a directive begins, or -1. */
  private final int lastAtSign;

  /**
   * For each map or repeated section, a position in the name from which nothing matched. An entry's
   * name may be of any length, so nothing will match from a later position either. Remembering that
   * keeps the search from taking exponential time.
   */
  private final Map<Declaration, Integer> exhausted = new HashMap<>();

  /** Takes the name as a store spells it, or with no store as a full name with dots. */
  private FlatNames(String name, @Nullable StoreContents store, boolean seeksSetting) {
    this.name = name;
    separator = store == null ? "." : store.separator();
    isVariable = store != null && store.hasVariableNames();
    this.seeksSetting = seeksSetting;
    lastAtSign = name.lastIndexOf('@');
  }

  /** Returns the setting that a name with dots means, whether or not it exists. */
  public static @Nullable Address settingNamed(Address root, String name) {
    NameMatch match = keyBelow(NameMatch.root(root), name);
    return match != null
            && match.address().member().isSetting()
            && ItemNames.faultOfSetting(match) == null
        ? match.address()
        : null;
  }

  /** Words the refusal of a name that {@link #settingNamed} does not know. */
  public static String whyUnknown(ConfigSchema schema, String name) {
    String fault = ItemNames.faultOfSetting(keyBelow(NameMatch.root(schema.root()), name));
    return Messages.oneLine(name)
        + ": "
        + (fault != null ? fault : "no such setting" + new Suggestions(schema).hint("", name));
  }

  /**
   * Returns the setting that a key of a store means, or the container that it is a directive for.
   */
  public static @Nullable NameMatch key(MatchedStore store, String name) {
    return key(store.schema(), name, store.contents());
  }

  /** Returns the same for a full name with dots. */
  public static @Nullable NameMatch key(ConfigSchema schema, String name) {
    return key(schema, name, null);
  }

  /** An entry gives way to a declared section, and to a setting that has moved from there. */
  private static @Nullable NameMatch key(
      ConfigSchema schema, String name, @Nullable StoreContents store) {
    NameMatch root = NameMatch.root(schema.root());
    var names = new FlatNames(name, store, true);
    NameMatch match = names.match(root, 0);
    if (match != null && match.address().isFixed()) {
      return match;
    }
    NameMatch moved = moved(schema, name, names.isVariable);
    if (moved != null) {
      return moved;
    }
    return match == null || new FlatNames(name, store, false).declared(root, 0) != null
        ? null
        : match;
  }

  /** Returns the section that a name in a store means. */
  public static @Nullable NameMatch section(MatchedStore store, String name) {
    return new FlatNames(name, store.contents(), false)
        .match(NameMatch.root(store.schema().root()), 0);
  }

  /** Returns the section that a full name with dots means. */
  public static @Nullable NameMatch section(ConfigSchema schema, String name) {
    return new FlatNames(name, null, false).match(NameMatch.root(schema.root()), 0);
  }

  /** Returns what a name with dots means below a section. */
  static @Nullable NameMatch keyBelow(NameMatch section, String name) {
    return new FlatNames(name, null, true).match(section, 0);
  }

  /** Returns the setting, or the numbered item of one, that has moved from a full name. */
  static @Nullable NameMatch moved(ConfigSchema schema, String name, boolean isVariable) {
    NameMatch whole = movedWhole(schema, name, isVariable);
    return whole != null || !schema.hasMovedItems()
        ? whole
        : NumberedNames.moved(schema, name, isVariable);
  }

  static @Nullable NameMatch movedWhole(ConfigSchema schema, String name, boolean isVariable) {
    String sought = isVariable ? Names.flatten(name) : Names.normalize(name);
    for (Map.Entry<String, Address> moved : schema.moved().entrySet()) {
      String former = moved.getKey();
      if (sought.equals(isVariable ? Names.flatten(former) : Names.normalize(former))) {
        return NameMatch.moved(moved.getValue(), former);
      }
    }
    return null;
  }

  /**
   * Matches the name from {@code start} on. Declared names come before those of entries, so that a
   * map {@code log} does not take {@code LOG_LEVEL} from a setting {@code logLevel}.
   */
  private @Nullable NameMatch match(NameMatch parent, int start) {
    NameMatch declared = declared(parent, start);
    return declared != null ? declared : search(parent, start, true);
  }

  /**
   * Matches declared names alone. A variable's underscore may stand for anything, but a dot is
   * exact: {@code log.level} names an entry of the map {@code log}, and never {@code logLevel}.
   */
  private @Nullable NameMatch declared(NameMatch parent, int start) {
    NameMatch match = search(parent, start, false);
    boolean fits =
        match != null
            && (isVariable
                || Names.normalize(match.address().name())
                    .endsWith(Names.normalize(name.substring(start))));
    return fits ? match : null;
  }

  private @Nullable NameMatch search(NameMatch parent, int start, boolean withEntries) {
    Declaration member = parent.address().member();
    if (member.isContainer() && !withEntries) {
      return null;
    }
    if (member.hasNamedEntries()
        && lastAtSign == start
        && name.substring(start).equalsIgnoreCase(Names.CLOSED)) {
      return seeksSetting ? parent : null;
    }
    if (start >= exhausted.getOrDefault(member, Integer.MAX_VALUE)) {
      return null;
    }
    for (int from = start; from >= 0; ) {
      boolean spansSeparator = from > start;
      int end = name.indexOf(separator, from);
      from = end < 0 ? -1 : end + separator.length();
      int partEnd = end < 0 ? name.length() : end;
      if (spansSeparator && !parent.hasRoomFor(partEnd - start)) {
        break;
      }
      // A long entry's name is cut out only once the rest is known to fit.
      if (spansSeparator
          && end >= 0
          && member.hasNamedEntries()
          && (member.isMap() || match(parent.anyEntry(), from) == null)) {
        continue;
      }
      for (NameMatch child : children(parent, name.substring(start, partEnd), end < 0)) {
        boolean isSetting = child.address().member().isSetting();
        child = child.readAs(name, end);
        if (end < 0 && isSetting == seeksSetting) {
          return child;
        }
        if (end >= 0 && !isSetting) {
          NameMatch match = withEntries ? match(child, from) : search(child, from, false);
          if (match != null) {
            return match;
          }
        }
      }
    }
    if (member.hasNamedEntries() && member.keyType() == null) {
      exhausted.put(member, start);
    }
    return withEntries ? unnamed(parent, start) : null;
  }

  /**
   * Tries the steps that a name does not spell out: a directive, an inline section, and a list's
   * only item.
   */
  private @Nullable NameMatch unnamed(NameMatch parent, int start) {
    Declaration member = parent.address().member();
    if (member.isContainer()) {
      return member.isSectionList() ? match(parent.unnumberedItem(), start) : null;
    }
    NameMatch container =
        seeksSetting && lastAtSign >= start
            ? Directives.containerOf(parent, name.substring(start))
            : null;
    NameMatch inline = parent.inline();
    if (container != null || inline == null) {
      return container;
    }
    int end = name.indexOf(separator, start);
    String first = name.substring(start, end < 0 ? name.length() : end);
    return member.members().indexOf(first, false) >= 0 ? null : search(inline, start, true);
  }

  private List<NameMatch> children(NameMatch parent, String part, boolean isLast) {
    Declaration member = parent.address().member();
    var children = new ArrayList<NameMatch>();
    NameMatch entry;
    if (member.isContainer()) {
      // Variables are upper case by custom, not by choice.
      entry = parent.entry(isVariable ? Names.fold(part) : part);
    } else {
      for (Map.Entry<Integer, String> alias :
          member.members().looseNames().spelledFlat(part).entrySet()) {
        NameMatch child = parent.member(alias.getKey(), alias.getValue());
        // A variable's underscores may be doubled, and switch nothing off.
        boolean isPrefixed = !isVariable && NameMatch.gainsPrefix(part, alias.getValue());
        children.add(isPrefixed ? child.atLeast(NameMatch.PREFIXED) : child);
      }
      entry = part.contains(separator) ? null : parent.numberedItem(part);
      entry = entry != null ? entry : parent.declaredItem(part, isLast && seeksSetting, true);
    }
    if (entry != null) {
      children.add(entry);
    }
    return children;
  }
}
