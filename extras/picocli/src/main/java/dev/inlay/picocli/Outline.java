package dev.inlay.picocli;

import static java.util.stream.Collectors.joining;

import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingGroup.Kind;
import dev.inlay.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what {@link Settings#find} does not: sections, entries, and settings yet to exist. */
final class Outline {
  /** Stands for the free name of an entry, in the names of a template. */
  private static final String ANY = "*";

  /** An entry of a map, a repeated section or a list, or a present optional section. */
  record Entry(String name, SettingGroup container, String key) {}

  private Outline() {}

  /** Lists the settings, and those that a new entry would have. */
  static Stream<Setting<?>> possibleSettings(SettingGroup group) {
    Stream<SettingGroup> inner =
        group.kind() == Kind.DECLARED
            ? group.groups().stream()
            : Stream.concat(group.groups().stream(), Stream.of(group.template()));
    return Stream.concat(group.settings().stream(), inner.flatMap(Outline::possibleSettings));
  }

  /** Returns the setting of a name, or else its like in a template. */
  static Optional<Setting<?>> declaration(Settings settings, String name) {
    return settings
        .find(name)
        .or(() -> possibleSettings(settings.root()).filter(s -> fits(s, name)).findFirst());
  }

  /**
   * Lists the names that {@code set} takes. Where a new entry has a free name, it gets the part of
   * the typed name in that place.
   */
  static Stream<String> possibleNames(Settings settings, String typed) {
    String[] typedParts = typed.split("\\.", -1);
    return possibleSettings(settings.root())
        .map(
            setting -> {
              String[] parts = setting.name().split("\\.", -1);
              for (int i = 0; i < parts.length && parts.length == typedParts.length; i++) {
                parts[i] = parts[i].equals(ANY) ? typedParts[i] : parts[i];
              }
              return String.join(".", parts);
            });
  }

  /** Lists the settings in a group, however deep. */
  static Stream<Setting<?>> settingsIn(SettingGroup group) {
    return Stream.concat(
        group.settings().stream(), group.groups().stream().flatMap(Outline::settingsIn));
  }

  /**
   * Lists the groups below one, each before those in it. The entry of an optional section is left
   * out, since it has the name of the group around it.
   */
  static Stream<SettingGroup> sections(SettingGroup group) {
    return group.groups().stream()
        .flatMap(inner -> Stream.concat(Stream.of(inner), sections(inner)))
        .filter(inner -> !inner.name().equals(group.name()));
  }

  /** Returns the section, container or entry of a name, in any spelling that a store may use. */
  static Optional<SettingGroup> section(Settings settings, String name) {
    List<SettingGroup> alike =
        sections(settings.root()).filter(group -> fold(group.name()).equals(fold(name))).toList();
    return alike.stream()
        .filter(
            group ->
                group.name().equals(name) || (alike.size() == 1 && hasKeys(name, group, settings)))
        .findFirst();
  }

  /** Returns true if a name has the key of each entry that a group is or lies in, in any case. */
  private static boolean hasKeys(String name, SettingGroup group, Settings settings) {
    String typed = ("." + name + ".").toLowerCase(Locale.ROOT);
    return entries(settings.root())
        .filter(
            entry -> !entry.key().isEmpty() && (group.name() + ".").startsWith(entry.name() + "."))
        .allMatch(entry -> typed.contains("." + entry.key().toLowerCase(Locale.ROOT) + "."));
  }

  static Stream<Entry> entries(SettingGroup group) {
    List<String> keys = group.keys();
    List<SettingGroup> groups = group.groups();
    List<String> names =
        group.kind() == Kind.MAP
            ? group.settings().stream().map(Setting::name).toList()
            : groups.stream().map(SettingGroup::name).toList();
    return Stream.concat(
        IntStream.range(0, keys.size()).mapToObj(i -> new Entry(names.get(i), group, keys.get(i))),
        groups.stream().flatMap(Outline::entries));
  }

  /** Returns the entry of exactly this name, or else the only one that is spelled like it. */
  static Optional<Entry> entry(Settings settings, String name) {
    List<Entry> alike =
        entries(settings.root()).filter(entry -> fold(entry.name()).equals(fold(name))).toList();
    return alike.stream()
        .filter(entry -> entry.name().equals(name) || (alike.size() == 1 && hasKey(name, entry)))
        .findFirst();
  }

  /** In a free name only the case is loose: {@code a-b} and {@code ab} are different entries. */
  private static boolean hasKey(String name, Entry entry) {
    int length = entry.key().length();
    return name.regionMatches(true, name.length() - length, entry.key(), 0, length);
  }

  private static boolean fits(Setting<?> template, String name) {
    String pattern =
        Stream.of(fold(template.name()).split("\\.", -1))
            .map(part -> standsForAnyEntry(part) ? ".+" : Pattern.quote(part))
            .collect(joining("\\."));
    return fold(name).matches(pattern);
  }

  /** Returns true if a part of a template's name is the free name or the number of its entry. */
  static boolean standsForAnyEntry(String part) {
    return part.equals(ANY) || part.matches("\\d+");
  }

  /** Removes what two spellings of a name may differ in. */
  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
