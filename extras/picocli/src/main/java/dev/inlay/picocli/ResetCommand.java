package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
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
      description = "The full name of a setting, as list prints it, or of a section.")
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
    SettingGroup section = Outline.section(settings, name).orElse(null);
    if (section == null) {
      throw unknownSettingOrSection(settings, name);
    }
    return reset(settings, section, name);
  }

  /** Removes what can go, as {@code --all} does, and names the values that stay. */
  private int reset(Settings settings, SettingGroup section, String typedName) {
    int before = usersValuesIn(section).size();
    int exitCode = save(settings, List.of(), section::reset);
    List<Setting<?>> kept = usersValuesIn(section);
    if (before > 0 && kept.size() == before && isRemovableEntry(settings, section)) {
      // It has only required values, so the user most likely wants it gone.
      throw new ConfigException(typedName, "is an entry, not a setting; 'remove' drops it");
    }
    for (Setting<?> setting : kept) {
      String cause = setting.isLocked() ? "it is locked" : "it is required and has no default";
      err().println(setting.name() + ": your value is kept, as " + cause);
    }
    return exitCode;
  }

  private static List<Setting<?>> usersValuesIn(SettingGroup section) {
    return Outline.settingsIn(section).filter(Setting::isSet).toList();
  }

  private static boolean isRemovableEntry(Settings settings, SettingGroup section) {
    return Outline.entry(settings, section.name()).isPresent() && section.lock().isEmpty();
  }
}
