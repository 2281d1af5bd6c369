package dev.inlay.behaviour;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A real file for each stored layer, and what the library logs. */
abstract class WithFiles {
  private static final Logger LOGGER = Logger.getLogger("dev.inlay");

  @TempDir Path folder;
  Path policy;
  Path user;
  Path defaults;
  final List<String> log = new CopyOnWriteArrayList<>();

  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord entry) {
          log.add(new SimpleFormatter().format(entry));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @BeforeEach
  void nameFilesAndCaptureLog() {
    policy = folder.resolve("policy.ini");
    user = folder.resolve("user.ini");
    defaults = folder.resolve("defaults.ini");
    LOGGER.setUseParentHandlers(false);
    LOGGER.addHandler(handler);
  }

  @AfterEach
  void releaseLog() {
    LOGGER.removeHandler(handler);
    LOGGER.setUseParentHandlers(true);
  }

  Layers.Builder layers() {
    return Layers.builder()
        .mandated(Stores.ini(policy))
        .user(Stores.ini(user))
        .adminDefaults(Stores.ini(defaults));
  }

  InlayEditor open() {
    return InlayEditor.open(layers().build());
  }

  InlayEditor openLeniently() {
    return InlayEditor.open(layers().lenient().build());
  }

  /** Returns the problems, with paths relative to the folder. */
  List<String> problems(Settings settings) {
    return settings.problems().stream().map(Problem::toString).map(this::relative).toList();
  }

  /** Returns the message of the exception, with paths relative to the folder. */
  String failure(Executable action) {
    return relative(assertThrows(ConfigException.class, action).getMessage());
  }

  String relative(String text) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  static void write(Path file, String... lines) {
    try {
      Files.writeString(file, String.join("\n", lines) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
