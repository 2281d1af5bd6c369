package dev.inlay.internal.scalar;

import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.Quoting;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Handles {@code ~} and the variables in a path: {@code $VAR}, {@code ${VAR}}, {@code %VAR%}. */
public final class PathText {
  private PathText() {}

  /** Returns why text that is read as a plain path may have been meant as more. */
  public static Optional<String> doubt(String text, boolean expandsVariables) {
    if (Quoting.hasOuterPair(text)) {
      return Optional.of(Doubt.QUOTED_PATH.warning());
    }
    if (text.regionMatches(true, 0, "file:/", 0, "file:/".length())) {
      return Optional.of(Doubt.URL_AS_PATH.warning());
    }
    for (int i = 0; i < text.length() && !expandsVariables; i++) {
      if (variableEnd(text, i) > i) {
        return Optional.of(Doubt.VARIABLE_IN_PATH.warning());
      }
    }
    int slash = text.indexOf('/');
    return text.startsWith("~") && slash > 1 && nameEnd(text, 1, "-.") == slash
        ? Optional.of(Doubt.HOME_OF_ANOTHER_USER.warning())
        : Optional.empty();
  }

  /**
   * Replaces each variable by its value, and {@code $$} and {@code %%} by one such sign.
   *
   * @throws IllegalArgumentException if a variable is not set
   */
  public static String expand(String text, Function<String, @Nullable String> variables) {
    var expanded = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int end = variableEnd(text, i);
      if (end == i) {
        expanded.append(text.charAt(i));
        i += isDoubledSign(text, i) ? 2 : 1;
        continue;
      }
      int opener = text.startsWith("${", i) ? 2 : 1;
      int closer = opener == 2 || text.charAt(i) == '%' ? 1 : 0;
      String name = text.substring(i + opener, end - closer);
      String value = variables.apply(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "the variable " + name + " is not set; write a sign twice that is part of a name");
      }
      expanded.append(value);
      i = end;
    }
    return expanded.toString();
  }

  /** Returns text that {@link #expand} turns into the given path. */
  public static String escape(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (variableEnd(path, i) > i || isDoubledSign(path, i) || path.startsWith("${", i)) {
        return path.replace("$", "$$").replace("%", "%%");
      }
    }
    return path;
  }

  /** Returns the first name of a path if it is {@code ~} or a variable, and otherwise "". */
  public static String anchor(String text) {
    int end = text.startsWith("~") ? 1 : variableEnd(text, 0);
    return end == text.length() || "/\\".indexOf(text.charAt(end)) >= 0
        ? text.substring(0, end)
        : "";
  }

  /** Replaces a path's folder with its {@link #anchor}, so /home/me/a becomes ~/a. */
  public static String from(String anchor, Path folder, Path path) {
    String rest = folder.relativize(path).toString();
    return rest.isEmpty() ? anchor : anchor + File.separator + rest;
  }

  /** Keeps forward slashes on Windows, if the old text had them. */
  public static String slashesLike(String text, String oldText) {
    return oldText.contains("/") && !oldText.contains("\\")
        ? text.replace(File.separatorChar, '/')
        : text;
  }

  private static boolean isDoubledSign(String text, int at) {
    return text.startsWith("$$", at) || text.startsWith("%%", at);
  }

  /** Returns the index after the variable that starts here, or {@code at} if none does. */
  private static int variableEnd(String text, int at) {
    if (text.startsWith("${", at)) {
      int end = at + 2;
      while (end < text.length() && "$}".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      return end > at + 2 && text.startsWith("}", end) ? end + 1 : at;
    }
    if (text.startsWith("$", at)) {
      int end = nameEnd(text, at + 1, "");
      return end > at + 1 ? end : at;
    }
    if (text.startsWith("%", at)) {
      int end = nameEnd(text, at + 1, "()"); // As in %ProgramFiles(x86)%.
      return end > at + 1 && text.startsWith("%", end) ? end + 1 : at;
    }
    return at;
  }

  private static int nameEnd(String text, int start, String alsoWithin) {
    int end = start;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      boolean starts = c < 0x80 && (Character.isLetter(c) || c == '_');
      boolean follows = (c >= '0' && c <= '9') || alsoWithin.indexOf(c) >= 0;
      if (!starts && !(follows && end > start)) {
        break;
      }
    }
    return end;
  }
}
