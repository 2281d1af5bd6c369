package dev.inlay.scaffold;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import dev.inlay.ByteSize;
import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/**
 * Holds the scaffold's promise for some files: each result compiles, opens its file without an
 * error, and gives every value that it has not reported. One compiler run serves them all.
 */
final class Trial {
  private record Case(Path file, String dialect, String packageName, Run run) {}

  private static final Pattern ROOT_KEY = Pattern.compile("regFile\\(path, \"(.*)\"\\)");

  private static final Pattern DIALECT = Pattern.compile("IniDialect\\.(\\w+)\\)");
  private static final Pattern NUMBERED = Pattern.compile("(.*\\p{L})[._ \\[-]?(\\d{1,6})]?");

  /** Held, so that it stays quiet about the warnings that such files are full of. */
  private static final Logger LOG = Logger.getLogger("dev.inlay");

  private final Path folder;
  private final List<Case> cases = new ArrayList<>();

  Trial(Path folder) {
    this.folder = folder;
    LOG.setLevel(Level.OFF);
  }

  /** Adds a file, to be read in a dialect or, given "", without that option. */
  Run add(Path file, String dialect) {
    String packageName = "p" + cases.size();
    Run run =
        dialect.isEmpty()
            ? Run.on(file, "--package", packageName)
            : Run.on(file, "--package", packageName, "--dialect", dialect);
    cases.add(new Case(file, dialect, packageName, run));
    return run;
  }

