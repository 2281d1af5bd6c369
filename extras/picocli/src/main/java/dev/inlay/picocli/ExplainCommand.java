package dev.inlay.picocli;

import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.Settings;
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
        describe(setting);
      }
    } else if (json) {
      out().println(Json.array(settings.all().stream().map(ExplainCommand::facts).toList()));
    } else {
      out().print(settings.explain());
    }
    return ExitCode.OK;
  }

  private void describe(Setting<?> setting) {
    SettingInfo info = setting.info();
    out().println(setting);
    setting.description().lines().forEach(line -> out().println("  " + line));
    if (!Shown.isMissing(setting)) {
      row("from", setting.origin() + (setting.isLocked() ? ", locked" : ""));
    }
    setting.shadowed().forEach(origin -> row("shadows", origin));
    info.defaultText().ifPresent(text -> row("default", text));
    if (!info.choices().isEmpty()) {
      row("choices", String.join(", ", info.choices()));
    }
    info.min().ifPresent(min -> row("least", min));
    info.max().ifPresent(max -> row("most", max));
    info.pattern().ifPresent(pattern -> row("pattern", pattern));
  }

  private void row(String label, Object text) {
    out().printf("  %-9s%s%n", label, text);
  }

  private static Json facts(Setting<?> setting) {
    SettingInfo info = setting.info();
    return Shown.json(setting)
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
  }
}
