package dev.inlay.benchmarks.programs;

import com.sshtools.jini.INI;
import java.nio.file.Path;

/** The program in JINI. */
public final class WithJini {
  private WithJini() {}

  public static INI load(String file) throws Exception {
    return INI.fromFile(Path.of(file));
  }

  public static void main(String[] args) throws Exception {
    INI config = load(args[0]);
    int sum = 0;
    for (String section : Keys.SECTIONS) {
      for (String key : Keys.NUMBERS) {
        sum += config.section(section).getInt(key);
      }
      for (String key : Keys.FLAGS) {
        sum += config.section(section).getBoolean(key) ? 1 : 0;
      }
      for (String key : Keys.TEXTS) {
        sum += config.section(section).get(key).length();
      }
    }
    System.out.println(sum);
  }
}
