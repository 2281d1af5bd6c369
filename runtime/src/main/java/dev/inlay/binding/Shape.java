package dev.inlay.binding;

import dev.inlay.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The members of one interface. It does not change once its {@link Schema} exists. */
public final class Shape {
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final Map<String, Integer> sections = new HashMap<>();

  /** Starts with no members. */
  public Shape() {}

  /**
   * Adds a member, whose index is the number of those before it.
   *
   * @param member the member
   * @return this shape
   */
  public Shape add(Member member) {
    Map<String, Integer> index = member.isSetting() ? keys : sections;
    index.put(Names.normalize(member.name()), members.size());
    for (String former : member.formerNames()) {
      index.put(Names.normalize(former), members.size());
    }
    members.add(member);
    return this;
  }

  List<Member> members() {
    return members;
  }

  /** Returns the index of the setting or section with a present or former name, or -1. */
  int indexOf(String name, boolean setting) {
    return (setting ? keys : sections).getOrDefault(Names.normalize(name), -1);
  }
}
