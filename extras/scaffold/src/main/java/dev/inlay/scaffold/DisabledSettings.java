package dev.inlay.scaffold;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the settings that are commented out. They describe nothing, and may hold yesterday's
 * password.
 */
final class DisabledSettings {
  private static final String WORD = "[-+.]?\\w[\\w.\\[\\]/@$*-]*+";

  /** A name that no sentence would have: {@code log_bin}, {@code a.b} or {@code maxSize}. */
  private static final String IDENTIFIER = "[a-z][a-z0-9]*+[-_.A-Z][\\w.-]*\\w";

  /** The forms of a setting. The first group of each is the name. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("(" + WORD + ") *=(?!=).*"),
          Pattern.compile("\"([^\"]*)\" *=.*"),
          Pattern.compile("(@)=.*"),
          Pattern.compile("(" + IDENTIFIER + "):(?!//).*"),
          Pattern.compile("(?!default|example|note|see)([a-z]+) *: *(?!//)\\S+"),
          Pattern.compile("([a-z][a-z0-9]*+[-_][\\w-]*\\w)"),
          Pattern.compile("\\[([^\\[\\]]+)]"));

  /** Looks like prose, so it counts only in a file that has such names, as Samba's does. */
  private static final Pattern WITH_SPACES = Pattern.compile("(\\w[\\w-]*( [\\w-]+){1,4}) +=.*");

  /** Explains a value, as in {@code 0 = never} or {@code off = no log is kept}. */
  private static final Pattern LEGEND =
      Pattern.compile("(?i)(-?[\\d/.-]+|true|false|yes|no|on|off) *[=:].*");

  private static final Pattern SENTENCE = Pattern.compile("[=:].* \\p{Ll}+ \\p{Ll}+");
  private static final Pattern ANY_NAME = Pattern.compile("([\\w.\\[\\] \"-]{1,60}?) *[=:].*");

  private final List<Pattern> forms = new ArrayList<>(FORMS);

  DisabledSettings(Block root) {
    if (root.allKeys().anyMatch(key -> !key.standsAlone() && key.name().contains(" "))) {
      forms.add(WITH_SPACES);
    }
  }

  /**
   * Returns the lines of a comment that are about the key or section below it, with a blank in the
   * place of each disabled setting. What stands above another disabled setting describes that one.
   */
  List<String> removeFrom(List<String> lines, String subject) {
    var kept = new ArrayList<String>();
    boolean continues = false;
    for (String line : lines) {
      String name = nameIn(line);
      if (name.isEmpty() && !continues) {
        kept.add(line);
        continue;
      }
      if (!continues && !isSame(name, subject) && !SENTENCE.matcher(line).find()) {
        kept.clear();
      }
      kept.add("");
      continues = line.endsWith("\\");
    }
    return kept;
  }

  /** Returns the name of the setting that a line is, or "" if it is prose. */
  private String nameIn(String line) {
    if (LEGEND.matcher(line).matches()) {
      return "";
    }
    for (Pattern form : forms) {
      Matcher setting = form.matcher(line);
      if (setting.matches()) {
        return setting.group(1);
      }
    }
    Matcher any = ANY_NAME.matcher(line);
    return any.matches() && Secrets.mayNameSecret(any.group(1)) ? any.group(1) : "";
  }

  /** In a .properties file, a comment has the full name, and the subject only its end. */
  private static boolean isSame(String name, String subject) {
    return ("." + StoredNames.loose(name)).endsWith("." + StoredNames.loose(subject));
  }
}
