package dev.inlay.internal.swing.widget;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Wrapped text, which is never taken for markup. It is hidden while it is empty. */
@SuppressWarnings("serial")
public final class Paragraph extends JTextArea {
  // Null while the constructor of the superclass runs.
  private @Nullable Tone tone;

  public Paragraph(String text) {
    setEditable(false);
    setFocusable(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    setCursor(Cursor.getDefaultCursor());
    var caret = new DefaultCaret();
    caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE); // Or new text would scroll the page.
    setCaret(caret);
    say(Tone.DESCRIPTION, text);
  }

  public void say(Tone newTone, String text) {
    if (newTone != tone) {
      tone = newTone;
      dress();
    }
    if (!text.equals(getText())) {
      setText(text);
    }
    setVisible(!text.isEmpty());
  }

  @Override
  public void updateUI() {
    super.updateUI();
    dress();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (tone != null) {
      tone.paintSign(graphics, 0, getRowHeight() / 2.0);
    }
  }

  private void dress() {
    setOpaque(false);
    setBackground(new Color(0, true)); // Nimbus paints it even so.
    setFont(Look.font());
    setBorder(Look.padding(0, tone == Tone.DESCRIPTION ? 0 : 1.4, 0, 0));
    setForeground(tone == null ? Look.muted() : tone.color());
  }
}
