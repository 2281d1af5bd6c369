package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A deferred setter beside stores that are slow, and threads that save. */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
@ExtendWith(QuietLog.class)
@Tag("lengthy")
class DeferredThreadsTest {
  private enum Step {
    READ_POLICY,
    READ_USER,
    LOCK,
    WRITE,
    UNLOCK
  }

  private final Store user = Stores.memory();
  private final List<Thread> visitors = new CopyOnWriteArrayList<>();
  private final Semaphore isStuck = new Semaphore(0);
  private final CountDownLatch release = new CountDownLatch(1);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile Step stuckAt;

  @AfterEach
  void releaseThreads() {
    release.countDown();
    threads.shutdown();
  }

  @Test
  void noKindOfWriteTouchesAStoreOnTheCallersThread() throws Exception {
    InlayWindow config = open(Duration.ZERO);
    visitors.clear();

    config.setWidth(1);
    config.settings().resetAll();
    config.titleSetting().setText("a");
    config.titleSetting().reset();
    config.settings().edit(() -> config.setWidth(2));
    assertThat(config.widthSetting().check("x")).isPresent();
    config.edit(c -> c.setHeight(3));

    Eventually.holds("all is saved", () -> saved().equals(config.snapshot()));
    assertThat(visitors).isNotEmpty();
    assertThat(visitors).doesNotContain(Thread.currentThread());
  }

  @ParameterizedTest
  @EnumSource
  void aSetterWaitsForNoStoreAndWhatItSetsMeanwhileIsKept(Step step) throws Exception {
    InlayWindow config = open(Duration.ofDays(1));
    var widths = new CopyOnWriteArrayList<Integer>();
    config.widthSetting().onChange(widths::add);
    config.setWidth(1);
    config.setTitle("a");
    stuckAt = step;
    Future<?> slow =
        threads.submit(
            () -> {
              config.settings().reload();
              config.settings().flush();
            });
    isStuck.acquire();

    config.setWidth(2);
    config.titleSetting().reset();
    config.edit(c -> c.setHeight(3));
    assertThat(widths).containsExactly(1, 2).inOrder();
    var meant = config.snapshot();
    release.countDown();
    slow.get();

    assertThat(config.snapshot()).isEqualTo(meant);
    assertThat(widths).containsExactly(1, 2).inOrder();
    config.settings().flush();
    assertThat(saved()).isEqualTo(meant);
  }

  @Test
  void aFlushWithNothingToSaveTouchesNoStore() {
    InlayWindow config = open(Duration.ofDays(1));
    IntStream.range(0, 1000).forEach(config::setWidth);
    config.settings().flush();
    assertThat(saved().width()).isEqualTo(999);
    visitors.clear();

    config.settings().flush();

    assertThat(visitors).isEmpty();
  }

  @Test
  void aStreamOfChangesDoesNotPutTheSaveOff() throws Exception {
    InlayWindow config = open(Duration.ofMillis(200));

    Eventually.holds(
        "a change is saved",
        () -> {
          config.setWidth(config.width() + 1);
          return saved().width() > 640;
        });
  }

  @Test
  void writersBesideSavesAndReloadsNeverSeeAValueGoBack() throws Exception {
    InlayWindow config = open(Duration.ZERO);
    var widths = new CopyOnWriteArrayList<Integer>();
    config.widthSetting().onChange(widths::add);
    config.setTitle("");
    var work = new ArrayList<Future<?>>();
    work.add(repeat(() -> config.setWidth(config.width() + 1)));
    work.add(repeat(() -> config.edit(c -> c.setTitle(c.title() + "x"))));
    work.add(repeat(() -> config.heightSetting().update(n -> n + 1)));
    work.add(repeat(() -> config.heightSetting().update(n -> n + 1)));
    work.add(repeat(config.settings()::reload));
    work.add(repeat(config.settings()::flush));
    for (Future<?> each : work) {
      each.get();
    }
    config.settings().flush();

    assertThat(saved()).isEqualTo(config.snapshot());
    assertThat(config.title()).hasLength(300);
    assertThat(config.height()).isEqualTo(480 + 600);
    Eventually.holds("the last change is delivered", () -> widths.contains(940));
    assertThat(widths).isEqualTo(IntStream.rangeClosed(641, 940).boxed().toList());
  }

  private Future<?> repeat(Runnable action) {
    return threads.submit(() -> IntStream.range(0, 300).forEach(i -> action.run()));
  }

  private Window saved() {
    return InlayWindow.open(Layers.builder().user(user).build()).snapshot();
  }

  private InlayWindow open(Duration delay) {
    return InlayWindow.open(
        Layers.builder()
            .mandated(new SlowStore(Stores.memory(), Step.READ_POLICY))
            .user(new SlowStore(user, Step.READ_USER))
            .saveAfter(delay)
            .build());
  }

  private void pass(Step step) {
    visitors.add(Thread.currentThread());
    if (step == stuckAt) {
      isStuck.release();
      try {
        release.await();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final class SlowStore implements Store {
    private final Store store;
    private final Step reading;

    SlowStore(Store store, Step reading) {
      this.store = store;
      this.reading = reading;
    }

    @Override
    public String location() {
      return store.location();
    }

    @Override
    public StoreContents read() {
      StoreContents contents = store.read();
      pass(reading);
      return contents;
    }

    @Override
    public StoreContents update(Edit edit) {
      pass(Step.LOCK);
      StoreContents saved =
          store.update(
              contents -> {
                var changes = edit.changes(contents);
                pass(Step.WRITE);
                return changes;
              });
      pass(Step.UNLOCK);
      return saved;
    }
  }
}
