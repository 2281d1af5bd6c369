package dev.inlay.internal.edit;

import dev.inlay.StoreContents;
import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;

/**
 * Gives the form in which the spellings that a store takes for one name are equal.
 *
 * <p>A file that ignores the case of keys may still heed that of headers, as Python and git do. Its
 * contents have no trait for that. But they spell all headers of one section alike, so two
 * spellings are two sections.
 */
final class NameIdentity {
  private final StoreContents contents;

  /** The folded names that several sections share. */
  private final Set<String> twins = new HashSet<>();

  NameIdentity(StoreContents contents) {
    this.contents = contents;
    var spellings = new HashMap<String, String>();
    for (String section : contents.sections()) {
      String folded = Names.fold(section);
      if (!spellings.computeIfAbsent(folded, none -> section).equals(section)) {
        twins.add(folded);
      }
    }
  }

  String ofSection(String section) {
    String folded = ofKey(section);
    boolean heedsCase =
        contents.hasOrderedSections() && (contents.hasExactNames() || twins.contains(folded));
    return heedsCase ? section : folded;
  }

  String ofKey(String key) {
    return contents.ignoresCase() ? Names.fold(key) : key;
  }
}
