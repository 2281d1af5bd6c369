package dev.inlay.sample;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings of the Quill editor. */
@Configuration(name = "quill", registry = "Acme\\Quill")
interface QuillConfig {
  /** Colour scheme of the editor. */
  @Default("light")
  Theme theme();

  /** Files that were opened last, newest first. */
  List<Path> recentFiles();

  /** How text is shown and saved. */
  @Section("Editor")
  Editor editor();

  /** How Quill reaches other machines. */
  @Section("Network")
  Network network();

  /** Settings for kinds of files. The first profile that fits a file applies to it. */
  @Section(value = "Profiles", identity = "name")
  List<Profile> profiles();

  /** What Quill remembers between runs. */
  @Section("Window")
  @ShownAs(hidden = true)
  Window window();

  enum Theme {
    LIGHT,
    DARK,
    @ShownAs(label = "White on black")
    HIGH_CONTRAST
  }

  interface Editor {
    /** Size of the text, in points. */
    @Default("13")
    @Range(min = "6", max = "72")
    int fontSize();

    /** Whether long lines continue on the next row. */
    @Default("true")
    boolean wordWrap();

    /** Columns by which the further rows of a long line are indented. */
    @Default("2")
    @Range(min = "0", max = "16")
    @ShownAs(label = "Indent of wrapped lines", enabledBy = "wordWrap")
    int wrapIndent();

    /** Time between automatic saves. */
    @Default("5m")
    @Range(min = "10s")
    @ShownAs(label = "Autosave interval", page = "Editor/Saving")
    Duration autosave();

    /** Height of a line, in points. Unless you set it, it follows the size of the text. */
    @Key
    default int lineHeight() {
      return fontSize() * 3 / 2;
    }
  }

  interface Network {
    /** Host name of the proxy. Leave it blank to connect directly. */
    @Key("Proxy")
    Optional<String> proxyHost();

    /** Port of the proxy. */
    @Default("8080")
    @Range(min = "1", max = "65535")
    int port();

    /** Password for the proxy. */
    @Secret
    Optional<String> password();

    /** How long to wait for an answer. */
    @Default("30s")
    @ShownAs(needsRestart = true)
    Duration timeout();
  }

  interface Profile {
    /** What the profile is called. */
    String name();

    /** Names of the files that it fits, such as {@code *.py}. */
    List<String> files();

    /** Columns from one tab stop to the next. */
    @Default("4")
    @Range(min = "1", max = "16")
    int tabWidth();
  }

  interface Window {
    /** Where the window was last, as x, y, width and height. */
    Optional<Bounds> bounds();
  }

  record Bounds(int x, int y, int width, int height) {}
}
