package dev.inlay.picocli;

import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Print each change as it happens, until interrupted.")
final class WatchCommand extends Subcommand {
  @Option(names = "--json", description = "Print a line of JSON for each change.")
  boolean json;

  /** What a setting was when it was last printed. */
  private record Seen(String text, boolean isLocked) {}

  WatchCommand(Supplier<Settings> settings) {
    super(settings);
  }

  @Override
  int run() {
    Settings settings = openAndReport();
    var seen = new HashMap<String, Seen>();
    settings.all().forEach(setting -> seen.put(setting.name(), seen(setting)));
    // Only this thread prints, so that no change comes before the first line.
    var news = new LinkedBlockingQueue<Runnable>();
    Subscription changes =
        settings.onChange(
            names -> {
              List<Object> lines =
                  names.stream().flatMap(name -> lines(settings, name, seen).stream()).toList();
              news.add(() -> lines.forEach(out()::println));
            });
    Subscription problems =
        settings.onProblem(
            problem -> {
              log.omit(List.of(problem));
              news.add(() -> err().println(problem));
            });
    try (changes;
        problems) {
      Subscription watch = settings.watch();
      try (watch) {
        (json ? err() : out()).println("Watching. Press Ctrl+C to stop.");
        print(news, settings);
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }

  private void print(BlockingQueue<Runnable> news, Settings settings) throws InterruptedException {
    while (!isOutputLost()) {
      err().flush();
      Runnable next = news.poll(1, TimeUnit.SECONDS);
      if (next != null) {
        next.run();
      } else {
        log.omit(settings.problems());
        log.printTo(err());
      }
    }
  }

  private List<Object> lines(Settings settings, String name, Map<String, Seen> seen) {
    Setting<?> setting = settings.find(name).orElse(null);
    if (setting == null) {
      return seen.remove(name) == null
          ? List.of()
          : List.of(
              json ? new Json().with("name", name).with("removed", true) : name + " is removed");
    }
    Seen now = seen(setting);
    Seen before = seen.put(name, now);
    if (json) {
      return now.equals(before) ? List.of() : List.of(Shown.json(setting));
    }
    var lines = new ArrayList<>();
    if (before == null || !before.text().equals(now.text())) {
      lines.add(setting + ", from " + setting.origin());
    }
    if (now.isLocked() != (before != null && before.isLocked())) {
      lines.add(name + (now.isLocked() ? " is locked" : " is unlocked"));
    }
    return lines;
  }

  private static Seen seen(Setting<?> setting) {
    return new Seen(setting.text(), setting.isLocked());
  }
}
