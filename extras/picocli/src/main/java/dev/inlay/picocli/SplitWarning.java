package dev.inlay.picocli;

import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Warns of a list whose items are hardly those that the user meant, as the two of {@code
 * *.{js,ts}}. The same text in a file draws a warning from the runtime. But a setter writes such
 * items in quotes, which leaves no doubt in the file, so the command has to ask about the text.
 */
final class SplitWarning {
  private SplitWarning() {}

  /** Looks at a text that the setting has accepted. */
  static Optional<Problem> about(Setting<?> setting, String text) {
    SettingInfo info = setting.info();
    if (!info.isList()) {
      return Optional.empty();
    }
    List<String> items = info.itemsOf(text);
    boolean takesQuotes = info.itemsOf("\"a\"").equals(List.of("a"));
    String advice = takesQuotes && items.size() > 1 ? wayToOneItem(setting, text) : "";
    Optional<String> cause =
        !takesQuotes && partsBrackets(items)
            ? Optional.of("its separator parts items inside brackets too; no item can hold it")
            : info.doubtAbout(text).map(doubt -> doubt + advice);
    String count = items.size() == 1 ? "1 item" : items.size() + " items";
    return cause.map(why -> Problem.warning(setting.name(), "saved as " + count + ": " + why));
  }

  /** Returns true if one item leaves a bracket open, and a later one closes it. */
  private static boolean partsBrackets(List<String> items) {
    return Stream.of("()", "[]", "{}")
        .anyMatch(
            pair ->
                items.stream()
                    .map(item -> count(item, pair.charAt(0)) - count(item, pair.charAt(1)))
                    .dropWhile(leftOpen -> leftOpen <= 0)
                    .anyMatch(leftOpen -> leftOpen < 0));
  }

  private static long count(String text, char sought) {
    return text.chars().filter(c -> c == sought).count();
  }

  /** The user has most likely typed quotes already, and the shell has removed them. */
  private static String wayToOneItem(Setting<?> setting, String text) {
    boolean canBeShown = !setting.isSecret() && text.matches("[^'\"\\\\\\p{C}]{1,60}");
    return "; in a shell, one item is written '\"" + (canBeShown ? text : "a, b") + "\"'";
  }
}
