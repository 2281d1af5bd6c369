package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.Problem;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The sections of one reading that nothing declares. */
final class UnknownSections {
  private final StoreMatcher matcher;
  private final SectionedNames names;
  private final StoreContents contents;

  /** Each unknown section, with the entry that it lies in if the store is a tree. */
  private final Map<String, @Nullable StoredSection> owners = new LinkedHashMap<>();

  UnknownSections(StoreMatcher matcher, SectionedNames names) {
    this.matcher = matcher;
    this.names = names;
    contents = matcher.store().contents();
  }

  /** Notes an unknown section, and in a tree the unknown ones above it. */
  void add(String section) {
    var chain = new ArrayList<String>();
    String name = section;
    NameMatch known = null;
    while (known == null && !owners.containsKey(name)) {
      chain.add(name);
      int end = contents.layout() == Layout.TREE ? name.lastIndexOf(contents.separator()) : -1;
      if (end < 0) {
        break;
      }
      name = name.substring(0, end);
      known = names.section(name);
    }
    boolean isInEntry =
        known != null && !known.address().isFixed() && !known.passesUnnumberedItem();
    StoredSection owner = isInEntry ? matcher.sectionAt(requireNonNull(known)) : owners.get(name);
    for (String unknown : chain) {
      owners.put(unknown, owner);
    }
  }

  /**
   * Gives each entry the unknown sections below it, since in a tree such as the registry it cannot
   * be removed without them.
   */
  void finish() {
    var adopted = new HashMap<StoredSection, List<Header>>();
    for (Map.Entry<String, @Nullable StoredSection> section : owners.entrySet()) {
      if (section.getValue() != null) {
        adopted
            .computeIfAbsent(section.getValue(), none -> new ArrayList<>())
            .add(Header.of(section.getKey()));
      }
    }
    for (Map.Entry<StoredSection, List<Header>> owner : adopted.entrySet()) {
      owner.getKey().addUnknownSections(owner.getValue());
    }
    if (matcher.store().isPolicyAlone()) {
      reportEmptyOnes(matcher.store());
    }
  }

  /**
   * In policy a header alone can mandate an entry, so a misspelt one matters, and there is no
   * unknown key whose warning would point to it.
   */
  private void reportEmptyOnes(MatchedStore policy) {
    var empty = new LinkedHashSet<>(owners.keySet());
    for (StoreEntry entry : contents.entries()) {
      empty.remove(entry.section());
    }
    var all = new TreeSet<>(contents.sections());
    for (String name : empty) {
      String prefix = name + contents.separator();
      String next = all.ceiling(prefix);
      boolean hasSubsection = next != null && next.startsWith(prefix);
      if (!hasSubsection) {
        String message = Messages.oneLine(name) + ": unknown section, which locks nothing";
        policy.problems().add(Problem.warning(policy.location(), message));
      }
    }
  }
}
