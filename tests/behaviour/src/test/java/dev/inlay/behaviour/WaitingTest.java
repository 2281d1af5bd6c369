package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads that wait for another's edit or listener. */
@Timeout(value = 30, threadMode = ThreadMode.SEPARATE_THREAD)
@Tag("lengthy")
class WaitingTest extends WithFiles {
  private final Semaphore isBlocked = new Semaphore(0);
  private final Semaphore mayGoOn = new Semaphore(0);

  @AfterEach
  void unblock() {
    mayGoOn.release(100);
  }

  @ParameterizedTest
  @CsvSource({"2, false, false", "2, true, false", "2, false, true", "3, true, false"})
  void oneEditOfACycleFailsAndTheOthersAreSaved(int count, boolean defers, boolean opensAnew)
      throws Exception {
    var files = new ArrayList<Path>();
    var configs = new ArrayList<InlayEditor>();
    for (int i = 0; i < count; i++) {
      files.add(folder.resolve(i + ".ini"));
      configs.add(open(Stores.ini(files.get(i)), defers));
    }
    var allAreEditing = new Phaser(count);
    var edits = new ArrayList<Future<?>>();
    for (int i = 0; i < count; i++) {
      InlayEditor own = configs.get(i);
      int following = (i + 1) % count;
      InlayEditor next =
          opensAnew ? InlayEditor.open(files.get(following)) : configs.get(following);
      Runnable edit =
          () ->
              own.edit(
                  c -> {
                    c.setDebug(true);
                    allAreEditing.arriveAndAwaitAdvance();
                    next.setWindowTitle("from within");
                  });
      edits.add(start("editor " + i, edit));
    }

    var failures = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      boolean hasFailed = false;
      try {
        edits.get(i).get();
      } catch (ExecutionException e) {
        assertThat(e).hasCauseThat().isInstanceOf(ConfigException.class);
        failures.add(relative(e.getCause().getMessage()));
        hasFailed = true;
      }
      configs.get(i).settings().flush();
      assertThat(InlayEditor.open(files.get(i)).debug()).isEqualTo(!hasFailed);
    }
    assertThat(failures).hasSize(1);
    assertThat(failures.get(0))
        .matches(
            "(\\d)\\.ini: cannot wait for thread \"editor \\1\", which is .* and waits in turn for"
                + " an edit that this thread is in; nothing was saved");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptEndsTheWaitForAnotherThreadsEdit(boolean defers) throws Exception {
    var config = open(Stores.ini(user), defers);
    Future<?> edit = start("slow", () -> config.edit(c -> block()));
    isBlocked.acquire();
    List<Runnable> operations =
        List.of(() -> config.setDebug(true), config.settings()::flush, config.settings()::reload);

    for (Runnable operation : operations) {
      Thread.currentThread().interrupt();
      assertThat(failure(operation::run))
          .startsWith("user.ini: interrupted while waiting for thread \"slow\", which is ");
      assertThat(Thread.interrupted()).isTrue();
    }

    mayGoOn.release();
    edit.get();
    assertThat(config.debug()).isFalse();
    config.setDebug(true);
    config.settings().flush();
    assertThat(lines(user)).containsExactly("debug = true");
  }

  @Test
  void anInterruptDoesNotFailASaveThatHasReachedTheStore() throws Exception {
    Store file = Stores.ini(user);
    var afterUpdate = new ArrayList<Runnable>();
    var config =
        open(
            new Store() {
              @Override
              public String location() {
                return file.location();
              }

              @Override
              public StoreContents read() {
                return file.read();
              }

              @Override
              public StoreContents update(Edit edit) {
                StoreContents saved = file.update(edit);
                afterUpdate.forEach(Runnable::run);
                return saved;
              }
            },
            true);
    afterUpdate.add(
        () -> {
          start("slow", () -> config.edit(c -> blockFor(Duration.ofMillis(600))));
          isBlocked.acquireUninterruptibly();
          Thread.currentThread().interrupt();
        });

    config.network().portSetting().update(port -> port + 1);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(config.network().port()).isEqualTo(8081);
  }

  @Test
  @SuppressWarnings("try") // The watch only needs closing.
  void aListenerThatBlocksDelaysNoLaterPolicy() throws Exception {
    var config = open();
    var heard = new CopyOnWriteArrayList<String>();
    config
        .windowTitleSetting()
        .onChange(
            title -> {
              heard.add(title);
              block();
            });

    try (Subscription watch = config.settings().watch()) {
      write(policy, "window-title = first");
      isBlocked.acquire();
      write(policy, "window-title = second", "debug = true");
      await(config::debug);

      assertThat(config.debugSetting().isLocked()).isTrue();
      assertThat(heard).containsExactly("first");
      mayGoOn.release(2);
      isBlocked.acquire();
      assertThat(heard).containsExactly("first", "second").inOrder();
    }
  }

  @Test
  void aListenerThatBlocksOnAFailedSaveDelaysNoFurtherAttempt() throws Exception {
    var config = InlayEditor.open(layers().saveAfter(Duration.ZERO).build());
    config.settings().onProblem(problem -> block());
    Files.createDirectory(user);
    start("setter", () -> config.setDebug(true));
    isBlocked.acquire();

    Files.delete(user);

    await(() -> Files.exists(user));
    assertThat(lines(user)).containsExactly("debug = true");
  }

  private void block() {
    isBlocked.release();
    mayGoOn.acquireUninterruptibly();
  }

  private void blockFor(Duration time) {
    CompletableFuture.delayedExecutor(time.toMillis(), MILLISECONDS).execute(mayGoOn::release);
    block();
  }

  private static InlayEditor open(Store user, boolean defers) {
    Layers.Builder layers = Layers.builder().user(user);
    return InlayEditor.open((defers ? layers.saveAfter(Duration.ofDays(1)) : layers).build());
  }

  @CanIgnoreReturnValue
  private static Future<?> start(String name, Runnable work) {
    var task = new FutureTask<>(work, true);
    var thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(10);
    }
  }
}
