package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A stored name that was recognised, as a chain of steps from the root. {@code Network.Host} is the
 * step to {@code host}, whose parent is the step to {@code network}. An item of a list has the
 * number in its stored name here, not its position.
 *
 * @param parent the step before, or null for the root
 * @param rank how well the name is spelled, as one of the constants; of several names for one
 *     setting, the lowest rank counts
 * @param part the declared name, present or former, that this step matched
 * @param written for a numbered item, the stored name as far as its number; for a setting that has
 *     moved, its former full name; otherwise empty
 * @param number for an item of a numbered list of values, the digits in its key; otherwise empty
 */
public record NameMatch(
    @Nullable NameMatch parent,
    Address address,
    int rank,
    String part,
    String written,
    String number) {
  /** As declared, in any case. */
  public static final int DECLARED = 0;

  /** With other dashes, underscores or spaces. */
  static final int RESPELLED = 1;

  /** With dashes or underscores in front, which some use to switch a line off. */
  public static final int PREFIXED = 2;

  /** One of the pairs in a section's variable, or a variable that names a file. */
  public static final int INDIRECT = 3;

  /** Under a former name. */
  public static final int FORMER = 4;

  /** Taken from {@code [DEFAULT]}. */
  public static final int INHERITED = 5;

  /** Added to the rank of a {@linkplain CutNames cut name}, which puts it below all others. */
  static final int CUT = 8;

  /** What a part of a name may have besides a declared name: an item's number, and spaces. */
  private static final int LONGEST_ADDITION = 32;

  static NameMatch root(Address root) {
    return new NameMatch(null, root, DECLARED, "", "", "");
  }

  /** Returns the match for an address that is written under its declared name. */
  public static NameMatch declared(Address address) {
    return address.isRoot()
        ? root(address)
        : declared(address.parent()).step(address, DECLARED, address.key());
  }

  /** Returns the match for a setting under a full name that it has moved from. */
  static NameMatch moved(Address setting, String formerName) {
    return declared(setting.parent()).step(setting, FORMER, "").writtenAs(formerName);
  }

  /**
   * Steps to a member, of which {@code spelling} is the present or a former name. The step to an
   * optional section goes on to its entry.
   */
  NameMatch member(int index, String spelling) {
    Address child = address.child(index);
    NameMatch match =
        spelling.equalsIgnoreCase(child.key())
            ? step(child, DECLARED, child.key())
            : respelled(child, spelling);
    return child.member().isOptionalSection() ? match.step(child.entry(""), DECLARED, "") : match;
  }

  private NameMatch respelled(Address child, String spelling) {
    for (String former : child.member().formerNames()) {
      if (Names.normalize(former).equals(Names.normalize(spelling))) {
        return step(child, FORMER, former);
      }
    }
    return step(child, gainsPrefix(spelling, child.key()) ? PREFIXED : RESPELLED, child.key());
  }

  static boolean gainsPrefix(String spelling, String name) {
    return hasPrefix(spelling) && !hasPrefix(name);
  }

  private static boolean hasPrefix(String name) {
    return name.startsWith("-") || name.startsWith("_");
  }

  /** Steps to the inline section, if there is one. */
  @Nullable NameMatch inline() {
    int index = address.member().isSection() ? address.member().members().inline() : -1;
    return index < 0 ? null : step(address.child(index), DECLARED, "");
  }

  /** Steps to the entry of a container that a part of a name means, if it can mean one. */
  @Nullable NameMatch entry(String spelling) {
    if (address.member().isSectionList()) {
      return isNumber(spelling) ? item(Long.toString(Long.parseLong(spelling))) : null;
    }
    String name = spelling.isEmpty() ? null : address.member().entryNamed(spelling);
    return name == null ? null : step(address.entry(name), DECLARED, name);
  }

  /** Steps to an entry whose name does not matter, to try whether the rest of a name fits below. */
  NameMatch anyEntry() {
    return step(address.entry("*"), DECLARED, "*");
  }

  /**
   * Returns true if a part of some length could be the next step, which bounds the search. Only the
   * name of an entry can have any length. A declared one is given room for a separator after each
   * of its letters.
   */
  boolean hasRoomFor(int length) {
    Declaration member = address.member();
    return length <= LONGEST_ADDITION
        || member.hasNamedEntries()
        || (member.isSection()
            && length <= 2 * member.members().looseNames().longest() + LONGEST_ADDITION);
  }

  /** Steps to the item that a name with its number attached means, such as {@code profile2}. */
  @Nullable NameMatch numberedItem(String spelling) {
    int digits = spelling.length();
    while (digits > 0 && isNumber(spelling.substring(digits - 1, digits))) {
      digits--;
    }
    // The list's own name may end in digits.
    for (; digits < spelling.length(); digits++) {
      String name = Names.trim(spelling.substring(0, digits));
      int index = address.member().members().indexOf(name, false);
      if (index >= 0 && address.child(index).member().isSectionList()) {
        return member(index, name).entry(spelling.substring(digits));
      }
    }
    return null;
  }

  /** Steps to the item of a list that is declared as numbered; see {@link NumberedNames#item}. */
  @Nullable NameMatch declaredItem(String spelling, boolean isValue, boolean isFlat) {
    return address.member().members().hasNumbered()
        ? NumberedNames.item(this, spelling, isValue, isFlat)
        : null;
  }

  /** Makes this the match for one item of a numbered list of values. */
  NameMatch withNumber(String digits) {
    return new NameMatch(parent, address, rank, part, written, digits);
  }

  /** Returns true if this names one item of a numbered list of values. */
  public boolean isItem() {
    return !number.isEmpty();
  }

  /** Steps to an item of this list whose header has no number. */
  NameMatch unnumberedItem() {
    return item("");
  }

  /** Returns true if this step or an earlier one is to an item without a number. */
  boolean passesUnnumberedItem() {
    return parent != null
        && ((address.isItem() && address.key().isEmpty()) || parent.passesUnnumberedItem());
  }

  /** Returns true if this step or an earlier one is to an inline section. */
  boolean passesInline() {
    return parent != null && (address.member().isInline() || parent.passesInline());
  }

  NameMatch asCut() {
    return atLeast(rank + CUT);
  }

  /** Returns the rank, whether or not this is a {@linkplain CutNames cut name}. */
  int spelling() {
    return rank % CUT;
  }

  NameMatch rankedAs(NameMatch other) {
    return new NameMatch(parent, address, other.rank, part, written, number);
  }

  NameMatch atLeast(int least) {
    return new NameMatch(parent, address, Math.max(rank, least), part, written, number);
  }

  /** Notes the stored name up to an index, or all of it for -1, if this step is to an item. */
  NameMatch readAs(String name, int end) {
    return address.isItem() ? writtenAs(end < 0 ? name : name.substring(0, end)) : this;
  }

  /**
   * Returns true if this names an address, whatever the numbers of items and the case of entries.
   */
  public boolean means(Address other) {
    return address.member().equals(other.member())
        && (parent == null
            || ((address.isItem() || address.key().equalsIgnoreCase(other.key()))
                && parent.means(other.parent())));
  }

  /**
   * Returns the name to which an encrypted secret is bound: normalised, with its former parts, and
   * without the numbers of items, so that they can move. Stored secrets depend on this form, so it
   * must never change.
   */
  public String secretName() {
    if (parent == null || (address.member().isSetting() && !written.isEmpty())) {
      return Names.normalize(written);
    }
    String above = parent.secretName();
    if (part.isEmpty() || address.isItem() || address.member().isInline()) {
      return above;
    }
    String own = address.isEntry() ? Names.fold(part) : Names.normalize(part);
    return above.isEmpty() ? own : above + "." + own;
  }

  private NameMatch writtenAs(String name) {
    return new NameMatch(parent, address, rank, part, name, number);
  }

  private NameMatch item(String number) {
    return step(address.entry(number), DECLARED, number);
  }

  private NameMatch step(Address child, int childRank, String name) {
    return new NameMatch(this, child, Math.max(rank, childRank), name, "", "");
  }

  private static boolean isNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 19;
  }
}
