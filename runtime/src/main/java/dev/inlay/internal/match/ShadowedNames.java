package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Names;
import java.util.HashSet;
import java.util.Set;

/**
 * Recognises a map's entry that has the full name of a declared setting. With a map {@code log} and
 * a section {@code log.file}, the key {@code file.size} in {@code [log]} is such an entry.
 */
final class ShadowedNames {
  /** The normalised full names of the settings, with {@code *} for the name of any entry. */
  private final Set<String> declared = new HashSet<>();

  /** What comes before each dot in those names. Few maps have one of these names. */
  private final Set<String> sections = new HashSet<>();

  ShadowedNames(ConfigSchema schema) {
    for (Address setting : schema.settings()) {
      String name = setting.isEntry() ? "" : Names.normalize(setting.name());
      declared.add(name);
      for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
        sections.add(name.substring(0, dot));
      }
    }
  }

  boolean includes(Address entry) {
    String map = Names.normalize(general(entry.parent()).name());
    return sections.contains(map) && declared.contains(map + "." + Names.normalize(entry.key()));
  }

  private static Address general(Address address) {
    if (address.isFixed()) {
      return address;
    }
    Address parent = general(address.parent());
    return address.isEntry() ? parent.entry("*") : address.below(parent);
  }
}
