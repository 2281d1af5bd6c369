package dev.inlay.picocli;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.annotations.StoredAs;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Has lists, numbers of each kind and {@code @ShownAs}, which {@link ToolConfig} lacks. */
@Configuration(name = "editor")
interface EditorConfig {
  enum Eol {
    @ShownAs(label = "Unix")
    LF,
    CRLF
  }

  enum Panel {
    FILE_TREE,
    $HOME
  }

  /** What ends a line. */
  @Default("lf")
  @ShownAs(label = "Line ending", page = "Editor/Saving")
  Eol eol();

  List<String> files();

  @Default("30s, 1m")
  List<Duration> delays();

  Set<Integer> rulers();

  List<Path> folders();

  List<InetAddress> hosts();

  List<Panel> panels();

  @StoredAs(separator = ":")
  List<String> searchPath();

  @Secret
  List<String> tokens();

  @Section("View")
  View view();

  @Section("Numbers")
  Numbers numbers();

  @Section
  Map<String, Boolean> flags();

  @Section
  Map<String, List<String>> groups();

  @Section("profile")
  List<Profile> profiles();

  @Section(inline = true)
  Map<String, Project> projects();

  interface Project {
    @Section
    Map<String, String> variables();
  }

  interface View {
    @Default("false")
    boolean wordWrap();

    @Default("80")
    @ShownAs(enabledBy = "wordWrap", needsRestart = true)
    int column();

    @Default("120")
    int widest();

    @Key
    @ShownAs(needsRestart = true)
    default int margin() {
      return widest() / 10;
    }

    @ShownAs(hidden = true)
    Optional<Integer> zoom();

    @Invariant
    default void fits() {
      if (column() > widest()) {
        throw new IllegalArgumentException("column must not exceed widest");
      }
    }
  }

  interface Numbers {
    Optional<Long> whole();

    Optional<BigDecimal> decimal();

    Optional<Float> single();

    List<Double> doubles();

    @Secret
    @Default("2468")
    int pin();
  }

  interface Profile {
    String name();

    @Default("*.txt")
    List<String> files();

    @Default("lf")
    Eol eol();
  }
}
