package dev.inlay.adoption;

import static dev.inlay.annotations.StoredAs.Constants.NAME;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.util.stream.Collectors.joining;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings of an IDE, which {@link OldIdePreferences} kept as lines of key=value. */
@Configuration
interface IdeConfig {
  enum LineEnd {
    LF,
    CR_LF,
    AS_FOUND
  }

  enum Warnings {
    NONE,
    DEFAULT,
    ALL
  }

  /** A list as {@code <a><b>}, which is blank when it is empty. */
  final class Tags implements Converter<List<String>> {
    @Override
    public List<String> parse(String text) {
      return text.isEmpty() ? List.of() : List.of(text.substring(1, text.length() - 1).split("><"));
    }

    @Override
    public String format(List<String> tags) {
      return tags.stream().map(tag -> "<" + tag + ">").collect(joining());
    }
  }

  /** Where sketches are kept. */
  @Default("C:\\temp\\x")
  File path();

  @Default("Untitled")
  String title();

  Optional<String> author();

  @Key("update.check")
  @Default("true")
  boolean checksForUpdates();

  @Key("update.last")
  @Default("0")
  long lastUpdate();

  @StoredAs(numbered = ".1")
  List<File> classpath();

  @Section
  Editor editor();

  @Section
  Console console();

  @Section
  Build build();

  @Section
  Proxy proxy();

  @Section("last.sketch")
  @StoredAs(numbered = "0")
  List<Sketch> sketches();

  interface Editor {
    /** The size of the font, in points. */
    @Default("12")
    int size();

    @Default("Monospaced,plain")
    String font();

    @Key("tabs.size")
    @Default("2")
    int tabSize();

    @Key("tabs.expand")
    @Default("true")
    boolean expandsTabs();

    @Default("false")
    boolean linenumbers();

    @Key("line_end")
    @Default("AS_FOUND")
    @StoredAs(constants = NAME)
    LineEnd lineEnd();

    @Default("1.2")
    double spacing();

    @Key("caret.blink")
    @Default("500")
    @StoredAs(unit = MILLIS)
    Duration blink();

    @Default("80,120")
    @StoredAs(separator = ",")
    List<Integer> rulers();

    @Default("<TODO><FIXME>")
    @Convert(value = Tags.class, takesBlank = true)
    List<String> tags();

    @Default("//")
    String comment();
  }

  interface Console {
    @Default("true")
    boolean visible();

    @Default("4")
    int lines();

    @Key("auto_clear")
    @Default("true")
    boolean autoClear();

    @Default(">")
    String prompt();
  }

  interface Build {
    @Default("false")
    boolean verbose();

    @Default("DEFAULT")
    @StoredAs(constants = NAME)
    Warnings warnings();

    @Default("")
    String flags();

    Optional<File> path();

    @StoredAs(separator = ";")
    List<File> libraries();

    @Default("256")
    int memory();
  }

  interface Proxy {
    Optional<String> host();

    @Default("8080")
    int port();

    @Default("")
    String user();
  }

  interface Sketch {
    File path();

    int line();
  }
}
