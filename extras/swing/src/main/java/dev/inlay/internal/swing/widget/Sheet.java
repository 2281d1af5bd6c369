package dev.inlay.internal.swing.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.beans.PropertyChangeListener;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A stack as wide as its scroll pane, which keeps the focused control in sight. */
@SuppressWarnings("serial")
public final class Sheet extends Stack implements Scrollable {
  private final PropertyChangeListener focus = event -> follow(event.getNewValue());
  private int laidOutWidth;
  private transient @Nullable Marker marker;

  public Sheet(double gap) {
    super(gap);
    setOpaque(true);
  }

  /** Returns the sheet that a component lies on. */
  public static Optional<Sheet> around(Component component) {
    return Optional.ofNullable((Sheet) SwingUtilities.getAncestorOfClass(Sheet.class, component));
  }

  /** Marks the matches of a search, or with null nothing. */
  public void mark(@Nullable Marker matches) {
    marker = matches;
    repaint();
  }

  /** Gives a control the focus, and brings it into sight even if it had the focus already. */
  public void focus(Component control) {
    reveal(control);
    control.requestFocusInWindow();
  }

  /** Scrolls to a component and its surroundings, or to its top if it is taller than the view. */
  public void reveal(Component component) {
    JComponent root = getRootPane();
    if (root != null) { // What has just been added or shown has no place yet.
      invalidate();
      root.validate();
    }
    Rectangle bounds = boundsOf(component);
    bounds.grow(0, Look.em(3.5));
    bounds.height = Math.min(bounds.height, getVisibleRect().height);
    scrollRectToVisible(bounds);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener("permanentFocusOwner", focus);
  }

  @Override
  public void removeNotify() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .removePropertyChangeListener("permanentFocusOwner", focus);
    super.removeNotify();
  }

  @Override
  public void doLayout() {
    super.doLayout();
    if (getWidth() != laidOutWidth) {
      // The scroll pane has asked for the height at the former width.
      laidOutWidth = getWidth();
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(Look.em(44), Look.em(40));
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return Look.em(1.5);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height * 9 / 10;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() > getPreferredSize().height;
  }

  /** Makes a component that repaints itself, as for a blinking caret, repaint its marks too. */
  @Override
  protected boolean isPaintingOrigin() {
    return marker != null;
  }

  @Override
  protected void paintChildren(Graphics graphics) {
    super.paintChildren(graphics);
    if (marker != null) {
      marker.paint(this, graphics);
    }
  }

  private void follow(@Nullable Object focusOwner) {
    if (focusOwner instanceof Component control && isAncestorOf(control)) {
      Rectangle bounds = boundsOf(control);
      // What is in sight must not move, or it would slip from under a pressed mouse button.
      if (!getVisibleRect().contains(bounds.getCenterX(), bounds.getCenterY())) {
        reveal(control);
      }
    }
  }

  /** Returns the place of a component, or of the table or text area's scroll pane that it is in. */
  private Rectangle boundsOf(Component component) {
    Container inner = SwingUtilities.getAncestorOfClass(JScrollPane.class, component);
    Component whole = isAncestorOf(inner) ? inner : component;
    return SwingUtilities.convertRectangle(whole.getParent(), whole.getBounds(), this);
  }
}
