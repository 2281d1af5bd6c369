package dev.inlay.picocli;

import dev.inlay.Settings;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete commands, names and choices.")
final class CompletionCommand extends Subcommand {
  CompletionCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Settings settings = open(); // First, or picocli would throw a failure that is not worded.
    // The application may have removed set, or replaced it with its own.
    Optional<CommandSpec> set =
        spec.parent().subcommands().values().stream()
            .filter(sibling -> sibling.getCommand() instanceof SetCommand)
            .map(CommandLine::getCommandSpec)
            .findFirst();
    set.ifPresent(ItemChange::addOptionsTo);
    String names = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
    String script = set.map(each -> ChoiceCompletion.addTo(names, each, settings)).orElse(names);
    // Not println, since a shell takes a carriage return for a part of the script.
    out().print(script + "\n");
    return ExitCode.OK;
  }
}
