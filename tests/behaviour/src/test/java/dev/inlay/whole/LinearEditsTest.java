package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Eight times the items or entries cost about eight times as much. The cost is the bytes that are
 * allocated, which a busy machine does not change.
 */
@Tag("lengthy")
class LinearEditsTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  enum Change {
    REMOVE_FIRST,
    MOVE,
    RESET_ALL,
    REMOVE_ITEMS,
    REMOVE_ITEMS_LATER,
    REMOVE_ENTRIES,
    HIDE_ENTRIES,
    FLUSH_SHIFTED
  }

  @ParameterizedTest
  @EnumSource
  void theCostOfAChangeIsInProportionToTheStore(Change change, @TempDir Path folder)
      throws Exception {
    try (var scratch = new Scratch(folder)) {
      for (Scratch.Kind kind :
          List.of(Scratch.Kind.STANDARD, Scratch.Kind.PROPERTIES, Scratch.Kind.REG_FILE)) {
        assertLinear(change, scratch, kind);
      }
    }
  }

  static void assertLinear(Change change, Scratch scratch, Scratch.Kind kind) {
    cost(change, scratch.store(kind), 2); // Loading classes allocates too.
    double small = cost(change, scratch.store(kind), 60);
    double large = cost(change, scratch.store(kind), 480);

    assertWithMessage("growth in %s", kind).that(large / small).isLessThan(10);
  }

  private static long cost(Change change, Store store, int size) {
    Layers.Builder layers = Layers.builder().user(store);
    switch (change) {
      case REMOVE_ENTRIES -> addPorts(store, size);
      case HIDE_ENTRIES -> layers.adminDefaults(addPorts(Stores.memory(), size));
      default -> addShips(store, size);
    }
    if (change == Change.REMOVE_ITEMS_LATER || change == Change.FLUSH_SHIFTED) {
      layers.saveAfter(Duration.ofDays(1));
    }
    var fleet = InlayFleet.open(layers.build());
    if (change == Change.FLUSH_SHIFTED) {
      fleet.edit(c -> times(size - 1, i -> c.shipsSection().get(i + 1).setCrew(1)));
      open(store).shipsSection().remove(0);
    }

    long before = THREADS.getCurrentThreadAllocatedBytes();
    switch (change) {
      case REMOVE_FIRST -> fleet.shipsSection().remove(0);
      case MOVE -> fleet.shipsSection().move(size - 1, 0);
      case RESET_ALL -> fleet.settings().resetAll();
      case REMOVE_ITEMS, REMOVE_ITEMS_LATER ->
          fleet.edit(c -> times(size, i -> c.shipsSection().remove(0)));
      case REMOVE_ENTRIES -> fleet.edit(c -> times(size, i -> c.portsSection().remove("p" + i)));
      case HIDE_ENTRIES -> fleet.edit(c -> times(size, i -> c.portsSection().hide("p" + i)));
      case FLUSH_SHIFTED -> {}
    }
    fleet.settings().flush();
    long cost = THREADS.getCurrentThreadAllocatedBytes() - before;

    int left =
        switch (change) {
          case MOVE -> size;
          case REMOVE_FIRST, FLUSH_SHIFTED -> size - 1;
          default -> 0;
        };
    assertThat(fleet.ships().size() + fleet.ports().size()).isEqualTo(left);
    assertThat(fleet.settings().problems()).isEmpty();
    return cost;
  }

  private static void addShips(Store store, int count) {
    open(store).edit(c -> times(count, i -> c.shipsSection().add(ship -> ship.setName("s" + i))));
  }

  private static Store addPorts(Store store, int count) {
    open(store).edit(c -> times(count, i -> c.portsSection().add("p" + i, p -> p.setName("p"))));
    return store;
  }

  private static InlayFleet open(Store store) {
    return InlayFleet.open(Layers.builder().user(store).build());
  }

  private static void times(int count, IntConsumer action) {
    IntStream.range(0, count).forEach(action);
  }
}
