package dev.inlay.properties;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import java.util.List;
import java.util.Map;

@Configuration
interface Shop {
  @Default("shop")
  String title();

  List<String> tags();

  @Default("10")
  int maxItems();

  @Section
  Logging logging();

  @Section("server")
  Map<String, Server> servers();

  interface Logging {
    @Section
    Map<String, String> level();
  }

  interface Server {
    @Default("localhost")
    String host();

    @Default("80")
    int port();
  }
}
