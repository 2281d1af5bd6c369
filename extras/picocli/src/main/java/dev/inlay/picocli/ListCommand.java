package dev.inlay.picocli;

import static java.util.stream.Collectors.toSet;

import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Print every setting with its value, or those of one section.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SECTION",
      completionCandidates = NameCandidates.OfSections.class,
      description = "The full name of a section or an entry, such as server.alpha.")
  @Nullable String name;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  ListCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Settings settings = openAndReport();
    List<Setting<?>> listed = name == null ? settings.all() : named(settings, name);
    if (json) {
      out().println(Json.array(listed.stream().map(setting -> Shown.json(setting)).toList()));
    } else {
      listed.forEach(out()::println);
    }
    return ExitCode.OK;
  }

  /** Returns the settings in the section of a name, and the setting of that name. */
  private List<Setting<?>> named(Settings settings, String fullName) {
    Optional<Setting<?>> setting = settings.find(fullName);
    Optional<SettingGroup> section = Outline.section(settings, fullName);
    if (setting.isEmpty() && section.isEmpty()) {
      throw unknownSettingOrSection(settings, fullName);
    }
    Set<String> names =
        Stream.concat(setting.stream(), section.stream().flatMap(Outline::settingsIn))
            .map(Setting::name)
            .collect(toSet());
    return settings.all().stream().filter(each -> names.contains(each.name())).toList();
  }
}
