package dev.inlay.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.ThreadMXBean;
import dev.inlay.Store;
import dev.inlay.benchmarks.programs.InlayListed;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import org.h2.jdbcx.JdbcDataSource;

/**
 * Changes 1,000 and 10,000 items or entries in each kind of store, in a JVM with a small heap. The
 * time is the thread's own processor time, so that waiting for a disk does not count.
 */
final class ListGrowth {
  private static final int SMALL = 1_000;
  private static final int LARGE = 10_000;
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private enum Kind {
    INI("INI"),
    REPEATED_HEADERS("INI, one header repeated"),
    ANNOTATED("INI, comments and a stray byte"),
    PROPERTIES(".properties"),
    REG_FILE(".reg"),
    JDBC("JDBC, H2"),
    PREFERENCES("Preferences"),
    MEMORY("memory");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  private enum Change {
    REMOVE_FIRST("`remove(0)`"),
    MOVE("move the last to the front"),
    RESET_ALL("`resetAll`"),
    REMOVE_ITEMS("remove every item"),
    REMOVE_ENTRIES("remove every entry"),
    HIDE_ENTRIES("hide every entry"),
    FLUSH_SHIFTED("flush after half the items have gone");

    final String title;

    Change(String title) {
      this.title = title;
    }
  }

  private record Cost(double millis, double bytes) {}

  private final Kind kind;
  private final Path file;
  private final int size;

  private ListGrowth(Kind kind, Path folder, int size) {
    this.kind = kind;
    this.file = folder.resolve("settings");
    this.size = size;
  }

  static void report(Path scratch) throws IOException, InterruptedException {
    Table.header(
        "1,000 and 10,000",
        "in",
        "ms, small",
        "ms, large",
        "times the time",
        "times the allocation");
    for (Change change : Change.values()) {
      for (Kind kind : Kind.values()) {
        if (change == Change.HIDE_ENTRIES && kind == Kind.PREFERENCES) {
          Table.row(change.title, kind.title, "", "too long for one value", "", "");
          continue;
        }
        Path folder = Files.createTempDirectory(scratch, "lists");
        List<String> args =
            List.of(
                "-Xmx256m",
                "-Djava.util.prefs.userRoot=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                ListGrowth.class.getName(),
                folder.toString(),
                change.name(),
                kind.name());
        // Whatever else it prints is a log.
        Measure.run("java", args, Map.of())
            .lines()
            .filter(line -> line.startsWith("|"))
            .forEach(System.out::println);
      }
    }
  }

  /** Takes a folder, a change and a kind of store, and prints their row. */
  public static void main(String[] args) throws Exception {
    Change change = Change.valueOf(args[1]);
    Kind kind = Kind.valueOf(args[2]);
    // The large case goes first, so that the small one runs as warm as it does.
    Cost large = new ListGrowth(kind, Path.of(args[0]), LARGE).leastCost(change);
    Cost small = new ListGrowth(kind, Path.of(args[0]), SMALL).leastCost(change);
    Table.row(
        change.title,
        kind.title,
        small.millis(),
        large.millis(),
        large.millis() / small.millis(),
        large.bytes() / small.bytes());
  }

  private Cost leastCost(Change change) throws Exception {
    double millis = Double.MAX_VALUE;
    double bytes = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      Runnable work = prepare(change);
      long start = THREADS.getCurrentThreadCpuTime();
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      millis = Math.min(millis, (THREADS.getCurrentThreadCpuTime() - start) / 1e6);
      bytes = Math.min(bytes, (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated));
    }
    return new Cost(millis, bytes);
  }

  /** Fills a store and opens it, and returns the work that is to be measured. */
  private Runnable prepare(Change change) throws Exception {
    Store store = emptyStore();
    Layers.Builder layers = Layers.builder().user(store);
    switch (change) {
      case REMOVE_ENTRIES -> addEntries(store);
      case HIDE_ENTRIES -> layers.adminDefaults(addEntries(Stores.memory()));
      case FLUSH_SHIFTED -> {
        addItems(store);
        layers.saveAfter(Duration.ofDays(1));
      }
      default -> addItems(store);
    }
    if (kind == Kind.ANNOTATED) {
      annotate(file);
    }
    var config = InlayListed.open(layers.build());
    return switch (change) {
      case REMOVE_FIRST -> () -> config.profilesSection().remove(0);
      case MOVE -> () -> config.profilesSection().move(size - 1, 0);
      case RESET_ALL -> config.settings()::resetAll;
      case REMOVE_ITEMS -> () -> config.edit(c -> forEach(i -> c.profilesSection().remove(0)));
      case REMOVE_ENTRIES ->
          () -> config.edit(c -> forEach(i -> c.serversSection().remove("s" + i)));
      case HIDE_ENTRIES -> () -> config.edit(c -> forEach(i -> c.serversSection().hide("s" + i)));
      case FLUSH_SHIFTED -> {
        config.edit(
            c ->
                IntStream.range(size / 2, size)
                    .forEach(i -> c.profilesSection().get(i).setPort(2)));
        open(store)
            .edit(c -> IntStream.range(0, size / 2).forEach(i -> c.profilesSection().remove(0)));
        yield config.settings()::flush;
      }
    };
  }

  private Store emptyStore() throws Exception {
    Files.deleteIfExists(file);
    return switch (kind) {
      case INI, ANNOTATED -> Stores.ini(file);
      // Each new item is named as the one before it is.
      case REPEATED_HEADERS -> Stores.ini(Files.writeString(file, "[profile]\nhost = first\n"));
      case PROPERTIES -> Stores.properties(file);
      case REG_FILE -> Stores.regFile(file, "HKCU\\Software\\Listed");
      case JDBC -> Stores.jdbc(emptyDatabase(), "settings");
      case PREFERENCES -> {
        Preferences node = Preferences.userRoot().node("inlay-benchmark");
        node.removeNode();
        node.flush();
        yield Stores.preferences(Preferences.userRoot().node("inlay-benchmark"));
      }
      case MEMORY -> Stores.memory();
    };
  }

  /** Comments outlive their sections, and a byte that does not decode makes a save copy bytes. */
  private static void annotate(Path file) throws IOException {
    String text = Files.exists(file) ? Files.readString(file) : "";
    Files.writeString(file, "# \u0081\n\n" + text.replace("[", "# A note.\n["), ISO_8859_1);
  }

  private static JdbcDataSource emptyDatabase() throws Exception {
    var source = new JdbcDataSource();
    source.setURL("jdbc:h2:mem:listed;DB_CLOSE_DELAY=-1");
    try (var connection = source.getConnection();
        var statement = connection.createStatement()) {
      statement.execute("DROP ALL OBJECTS");
    }
    return source;
  }

  private void addItems(Store store) {
    open(store).edit(c -> forEach(i -> c.profilesSection().add(item -> item.setHost("h" + i))));
  }

  private Store addEntries(Store store) {
    open(store).edit(c -> forEach(i -> c.serversSection().add("s" + i, s -> s.setHost("h" + i))));
    return store;
  }

  private static InlayListed open(Store store) {
    return InlayListed.open(Layers.builder().user(store).build());
  }

  private void forEach(IntConsumer action) {
    IntStream.range(0, size).forEach(action);
  }
}
