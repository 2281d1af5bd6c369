package dev.inlay.behaviour;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** An application whose lists have numbered names, in each of the forms. */
@Configuration
interface Workbench {
  @Key("recentProject")
  @StoredAs(numbered = "0")
  List<String> recent();

  @Key(value = "Host", formerly = "Server")
  @StoredAs(numbered = "1")
  List<String> hosts();

  @StoredAs(numbered = ".1")
  List<String> classpath();

  @Key("name")
  @StoredAs(numbered = "_01")
  Set<String> names();

  @Default("80, 443")
  @Range(max = "65535")
  @StoredAs(numbered = "[0]")
  List<Integer> ports();

  @StoredAs(numbered = "1")
  List<String> ipv4();

  @Secret
  @StoredAs(numbered = "1")
  List<String> token();

  List<String> tags();

  @Section
  Net net();

  @Section("last.sketch")
  @StoredAs(numbered = "0")
  List<Sketch> sketches();

  @Section("peer")
  @StoredAs(numbered = "[0]")
  List<Peer> peers();

  interface Net {
    @Key(movedFrom = "old.mirror")
    @StoredAs(numbered = "1")
    List<String> mirror();
  }

  interface Sketch {
    Path path();

    @StoredAs(numbered = ".1")
    List<String> tab();
  }

  interface Peer {
    @Default("localhost")
    String host();

    @Section
    @StoredAs(numbered = ".0")
    List<Route> route();
  }

  interface Route {
    String to();
  }
}
