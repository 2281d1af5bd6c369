package dev.inlay.whole;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Defers its saves to the files of a folder, and answers each line of its input with one line. */
final class WindowProgram {
  private final Path folder;
  private final InlayWindow config;
  private final List<Problem> reported = new CopyOnWriteArrayList<>();

  private WindowProgram(Path folder, Duration delay) {
    this.folder = folder;
    config =
        InlayWindow.open(
            Layers.builder()
                .mandated(Stores.ini(folder.resolve("policy.ini")))
                .user(Stores.ini(folder.resolve("user.ini")))
                .saveAfter(delay)
                .build());
    config.settings().onProblem(reported::add);
  }

  /** Takes the folder and the delay, and returns at the end of its input. */
  public static void main(String[] args) throws IOException {
    var program = new WindowProgram(Path.of(args[0]), Duration.parse(args[1]));
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      try {
        System.out.println(program.answer(line.split(" ")));
      } catch (ConfigException e) {
        System.out.println("refused: " + e.getMessage());
      }
    }
  }

  private Object answer(String[] words) throws IOException {
    return switch (words[0]) {
      case "get" -> config.settings().find(words[1]).orElseThrow().text();
      case "problems" -> config.settings().problems();
      case "reported" -> reported;
      case "file" -> Files.readAllLines(folder.resolve("user.ini"));
      default -> {
        obey(words);
        yield "ok";
      }
    };
  }

  private void obey(String[] words) throws IOException {
    switch (words[0]) {
      case "set" -> config.settings().setText(words[1], words[2]);
      case "flush" -> config.settings().flush();
      case "exit-on-change" -> config.settings().onChange(names -> System.exit(0));
      case "set-at-exit" ->
          Runtime.getRuntime().addShutdownHook(new Thread(() -> setAfterAPause(words)));
      case "count" -> count(Integer.parseInt(words[1]), words[2]);
      case "resize-for-ever" -> new Thread(this::resizeForEver).start();
      case "fill-disk" -> fillDisk();
      case "clear-disk" -> Files.delete(folder.resolve("ballast"));
      default -> throw new IllegalArgumentException(words[0]);
    }
  }

  private void setAfterAPause(String[] words) {
    try {
      Thread.sleep(Long.parseLong(words[3]));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    config.settings().setText(words[1], words[2]);
  }

  /** Adds to the shared width, between deferred writes of a setting that is this program's own. */
  private void count(int times, String own) {
    for (int i = 1; i <= times; i++) {
      config.settings().setText(own, Integer.toString(i));
      config.widthSetting().update(n -> n + 1);
    }
  }

  private void resizeForEver() {
    for (int i = 1; i > 0; i++) {
      int size = i;
      config.edit(
          c -> {
            c.setWidth(size);
            c.setHeight(size);
          });
    }
  }

  private void fillDisk() {
    try (OutputStream ballast = Files.newOutputStream(folder.resolve("ballast"))) {
      for (int i = 0; i < 1000; i++) {
        ballast.write(new byte[1024]);
      }
    } catch (IOException full) {
      return;
    }
    throw new AssertionError("the disk is not a small one");
  }
}
