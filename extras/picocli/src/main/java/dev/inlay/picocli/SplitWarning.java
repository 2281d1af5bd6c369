package dev.inlay.picocli;

import static java.util.stream.Collectors.joining;

import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.StoreValue;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/**
 * Warns of a list whose items are hardly those that the user meant, as the two of {@code
 * *.{js,ts}}. The same text in a file draws a warning from the runtime. But a setter writes such
 * items in quotes, which leaves no doubt in the file, so the command has to ask about the text.
 */
final class SplitWarning {
  private static final ValueType<List<String>> COMMA_LIST = Types.listOf(Types.ofString());

  private SplitWarning() {}

  /** Looks at a text that the setting has accepted. */
  static Optional<Problem> about(Setting<?> setting, String text) {
    SettingInfo info = setting.info();
    // Brackets round an IPv6 address do not become a part of it.
    if (!info.isList() || info.type() == InetAddress.class) {
      return Optional.empty();
    }
    List<String> items = info.itemsOf(text);
    boolean takesQuotes = info.itemsOf("\"a\"").equals(List.of("a"));
    Optional<String> cause =
        takesQuotes && COMMA_LIST.itemsOf(text).equals(items)
            ? doubtAbout(text).map(doubt -> doubt + "; " + wayToOneItem(setting, text))
            : doubtAbout(bracketsOf(items))
                .map(doubt -> "its separator parts items inside brackets too; no item can hold it");
    String count = items.size() == 1 ? "1 item" : items.size() + " items";
    return cause.map(why -> Problem.warning(setting.name(), "saved as " + count + ": " + why));
  }

  private static Optional<String> doubtAbout(String text) {
    return COMMA_LIST.doubt(StoreValue.ofText(text));
  }

  /** Returns a list with commas that has the brackets of the items, and nothing else to doubt. */
  private static String bracketsOf(List<String> items) {
    return items.stream()
        .map(item -> "x" + item.replaceAll("[^(){}\\[\\]]", ""))
        .collect(joining(","));
  }

  /** The user has most likely typed quotes already, and the shell has removed them. */
  private static String wayToOneItem(Setting<?> setting, String text) {
    boolean canBeShown = !setting.isSecret() && text.matches("[^'\"\\\\\\p{C}]{1,60}");
    return "in a shell, one item is written '\"" + (canBeShown ? text : "a, b") + "\"'";
  }
}
