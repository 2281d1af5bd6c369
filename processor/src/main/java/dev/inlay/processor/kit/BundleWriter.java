package dev.inlay.processor.kit;

import dev.inlay.internal.text.NameInWords;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.FreeKeys;
import dev.inlay.processor.model.MemberModel.Keyed;
import dev.inlay.processor.model.MemberModel.Nested;
import dev.inlay.processor.model.MemberModel.Repeated;
import dev.inlay.processor.model.MemberModel.SectionList;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.TypeModel;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Writes the template of a {@code ResourceBundle}: each key under which the preferences window
 * looks for a text of this configuration, with the text that it shows otherwise.
 */
final class BundleWriter {
  private static final String HEADING =
      """
      # The texts of the preferences window, to translate. Keep the file in UTF-8.
      # A * stands for any entry. Where a key is left out, the window shows the text given here.
      """;

  private final StringBuilder out = new StringBuilder(HEADING);
  private final Set<String> pages = new HashSet<>();

  private BundleWriter() {}

  static String write(ConfigModel config) {
    var writer = new BundleWriter();
    writer.out.append('\n');
    writer.caption("", NameInWords.of(config.name()), config.root().description());
    writer.members("", config.root(), false);
    return writer.out.toString();
  }

  private void members(String prefix, ShapeModel shape, boolean inSecret) {
    for (MemberModel member : shape.members()) {
      if (!member.label().appearance().isHidden()) {
        member(prefix + member.label().name(), member, inSecret || member.label().isSecret());
      }
    }
  }

  private void member(String path, MemberModel member, boolean isSecret) {
    MemberModel.Label label = member.label();
    out.append('\n');
    page(label.appearance().page());
    caption(path, KitText.labelOr(label, NameInWords.of(label.name())), label.description());
    if (member instanceof Keyed keyed) {
      keyed.keys().ifPresent(keys -> choices(path, TypeModel.of(keys)));
    }
    if (member instanceof Nested nested) {
      boolean hasEntries = member instanceof Repeated || member instanceof SectionList;
      members(path + (hasEntries ? ".*." : "."), nested.shape(), isSecret);
    } else if (member instanceof Setting setting && !isSecret) {
      choices(path, setting.type());
    } else if (member instanceof FreeKeys map && !isSecret) {
      choices(path + ".*", map.type());
    }
  }

  /** Writes the title of a page and of those above it, each where it is first used. */
  private void page(String path) {
    if (!path.isEmpty() && pages.add(path)) {
      int slash = path.lastIndexOf('/');
      page(path.substring(0, Math.max(slash, 0)));
      entry("page." + path, path.substring(slash + 1));
    }
  }

  private void caption(String path, String label, String description) {
    entry(path + ".label", label);
    entry(path + ".description", description);
  }

  private void choices(String path, TypeModel type) {
    if (type.item() instanceof ItemType.Choice choice && choice.hasKnownSpellings()) {
      Map<String, String> labels = KitText.choiceLabels(choice);
      for (String text : type.valueType().choices()) {
        entry(
            path + ".choice." + text,
            labels.getOrDefault(text, NameInWords.ofConstant(choice.valueType().parse(text))));
      }
    }
  }

  private void entry(String key, String text) {
    // The reader drops the white space that a text starts with, unless its first is escaped.
    String value = (text.startsWith(" ") ? "\\" : "") + escape(text);
    out.append(escapeKey(key)).append(value.isEmpty() ? " =" : " = " + value).append('\n');
  }

  private static String escapeKey(String key) {
    return escape(key).replaceAll("[ =:#!]", "\\\\$0");
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int known = "\\\n\r\t".indexOf(c);
      if (known >= 0) {
        escaped.append('\\').append("\\nrt".charAt(known));
      } else {
        escaped.append(KitText.isPrintable(c) ? Character.toString(c) : "\\u%04x".formatted(c));
      }
    }
    return escaped.toString();
  }
}
