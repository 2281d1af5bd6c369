package dev.inlay.processor.kit;

import static java.util.stream.Collectors.joining;

import dev.inlay.internal.text.Names;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.MemberModel.Label;
import dev.inlay.processor.model.MemberModel.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes the reference of every setting, in Markdown. */
final class ReferenceWriter {
  private final ConfigModel config;
  private final List<String> blocks = new ArrayList<>();

  private ReferenceWriter(ConfigModel config) {
    this.config = config;
  }

  static String write(ConfigModel config) {
    var writer = new ReferenceWriter(config);
    KitSection.allOf(config).forEach(writer::section);
    return String.join("\n\n", writer.blocks) + "\n";
  }

  private void section(KitSection section) {
    boolean isRoot = section.path().isEmpty() && !section.isInline();
    if (isRoot) {
      blocks.add("# Settings of " + text(config.name()));
    } else if (section.isInline()) {
      blocks.add(
          "## "
              + text(
                  KitText.oneLine(
                      KitText.labelOr(
                          section.label(), JavaSpelling.capitalize(section.label().name())))));
    } else {
      blocks.add("## " + heading(section.label(), "[" + section.name() + "]"));
    }
    describe(section.label());
    if (isRoot) {
      places();
    }
    var facts =
        new ArrayList<>(KitText.rules(section).stream().map(ReferenceWriter::text).toList());
    if (section.isKeyed()) {
      facts.add(KitText.closing(section, code(Names.CLOSED + " = true")));
    }
    if (section.shape().isEmpty() && !config.registry().isEmpty()) {
      facts.add("Policy key: " + code(section.registryKey(Policy.mandatedKey(config))));
    }
    if (section.values().isPresent()) {
      facts.add(override(section.pathTo(KitSection.ANY_NAME)));
    }
    addNames(facts, "Formerly: ", section.label().formerNames());
    bullets(facts);
    section.settings().forEach(setting -> setting(section, setting));
  }

  private void places() {
    String name = config.name();
    String unix = "/etc/" + name + "/";
    String mac = "Library/Application Support/" + name + "/";
    boolean registry = !config.registry().isEmpty();
    String hives = " in HKLM, then HKCU";
    blocks.add("The first layer that has a value answers. The first two lock the setting.");
    blocks.add(
        String.join(
            "\n",
            row("Layer", "Linux and other Unix", "macOS", "Windows"),
            row("---", "---", "---", "---"),
            row(
                "Mandated",
                code(unix + "policy.d/*.ini") + ", then " + code("policy.ini"),
                code("/" + mac + "policy.ini"),
                registry ? code(Policy.mandatedKey(config)) + hives : "none"),
            row("Override", "system property, then environment variable", "the same", "the same"),
            row(
                "User",
                code("$XDG_CONFIG_HOME/" + name + "/" + name + ".ini"),
                code("~/" + mac + name + ".ini"),
                code(registry ? userKey() : "%APPDATA%\\" + name + "\\" + name + ".ini")),
            row(
                "Administrator's default",
                code(unix + "defaults.d/*.ini") + ", then " + code("defaults.ini"),
                code("/" + mac + "defaults.ini"),
                registry ? code(Policy.recommendedKey(config)) + hives : "none"),
            row("Application's default", "as given below", "the same", "the same")));
  }

  private void setting(KitSection section, Setting setting) {
    blocks.add(
        (section.path().isEmpty() ? "## " : "### ")
            + heading(setting.label(), section.fullName(setting)));
    describe(setting.label());
    var facts = new ArrayList<String>();
    facts.add("Value: " + text(KitText.accepts(setting.type())));
    KitText.numberedKeys(setting).ifPresent(keys -> facts.add(text(keys)));
    facts.add(
        "Default: "
            + KitText.defaultInWords(section, setting)
                .orElseGet(() -> code(KitText.iniDefault(setting).orElseThrow())));
    if (section.isSecret(setting)) {
      facts.add("Secret: never shown in messages or reports");
    }
    section.circumstancesOf(setting).notes().forEach(note -> facts.add(text(note)));
    String name =
        setting.label().name()
            + setting.numbering().map(form -> form.around(KitSection.ANY_NUMBER)).orElse("");
    facts.add(override(section.pathTo(name)));
    addNames(facts, "Further variables, strongest first: ", setting.variables());
    if (!config.registry().isEmpty()) {
      boolean secret = section.isSecret(setting);
      String key = section.registryKey(secret ? userKey() : Policy.mandatedKey(config));
      facts.add((secret ? "Registry value: " : "Policy value: ") + code(name) + " in " + code(key));
    }
    addNames(facts, "Formerly: ", setting.label().formerNames());
    addNames(facts, "Moved from: ", setting.movedFrom());
    bullets(facts);
  }

  /** Keeps the stored name beside a label, since that is what an administrator writes. */
  private static String heading(Label label, String name) {
    return label.appearance().label().isEmpty()
        ? code(name)
        : text(KitText.title(label)) + ": " + code(name);
  }

  private String userKey() {
    return "HKCU\\Software\\" + config.registry();
  }

  private String override(List<String> path) {
    String variable =
        Stream.concat(Stream.of(config.name()), path.stream())
            .map(ReferenceWriter::variablePart)
            .filter(word -> !word.isEmpty())
            .collect(joining("_"));
    String property = "-D" + config.name() + "." + String.join(".", path);
    return "Override: " + code(property) + " or " + code(variable);
  }

  private static String variablePart(String name) {
    boolean isPlaceholder = name.equals(KitSection.ANY_NAME) || name.equals(KitSection.ANY_NUMBER);
    int number = name.indexOf(KitSection.ANY_NUMBER);
    if (number > 0) {
      return Names.variable(name.substring(0, number)) + "_" + variablePart(KitSection.ANY_NUMBER);
    }
    return isPlaceholder ? name.toUpperCase(Locale.ROOT) : Names.variable(name);
  }

  private static void addNames(List<String> facts, String heading, List<String> names) {
    if (!names.isEmpty()) {
      facts.add(names.stream().map(ReferenceWriter::code).collect(joining(", ", heading, "")));
    }
  }

  private void describe(Label label) {
    for (String paragraph : KitText.paragraphs(label)) {
      blocks.add(paragraph.lines().map(ReferenceWriter::text).collect(joining("\n")));
    }
  }

  private void bullets(List<String> facts) {
    if (!facts.isEmpty()) {
      blocks.add("- " + String.join("\n- ", facts));
    }
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |"));
  }

  /** Escapes one line, so that none of it is markup. */
  private static String text(String line) {
    return line.strip()
        .replaceAll("[\\\\`*_\\[\\]<>#|&~$]", "\\\\$0")
        .replaceFirst("^[-+=:]", "\\\\$0")
        .replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  private static String code(String line) {
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 ? " " : "";
    return fence + pad + KitText.printable(line) + pad + fence;
  }
}
