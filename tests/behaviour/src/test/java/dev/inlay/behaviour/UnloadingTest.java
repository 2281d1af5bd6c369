package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Store;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Once its deferred changes are saved, nothing of a configuration stays in memory. */
@Tag("lengthy")
class UnloadingTest extends WithFiles {
  enum SavedBy {
    TIMER,
    FLUSH,
    UPDATE
  }

  /** An application, which a test may load together with its own copy of Inlay. */
  public static final class Application {
    private Application() {}

    /** Returns a weak reference to the user's store, which the configuration holds. */
    public static Reference<?> run(Path file, String way) {
      SavedBy savedBy = SavedBy.valueOf(way);
      Store store = Stores.ini(file);
      Duration delay = savedBy == SavedBy.TIMER ? Duration.ofMillis(10) : Duration.ofDays(1);
      var config = InlayEditor.open(Layers.builder().user(store).saveAfter(delay).build());
      config.setDebug(true);
      switch (savedBy) {
        case TIMER -> {}
        case FLUSH -> config.settings().flush();
        case UPDATE -> config.network().portSetting().update(port -> port + 1);
      }
      return new WeakReference<>(store);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theConfigurationIsCollected(SavedBy savedBy) throws Exception {
    assertCollected(Application.run(user, savedBy.name()));

    assertThat(lines(user)).contains("debug = true");
  }

  @ParameterizedTest
  @EnumSource
  void theClassLoaderIsCollected(SavedBy savedBy) throws Exception {
    assertCollected(runInOwnLoader(savedBy));

    assertThat(lines(user)).contains("debug = true");
  }

  /** The loader stays open, since the timer may yet need classes. */
  private Reference<ClassLoader> runInOwnLoader(SavedBy savedBy) throws Exception {
    var urls = new ArrayList<URL>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread self = Thread.currentThread();
    ClassLoader usual = self.getContextClassLoader();
    self.setContextClassLoader(loader);
    try {
      loader
          .loadClass(Application.class.getName())
          .getMethod("run", Path.class, String.class)
          .invoke(null, user, savedBy.name());
    } finally {
      self.setContextClassLoader(usual);
    }
    return new WeakReference<>(loader);
  }

  private static void assertCollected(Reference<?> reference) throws InterruptedException {
    for (int collections = 0; !reference.refersTo(null); collections++) {
      assertWithMessage("collections that it has survived").that(collections).isLessThan(100);
      Thread.sleep(100);
      System.gc();
    }
  }
}
