package dev.inlay.benchmarks.programs;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.File;

/** The program in Typesafe Config. */
public final class WithTypesafe {
  private WithTypesafe() {}

  public static Config load(String file) throws Exception {
    return ConfigFactory.parseFile(new File(file));
  }

  public static void main(String[] args) throws Exception {
    Config config = load(args[0]);
    int sum = 0;
    for (String section : Keys.SECTIONS) {
      for (String key : Keys.NUMBERS) {
        sum += config.getInt(section + "." + key);
      }
      for (String key : Keys.FLAGS) {
        sum += config.getBoolean(section + "." + key) ? 1 : 0;
      }
      for (String key : Keys.TEXTS) {
        sum += config.getString(section + "." + key).length();
      }
    }
    System.out.println(sum);
  }
}
