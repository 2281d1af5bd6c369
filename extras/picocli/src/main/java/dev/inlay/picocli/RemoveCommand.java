package dev.inlay.picocli;

import dev.inlay.Settings;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "remove",
    description = "Remove an entry of a map or a list, or a section that is optional.")
final class RemoveCommand extends Subcommand {
  @Parameters(paramLabel = "ENTRY", description = "The full name, such as server.alpha.")
  String name = "";

  RemoveCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Settings settings = open();
    Outline.Entry entry =
        Outline.entry(settings, name)
            .orElseThrow(
                () ->
                    unknown(
                        "entry", name, Outline.entries(settings.root()).map(Outline.Entry::name)));
    return save(settings, List.of(), () -> entry.container().remove(entry.key()));
  }
}
