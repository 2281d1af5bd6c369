package dev.inlay.internal.swing.widget;

import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JLabel;

/** A few small words in a rounded frame, which state a fact about the control beside them. */
@SuppressWarnings("serial")
public final class Tag extends JLabel {
  public Tag(String text) {
    Look.plain(this).setText(text);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setFont(Look.font().deriveFont(Look.font().getSize2D() * 0.85f));
    setForeground(Look.muted());
    setBorder(Look.padding(0.07, 0.55, 0.07, 0.55));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D frame = Look.smooth(graphics);
    frame.setColor(Look.line());
    frame.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, getHeight(), getHeight());
    frame.dispose();
    super.paintComponent(graphics);
  }
}
