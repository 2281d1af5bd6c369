package dev.inlay.processor.kit;

import dev.inlay.internal.text.Names;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Label;
import dev.inlay.processor.model.MemberModel.Setting;
import java.util.List;

/**
 * Writes the sample INI file. A line after {@code ;} restates a default; all else that is not a
 * header follows {@code #}, so that removing every {@code ;} changes no setting.
 */
final class SampleIniWriter {
  private static final int WIDTH = 100;

  private final StringBuilder out = new StringBuilder();

  private SampleIniWriter() {}

  static String write(ConfigModel config) {
    var writer = new SampleIniWriter();
    writer.comment(
        "Settings of " + config.name() + ", for a user's file, policy.ini or defaults.ini.");
    writer.comment("A line that starts with ; shows a default. Remove the ; to set the value.");
    KitSection.allOf(config).stream()
        .filter(section -> !section.circumstances().isHidden())
        .forEach(writer::section);
    return writer.out.toString();
  }

  private void section(KitSection section) {
    boolean isRoot = section.path().isEmpty() && !section.isInline();
    if (!isRoot || !KitText.paragraphs(section.label()).isEmpty()) {
      out.append('\n');
      describe(section.label());
    }
    // The header of a list would be an entry of it.
    if (!isRoot && !section.isInline() && section.as(MemberModel.SectionList.class).isEmpty()) {
      line(alwaysExists(section) ? "" : "#   ", "[" + section.name() + "]");
    }
    KitText.rules(section).forEach(this::comment);
    if (section.isKeyed()) {
      comment(KitText.closing(section, Names.CLOSED + " = true"));
    }
    section.shownSettings().forEach(setting -> setting(section, setting));
  }

  /** The header of any other section would bring it into being. */
  private static boolean alwaysExists(KitSection section) {
    return !section.isInEntry() && !section.isInOptional();
  }

  private void setting(KitSection section, Setting setting) {
    out.append('\n');
    describe(setting.label());
    comment("Value: " + KitText.accepts(setting.type()));
    section.circumstancesOf(setting).notes().forEach(this::comment);
    KitText.numberedKeys(setting).ifPresent(this::comment);
    List<String> values = KitText.iniLines(setting);
    if (values.isEmpty() || (section.isSecret(setting) && setting.defaultText().isPresent())) {
      comment("Default: " + KitText.defaultInWords(section, setting).orElseThrow());
      line("#   ", KitText.keyAt(setting, 0) + " = ...");
    } else {
      for (int i = 0; i < values.size(); i++) {
        line(
            alwaysExists(section) ? ";" : "#   ",
            KitText.keyAt(setting, i) + " = " + values.get(i));
      }
    }
  }

  private void describe(Label label) {
    if (!label.appearance().label().isEmpty()) {
      comment(KitText.title(label));
    }
    KitText.paragraphs(label).stream().flatMap(String::lines).forEach(this::comment);
  }

  private void comment(String text) {
    int start = 0;
    while (text.length() - start > WIDTH - 2) {
      int space = text.lastIndexOf(' ', start + WIDTH - 2);
      space = space > start ? space : text.indexOf(' ', start + 1);
      if (space < 0) {
        break;
      }
      line("# ", text.substring(start, space));
      start = space + 1;
    }
    line("# ", text.substring(start));
  }

  private void line(String marker, String text) {
    out.append(Names.trim(marker + text)).append('\n');
  }
}
