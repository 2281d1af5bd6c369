package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reset", description = "Remove your value, so that the default applies again.")
final class ResetCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = NameCandidates.class,
      description = "The full name, as list prints it.")
  @Nullable String name;

  @Option(names = "--all", description = "Remove all your values.")
  boolean all;

  ResetCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    if (all == (name != null)) {
      throw misuse(all ? "Give NAME or --all, not both." : "Missing required parameter: 'NAME'");
    }
    Settings settings = open();
    if (name == null) {
      return save(settings, List.of(), settings::resetAll);
    }
    Setting<?> setting = settings.find(name).orElse(null);
    if (setting != null) {
      return save(settings, List.of(name), setting::reset);
    }
    if (Outline.entry(settings, name).isPresent()) {
      throw new ConfigException(name, "is an entry, not a setting; 'remove' drops it");
    }
    throw unknownSettingOrSection(settings, name);
  }
}
