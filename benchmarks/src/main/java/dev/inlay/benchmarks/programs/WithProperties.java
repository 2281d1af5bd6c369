package dev.inlay.benchmarks.programs;

import java.io.FileInputStream;
import java.util.Properties;

/** The program in {@link Properties}. */
public final class WithProperties {
  private WithProperties() {}

  public static Properties load(String file) throws Exception {
    try (var in = new FileInputStream(file)) {
      var config = new Properties();
      config.load(in);
      return config;
    }
  }

  public static void main(String[] args) throws Exception {
    Properties config = load(args[0]);
    int sum = 0;
    for (String section : Keys.SECTIONS) {
      for (String key : Keys.NUMBERS) {
        sum += Integer.parseInt(config.getProperty(section + "." + key));
      }
      for (String key : Keys.FLAGS) {
        sum += Boolean.parseBoolean(config.getProperty(section + "." + key)) ? 1 : 0;
      }
      for (String key : Keys.TEXTS) {
        sum += config.getProperty(section + "." + key).length();
      }
    }
    System.out.println(sum);
  }
}
