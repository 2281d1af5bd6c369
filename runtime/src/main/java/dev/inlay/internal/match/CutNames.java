package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.internal.schema.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a <i>cut name</i> means: a stored name that means nothing as it stands, but does
 * if its full name is cut into section and key at another dot. So {@code admin.port} at the top of
 * an INI file is {@code port} in {@code [admin]}, and {@code size} in {@code [font]} is the root's
 * key {@code font.size}. Each cut is tried under the usual rules for a section and a key, so a dot
 * never comes or goes: {@code font.size} is not {@code fontSize}.
 *
 * <p>A store without sections has only one kind of cut name, which its own rules miss: that of an
 * item whose number is attached to a name of several parts, as in {@code last.sketch1.path}.
 */
public final class CutNames {
  /** No cut is tried after so many dots, so that countless dots cost no quadratic time. */
  private static final int MOST_DOTS = 32;

  private final StoreContents contents;
  private final SectionedNames stored;
  private final SectionedNames dotted;

  public CutNames(MatchedStore store) {
    contents = store.contents();
    stored = new SectionedNames(store.schema(), contents);
    dotted = new SectionedNames(store.schema(), StoreContents.of(List.of(), List.of()));
  }

  /**
   * Returns the setting, or the container of a directive, that a key means as a cut name. A setting
   * that always exists comes first, and otherwise the cut with the shortest section.
   */
  public @Nullable NameMatch key(String section, String key) {
    String name = stored.fullName(section, key);
    if (contents.program().isPresent() || contents.hasVariableNames() || !name.contains(".")) {
      return null;
    }
    NameMatch best = dotted.key(null, true, name);
    int dot = name.indexOf('.', 1);
    for (int count = 0; dot >= 0 && count < MOST_DOTS; count++) {
      String rest = name.substring(dot + 1);
      NameMatch match = dotted.key(dotted.section(name.substring(0, dot)), false, rest);
      if (match != null && (best == null || (isFixed(match) && !isFixed(best)))) {
        best = match;
      }
      dot = name.indexOf('.', dot + 1);
    }
    return best != null && best.rank() != NameMatch.PREFIXED && mayStandIn(section, best)
        ? best.asCut()
        : null;
  }

  /** Returns the item, or the section in one, that a name means in a store without sections. */
  public @Nullable NameMatch flatSection(String name) {
    NameMatch match = contents.hasVariableNames() ? null : dotted.section(name);
    return match != null && mayStandIn("", match) ? match : null;
  }

  /**
   * Returns what follows the number of the innermost item in a cut name: {@code tls.enabled} for
   * {@code profile.2.tls.enabled}.
   */
  public String afterItem(String section, String key) {
    NameMatch item = requireNonNull(key(section, key));
    while (!item.address().isItem()) {
      item = requireNonNull(item.parent());
    }
    return stored.fullName(section, key).substring(item.written().length() + 1);
  }

  /** Returns true if a section has keys, and would not exist if cut names were unknown. */
  public static boolean areAllThatMake(StoredSection section) {
    for (StoredSection part : section.sections()) {
      StoredKey hiding = part.hidingKey();
      if (!part.headers().isEmpty() || (hiding != null && !hiding.isCut())) {
        return false;
      }
      for (StoredKey keys : part.keys()) {
        if (!keys.winners(false).get(0).isCut()) {
          return false;
        }
      }
    }
    return section.firstKey() != null;
  }

  /**
   * A key in a declared section never makes an entry elsewhere, and a key in an entry belongs to
   * that entry, with which it is moved and removed. So {@code proxy.port} in {@code [server.a]} is
   * not the port of a server {@code a.proxy}.
   */
  private boolean mayStandIn(String section, NameMatch match) {
    if (contents.layout() == Layout.FLAT) {
      return match.address().outermostList() != null && !match.passesUnnumberedItem();
    }
    NameMatch home = stored.holdsRoot(section) ? null : stored.section(section);
    for (String above = section; home == null && contents.layout() == Layout.TREE; ) {
      int end = above.lastIndexOf(contents.separator());
      if (end < 0) {
        break;
      }
      above = above.substring(0, end);
      home = stored.section(above);
    }
    if (home == null || (isFixed(home) && isFixed(match))) {
      return true;
    }
    Address scope = home.address();
    while (!isFixed(home) && !scope.isEntry()) {
      scope = scope.parent();
    }
    return match.address().isWithin(scope);
  }

  private static boolean isFixed(NameMatch match) {
    return match.address().isFixed();
  }
}
