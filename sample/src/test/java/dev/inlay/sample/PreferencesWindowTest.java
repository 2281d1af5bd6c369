package dev.inlay.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.formdev.flatlaf.FlatLaf;
import dev.inlay.Subscription;
import dev.inlay.sample.QuillConfig.Bounds;
import dev.inlay.sample.QuillConfig.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real window, and leaves pictures of it in {@code target}. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class PreferencesWindowTest {
  private Path user;
  private Path policy;
  private InlayQuillConfig config;
  private Robot robot;
  private Subscription watch;
  private CompletableFuture<?> closed;

  @BeforeEach
  void openWindow(@TempDir Path folder) throws Exception {
    user =
        Files.writeString(
            folder.resolve("quill.ini"),
            "[Network]\npassword = not a real one\n[Window]\nbounds = 60,60,860,600\n");
    policy = folder.resolve("policy.ini");
    config =
        InlayQuillConfig.open(
            Layers.builder()
                .mandated(Stores.ini(policy))
                .user(Stores.ini(user))
                .saveAfter(Duration.ofHours(1))
                .build());
    watch = config.settings().watch();
    robot = new Robot();
    closed =
        CompletableFuture.runAsync(
            () -> PreferencesWindow.show(config), SwingUtilities::invokeLater);
    await(() -> Arrays.stream(Window.getWindows()).anyMatch(Window::isShowing));
    // With no window manager, AWT now and then takes a new window to be at 0,0, and every click
    // misses. A move after it has settled puts that right.
    robot.waitForIdle();
    SwingUtilities.invokeAndWait(() -> window().setLocation(40, 40));
  }

  @AfterEach
  void closeWindow() throws Exception {
    watch.close();
    click("Cancel");
    closed.get(60, SECONDS);
    config.settings().flush();
  }

  @Test
  void theWindowWearsTheThemeThatIsApplied() throws Exception {
    assertThat(FlatLaf.isLafDark()).isFalse();
    click("Theme");
    keys(KeyEvent.VK_DOWN, KeyEvent.VK_ENTER);
    click("Apply");
    await(FlatLaf::isLafDark);
    assertThat(InlayQuillConfig.open(user).theme()).isEqualTo(Theme.DARK);
    photograph("dark.png");

    config.setTheme(Theme.HIGH_CONTRAST);
    await(() -> find("Cancel").getParent().getBackground().equals(Color.BLACK));
    photograph("high-contrast.png");
  }

  @Test
  void theWindowTakesItsLastSizeAndSavesAMoveLater() {
    var moved = Optional.of(new Bounds(40, 40, 860, 600));
    await(() -> config.window().bounds().equals(moved));
    assertThat(InlayQuillConfig.open(user).window().bounds())
        .hasValue(new Bounds(60, 60, 860, 600));
    config.settings().flush();
    assertThat(InlayQuillConfig.open(user).window().bounds()).isEqualTo(moved);
  }

  @Test
  void aControlIsDisabledForAsLongAsPolicyManagesIt() throws Exception {
    Files.writeString(policy, "[Network]\nproxy = proxy.example.org\nport = 8080\n");
    await(() -> !find("Proxy").isEnabled() && !find("Port").isEnabled());
    await(() -> ((JTextField) find("Proxy")).getText().equals("proxy.example.org"));

    click("Pages of settings");
    keys(KeyEvent.VK_N);
    click("Timeout");
    keys(KeyEvent.VK_END, KeyEvent.VK_BACK_SPACE);
    await(() -> find("Timeout").getAccessibleContext().getAccessibleDescription().contains("unit"));
    photograph("preferences.png");

    Files.delete(policy);
    await(() -> find("Port").isEnabled());
  }

  private void photograph(String name) throws IOException {
    robot.mouseMove(0, 0);
    robot.waitForIdle();
    var picture = robot.createScreenCapture(onSwing(() -> window().getBounds()));
    ImageIO.write(picture, "png", Path.of("target", name).toFile());
  }

  private void click(String name) {
    robot.waitForIdle();
    Point corner = onSwing(() -> find(name).getLocationOnScreen());
    robot.mouseMove(corner.x + 10, corner.y + 10);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  private void keys(int... codes) {
    for (int code : codes) {
      robot.keyPress(code);
      robot.keyRelease(code);
      robot.waitForIdle();
    }
  }

  private static Component find(String name) {
    return descendants(window())
        .filter(c -> c.getAccessibleContext() != null)
        .filter(c -> name.equals(c.getAccessibleContext().getAccessibleName()))
        .findFirst()
        .orElseThrow();
  }

  private static Window window() {
    return Arrays.stream(Window.getWindows()).filter(Window::isShowing).findFirst().orElseThrow();
  }

  private static Stream<Component> descendants(Component parent) {
    return parent instanceof Container container
        ? Stream.concat(
            Stream.of(parent),
            Arrays.stream(container.getComponents()).flatMap(PreferencesWindowTest::descendants))
        : Stream.of(parent);
  }

  private void await(BooleanSupplier condition) {
    for (int tries = 0; !onSwing(condition::getAsBoolean); tries++) {
      assertWithMessage("tries before the window changed").that(tries).isLessThan(1500);
      robot.delay(20);
    }
  }

  private static <T> T onSwing(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
  }
}
