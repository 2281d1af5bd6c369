package dev.inlay.javafx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Setting;
import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.Subscription;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.File;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The properties while no toolkit has started. */
@Order(1)
class FxSettingsTest extends Fixture {
  @Test
  void aPropertyFollowsAndSavesWithOneEventForEachChange() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    var seen = new ArrayList<Integer>();
    size.addListener(observable -> seen.add(size.get()));
    size.set(14);
    assertThat(Files.readString(folder.resolve("view.ini"))).contains("fontSize = 14");
    config.setFontSize(15);
    changeFile("view.ini", "fontSize = 16\n");
    config.fontSizeSetting().reset();
    assertThat(seen).containsExactly(14, 15, 16, 13).inOrder();
  }

  @Test
  void aPropertyFollowsADiscardAndWritesNothingBack() {
    Store user = Stores.memory();
    config = InlayViewConfig.open(Layers.builder().user(user).saveOnFlush().build());
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    var control = new SimpleObjectProperty<Integer>();
    control.bindBidirectional(size);
    control.set(14);
    assertThat(config.fontSize()).isEqualTo(14);

    config.settings().discard();
    config.settings().flush();

    assertThat(control.get()).isEqualTo(13);
    assertThat(user.read().entries()).isEmpty();
  }

  @Test
  void anEchoIsNotSaved() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    var control = new SimpleObjectProperty<>(13);
    control.addListener((observable, before, now) -> size.set(now));
    size.addListener((observable, before, now) -> control.set(now));
    changeFile("policy.ini", "fontSize = 20\n");
    assertThat(control.get()).isEqualTo(20);
    changeFile("policy.ini", "");
    assertThat(control.get()).isEqualTo(13);
    assertThat(refusals).isEmpty();
    assertThat(Files.exists(folder.resolve("view.ini"))).isFalse();
  }

  @Test
  void aRefusedValueIsReportedAndSeenByNobody() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    var seen = new ArrayList<Integer>();
    size.addListener((observable, before, now) -> seen.add(now));
    size.set(500);
    size.set(null);
    Files.writeString(folder.resolve("policy.ini"), "fontSize = 13\n");
    size.set(14);
    assertThat(size.get()).isEqualTo(13);
    assertThat(seen).isEmpty();
    assertThat(refusals).hasSize(3);
    assertThat(refusals.get(0)).hasMessageThat().contains("72");
    assertThat(refusals.get(2)).isInstanceOf(SettingLockedException.class);
  }

  @Test
  void withoutAHandlerARefusalIsLogged() {
    var logged = new ArrayList<String>();
    var logger = Logger.getLogger("dev.inlay");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      FxSettings.property(config.fontSizeSetting()).set(500);
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).hasSize(1);
    assertThat(logged.get(0)).contains("fontSize");
  }

  @Test
  void theOtherSideOfATwoWayBindingSnapsBack() {
    var control = new SimpleObjectProperty<Integer>();
    Subscription binding = FxSettings.bind(control, config.fontSizeSetting(), refusals::add);
    var uncaught = new ArrayList<Throwable>();
    Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
    try {
      control.set(500);
    } finally {
      Thread.currentThread().setUncaughtExceptionHandler(null);
    }
    assertThat(control.get()).isEqualTo(13);
    assertThat(refusals).containsExactly(uncaught.get(0).getCause());
    control.set(14);
    binding.close();
    control.set(15);
    assertThat(config.fontSize()).isEqualTo(14);
  }

  @Test
  void onlyANullableSettingTakesNull() {
    ObjectProperty<String> title = FxSettings.property(config.titleSetting(), refusals::add);
    title.set("a");
    title.set(null);
    assertThat(config.title()).isNull();
    assertThat(refusals).isEmpty();
    FxSettings.property(config.passwordSetting(), refusals::add).set(null);
    assertThat(refusals).hasSize(1);
  }

  @Test
  void aBoundPropertySavesWhatItsSourceHolds() {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    var source = new SimpleObjectProperty<>(20);
    size.bind(source);
    assertThat(config.fontSize()).isEqualTo(20);
    source.set(21);
    source.set(500);
    assertThat(refusals).hasSize(1);
    assertThrows(RuntimeException.class, () -> size.set(22));
    size.unbind();
    assertThat(size.get()).isEqualTo(21);
  }

  @Test
  void aPropertysTextMasksASecret() {
    var password = FxSettings.property(config.passwordSetting());
    password.set(Optional.of("hunter2"));
    assertThat(password.toString()).isEqualTo("password = ********");
  }

  @Test
  void theLockFollowsPolicyEvenIfTheValueStays() throws Exception {
    var disabled = new SimpleBooleanProperty();
    disabled.bind(FxSettings.locked(config.wordWrapSetting()));
    collect();
    assertThat(disabled.get()).isFalse();
    changeFile("policy.ini", "wordWrap = true\n");
    assertThat(disabled.get()).isTrue();
    changeFile("policy.ini", "");
    assertThat(disabled.get()).isFalse();
  }

  @Test
  void aBindingOutlivesCollectionsThoughNobodyKeepsTheProperty() throws Exception {
    var plain = new SimpleObjectProperty<Integer>();
    var handled = new SimpleObjectProperty<Integer>();
    plain.bindBidirectional(FxSettings.property(config.fontSizeSetting()));
    FxSettings.bind(handled, config.fontSizeSetting(), refusals::add);
    collect();
    plain.set(20);
    assertThat(handled.get()).isEqualTo(20);
    handled.set(21);
    assertThat(plain.get()).isEqualTo(21);
  }

  @Test
  void aForgottenWindowIsCollectedAndItsSubscriptionsEnd() throws Exception {
    var open = new AtomicInteger();
    List<WeakReference<?>> parts = buildWindow(counting(config.fontSizeSetting(), open));
    collectUntil("every part is gone", () -> parts.stream().allMatch(part -> part.refersTo(null)));
    collectUntil("every subscription has ended", () -> open.get() == 0);
    config.setFontSize(20);
  }

  @Test
  void javafxBaseAloneSuffices() throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> !jar.contains("javafx-graphics") && !jar.contains("javafx-controls"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classPath, ViewModel.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("20 21");
    assertThat(process.waitFor()).isEqualTo(0);
  }

  static final class ViewModel {
    public static void main(String[] args) {
      var config = InlayViewConfig.open(Layers.builder().user(Stores.memory()).build());
      ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
      config.setFontSize(20);
      System.out.print(size.get());
      size.set(21);
      System.out.print(" " + config.fontSize());
    }
  }

  /** Ties controls to a setting in each way, with listeners and handlers that capture them. */
  private static List<WeakReference<?>> buildWindow(Setting<Integer> setting) {
    var plain = new SimpleObjectProperty<Integer>();
    ObjectProperty<Integer> forPlain = FxSettings.property(setting);
    plain.bindBidirectional(forPlain);

    var observed = new SimpleObjectProperty<Integer>();
    ObjectProperty<Integer> forObserved = FxSettings.property(setting);
    observed.bindBidirectional(forObserved);
    forObserved.addListener(observable -> observed.get());

    var handled = new SimpleObjectProperty<Integer>();
    FxSettings.bind(handled, setting, refusal -> handled.get());

    ReadOnlyBooleanProperty locked = FxSettings.locked(setting);
    locked.addListener(observable -> handled.get());
    return Stream.of(plain, forPlain, observed, forObserved, handled, locked)
        .<WeakReference<?>>map(WeakReference::new)
        .toList();
  }

  /** Returns the setting, with a count of its open subscriptions. */
  @SuppressWarnings("unchecked")
  private static <T> Setting<T> counting(Setting<T> setting, AtomicInteger open) {
    return (Setting<T>)
        Proxy.newProxyInstance(
            Setting.class.getClassLoader(),
            new Class<?>[] {Setting.class},
            (proxy, method, args) -> {
              Object result = method.invoke(setting, args);
              if (!(result instanceof Subscription subscription)) {
                return result;
              }
              open.incrementAndGet();
              return (Subscription)
                  () -> {
                    subscription.close();
                    open.decrementAndGet();
                  };
            });
  }
}
