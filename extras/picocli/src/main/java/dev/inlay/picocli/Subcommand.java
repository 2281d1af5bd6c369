package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingLockedException;
import dev.inlay.Settings;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: how they open, save, print and fail. */
@Command(preprocessor = HelpOption.class)
abstract class Subcommand implements Callable<Integer> {
  static final int FAILED = 1;

  final HeldLog log = new HeldLog();
  private final Supplier<Settings> supplier;

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  CommandSpec spec;

  Subcommand(Supplier<Settings> supplier) {
    this.supplier = supplier;
  }

  /** Returns the exit code, or throws a {@link ConfigException} for the user to read. */
  abstract int run();

  @Override
  public final Integer call() {
    log.hold();
    try {
      int exitCode = run();
      return isOutputLost() ? fail("the output cannot be written") : exitCode;
    } catch (ConfigException e) {
      log.omit(e.problems());
      return fail(e.getMessage());
    } finally {
      log.release();
      log.printTo(err());
      out().flush();
      err().flush();
    }
  }

  final Settings open() {
    return open(supplier);
  }

  final Settings open(Supplier<Settings> source) {
    Settings settings;
    try {
      settings = Objects.requireNonNull(source.get(), "the supplier returned null");
    } catch (ConfigException | ParameterException worded) {
      throw worded;
    } catch (RuntimeException e) {
      throw new ConfigException(spec.root().name(), "the settings cannot be opened: " + e, e);
    }
    log.omit(settings.problems());
    return settings;
  }

  final Settings openAndReport() {
    Settings settings = open();
    report(settings);
    return settings;
  }

  /**
   * Makes a change and saves it, even if the layers defer saves.
   *
   * @param names the settings that must not be locked afterwards, since policy that has arrived
   *     meanwhile undoes a deferred change
   */
  final int save(Settings settings, Collection<String> names, Runnable change) {
    var restartNotice = new RestartNotice(settings);
    change.run();
    try {
      settings.flush();
    } finally {
      log.omit(settings.problems());
    }
    for (String name : names) {
      Setting<?> setting = settings.find(name).orElse(null);
      if (setting != null && setting.isLocked()) {
        throw new SettingLockedException(setting.name(), setting.origin());
      }
    }
    report(settings);
    restartNotice.printTo(err());
    return ExitCode.OK;
  }

  final Setting<?> find(Settings settings, String name) {
    Optional<Setting<?>> setting = settings.find(name);
    if (setting.isEmpty() && Outline.section(settings, name).isPresent()) {
      throw unknown("setting", name, "; " + name + " is a section");
    }
    return setting.orElseThrow(
        () -> unknown("setting", name, settings.all().stream().map(Setting::name)));
  }

  /** Refuses a name for which a setting or a section would have done. */
  final ConfigException unknownSettingOrSection(Settings settings, String name) {
    return unknown(
        "setting",
        name,
        Stream.concat(
            settings.all().stream().map(Setting::name),
            Outline.sections(settings.root()).map(SettingGroup::name)));
  }

  /** Refuses a name, and suggests the nearest of the known ones. */
  final ConfigException unknown(String what, String name, Stream<String> known) {
    return unknown(what, name, NearestName.hint(name, known));
  }

  private ConfigException unknown(String what, String name, String hint) {
    String list = "'" + spec.parent().qualifiedName() + " list'";
    return new ConfigException(name, "no such " + what + "; " + list + " shows them" + hint);
  }

  final ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Flushes. Picocli's own writer lies on {@code System.out}, which keeps failures to itself. */
  final boolean isOutputLost() {
    return out().checkError() || System.out.checkError();
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private void report(Settings settings) {
    settings.problems().forEach(err()::println);
  }

  private int fail(@Nullable String message) {
    err().println(message);
    return FAILED;
  }
}
