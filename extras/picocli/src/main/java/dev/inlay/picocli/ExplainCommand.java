package dev.inlay.picocli;

import static java.util.stream.Collectors.joining;

import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.Settings;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Print each value, where it comes from, and what it shadows; or all about one.")
final class ExplainCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = NameCandidates.class,
      description = "The full name, as list prints it.")
  @Nullable String name;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  ExplainCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Settings settings = openAndReport();
    if (name != null) {
      Setting<?> setting = find(settings, name);
      if (json) {
        out().println(facts(setting));
      } else {
        describe(setting, settings);
      }
    } else if (json) {
      out().println(Json.array(settings.all().stream().map(ExplainCommand::facts).toList()));
    } else {
      out().print(settings.explain());
    }
    return ExitCode.OK;
  }

  private void describe(Setting<?> setting, Settings settings) {
    SettingInfo info = setting.info();
    out().println(setting);
    setting.description().lines().forEach(line -> out().println("  " + line));
    ownLabel(setting).ifPresent(label -> row("label", label));
    info.page().ifPresent(page -> row("page", page));
    if (!Shown.isMissing(setting)) {
      row("from", setting.origin() + (setting.isLocked() ? ", locked" : ""));
    }
    setting.shadowed().forEach(origin -> row("shadows", origin));
    info.defaultText().ifPresent(text -> row("default", text));
    if (!info.choices().isEmpty()) {
      row(
          "choices",
          info.choices().stream().map(choice -> withLabel(info, choice)).collect(joining(", ")));
    }
    info.min().ifPresent(min -> row("least", min));
    info.max().ifPresent(max -> row("most", max));
    info.pattern().ifPresent(pattern -> row("pattern", pattern));
    info.enabledBy().flatMap(settings::find).ifPresent(on -> row("needs", stateOf(on)));
    if (info.needsRestart()) {
      row("restart", "a change takes effect after a restart");
    }
  }

  private static String withLabel(SettingInfo info, String choice) {
    return choice + ownLabel(info, choice).map(label -> " (" + label + ")").orElse("");
  }

  private static String stateOf(Setting<?> toggle) {
    boolean isKnown = !Shown.isMasked(toggle) && !Shown.isMissing(toggle);
    String state = isKnown && Boolean.TRUE.equals(toggle.get()) ? "it is" : "it is not";
    return toggle.name() + " to be true" + (isKnown ? ", which " + state : "");
  }

  /** Returns the setting's label, unless that is only its key in words. */
  private static Optional<String> ownLabel(Setting<?> setting) {
    String section = setting.info().section();
    String key = setting.name().substring(section.isEmpty() ? 0 : section.length() + 1);
    return unlessSameWords(setting.info().label(), key);
  }

  private static Optional<String> ownLabel(SettingInfo info, String choice) {
    return unlessSameWords(info.labelOf(choice), choice);
  }

  private static Optional<String> unlessSameWords(String label, String name) {
    boolean isSame = lettersOf(label).equalsIgnoreCase(lettersOf(name));
    return isSame ? Optional.empty() : Optional.of(label);
  }

  private static String lettersOf(String text) {
    return text.replaceAll("[\\s._-]", "");
  }

  private void row(String label, Object text) {
    out().printf("  %-9s%s%n", label, text);
  }

  private static Json facts(Setting<?> setting) {
    SettingInfo info = setting.info();
    Json json =
        Shown.json(setting)
            .with(
                "shadows",
                setting.shadowed().stream()
                    .map(origin -> Shown.withOrigin(new Json(), origin))
                    .toList())
            .with("description", setting.description())
            .with("default", info.defaultText().orElse(null))
            .with("choices", info.choices())
            .with("min", info.min().orElse(null))
            .with("max", info.max().orElse(null))
            .with("pattern", info.pattern().orElse(null))
            .with("problem", setting.problem().map(Shown::json).orElse(null));
    ownLabel(setting).ifPresent(label -> json.with("label", label));
    if (info.choices().stream().anyMatch(choice -> ownLabel(info, choice).isPresent())) {
      json.with("choiceLabels", info.choices().stream().map(info::labelOf).toList());
    }
    info.page().ifPresent(page -> json.with("page", page));
    info.enabledBy().ifPresent(toggle -> json.with("enabledBy", toggle));
    return info.needsRestart() ? json.with("needsRestart", true) : json;
  }
}
