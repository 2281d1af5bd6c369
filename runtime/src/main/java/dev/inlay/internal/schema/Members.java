package dev.inlay.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The members and rules of one interface. It does not change once its {@link ConfigSchema} exists.
 */
public final class Members {
  private final List<Declaration> all = new ArrayList<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final Map<String, Integer> sections = new HashMap<>();
  private final Map<String, SectionCode> invariants = new LinkedHashMap<>();
  private final List<Integer> computed = new ArrayList<>();
  private int inline = -1;
  private boolean hasNumbered;

  /** Made when first needed, since most files spell each name as it is declared. */
  private volatile @Nullable LooseNames looseNames;

  public void add(Declaration member) {
    if (member.isInline()) {
      inline = all.size();
    } else {
      (member.isSetting() ? keys : sections).put(member.name(), all.size());
    }
    if (member.defaultBody() != null) {
      computed.add(all.size());
    }
    hasNumbered |= member.isNumbered();
    all.add(member);
  }

  public void addInvariant(String name, SectionCode check) {
    invariants.put(name, check);
  }

  public List<Declaration> all() {
    return all;
  }

  /** Returns the rules by the names of their methods. */
  public Map<String, SectionCode> invariants() {
    return invariants;
  }

  /** Returns the indexes of the settings whose defaults are computed. */
  public List<Integer> computed() {
    return computed;
  }

  /** Returns true if the interface has an invariant or a computed default. */
  public boolean hasMethods() {
    return !computed.isEmpty() || !invariants.isEmpty();
  }

  /** Returns true if a member {@linkplain Declaration#isNumbered is numbered}. */
  public boolean hasNumbered() {
    return hasNumbered;
  }

  /** Returns the index of the inline section, or -1. */
  public int inline() {
    return inline;
  }

  /** Returns the index of the setting or section with a present or former name, or -1. */
  public int indexOf(String name, boolean setting) {
    Integer exact = (setting ? keys : sections).get(name);
    return exact != null ? exact : looseNames().indexOf(name, setting);
  }

  public LooseNames looseNames() {
    LooseNames names = looseNames;
    if (names == null) {
      names = new LooseNames(all);
      looseNames = names;
    }
    return names;
  }
}
