package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "get", description = "Print the value of a setting, and nothing else.")
final class GetCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      completionCandidates = NameCandidates.class,
      description = "The full name, as list prints it.")
  String name = "";

  @Option(names = "--reveal", description = "Print the value even if it is a secret.")
  boolean reveal;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  GetCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Setting<?> setting = find(openAndReport(), name);
    if (Shown.isMissing(setting)) {
      throw new ConfigException(setting.name(), "has no value");
    }
    out().println(json ? Shown.json(setting, reveal) : Shown.text(setting, reveal));
    if (setting.isSecret() && !reveal) {
      err().println(setting.name() + ": is a secret, so its value is masked; --reveal prints it");
    }
    return ExitCode.OK;
  }
}
