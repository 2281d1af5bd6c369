package dev.inlay.families;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds a dialect's typed values against its real program, in both directions. The texts and values
 * are random; {@code -Dinlay.seed} and {@code -Dinlay.runs} choose them.
 */
abstract class TypedValues {
  /** What a program printed, and whether it ended well. */
  record Output(boolean succeeded, String text) {}

  /**
   * One setting, and how to exercise it.
   *
   * @param texts makes what a person might type for it
   * @param values makes a value that the program can hold
   * @param program returns the program's reading of the file, or nothing if it rejects the value
   */
  record Subject<T>(
      String section,
      String key,
      Function<Random, String> texts,
      Function<Random, T> values,
      Function<Path, Optional<T>> program) {}

  private static final int USUAL_RUNS = 60;

  @TempDir Path folder;

  private final String fileName;
  private final IniDialect dialect;
  private final Function<Layers, Settings> open;
  private final long seed = Long.getLong("inlay.seed", 1);
  private final Random random = new Random(seed);

  TypedValues(String fileName, IniDialect dialect, Function<Layers, Settings> open) {
    this.fileName = fileName;
    this.dialect = dialect;
    this.open = open;
  }

  /** Types texts into the file, compares the two readings of each, and then saves over it. */
  <T> void assertAgreement(Subject<T> subject) throws IOException {
    var texts = new LinkedHashSet<String>();
    for (int i = Integer.getInteger("inlay.runs", USUAL_RUNS); i > 0; i--) {
      texts.add(subject.texts().apply(random));
    }
    Path file = folder.resolve(fileName);
    var disagreements = new ArrayList<String>();
    int accepted = 0;
    for (String text : texts) {
      Files.writeString(file, "[%s]\n%s=%s\n".formatted(subject.section(), subject.key(), text));
      Optional<T> theirs = subject.program().apply(file);
      accepted += theirs.isPresent() ? 1 : 0;
      Setting<T> setting = setting(subject, file, dialect);
      compareReadings(setting, theirs, setting(subject, file, IniDialect.STANDARD))
          .ifPresent(fault -> disagreements.add("reading '" + text + "': " + fault));
      // Saving the value that is already read must mend text that the program reads otherwise.
      boolean savesAgain = setting.isSet() && isWarned(setting) && random.nextBoolean();
      compareSave(
              subject, file, setting, savesAgain ? setting.get() : subject.values().apply(random))
          .ifPresent(fault -> disagreements.add("saving over '" + text + "': " + fault));
    }
    assertWithMessage("texts that the program accepts").that(accepted).isGreaterThan(2);
    assertWithMessage("%s, of %s texts with -Dinlay.seed=%s", subject.key(), texts.size(), seed)
        .that(disagreements)
        .isEmpty();
  }

  /**
   * Inlay must read what the program reads, and say nothing. The exception is text that it takes
   * for another value in any file: that keeps its meaning, with a warning.
   */
  private static <T> Optional<String> compareReadings(
      Setting<T> ours, Optional<T> theirs, Setting<T> usual) {
    Optional<T> read = valueOf(ours);
    Optional<T> expected = valueOf(usual).or(() -> theirs);
    if (!read.equals(expected)) {
      return Optional.of("expected " + expected + ", found " + read);
    }
    return read.isPresent() && isWarned(ours) == read.equals(theirs)
        ? Optional.of("Inlay has " + read + " and " + ours.problem() + ", the program " + theirs)
        : Optional.empty();
  }

  private static <T> Optional<String> compareSave(
      Subject<T> subject, Path file, Setting<T> setting, T value) throws IOException {
    // What was typed may be beyond the program, as a negative span is beyond systemd.
    boolean mayBeRefused = isWarned(setting) && value.equals(setting.get());
    try {
      setting.set(value);
    } catch (ConfigException refusal) {
      return mayBeRefused ? Optional.empty() : Optional.of(refusal.getMessage());
    }
    Optional<T> theirs = subject.program().apply(file);
    return theirs.equals(Optional.of(value)) && setting.problem().isEmpty()
        ? Optional.empty()
        : Optional.of(value + " became " + Files.readAllLines(file) + ", read as " + theirs);
  }

  private static <T> Optional<T> valueOf(Setting<T> setting) {
    boolean isBad = setting.problem().isPresent() && !isWarned(setting);
    return setting.isSet() && !isBad ? Optional.of(setting.get()) : Optional.empty();
  }

  private static boolean isWarned(Setting<?> setting) {
    return setting.problem().filter(p -> p.severity() == Problem.Severity.WARNING).isPresent();
  }

  @SuppressWarnings("unchecked") // Each subject names a setting of its own type.
  private <T> Setting<T> setting(Subject<T> subject, Path file, IniDialect readAs) {
    Settings settings =
        open.apply(Layers.builder().user(Stores.ini(file, readAs)).lenient().build());
    return (Setting<T>) settings.find(subject.section() + "." + subject.key()).orElseThrow();
  }

  static String truthText(Random random) {
    String word = oneOf(random, "true|false|yes|no|on|off|1|0|y|n|t|f|2|-1|00|1k|maybe");
    return switch (random.nextInt(4)) {
      case 0 -> word.toUpperCase(Locale.ROOT);
      case 1 -> Character.toUpperCase(word.charAt(0)) + word.substring(1);
      default -> word;
    };
  }

  static String wholeText(Random random) {
    return oneOf(random, "|||||+|0|0|00|0x|0X|0o|0b")
        + oneOf(random, "1|7|10|11|19|100|644|1000")
        + oneOf(random, "||||||||k|K|m|G|t|.0");
  }

  static String sizeText(Random random) {
    return oneOf(random, "1|8|64|512|1000|010|1.5|1.1|0x10|1G 512")
        + oneOf(random, "|||| ")
        + oneOf(random, "||k|K|K|m|M|M|g|G|G|T|B|kB|MB|KiB|MiB|Gi|bytes");
  }

  static String fractionText(Random random) {
    return oneOf(random, "1|1.5|1.50|.5|2.|+2.25|1e2|1.0E-3|010|NaN|inf|1,5|1K");
  }

  /** Returns a positive number, which is often a round one in thousands or in 1,024s. */
  static long amount(Random random) {
    long unit = Long.parseLong(oneOf(random, "1|1|1000|1024|1000000|1048576|1099511627776"));
    return (1 + random.nextInt(2000)) * unit;
  }

  /** Picks one of some choices, which bars part. */
  static String oneOf(Random random, String choices) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  static Output run(Object... command) {
    List<String> words = Stream.of(command).map(String::valueOf).toList();
    var builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Output(process.onExit().join().exitValue() == 0, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what follows a label on the first line that begins with it. */
  static String after(String label, Output output) {
    return output
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(label))
        .map(line -> line.substring(label.length()).strip())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + label + " in " + output.text()));
  }
}
