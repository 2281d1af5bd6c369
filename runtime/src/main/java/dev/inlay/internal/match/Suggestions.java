package dev.inlay.internal.match;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Guesses which setting an unknown key was meant to be. */
final class Suggestions {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}_][\\p{L}\\p{M}\\p{N} ._/\\\\-]*");

  private final List<Address> known;

  Suggestions(ConfigSchema schema) {
    known = schema.settings().stream().filter(setting -> !setting.isEntry()).toList();
  }

  /** Returns the end of a warning about a key in a section, or empty if nothing comes to mind. */
  String hint(String section, String key) {
    String name = section.isEmpty() ? key : section + "." + key;
    Optional<Address> meant = NAME.matcher(key).matches() ? nearest(name, key) : Optional.empty();
    return meant
        .map(
            setting ->
                Names.normalize(name).equals(Names.normalize(setting.name()))
                        && !setting.parent().isRoot()
                    ? "; did you mean "
                        + setting.key()
                        + " in the section "
                        + setting.parent().name()
                        + "?"
                    : "; did you mean " + setting.name() + "?")
        .orElse("");
  }

  /** Returns true if a key is nearly that of a setting in a declared section. */
  boolean isNearMiss(String key, Address section) {
    List<String> keys =
        IntStream.range(0, section.childCount())
            .mapToObj(section::child)
            .filter(child -> child.member().isSetting())
            .map(Address::key)
            .toList();
    return Names.isSlip(key, keys);
  }

  /** Returns true if a full name is nearly that of a setting. */
  boolean isNearMiss(String name) {
    String flat = Names.flatten(name);
    return known.stream()
        .anyMatch(
            setting -> {
              String section =
                  setting.parent().isRoot() ? "" : Names.flatten(setting.parent().name());
              return flat.startsWith(section)
                  && Names.isSlip(flat.substring(section.length()), List.of(setting.key()));
            });
  }

  /**
   * Looks for a misspelled name, then for a like key in its section, then for the key elsewhere.
   */
  private Optional<Address> nearest(String name, String key) {
    String flat = Names.flatten(name);
    String lastWord = key.substring(Math.max(key.lastIndexOf('_'), key.lastIndexOf('.')) + 1);
    // A long section that is spelled well must not make any short key look near.
    List<Address> alike =
        known.stream()
            .filter(s -> name.equals(key) || Names.nearest(key, List.of(s.key())).isPresent())
            .toList();
    List<Address> alongside =
        known.stream()
            .filter(s -> !s.isFixed() && flat.startsWith(Names.flatten(fixedPart(s))))
            .toList();
    return nearest(name, alike, Address::name)
        .or(() -> nearest(lastWord, alongside, Address::key))
        .or(
            () ->
                known.stream()
                    .filter(s -> Names.flatten(s.key()).equals(Names.flatten(key)))
                    .findFirst());
  }

  private static Optional<Address> nearest(
      String name, List<Address> among, Function<Address, String> nameOf) {
    List<String> names = among.stream().map(nameOf).toList();
    return Names.nearest(name, names).map(near -> among.get(names.indexOf(near)));
  }

  /** Returns the name of the container that an address lies in. */
  private static String fixedPart(Address address) {
    return address.isFixed() ? address.name() : fixedPart(address.parent());
  }
}
