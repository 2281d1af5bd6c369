package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options with which {@code set} changes one item of a list, and keeps the others. */
enum ItemChange {
  ADD("--add", "Append VALUE to the list NAME as one item, unless the list has it."),
  REMOVE("--remove", "Remove the item VALUE from the list NAME.");

  private final String option;
  private final String description;

  ItemChange(String option, String description) {
    this.option = option;
    this.description = description;
  }

  /**
   * Adds the options whose names are free. Declared ones would clash with an option that the
   * application lets its subcommands inherit.
   */
  static void addOptionsTo(CommandSpec set) {
    for (ItemChange change : values()) {
      if (!set.optionsMap().containsKey(change.option)) {
        set.addOption(
            OptionSpec.builder(change.option)
                .type(boolean.class)
                .userObject(change)
                .description(change.description)
                .build());
      }
    }
  }

  /** Returns the changes that the parsed command line asks for. */
  static List<ItemChange> givenTo(CommandSpec set) {
    return set.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::userObject)
        .filter(ItemChange.class::isInstance)
        .map(ItemChange.class::cast)
        .distinct()
        .toList();
  }

  static boolean isOptionName(String word) {
    return Stream.of(values()).anyMatch(change -> change.option.equals(word));
  }

  String option() {
    return option;
  }

  /**
   * Changes the list that is stored now. Items are compared by value, so {@code 60s} is {@code 1m}.
   *
   * @return false if the item to add was in the list already
   * @throws ConfigException if the item is bad, the one to remove is absent, or the write is
   *     refused
   */
  <T> boolean applyTo(Setting<T> list, String item) {
    if (!list.isSecret() && Shown.isMasked(list)) {
      throw new ConfigException(
          list.name(),
          "stems from a secret, which "
              + option
              + " would save as plain text; edit the file instead");
    }
    SettingInfo info = list.info();
    List<String> given = itemsOf(list, list.parse(info.textOf(List.of(item))));
    String before = list.text();
    list.update(
        stored -> {
          var items = new ArrayList<>(itemsOf(list, stored));
          if (this == ADD && !items.containsAll(given)) {
            items.addAll(given);
          } else if (this == REMOVE && !items.removeAll(given)) {
            throw absent(list, item, items);
          }
          return list.parse(info.textOf(items));
        });
    return !list.text().equals(before);
  }

  /** Returns the usual spelling of each item. */
  private static <T> List<String> itemsOf(Setting<T> list, T value) {
    return list.info().itemsOf(list.format(value));
  }

  private static ConfigException absent(Setting<?> list, String item, List<String> items) {
    return new ConfigException(
        list.name(),
        Shown.isMasked(list)
            ? "has no such item"
            : "has no item \"" + item + "\"" + NearestName.hint(item, items.stream()));
  }
}
