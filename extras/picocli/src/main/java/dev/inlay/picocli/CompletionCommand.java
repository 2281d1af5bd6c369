package dev.inlay.picocli;

import static java.util.Objects.requireNonNull;

import dev.inlay.Settings;
import java.util.function.Supplier;
import picocli.AutoComplete;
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
    CommandSpec set = requireNonNull(spec.parent().subcommands().get("set")).getCommandSpec();
    ItemChange.addOptionsTo(set);
    String script = AutoComplete.bash(spec.root().name(), spec.root().commandLine());
    // Not println, since a shell takes a carriage return for a part of the script.
    out().print(ChoiceCompletion.addTo(script, set, settings) + "\n");
    return ExitCode.OK;
  }
}
