package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lists of sections that declare how their items are numbered. */
class NumberedSectionsTest extends WithFiles {
  private InlayWorkbench bench() {
    return InlayWorkbench.open(layers().build());
  }

  private InlayWorkbench benchOnProperties() {
    return InlayWorkbench.open(Layers.builder().user(Stores.properties(user)).build());
  }

  private static List<String> paths(Workbench bench) {
    return bench.sketches().stream().map(sketch -> sketch.path().toString()).toList();
  }

  @Test
  void anEmptiedListBeginsAgainAtItsFirstNumber() {
    write(user, "last.sketch3.path=a");
    InlayWorkbench bench = benchOnProperties();
    assertThat(paths(bench)).containsExactly("a");

    bench.sketchesSection().remove(0);
    bench.sketchesSection().add(sketch -> sketch.setPath(Path.of("b")));
    bench.sketchesSection().add(sketch -> sketch.setPath(Path.of("c")));

    assertThat(lines(user)).containsExactly("last.sketch0.path=b", "last.sketch1.path=c");
  }

  @Test
  void anyWriteInTheListClosesItsGaps() {
    write(user, "[last.sketch2]", "; one", "path = a", "[last.sketch10]", "path = b");
    InlayWorkbench bench = bench();

    bench.sketchesSection().get(1).setTab(List.of("t"));

    assertThat(lines(user))
        .containsExactly(
            "[last.sketch0]", "; one", "path = a", "[last.sketch1]", "path = b", "tab.1 = t")
        .inOrder();
  }

  @Test
  void aBlankItemIsSkippedAndAWriteRemovesIt() {
    write(
        user,
        "last.sketch0.path=a",
        "last.sketch1.path=",
        "last.sketch2.path=b",
        "last.sketch3.path=");
    InlayWorkbench bench = benchOnProperties();
    assertThat(paths(bench)).containsExactly("a", "b").inOrder();

    bench.sketchesSection().add(sketch -> sketch.setPath(Path.of("c")));

    assertThat(lines(user))
        .containsExactly("last.sketch0.path=a", "last.sketch1.path=b", "last.sketch2.path=c");
  }

  @Test
  void policyWithOnlyBlankItemsMandatesAnEmptyList() {
    write(policy, "[last.sketch0]", "path =");
    write(user, "[last.sketch0]", "path = a");

    assertThat(bench().sketches()).isEmpty();
    assertThat(bench().sketchesSection().isLocked()).isTrue();
  }

  @Test
  void aWriteThatWouldBlankAnItemIsRefused() {
    write(user, "[peer[0].route.0]", "to = x");
    for (Layers.Builder layers : List.of(layers(), layers().saveAfter(Duration.ofHours(1)))) {
      InlayWorkbench bench = InlayWorkbench.open(layers.build());

      assertThat(failure(() -> bench.peersSection().get(0).routeSection().get(0).setTo("")))
          .isEqualTo(
              "user.ini: peer.1.route: item 1 is blank, and a numbered list skips blank items; leave it out");
    }
  }

  @Test
  void aWriteElsewhereLeavesTheListAlone() {
    write(user, "[last.sketch2]", "path = a");

    bench().setHosts(List.of("h"));

    assertThat(lines(user)).contains("[last.sketch2]");
  }

  @Test
  void itemsOfAnotherFormTakeTheDeclaredOne() {
    write(user, "last.sketch.1.path=a", "last.sketch.999999999999999999.path=b");

    benchOnProperties().sketchesSection().add(sketch -> sketch.setPath(Path.of("c")));

    assertThat(lines(user))
        .containsExactly("last.sketch0.path=a", "last.sketch1.path=b", "last.sketch2.path=c");
  }

  @Test
  void bracketsAndNestedListsAreWrittenAsDeclared() {
    bench().peersSection().add(peer -> peer.routeSection().add(route -> route.setTo("x")));

    assertThat(lines(user)).containsAtLeast("[peer[0]]", "[peer[0].route.0]", "to = x").inOrder();
    assertThat(bench().peers().get(0).route().get(0).to()).isEqualTo("x");
  }
}
