package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Numbering;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stored names of numbered items that must not be taken for full names. {@code host2} is
 * one item, but its setting is the whole list. And a full name counts items from 1, so in a list
 * that is numbered from 0, {@code sketch1.path} would reach the item that is stored as {@code
 * sketch0}.
 *
 * <p>Each method returns why a name is refused, or null if it is not.
 */
public final class ItemNames {
  private ItemNames() {}

  /** Judges a name that a program gives for a setting. */
  static @Nullable String faultOfSetting(@Nullable NameMatch match) {
    return match != null && match.isItem()
        ? "it names one item of " + match.address().name() + ", which is a setting only as a whole"
        : faultOfSection(match);
  }

  /** Judges the sections that a name passes through. */
  public static @Nullable String faultOfSection(@Nullable NameMatch match) {
    for (NameMatch step = match; step != null; step = step.parent()) {
      if (isCountedOtherwise(step.address())) {
        boolean isPosition =
            step.written().startsWith(".", Numbering.startOfDigits(step.written()) - 1)
                && !step.address().key().equals("0");
        if (!isPosition) {
          String list = step.address().parent().name();
          return "it names an item of "
              + list
              + " by its stored number; a full name counts the items from 1, as "
              + list
              + ".1";
        }
      }
    }
    return null;
  }

  /**
   * Judges the name in a reference. That stands among stored names, so it is also refused if it
   * looks like the key of one item, but is the full name of another.
   */
  public static @Nullable String faultOfReference(Address root, String name) {
    NameMatch match = FlatNames.keyBelow(NameMatch.root(root), name);
    for (NameMatch step = match; step != null; step = step.parent()) {
      Address at = step.address();
      if (isCountedOtherwise(at) && at.parent().member().numbering().sign().equals(".")) {
        return "it names an item of "
            + at.parent().name()
            + ", whose keys do not count from 1 as full names do";
      }
    }
    return faultOfSetting(match);
  }

  /** Returns true for an item of a list whose first stored number is not 1. */
  private static boolean isCountedOtherwise(Address address) {
    if (!address.isItem() || address.key().isEmpty()) {
      return false;
    }
    Declaration list = address.parent().member();
    return list.isNumbered() && list.numbering().first() != 1;
  }
}
