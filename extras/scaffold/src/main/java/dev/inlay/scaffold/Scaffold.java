package dev.inlay.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command: the interface goes to standard output, and all else to standard error. */
@Command(
    name = "inlay-scaffold",
    description = "Prints the @Configuration interface for an INI, .properties or .reg file.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli fills the fields.
public final class Scaffold implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A file with typical values.")
  private Path file;

  @Option(names = "--name", required = true, description = "The name of the interface.")
  private String name;

  @Option(names = "--package", paramLabel = "<package>", description = "Its package, if any.")
  private String packageName = "";

  @Option(
      names = "--dialect",
      completionCandidates = Dialects.class,
      description =
          "How to read the file: ${COMPLETION-CANDIDATES}. The default for an INI file is STANDARD.")
  private @Nullable String dialect;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  @SuppressWarnings("UnusedVariable")
  private boolean wantsHelp;

  private Scaffold() {}

  /**
   * Runs the command, and exits with 0, with 1 if the file cannot be read, or with 2 for bad
   * arguments.
   *
   * @param args the arguments
   */
  public static void main(String[] args) {
    // Java sources are UTF-8, whatever the terminal is.
    var out = new PrintWriter(System.out, true, UTF_8);
    System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    return new CommandLine(new Scaffold())
        .setExpandAtFiles(false)
        .setOut(out)
        .setErr(err)
        .execute(args);
  }

  @Override
  public Integer call() {
    require(JavaNames.isTypeName(name), "--name must be a Java name that a type can have");
    require(packageName.isEmpty() || SourceVersion.isName(packageName), "--package is no package");
    Optional<String> constant = Optional.ofNullable(dialect).flatMap(Dialects::named);
    require(
        dialect == null || constant.isPresent(),
        "--dialect must be one of " + String.join(", ", new Dialects()));
    require(
        constant.isEmpty() || SampleFile.canBeIn(file, constant.get()),
        "--dialect is for INI files only, and this file's extension names another format");

    PrintWriter err = spec.commandLine().getErr();
    if (!Files.isRegularFile(file)) {
      err.println(file + (Files.exists(file) ? ": it is no file" : ": there is no such file"));
      return ExitCode.SOFTWARE;
    }
    try {
      var notes = new Notes(err::println);
      SampleFile sample = SampleFile.read(file, constant, name, notes);
      boolean hasReferences = References.expand(sample, notes);
      List<Member> members = new Planner(sample, notes).plan();
      PrintWriter out = spec.commandLine().getOut();
      out.print(new InterfaceWriter(sample, hasReferences, packageName, name).write(members));
      out.flush();
      return ExitCode.OK;
    } catch (ConfigException e) {
      err.println(e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
