package dev.inlay.benchmarks.programs;

import java.util.Properties;
import org.aeonbits.owner.Config;
import org.aeonbits.owner.ConfigFactory;

/** The program in OWNER, which has no sections, so each gets its share of the properties. */
public final class WithOwner {
  private WithOwner() {}

  /** One section. */
  public interface Section extends Group, Config {}

  public static Section section(Properties all, String name) {
    var own = new Properties();
    for (String key : all.stringPropertyNames()) {
      if (key.startsWith(name + ".")) {
        own.setProperty(key.substring(name.length() + 1), all.getProperty(key));
      }
    }
    return ConfigFactory.create(Section.class, own);
  }

  public static void main(String[] args) throws Exception {
    Properties all = WithProperties.load(args[0]);
    int sum = 0;
    for (String name : Keys.SECTIONS) {
      sum += Group.sum(section(all, name));
    }
    System.out.println(sum);
  }
}
