package dev.inlay.picocli;

import static java.util.Objects.requireNonNull;

import dev.inlay.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The commands {@code list}, {@code get}, {@code set}, {@code reset}, {@code remove}, {@code
 * explain}, {@code check}, {@code watch} and {@code completion}.
 *
 * <pre>{@code
 * commandLine.addSubcommand(new ConfigCommand(() -> InlayNotesConfig.open().settings()));
 * }</pre>
 *
 * <p>It is also a top command. As a {@code @Mixin}, it puts its commands beside the application's
 * own.
 */
@Command(
    name = "config",
    description = "Show and change the settings.",
    preprocessor = HelpOption.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done.",
      "1:A setting is unknown, bad or locked, or a file cannot be used.",
      "2:The command line is wrong."
    })
public final class ConfigCommand {
  private final Supplier<Settings> settings;
  private final @Nullable Function<Path, Settings> checkedFile;

  /**
   * Makes the commands.
   *
   * @param settings opens the settings, once the command line has been parsed and only if they are
   *     needed. Lenient layers let {@code set} repair a bad value.
   */
  public ConfigCommand(Supplier<Settings> settings) {
    this.settings = requireNonNull(settings);
    this.checkedFile = null;
  }

  /**
   * Makes the commands, with a {@code check} that also takes a file.
   *
   * @param settings as for {@link #ConfigCommand(Supplier)}
   * @param checkedFile opens the file of {@code check FILE} alone, with lenient layers
   */
  public ConfigCommand(Supplier<Settings> settings, Function<Path, Settings> checkedFile) {
    this.settings = requireNonNull(settings);
    this.checkedFile = requireNonNull(checkedFile);
  }

  /** Picocli would build subcommands that an annotation named, and they would lack the settings. */
  @Spec
  void addCommandsTo(CommandSpec spec) {
    spec.parser().expandAtFiles(false); // A value may well begin with @.
    IFactory factory =
        new IFactory() {
          @Override
          public <K> K create(Class<K> type) throws Exception {
            if (type == NameCandidates.OfSections.class) {
              return type.cast(new NameCandidates.OfSections(settings));
            }
            return type == NameCandidates.class
                ? type.cast(new NameCandidates(settings))
                : CommandLine.defaultFactory().create(type);
          }
        };
    for (Subcommand command :
        List.of(
            new ListCommand(settings),
            new GetCommand(settings),
            new SetCommand(settings),
            new ResetCommand(settings),
            new RemoveCommand(settings),
            new ExplainCommand(settings),
            checkedFile == null
                ? new CheckCommand(settings)
                : new CheckCommand.OfFile(settings, checkedFile),
            new WatchCommand(settings),
            new CompletionCommand(settings))) {
      var line = new CommandLine(command, factory);
      // Or a value such as -hV2 would ask for help, and succeed without being saved.
      line.setPosixClusteredShortOptionsAllowed(false);
      spec.addSubcommand(line.getCommandName(), line);
    }
  }
}
