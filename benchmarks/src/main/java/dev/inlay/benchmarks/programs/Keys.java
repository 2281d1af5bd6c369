package dev.inlay.benchmarks.programs;

/** The names in the file: five sections of four numbers, two flags and four texts. */
public final class Keys {
  static final String[] SECTIONS = {"editor", "network", "storage", "window", "tools"};
  static final String[] NUMBERS = {"port", "width", "height", "retries"};
  static final String[] FLAGS = {"enabled", "verbose"};
  static final String[] TEXTS = {"host", "title", "font", "owner"};

  /** What each program prints, where a flag counts 1 and a text its length. */
  public static final int SUM = 5 * (4 * 8080 + 2 + 4 * "some example text".length());

  private Keys() {}

  /** Returns the file, with a comment on each key, as INI or as properties. */
  public static String file(boolean ini) {
    var text = new StringBuilder();
    for (String section : SECTIONS) {
      text.append(ini ? "[" + section + "]\n" : "");
      String prefix = ini ? "" : section + ".";
      append(text, prefix, NUMBERS, "8080");
      append(text, prefix, FLAGS, "true");
      append(text, prefix, TEXTS, "some example text");
      text.append('\n');
    }
    return text.toString();
  }

  private static void append(StringBuilder text, String prefix, String[] keys, String value) {
    for (String key : keys) {
      text.append("# What the ").append(key).append(" of this part of the program is.\n");
      text.append(prefix).append(key).append(" = ").append(value).append('\n');
    }
  }
}
