package dev.inlay.benchmarks.programs;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;

/** A configuration whose items and entries are moved, hidden and removed in large numbers. */
@Configuration
public interface Listed {
  @Section("profile")
  List<Server> profiles();

  @Section("server")
  Map<String, Server> servers();

  interface Server {
    String host();

    @Default("22")
    int port();
  }
}
