package dev.inlay.scaffold;

import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code --dialect} takes, which is {@link #PROPERTIES} and the names of the constants of
 * {@link IniDialect}, and which of them a file seems to be in.
 */
final class Dialects implements Iterable<String> {
  static final String PROPERTIES = "PROPERTIES";
  static final String PLAIN = "PLAIN";

  /** A dialect, and what gives it away in the name of a file or in its text. */
  private record Signs(String dialect, String fileName, String line) {}

  private static final List<Signs> SIGNS =
      List.of(
          new Signs("GIT", "\\.?git(config|modules)", "\\[[\\w.-]+ \".*\"]"),
          new Signs("DESKTOP", ".*\\.(desktop|directory)", "\\[Desktop Entry]"),
          new Signs(
              "SYSTEMD",
              ".*\\.(service|socket|timer|mount|target|network|netdev)",
              "\\[(Unit|Service)]"),
          new Signs("MYSQL", "\\.?my\\.(cnf|ini)", "\\[(mysqld|mariadb)]"),
          new Signs(
              "PYTHON",
              "(tox|pytest|mypy|alembic)\\.ini|setup\\.cfg",
              "\\[DEFAULT]|[\\w.-]+ *[=:].*\\R[ \\t]+[^\\s=#;\\[][^=\\r\\n]*"),
          new Signs("WINDOWS", "desktop\\.ini|.*\\.inf", "\\[\\.ShellClassInfo]"));

  @Override
  public Iterator<String> iterator() {
    return names().iterator();
  }

  private static Stream<String> names() {
    Stream<String> constants =
        Arrays.stream(IniDialect.class.getFields())
            .filter(field -> field.getType() == IniDialect.class)
            .map(Field::getName);
    return Stream.concat(constants, Stream.of(PROPERTIES));
  }

  static Optional<String> named(String inAnyCase) {
    return names().filter(inAnyCase::equalsIgnoreCase).findAny();
  }

  static IniDialect of(String constant) {
    try {
      return (IniDialect) IniDialect.class.getField(constant).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(constant, e);
    }
  }

  /**
   * Returns true if a file can only be meant as {@link #PLAIN}. It has nothing but {@code #}
   * comments and {@code key=value} without quotes. A dotted key shows that it is no INI file, and a
   * path such as {@code C:\temp} that it is no .properties file.
   */
  static boolean isPlain(String text) {
    return text.lines()
            .allMatch(
                line ->
                    line.isBlank()
                        || line.matches("#.*|[\\w.-]+(\\[\\d+])?[\\w.-]* *=(?! *([\"']|<<<)).*"))
        && hasLine(text, "[\\w-]+\\.[\\w.-]+ *=.*")
        && hasLine(text, "[^#\\s=]+ *= *[A-Za-z]:\\\\[^\\\\\\r\\n].*");
  }

  /** Returns a dialect that would suit a file better than STANDARD. */
  static Optional<String> betterFor(String fileName, IniDocument document) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String text = document.toText();
    return SIGNS.stream()
        .filter(signs -> name.matches(signs.fileName()))
        .findFirst()
        .or(() -> SIGNS.stream().filter(signs -> hasLine(text, signs.line())).findFirst())
        .map(Signs::dialect)
        .or(() -> Optional.of(PROPERTIES).filter(unused -> looksLikeProperties(name, text)));
  }

  /** A file without headers has its structure in dotted keys, or is ZooKeeper's. */
  private static boolean looksLikeProperties(String fileName, String text) {
    return !hasLine(text, "\\h*\\[.*")
        && (hasLine(text, "[\\w-]+\\.[\\w.-]+ *[=:].*")
            || fileName.matches("zoo.*\\.cfg|.*\\.(props|prefs|properties\\..*)"));
  }

  private static boolean hasLine(String text, String regex) {
    return Pattern.compile("(?m)^(" + regex + ")$").matcher(text).find();
  }
}
