package dev.inlay.internal.schema;

import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the members of an interface by any spelling of a present or former name. Immutable. */
public final class LooseNames {
  private final Map<String, Integer> keys = new HashMap<>();
  private final Map<String, Integer> sections = new HashMap<>();
  private final Map<String, Map<Integer, String>> flat = new HashMap<>();

  private int longest;

  LooseNames(List<Declaration> members) {
    for (int i = 0; i < members.size(); i++) {
      Declaration member = members.get(i);
      if (!member.isInline()) {
        add(i, member, member.name());
        for (String former : member.formerNames()) {
          add(i, member, former);
        }
      }
    }
  }

  private void add(int index, Declaration member, String name) {
    (member.isSetting() ? keys : sections).put(Names.normalize(name), index);
    longest = Math.max(longest, name.length());
    String flattened = Names.flatten(name);
    Map<Integer, String> sharing = flat.get(flattened);
    if (sharing == null) {
      sharing = new LinkedHashMap<>();
      flat.put(flattened, sharing);
    }
    sharing.putIfAbsent(index, name);
  }

  int indexOf(String name, boolean setting) {
    return (setting ? keys : sections).getOrDefault(Names.normalize(name), -1);
  }

  /** Returns the length of the longest present or former name. */
  public int longest() {
    return longest;
  }

  /** Returns the members that a part of a variable's name may mean: each index with that name. */
  public Map<Integer, String> spelledFlat(String part) {
    return flat.getOrDefault(Names.flatten(part), Map.of());
  }
}
