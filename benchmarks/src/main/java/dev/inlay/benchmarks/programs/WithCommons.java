package dev.inlay.benchmarks.programs;

import java.io.FileReader;
import java.nio.charset.StandardCharsets;
import org.apache.commons.configuration2.INIConfiguration;

/** The program in Commons Configuration. */
public final class WithCommons {
  private WithCommons() {}

  public static INIConfiguration load(String file) throws Exception {
    try (var in = new FileReader(file, StandardCharsets.UTF_8)) {
      var config = new INIConfiguration();
      config.read(in);
      return config;
    }
  }

  public static void main(String[] args) throws Exception {
    INIConfiguration config = load(args[0]);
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
