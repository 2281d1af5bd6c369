package dev.inlay.sample;

import dev.inlay.SettingInfo;
import dev.inlay.swing.SettingEditor;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;

/** Quill's own editor for the size of the text: a slider, and a line that shows the size. */
final class FontSizeEditor {
  private static final int WIDTH = 400;

  private FontSizeEditor() {}

  static SettingEditor<Integer> create(SettingInfo info, Runnable edited) {
    int min = Integer.parseInt(info.min().orElseThrow());
    int max = Integer.parseInt(info.max().orElseThrow());
    var slider = new JSlider(min, max, min);
    // Wider than the largest preview, or the slider would grow while it is dragged.
    slider.setPreferredSize(new Dimension(WIDTH, slider.getPreferredSize().height));
    var preview = new JLabel();
    showSize(preview, min);
    slider.addChangeListener(
        event -> {
          showSize(preview, slider.getValue());
          edited.run();
        });

    var both = new JPanel(new BorderLayout(0, 4));
    both.add(slider, BorderLayout.PAGE_START);
    both.add(preview);
    return new SettingEditor<>(both, slider::getValue, slider::setValue);
  }

  private static void showSize(JLabel preview, int points) {
    preview.setFont(new Font(Font.MONOSPACED, Font.PLAIN, points));
    preview.setText("Aa " + points + " pt");
  }
}
