package dev.inlay.picocli;

import static java.util.stream.Collectors.joining;

import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Teaches picocli's completion script the values of {@code set}. Picocli offers the same words
 * wherever a parameter stands, while these depend on the name before them.
 */
final class ChoiceCompletion {
  private static final Pattern ENTRY_POINT =
      Pattern.compile("(?m)^function (_complete_\\S+)\\(\\) \\{$");

  private static final String FUNCTION =
      """
      # Completes the value of a setting, and fails if the cursor is elsewhere.
      function %1$s_value() {
        CompWordsContainsArray %2$s || return 1
        local at=$((COMP_CWORD - 1)) choice quoted choices=()
        while [[ ${COMP_WORDS[at]} =~ ^--(add|remove)?$ ]]; do at=$((at - 1)); done
        case $(printf %%s "${COMP_WORDS[at]}" | LC_ALL=C tr A-Z a-z | tr -d '\\\\_ -') in
      %3$s  esac
        COMPREPLY=()
        for choice in "${choices[@]}"; do
          printf -v quoted %%q "$choice"
          if [[ $quoted == "${COMP_WORDS[COMP_CWORD]}"* ]]; then COMPREPLY+=("$quoted"); fi
        done
        [[ ${#COMPREPLY[@]} -gt 0 ]]
      }

      function %1$s() {
        if %1$s_value; then return 0; fi
      """;

  private ChoiceCompletion() {}

  /** Returns the script with a function for values, which its entry point tries first. */
  static String addTo(String script, CommandSpec set, Settings settings) {
    return ENTRY_POINT
        .matcher(script)
        .replaceFirst(
            entry ->
                Matcher.quoteReplacement(
                    FUNCTION.formatted(entry.group(1), wordsOf(set), cases(settings))));
  }

  /** Returns the subcommands that lead to a command, such as {@code 'config' 'set'}. */
  private static String wordsOf(CommandSpec command) {
    return command.parent() == null
        ? ""
        : (wordsOf(command.parent()) + " " + quoted(command.name())).strip();
  }

  /** Exact names come first, so that a pattern for any entry does not take a declared name. */
  private static String cases(Settings settings) {
    var exact = new LinkedHashMap<String, List<String>>();
    var patterns = new LinkedHashMap<String, List<String>>();
    Outline.possibleSettings(settings.root())
        .forEach(
            setting -> {
              String pattern = patternOf(setting);
              (pattern.contains("*") ? patterns : exact)
                  .putIfAbsent(pattern, choicesOf(setting.info()));
            });
    return Stream.concat(exact.entrySet().stream(), patterns.entrySet().stream())
        .map(ChoiceCompletion::line)
        .collect(joining());
  }

  private static String line(Map.Entry<String, List<String>> entry) {
    String choices = entry.getValue().stream().map(ChoiceCompletion::quoted).collect(joining(" "));
    return "    " + entry.getKey() + ") choices=(" + choices + ") ;;\n";
  }

  /** Returns a shell pattern for a name in any spelling, and with any number for an item's. */
  private static String patternOf(Setting<?> setting) {
    var parts = new ArrayList<String>();
    for (String part : Outline.fold(setting.name()).split("\\.", -1)) {
      parts.add(Outline.standsForAnyEntry(part) ? "*" : quoted(part));
    }
    return String.join(".", parts);
  }

  private static List<String> choicesOf(SettingInfo info) {
    return info.choices().isEmpty() && info.type() == Boolean.class
        ? List.of("true", "false")
        : info.choices();
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
