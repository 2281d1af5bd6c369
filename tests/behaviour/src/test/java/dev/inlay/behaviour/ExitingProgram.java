package dev.inlay.behaviour;

import dev.inlay.ConfigException;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** Sets {@code debug} in a file, and then exits at a bad moment. */
final class ExitingProgram {
  enum Moment {
    AFTER_POLICY_HAS_ARRIVED,
    WITHIN_AN_EDIT,
    WITHIN_AN_UPDATE,
    DURING_AN_ENDLESS_EDIT,
    DURING_AN_ENDLESS_UPDATE,
    DURING_AN_EDIT_THAT_A_HOOK_ENDS
  }

  enum Hook {
    NONE,
    FLUSH,
    SET
  }

  /** Stands for {@code saveOnFlush()} in place of a delay. */
  static final String ON_FLUSH = "on-flush";

  private final InlayEditor config;
  private final Semaphore hasBegun = new Semaphore(0);
  private final Semaphore mayEnd = new Semaphore(0);

  private ExitingProgram(InlayEditor config) {
    this.config = config;
  }

  /** Takes the file, the moment, the application's own hook, and a delay if saves are deferred. */
  public static void main(String[] args) throws IOException {
    Path user = Path.of(args[0]);
    Path policy = user.resolveSibling("policy.ini");
    Layers.Builder layers = Layers.builder().mandated(Stores.ini(policy)).user(Stores.ini(user));
    if (args.length > 3 && args[3].equals(ON_FLUSH)) {
      layers.saveOnFlush();
    } else if (args.length > 3) {
      layers.saveAfter(Duration.parse(args[3]));
    }
    var program = new ExitingProgram(InlayEditor.open(layers.build()));
    atExit(() -> program.run(Hook.valueOf(args[2])));
    program.config.setDebug(true);
    program.exit(Moment.valueOf(args[1]), policy);
  }

  private void run(Hook hook) {
    try {
      switch (hook) {
        case NONE -> {}
        case FLUSH -> config.settings().flush();
        case SET -> config.setTheme(Editor.Theme.DARK);
      }
    } catch (ConfigException e) {
      System.out.println("the hook was refused: " + e.getMessage());
    }
  }

  private void exit(Moment moment, Path policy) throws IOException {
    switch (moment) {
      case AFTER_POLICY_HAS_ARRIVED -> Files.writeString(policy, "debug = false\n");
      case WITHIN_AN_EDIT -> edit(() -> System.exit(0));
      case WITHIN_AN_UPDATE -> update(() -> System.exit(0));
      case DURING_AN_ENDLESS_EDIT -> begin(() -> edit(this::block));
      case DURING_AN_ENDLESS_UPDATE -> begin(() -> update(this::block));
      case DURING_AN_EDIT_THAT_A_HOOK_ENDS -> {
        Thread editor = begin(() -> edit(this::block));
        atExit(() -> flushAndEnd(editor));
      }
    }
    System.exit(0);
  }

  private void edit(Runnable halfWay) {
    config.edit(
        c -> {
          c.setWindowTitle("edited");
          halfWay.run();
          c.aliasesSection().put("ll", "ls");
        });
  }

  private void update(Runnable halfWay) {
    config
        .windowTitleSetting()
        .update(
            title -> {
              halfWay.run();
              return "updated";
            });
  }

  private Thread begin(Runnable work) {
    var thread = new Thread(work, "editor");
    thread.start();
    hasBegun.acquireUninterruptibly();
    return thread;
  }

  private void block() {
    hasBegun.release();
    mayEnd.acquireUninterruptibly();
  }

  private void flushAndEnd(Thread editor) {
    config.settings().flush();
    mayEnd.release();
    try {
      editor.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static void atExit(Runnable hook) {
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
  }
}