  void check() throws IOException {
    Path classes = compile();
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Assertions.assertAll(cases.stream().<Executable>map(each -> () -> check(each, loader)));
    }
  }

  private Path compile() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    var arguments =
        new ArrayList<>(
            List.of("-d", classes.toString(), "-encoding", "UTF-8", "-Xlint:all,-path"));
    arguments.addAll(List.of("-Werror", "-Xdoclint:all,-missing"));
    arguments.addAll(List.of("-processor", "dev.inlay.processor.InlayProcessor"));
    for (Case each : cases) {
      String place = each.packageName() + "-" + each.file().getFileName();
      Path source = Files.createDirectory(folder.resolve(place)).resolve("App.java");
      arguments.add(Files.writeString(source, each.run().out()).toString());
    }
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertWithMessage("%s", messages.toString(UTF_8)).that(status).isEqualTo(0);
    return classes;
  }

  private static void check(Case each, ClassLoader loader) throws Exception {
    Class<?> generated = loader.loadClass(each.packageName() + ".InlayApp");
    Store store = store(each);
    Layers.Builder builder = Layers.builder().user(store).lenient();
    boolean hasReferences = each.run().out().contains(".references()");
    Layers layers = (hasReferences ? builder.references() : builder).build();
    Object config = generated.getMethod("open", Layers.class).invoke(null, layers);
    var settings = (Settings) generated.getMethod("settings").invoke(config);
    String subject = each.file() + " " + each.dialect();
    assertWithMessage("%s", subject)
        .that(settings.problems().stream().filter(p -> p.severity() == Problem.Severity.ERROR))
        .isEmpty();

    Map<String, List<Setting<?>>> byLine =
        settings.all().stream()
            .filter(setting -> setting.origin().layer() == Layer.USER)
            .collect(groupingBy(setting -> setting.origin().location()));
    var lost = new ArrayList<String>();
    for (List<StoreEntry> key : keysOf(store)) {
      for (StoreEntry stored : key) {
        StoreEntry entry = hasReferences ? expanded(stored, store) : stored;
        boolean isGiven =
            Stream.concat(Stream.of(entry), key.stream())
                    .flatMap(line -> byLine.getOrDefault(line.location(), List.of()).stream())
                    .anyMatch(setting -> gives(setting, entry, key))
                || isInNumberedList(entry, settings);
        boolean isReported = each.run().err().contains(entry.location() + ": left out");
        if (!isGiven && !isReported && !isBlank(entry)) {
          lost.add(entry.location());
        }
      }
    }
    assertWithMessage("%s", subject).that(lost).isEmpty();
  }

  private static Store store(Case each) {
    Matcher rootKey = ROOT_KEY.matcher(each.run().out());
    if (rootKey.find()) {
      return Stores.regFile(each.file(), rootKey.group(1).replace("\\\\", "\\"));
    }
    if (each.run().out().contains("Stores.properties(path)")) {
      return Stores.properties(each.file());
    }
    Matcher dialect = DIALECT.matcher(each.run().out());
    Store ini =
        Stores.ini(each.file(), Dialects.of(dialect.find() ? dialect.group(1) : "STANDARD"));
    return each.run().out().contains("Stores.flat(") ? Stores.flat(ini) : ini;
  }

  private static StoreEntry expanded(StoreEntry entry, Store store) {
    String text = textOf(entry, StoreValue.Form.TEXT);
    if (!text.contains("${")) {
      return entry;
    }
    for (StoreEntry other : store.read().entries()) {
      String reference =
          "${" + (other.section().isEmpty() ? "" : other.section() + ".") + other.key() + "}";
      if (text.contains(reference)) {
        text = text.replace(reference, textOf(expanded(other, store), StoreValue.Form.TEXT));
      }
    }
    return StoreEntry.of(entry.section(), entry.key(), StoreValue.ofText(text), entry.location());
  }

  /** Returns true if a list has the value of a key such as {@code File2}, at that position. */
  private static boolean isInNumberedList(StoreEntry entry, Settings settings) {
    Matcher key = NUMBERED.matcher(entry.key());
    if (!key.matches()) {
      return false;
    }
    int number = Integer.parseInt(key.group(2));
    return settings.all().stream()
        .filter(setting -> setting.name().endsWith(key.group(1)))
        .anyMatch(
            setting ->
                setting.get() instanceof List<?> items
                    && Stream.of(number - 1, number)
                        .anyMatch(
                            i ->
                                i >= 0
                                    && i < items.size()
                                    && means(items.get(i), textOf(entry, StoreValue.Form.TEXT))));
  }

  private static Collection<List<StoreEntry>> keysOf(Store store) {
    return store.read().entries().stream()
        .collect(groupingBy(e -> (e.section() + "\n" + e.key()).toLowerCase(Locale.ROOT)))
        .values();
  }

  private static boolean isBlank(StoreEntry entry) {
    try {
      StoreValue value = entry.value(StoreValue.Form.TEXT);
      return value.kind() != StoreValue.Kind.NONE && value.text().isBlank();
    } catch (ConfigException unreadable) {
      return false;
    }
  }

  /** Compares a value with the text of a line, without the help of the runtime's types. */
  private static boolean gives(Setting<?> setting, StoreEntry entry, List<StoreEntry> sameKey) {
    Object value = setting.get() instanceof Optional<?> maybe ? maybe.orElse(null) : setting.get();
    if (value instanceof List<?> items) {
      String text = textOf(entry, StoreValue.Form.TEXT);
      String word = textOf(entry, StoreValue.Form.WORD);
      return items.stream().anyMatch(item -> means(item, text) || means(item, word))
          || Stream.of(text.split("[,;\\n]", -1))
              .map(part -> part.strip().replaceAll("^\"|\"$", ""))
              .filter(part -> !part.isEmpty())
              .allMatch(
                  part ->
                      items.stream()
                          .anyMatch(item -> means(item, part) || item.toString().contains(part)));
    }
    boolean isOverridden = !entry.location().equals(setting.origin().location());
    return (isOverridden && !entry.equals(sameKey.get(sameKey.size() - 1)))
        || means(value, textOf(entry, StoreValue.Form.TEXT))
        || (!(value instanceof String) && means(value, textOf(entry, StoreValue.Form.WORD)));
  }

  private static String textOf(StoreEntry entry, StoreValue.Form form) {
    StoreValue value = entry.value(form);
    return value.kind() == StoreValue.Kind.NONE ? "true" : value.text();
  }

  private static boolean means(Object value, String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (value instanceof Boolean truth) {
      return (truth ? Set.of("true", "yes", "on") : Set.of("false", "no", "off")).contains(word);
    } else if (value instanceof Double number) {
      return word.matches("[-\\d.]+") && new BigDecimal(word).doubleValue() == number;
    } else if (value instanceof Number number) {
      return word.matches("-?(\\d+|0x\\p{XDigit}+)") && Long.decode(word) == number.longValue();
    } else if (value instanceof Duration || value instanceof ByteSize) {
      return word.matches("\\d.*"); // Their arithmetic is tested where they are read.
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes).equals(text);
    } else if (value instanceof Path path) {
      return path.equals(Path.of(text.replaceFirst("^~", System.getProperty("user.home"))));
    }
    return value instanceof String
        ? value.equals(text)
        : String.valueOf(value).equalsIgnoreCase(text);
  }
}
