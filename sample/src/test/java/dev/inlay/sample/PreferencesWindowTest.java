package dev.inlay.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.inlay.Subscription;
import dev.inlay.sample.QuillConfig.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JSpinner;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real window with the mouse, and leaves a picture of it in {@code target}. */
@EnabledIfSystemProperty(
    named = "inlay.gui",
    matches = "true",
    disabledReason = "needs a display; run with -Dinlay.gui")
class PreferencesWindowTest {
  @TempDir Path folder;
  private Path user;
  private Path policy;
  private Robot robot;
  private Subscription watch;
  private CompletableFuture<Boolean> closed;

  @BeforeEach
  void openWindow() throws Exception {
    user = Files.writeString(folder.resolve("quill.ini"), "recentFiles = notes.md, todo.txt\n");
    policy = folder.resolve("policy.ini");
    var config =
        InlayQuillConfig.open(
            Layers.builder().mandated(Stores.ini(policy)).user(Stores.ini(user)).build());
    watch = config.settings().watch();
    robot = new Robot();
    closed = PreferencesWindow.show(config);
    await(() -> Arrays.stream(Frame.getFrames()).anyMatch(Frame::isShowing));
    // With no window manager, AWT now and then takes a new window to be at 0,0, and every click
    // misses. A move after it has settled puts that right.
    robot.waitForIdle();
    SwingUtilities.invokeAndWait(() -> window().setLocation(40, 40));
  }

  @AfterEach
  void closeWindow() throws Exception {
    watch.close();
    click("close");
    assertThat(closed.get(60, SECONDS)).isTrue();
  }

  @Test
  void applySavesOnlyWhatWasEditedAndResetRemovesIt() throws Exception {
    SwingUtilities.invokeAndWait(() -> ((JComboBox<?>) find("theme")).setSelectedItem(Theme.DARK));
    click("Editor.wordWrap");
    type("Network.timeout", "1m");
    click("apply");
    await(() -> InlayQuillConfig.open(user).theme() == Theme.DARK);
    assertThat(InlayQuillConfig.open(user).editor().wordWrap()).isFalse();
    assertThat(Files.readString(user)).doesNotContain("port");

    click("Network.timeout reset");
    await(() -> text("Network.timeout").getText().equals("30s"));
    assertThat(Files.readString(user)).doesNotContain("1m");
  }

  @Test
  void errorsStandBesideTheirFieldsAndNothingIsSaved() throws Exception {
    String before = Files.readString(user);
    type("Network.port", "70000");
    type("Network.timeout", "5");
    type("Network.Proxy", "fine");
    click("apply");
    await(() -> text("Network.port note").getText().contains("from 1 to 65535"));
    await(() -> text("Network.timeout note").getText().startsWith("expected"));
    assertThat(Files.readString(user)).isEqualTo(before);
  }

  @Test
  void aControlIsDisabledForAsLongAsPolicyManagesIt() throws Exception {
    Files.writeString(policy, "[Network]\nproxy = proxy.example.org\nport = 8080\n");
    await(() -> !find("Network.Proxy").isEnabled() && !find("Network.port").isEnabled());
    await(() -> text("Network.Proxy").getText().equals("proxy.example.org"));
    await(() -> text("Network.port note").getText().contains("administrator"));

    type("Editor.fontSize", "200");
    click("apply");
    await(() -> !text("Editor.fontSize note").getText().isEmpty());
    robot.mouseMove(0, 0);
    robot.waitForIdle();
    var picture = robot.createScreenCapture(onSwing(() -> window().getBounds()));
    ImageIO.write(picture, "png", Path.of("target", "preferences.png").toFile());

    Files.delete(policy);
    await(() -> find("Network.port").isEnabled() && text("Network.port note").getText().isEmpty());
  }

  private void click(String name) {
    robot.waitForIdle();
    Point corner = onSwing(() -> find(name).getLocationOnScreen());
    robot.mouseMove(corner.x + 10, corner.y + 10);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  private static void type(String name, String text) throws Exception {
    SwingUtilities.invokeAndWait(() -> text(name).setText(text));
  }

  private static JTextComponent text(String name) {
    return find(name) instanceof JSpinner spinner
        ? ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField()
        : (JTextComponent) find(name);
  }

  private static Component find(String name) {
    return descendants(window()).filter(c -> name.equals(c.getName())).findFirst().orElseThrow();
  }

  private static Frame window() {
    return Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElseThrow();
  }

  private static Stream<Component> descendants(Component parent) {
    return parent instanceof Container container
        ? Stream.concat(
            Stream.of(parent),
            Arrays.stream(container.getComponents()).flatMap(PreferencesWindowTest::descendants))
        : Stream.of(parent);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !onSwing(condition::getAsBoolean); tries++) {
      assertWithMessage("tries before the window changed").that(tries).isLessThan(3000);
      Thread.sleep(20);
    }
  }

  private static <T> T onSwing(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
  }
}
