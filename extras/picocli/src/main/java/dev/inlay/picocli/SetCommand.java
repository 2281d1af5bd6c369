package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Unmatched;

@Command(
    name = "set",
    description = "Check a value and save it. A missing entry is created.",
    preprocessor = SetArguments.class)
final class SetCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      completionCandidates = NameCandidates.class,
      description = "The full name, as list prints it.")
  String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "VALUE",
      description =
          "Put -- before one that starts with -. Leave out a secret, and it is read from standard input.")
  @Nullable String value;

  @Option(names = "--stdin", description = "Read the value from standard input.")
  boolean stdin;

  @Option(
      names = SetArguments.AND,
      arity = "2",
      paramLabel = "NAME VALUE",
      hideParamSyntax = true,
      completionCandidates = NameCandidates.class,
      description = "Set this too, all or nothing. May be repeated.")
  List<String> others = new ArrayList<>();

  /** Picocli's own complaint would quote them, and they may be a part of a secret. */
  @Unmatched List<String> stray = new ArrayList<>();

  SetCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    if (!stray.isEmpty()) {
      stray.clear(); // Picocli keeps them for the next run.
      throw misuse(
          "Unknown option or surplus argument. Quote a value that has spaces, and put -- before one that starts with -.");
    }
    if (stdin && value != null) {
      throw misuse("Give VALUE or --stdin, not both.");
    }
    List<ItemChange> itemChanges = ItemChange.givenTo(spec);
    if (itemChanges.size() > 1) {
      throw misuse("Give --add or --remove, not both.");
    }
    Settings settings = open();
    var assignments =
        new Assignments(
            settings,
            itemChanges.isEmpty() ? null : itemChanges.get(0),
            each -> unknown(settings, each));
    String first = SetArguments.plain(name);
    assignments.add(first, firstText(settings, first));
    for (int i = 0; i < others.size(); i += 2) {
      String other = SetArguments.plain(others.get(i));
      assignments.add(other, typedText(settings, i / 2 + 1, other, others.get(i + 1)));
    }
    int exitCode = save(settings, assignments.names(), assignments::apply);
    assignments.notices().forEach(err()::println);
    return exitCode;
  }

  private String firstText(Settings settings, String fullName) {
    if (value != null && !value.equals("-")) {
      return typedText(settings, 0, fullName, value);
    }
    boolean isSecret =
        Outline.declaration(settings, fullName)
            .orElseThrow(
                () -> value == null && !stdin ? missingValue() : unknown(settings, fullName))
            .isSecret();
    Optional<String> text =
        isSecret || stdin ? StandardInput.read(fullName, isSecret) : Optional.ofNullable(value);
    return text.orElseThrow(this::missingValue);
  }

  /** Refuses the mask, with which a script that copies from {@code list} would replace a secret. */
  private String typedText(Settings settings, int pair, String fullName, String parsed) {
    String text = SetArguments.asTyped(spec, pair, fullName, parsed);
    if (text.equals(Shown.MASK)
        && Outline.declaration(settings, fullName).filter(Shown::isMasked).isPresent()) {
      throw new ConfigException(
          fullName,
          Shown.MASK
              + " is what is printed in place of a secret, and is not saved;"
              + " if it really is the value, give it on standard input, with --stdin");
    }
    return text;
  }

  private ConfigException unknown(Settings settings, String fullName) {
    return unknown("setting", fullName, Outline.possibleNames(settings, fullName));
  }

  private RuntimeException missingValue() {
    return misuse("Missing required parameter: 'VALUE'");
  }
}
