package dev.inlay.benchmarks.programs;

import java.io.File;
import org.ini4j.Ini;

/** The program in ini4j. */
public final class WithIni4j {
  private WithIni4j() {}

  public static Ini load(String file) throws Exception {
    return new Ini(new File(file));
  }

  public static void main(String[] args) throws Exception {
    Ini config = load(args[0]);
    int sum = 0;
    for (String section : Keys.SECTIONS) {
      for (String key : Keys.NUMBERS) {
        sum += Integer.parseInt(config.get(section, key));
      }
      for (String key : Keys.FLAGS) {
        sum += Boolean.parseBoolean(config.get(section, key)) ? 1 : 0;
      }
      for (String key : Keys.TEXTS) {
        sum += config.get(section, key).length();
      }
    }
    System.out.println(sum);
  }
}
