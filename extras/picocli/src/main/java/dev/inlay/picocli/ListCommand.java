package dev.inlay.picocli;

import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Print every setting with its value.")
final class ListCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  ListCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    List<Setting<?>> all = openAndReport().all();
    if (json) {
      out().println(Json.array(all.stream().map(setting -> Shown.json(setting)).toList()));
    } else {
      all.forEach(out()::println);
    }
    return ExitCode.OK;
  }
}
