package dev.inlay.benchmarks.programs;

/** The ten settings of a section, for the libraries that implement an interface. */
public interface Group {
  int port();

  int width();

  int height();

  int retries();

  boolean enabled();

  boolean verbose();

  String host();

  String title();

  String font();

  String owner();

  static int sum(Group... groups) {
    int sum = 0;
    for (Group g : groups) {
      sum += g.port() + g.width() + g.height() + g.retries();
      sum += (g.enabled() ? 1 : 0) + (g.verbose() ? 1 : 0);
      sum += g.host().length() + g.title().length() + g.font().length() + g.owner().length();
    }
    return sum;
  }
}
