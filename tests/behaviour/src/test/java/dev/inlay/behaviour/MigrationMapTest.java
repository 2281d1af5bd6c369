package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The map that a migration's step gets keeps the contract of {@link Map}, under any spelling. */
class MigrationMapTest {
  private static final String STORED = "window-title";
  private static final String ASKED = "WindowTitle";

  /** Something that a step may do with a name, and what that returns. */
  private interface Call {
    Object on(Map<String, String> map, String name);
  }

  static Stream<Named<Call>> calls() {
    return Stream.of(
        Named.of("containsKey", (map, name) -> map.containsKey(name) + " " + map.containsKey("x")),
        Named.of("put", (map, name) -> map.put(name, "new")),
        Named.of("put another", (map, name) -> map.put("other", "new")),
        Named.of("remove", Map::remove),
        Named.of("compute", (map, name) -> map.compute(name, (key, old) -> key.equals(name) + old)),
        Named.of("computeIfPresent", (map, name) -> map.computeIfPresent(name, (key, old) -> "n")),
        Named.of("merge", (map, name) -> map.merge(name, "new", String::concat)),
        Named.of("replace", (map, name) -> map.replace(name, "new")),
        Named.of("replace if equal", (map, name) -> map.replace(name, "old", "new")),
        Named.of("replace if not", (map, name) -> map.replace(name, "other", "new")),
        Named.of("size", (map, name) -> map.size() + " " + map.keySet().size()),
        Named.of("has key", (map, name) -> map.keySet().containsAll(List.of(name))),
        Named.of("lacks key", (map, name) -> map.keySet().containsAll(List.of("x"))),
        Named.of("remove key", (map, name) -> map.keySet().remove(name)),
        Named.of("remove no key", (map, name) -> map.keySet().remove("x")),
        Named.of("retain key", (map, name) -> map.keySet().retainAll(List.of(name))),
        Named.of("retain no key", (map, name) -> map.keySet().retainAll(List.of())),
        Named.of("hashCode", (map, name) -> map.hashCode()),
        Named.of("entry as text", (map, name) -> entryOf(map).toString()),
        Named.of("equal entry", (map, name) -> entryOf(map).equals(Map.entry(STORED, "old"))),
        Named.of("other value", (map, name) -> entryOf(map).equals(Map.entry(STORED, "x"))),
        Named.of("other key", (map, name) -> entryOf(map).equals(Map.entry("x", "old"))),
        Named.of("setValue", (map, name) -> entryOf(map).setValue("new")));
  }

  private static Map.Entry<String, String> entryOf(Map<String, String> map) {
    return map.entrySet().iterator().next();
  }

  /** Makes a call in a step, and returns its result and what the map then holds. */
  private static String inAStep(Call call) {
    var outcome = new ArrayList<String>();
    InlayEditor.open(
        Layers.builder()
            .user(Stores.iniText(STORED + " = old"))
            .ignoreUnknown()
            .migration(1, stored -> outcome.add(outcome(call, stored, ASKED)))
            .build());
    return outcome.get(0);
  }

  private static String outcome(Call call, Map<String, String> map, String name) {
    return call.on(map, name) + " leaves " + new TreeMap<>(map);
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallDoesWhatItDoesToAHashMap(Call call) {
    assertThat(inAStep(call))
        .isEqualTo(outcome(call, new HashMap<>(Map.of(STORED, "old")), STORED));
  }

  @Test
  void puttingNullRemovesTheKeyAndReturnsItsText() {
    assertThat(inAStep((map, name) -> map.put(name, null))).isEqualTo("old leaves {}");
  }

  @Test
  void printingTheMapShowsNoValues() {
    assertThat(inAStep((map, name) -> map.toString())).startsWith("[window-title] leaves");
  }
}
