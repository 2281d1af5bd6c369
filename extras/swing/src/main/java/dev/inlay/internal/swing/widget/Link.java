package dev.inlay.internal.swing.widget;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.plaf.basic.BasicButtonUI;

/** A button that looks like a link, for an action that should not draw the eye. */
@SuppressWarnings("serial")
public final class Link extends JButton {
  /** The room for the focus ring on either side of the text, in ems. */
  public static final double PADDING = 0.3;

  public Link(Action action) {
    Look.plain(this).setAction(action);
    setContentAreaFilled(false);
    setFocusPainted(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
  }

  @Override
  public void updateUI() {
    setUI(new BasicButtonUI());
    setFont(Look.font());
    setForeground(Look.accent());
    setBorder(Look.padding(0, PADDING, 0, PADDING));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (hasFocus()) {
      Graphics2D ring = Look.smooth(graphics);
      ring.setColor(getForeground());
      ring.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, Look.em(0.4), Look.em(0.4));
      ring.dispose();
    }
  }
}
