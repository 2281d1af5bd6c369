package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Members;
import dev.inlay.internal.text.Numbering;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of items in a list that is declared as numbered. Whichever form is declared,
 * {@code host2}, {@code host.2}, {@code host_2} and {@code host[2]} are all the same item of {@code
 * host}. If a store has several of them, the declared form counts.
 */
final class NumberedNames {
  /** A longer number might not fit a {@code long}. Its name stays unknown. */
  private static final int MOST_DIGITS = 18;

  /** A name that is cut into that of a list, a sign such as a dot or none, and a number. */
  private record Cut(String list, String sign, String digits) {}

  private NumberedNames() {}

  /**
   * Steps from a section to the item that a part of a name means, if it means one.
   *
   * @param isValue true to look among the lists of values, and false among those of sections
   * @param isFlat whether the store has no sections, so that punctuation counts for less
   */
  static @Nullable NameMatch item(NameMatch section, String part, boolean isValue, boolean isFlat) {
    Members members = section.address().member().members();
    for (Cut cut : cutsOf(part)) {
      Map<Integer, String> named =
          isFlat && !NameMatch.gainsPrefix(cut.list, "")
              ? members.looseNames().spelledFlat(cut.list)
              : Map.of(members.indexOf(cut.list, isValue), cut.list);
      for (Map.Entry<Integer, String> alias : named.entrySet()) {
        Declaration member = alias.getKey() < 0 ? null : members.all().get(alias.getKey());
        if (member != null && member.isNumbered() && member.isSetting() == isValue) {
          NameMatch list = section.member(alias.getKey(), alias.getValue());
          boolean isAsDeclared = cut.sign.equals(member.numbering().sign());
          return isValue
              ? list.atLeast(isAsDeclared ? NameMatch.DECLARED : NameMatch.RESPELLED)
                  .withNumber(cut.digits)
              : list.entry(cut.digits);
        }
      }
    }
    return null;
  }

  /** Returns the item that a full name means, if it is one of a list that has moved from there. */
  static @Nullable NameMatch moved(ConfigSchema schema, String name, boolean isVariable) {
    for (Cut cut : cutsOf(name)) {
      NameMatch list = FlatNames.movedWhole(schema, cut.list, isVariable);
      if (list != null && list.address().member().isNumbered()) {
        return list.withNumber(cut.digits);
      }
    }
    return null;
  }

  /** Returns the end of a warning about a name such as {@code hosts[0]}, or else empty. */
  static String hint(ConfigSchema schema, String fullName) {
    for (Cut cut : cutsOf(fullName)) {
      NameMatch match = FlatNames.key(schema, cut.list);
      Address list = match == null ? null : match.address();
      if (list != null
          && list.member().isSetting()
          && list.member().type().hasItems()
          && !list.member().isNumbered()
          && !list.isEntry()
          && !list.isSecret()) {
        return "; give all items of "
            + list.name()
            + " in one value, since numbered keys are read only if the program declares"
            + " @StoredAs(numbered)";
      }
    }
    int bracket = fullName.indexOf('[');
    NameMatch sections =
        bracket < 0 ? null : FlatNames.section(schema, fullName.substring(0, bracket));
    Address list = sections == null ? null : sections.address();
    return list != null
            && list.member().isSectionList()
            && !list.member().isNumbered()
            && fullName.indexOf("].", bracket) > 0
        ? "; number the items of "
            + list.name()
            + " after a dot, since brackets are read only if the program declares @StoredAs(numbered)"
        : "";
  }

  /**
   * Returns the items that count among the keys of a list, in the order of their numbers. There are
   * none if the list's plain key counts, which it does if only that has the list's present name.
   */
  static List<StoredKey> winners(List<StoredKey> keys) {
    int worst = Integer.MAX_VALUE;
    for (StoredKey key : keys) {
      int floor = key.isCut() ? NameMatch.CUT : 0;
      int limit = key.spelling() < NameMatch.FORMER ? NameMatch.FORMER : NameMatch.CUT;
      worst = Math.min(worst, floor + limit - 1);
    }
    var byNumber = new TreeMap<Long, StoredKey>();
    for (StoredKey key : keys) {
      if (key.isItem() && key.rank() <= worst) {
        StoredKey rival = byNumber.get(Long.valueOf(key.number()));
        if (rival == null || key.rank() <= rival.rank()) {
          byNumber.put(Long.valueOf(key.number()), key);
        }
      }
    }
    return new ArrayList<>(byNumber.values());
  }

  /** Lists each way to cut a number off a name, since the list's own name may end in digits. */
  private static List<Cut> cutsOf(String name) {
    boolean hasBrackets = name.endsWith("]");
    String open = hasBrackets ? name.substring(0, name.length() - 1) : name;
    var cuts = new ArrayList<Cut>();
    int first = Math.max(Numbering.startOfDigits(open), open.length() - MOST_DIGITS);
    for (int start = Math.max(1, first); start < open.length(); start++) {
      String digits = open.substring(start);
      String sign = open.substring(start - 1, start);
      if (sign.equals("[") != hasBrackets) {
        continue;
      }
      if (Numbering.SIGNS.contains(sign)) {
        cuts.add(new Cut(open.substring(0, start - 1), sign, digits));
      }
      if (!hasBrackets) {
        cuts.add(new Cut(open.substring(0, start), "", digits));
      }
    }
    return cuts;
  }
}
