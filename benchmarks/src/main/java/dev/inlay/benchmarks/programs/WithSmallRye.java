package dev.inlay.benchmarks.programs;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.File;
import java.io.IOException;

/** The program in SmallRye Config. One type serves all sections, which saves it making classes. */
public final class WithSmallRye {
  private WithSmallRye() {}

  /** The five sections. */
  @ConfigMapping
  public interface Mapping {
    Group editor();

    Group network();

    Group storage();

    Group window();

    Group tools();
  }

  public static Mapping load(String file) throws IOException {
    return new SmallRyeConfigBuilder()
        .withSources(new PropertiesConfigSource(new File(file).toURI().toURL()))
        .withMapping(Mapping.class)
        .build()
        .getConfigMapping(Mapping.class);
  }

  public static void main(String[] args) throws IOException {
    Mapping config = load(args[0]);
    System.out.println(
        Group.sum(
            config.editor(), config.network(), config.storage(), config.window(), config.tools()));
  }
}
