package dev.inlay.swing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.formdev.flatlaf.FlatLightLaf;
import dev.inlay.internal.swing.SwingThread;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.text.Position;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** A person at a real window, with the mouse and the keyboard. */
final class Desk {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final JDialog dialog;
  final Tree tree;
  private final Robot robot;

  /** Shows a window, and clicks in its search box. */
  Desk(Supplier<JDialog> maker) throws AWTException {
    robot = new Robot();
    dialog =
        SwingThread.call(
            () -> {
              FlatLightLaf.setup();
              JDialog made = maker.get();
              made.setVisible(true);
              return made;
            });
    tree = new Tree(dialog);
    settle(dialog);
    click(JTextField.class, "Search settings");
    awaitFocus("Search settings");
  }

  void leave() {
    SwingThread.run(dialog::dispose);
  }

  /** Waits for a window that the dialog opens. */
  Tree awaitDialog(String title) {
    Supplier<Optional<Window>> found =
        () ->
            Arrays.stream(dialog.getOwnedWindows())
                .filter(w -> w.isShowing() && w instanceof JDialog d && d.getTitle().equals(title))
                .findFirst();
    await(() -> found.get().isPresent());
    Window window = found.get().orElseThrow();
    settle(window);
    return new Tree(window);
  }

  /** Clicks on a page's row, in the space after its title. */
  void turnTo(String page) {
    JTree pages = tree.find(JTree.class, "Pages of settings");
    TreePath path = SwingThread.call(() -> pages.getNextMatch(page, 0, Position.Bias.Forward));
    int y = SwingThread.call(() -> pages.getPathBounds(path).y);
    pointAt(pages, new Point(pages.getWidth() - 20, y));
    click();
    await(() -> path.equals(pages.getSelectionPath()) && pages.hasFocus());
  }

  void click(Class<? extends Component> type, String name) {
    click(tree.find(type, name));
  }

  void click(Component component) {
    pointAt(component, new Point());
    click();
  }

  /** Clicks so fast that Swing sees the button's release before it has handled the press. */
  void clickQuickly(String button) {
    pointAt(tree.find(JButton.class, button), new Point());
    SwingThread.run(
        () -> {
          pressAndRelease();
          robot.delay(200); // This only provokes the race. No outcome depends on it.
        });
    robot.waitForIdle();
  }

  void type(String text) {
    keys(text.chars().map(KeyEvent::getExtendedKeyCodeForChar).toArray());
  }

  void keys(int... codes) {
    for (int code : codes) {
      robot.keyPress(code);
      robot.keyRelease(code);
      robot.waitForIdle();
    }
  }

  void chord(int modifier, int code) {
    robot.keyPress(modifier);
    keys(code);
    robot.keyRelease(modifier);
  }

  @Nullable Component focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }

  String focusedName() {
    Component owner = focused();
    return owner == null ? "" : String.valueOf(owner.getAccessibleContext().getAccessibleName());
  }

  void awaitFocus(String name) {
    await(() -> focusedName().equals(name));
  }

  /** Waits until a cell of a table is being edited, and has the focus. */
  void awaitCell(String name, int row, int column) {
    JTable table = tree.find(JTable.class, name);
    await(
        () ->
            table.getEditingRow() == row
                && table.getEditingColumn() == column
                && table.getEditorComponent().hasFocus());
  }

  void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!SwingThread.call(condition::getAsBoolean)) {
      assertWithMessage("time left, with the focus on %s", focusedName())
          .that(deadline - System.nanoTime())
          .isGreaterThan(0);
      robot.delay(20);
    }
  }

  /**
   * With no window manager, AWT now and then takes a new window to be at 0,0, and every click
   * misses. A move after it has settled puts that right.
   */
  private void settle(Window window) {
    robot.waitForIdle();
    SwingThread.run(() -> window.setLocation(40, 40));
  }

  private void pointAt(Component component, Point offset) {
    robot.waitForIdle();
    Point corner = SwingThread.call(component::getLocationOnScreen);
    robot.mouseMove(corner.x + offset.x + 8, corner.y + offset.y + 8);
  }

  private void click() {
    pressAndRelease();
    robot.waitForIdle();
  }

  private void pressAndRelease() {
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }
}
