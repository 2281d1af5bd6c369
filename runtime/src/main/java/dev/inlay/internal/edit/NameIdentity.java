package dev.inlay.internal.edit;

import dev.inlay.StoreContents;
import dev.inlay.internal.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;

/**
 * Reduces a section's name or a key to a form that is equal for all the spellings which a store
 * takes for one name.
 *
 * <p>A file that ignores the case of keys may still heed that of headers, as Python and git do. Its
 * contents have no trait for that. But they spell all headers of one section alike, so two
 * spellings are two sections.
 */
final class NameIdentity {
  private final StoreContents contents;

  /** The folded names that several sections share. */
  private final Set<String> sharedNames = new HashSet<>();

  NameIdentity(StoreContents contents) {
    this.contents = contents;
    var spellings = new HashMap<String, String>();
    for (String section : contents.sections()) {
      String folded = Names.fold(section);
      if (!spellings.computeIfAbsent(folded, none -> section).equals(section)) {
        sharedNames.add(folded);
      }
    }
  }

  String ofSection(String section) {
    String folded = ofKey(section);
    boolean heedsCase =
        contents.hasOrderedSections() && (contents.hasExactNames() || sharedNames.contains(folded));
    return heedsCase ? section : folded;
  }

  String ofKey(String key) {
    return contents.ignoresCase() ? Names.fold(key) : key;
  }
}
