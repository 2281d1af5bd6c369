package dev.inlay.internal.swing.widget;

import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** A text field that says what it is for while it is empty. */
@SuppressWarnings("serial")
public final class SearchField extends JTextField {
  private final JLabel hint = new JLabel();

  public SearchField(String purpose, Runnable onChange) {
    Look.plain(hint).setText(purpose);
    getAccessibleContext().setAccessibleName(purpose);
    putClientProperty("JTextField.showClearButton", true);
    Actions.onTyping(this, onChange);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty()) {
      Rectangle inside = SwingUtilities.calculateInnerArea(this, null);
      hint.setFont(getFont());
      hint.setForeground(Look.muted());
      hint.setComponentOrientation(getComponentOrientation());
      hint.setSize(inside.width - 2, inside.height);
      Graphics there = graphics.create(inside.x + 2, inside.y, inside.width, inside.height);
      hint.paint(there);
      there.dispose();
    }
  }
}
