package dev.inlay.adoption;

import static java.util.stream.Collectors.joining;

import dev.inlay.adoption.IdeConfig.LineEnd;
import dev.inlay.adoption.IdeConfig.Warnings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** An IDE's settings as lines of key=value, with no headers, quotes or escapes. */
final class OldIdePreferences implements OldSettings {
  record OpenSketch(File path, int line) {}

  private final Path file;
  private final Map<String, String> table = new TreeMap<>();

  File path = new File("C:\\temp\\x");
  String title = "Untitled";
  String author;
  boolean checksForUpdates = true;
  long lastUpdate;
  List<File> classpath = new ArrayList<>();
  int fontSize = 12;
  String font = "Monospaced,plain";
  int tabSize = 2;
  boolean expandsTabs = true;
  boolean lineNumbers;
  LineEnd lineEnd = LineEnd.AS_FOUND;
  double spacing = 1.2;
  Duration blink = Duration.ofMillis(500);
  List<Integer> rulers = List.of(80, 120);
  List<String> tags = List.of("TODO", "FIXME");
  String comment = "//";
  boolean consoleVisible = true;
  int consoleLines = 4;
  boolean autoClear = true;
  String prompt = ">";
  boolean verbose;
  Warnings warnings = Warnings.DEFAULT;
  String flags = "";
  File buildPath;
  List<File> libraries = List.of();
  int memory = 256;
  String proxyHost;
  int proxyPort = 8080;
  String proxyUser = "";
  List<OpenSketch> sketches = new ArrayList<>();

  OldIdePreferences(Path file) {
    this.file = file;
  }

  @Override
  public void load() throws IOException {
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      int equals = line.indexOf('=');
      if (!line.startsWith("#") && equals > 0) {
        table.put(line.substring(0, equals).trim(), line.substring(equals + 1).trim());
      }
    }
    path = get("path", File::new, path);
    title = table.getOrDefault("title", title);
    author = table.get("author");
    checksForUpdates = get("update.check", Boolean::valueOf, checksForUpdates);
    lastUpdate = get("update.last", Long::valueOf, lastUpdate);
    for (int i = 1; table.containsKey("classpath." + i); i++) {
      classpath.add(new File(table.get("classpath." + i)));
    }
    fontSize = get("editor.size", Integer::valueOf, fontSize);
    font = table.getOrDefault("editor.font", font);
    tabSize = get("editor.tabs.size", Integer::valueOf, tabSize);
    expandsTabs = get("editor.tabs.expand", Boolean::valueOf, expandsTabs);
    lineNumbers = get("editor.linenumbers", Boolean::valueOf, lineNumbers);
    lineEnd = get("editor.line_end", LineEnd::valueOf, lineEnd);
    spacing = get("editor.spacing", Double::valueOf, spacing);
    blink = Duration.ofMillis(get("editor.caret.blink", Long::valueOf, blink.toMillis()));
    rulers = get("editor.rulers", text -> split(text, ",", Integer::valueOf), rulers);
    tags = get("editor.tags", text -> split(text, ">", tag -> tag.substring(1)), tags);
    comment = table.getOrDefault("editor.comment", comment);
    consoleVisible = get("console.visible", Boolean::valueOf, consoleVisible);
    consoleLines = get("console.lines", Integer::valueOf, consoleLines);
    autoClear = get("console.auto_clear", Boolean::valueOf, autoClear);
    prompt = table.getOrDefault("console.prompt", prompt);
    verbose = get("build.verbose", Boolean::valueOf, verbose);
    warnings = get("build.warnings", Warnings::valueOf, warnings);
    flags = table.getOrDefault("build.flags", flags);
    buildPath = get("build.path", File::new, null);
    libraries = get("build.libraries", text -> split(text, ";", File::new), libraries);
    memory = get("build.memory", Integer::valueOf, memory);
    proxyHost = table.get("proxy.host");
    proxyPort = get("proxy.port", Integer::valueOf, proxyPort);
    proxyUser = table.getOrDefault("proxy.user", proxyUser);
    for (int i = 0; table.containsKey("last.sketch" + i + ".path"); i++) {
      int line = Integer.parseInt(table.get("last.sketch" + i + ".line"));
      sketches.add(new OpenSketch(new File(table.get("last.sketch" + i + ".path")), line));
    }
  }

  @Override
  public void save() throws IOException {
    table.keySet().removeIf(key -> key.matches("classpath\\.\\d+|last\\.sketch\\d+\\..*"));
    set("path", path);
    set("title", title);
    set("author", author);
    set("update.check", checksForUpdates);
    set("update.last", lastUpdate);
    for (int i = 0; i < classpath.size(); i++) {
      set("classpath." + (i + 1), classpath.get(i));
    }
    set("editor.size", fontSize);
    set("editor.font", font);
    set("editor.tabs.size", tabSize);
    set("editor.tabs.expand", expandsTabs);
    set("editor.linenumbers", lineNumbers);
    set("editor.line_end", lineEnd);
    set("editor.spacing", spacing);
    set("editor.caret.blink", blink.toMillis());
    set("editor.rulers", rulers.stream().map(String::valueOf).collect(joining(",")));
    set("editor.tags", tags.stream().map(tag -> "<" + tag + ">").collect(joining()));
    set("editor.comment", comment);
    set("console.visible", consoleVisible);
    set("console.lines", consoleLines);
    set("console.auto_clear", autoClear);
    set("console.prompt", prompt);
    set("build.verbose", verbose);
    set("build.warnings", warnings);
    set("build.flags", flags);
    set("build.path", buildPath);
    set("build.libraries", libraries.stream().map(File::getPath).collect(joining(";")));
    set("build.memory", memory);
    set("proxy.host", proxyHost);
    set("proxy.port", proxyPort);
    set("proxy.user", proxyUser);
    for (int i = 0; i < sketches.size(); i++) {
      set("last.sketch" + i + ".path", sketches.get(i).path());
      set("last.sketch" + i + ".line", sketches.get(i).line());
    }
    Files.write(file, table.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList());
  }

  @Override
  public void restoreDefaults() throws IOException {
    Files.delete(file);
  }

  private <T> T get(String key, Function<String, T> parser, T fallback) {
    return table.containsKey(key) ? parser.apply(table.get(key)) : fallback;
  }

  private void set(String key, Object value) {
    table.compute(key, (same, before) -> value == null ? null : value.toString());
  }

  private static <T> List<T> split(String text, String separator, Function<String, T> parser) {
    return text.isEmpty() ? List.of() : Stream.of(text.split(separator)).map(parser).toList();
  }
}
