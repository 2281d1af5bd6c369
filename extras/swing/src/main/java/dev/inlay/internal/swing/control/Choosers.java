package dev.inlay.internal.swing.control;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Look;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.text.JTextComponent;

/** The buttons that fill a text field from one of Swing's dialogs. */
final class Choosers {
  private Choosers() {}

  static boolean isPath(Class<?> type) {
    return type == Path.class || type == File.class;
  }

  static Control withBrowser(Control line, Field field, Words words) {
    JButton button = Control.named(new JButton(words.of(Word.BROWSE)), field);
    button.addActionListener(
        event -> browse(button, field, line.text().get()).ifPresent(line.show()));
    return line.with(button);
  }

  /** Asks for a file or a folder, and returns its text. */
  static Optional<String> browse(Component parent, Field field, String current) {
    var chooser = new JFileChooser();
    chooser.setDialogTitle(field.caption().label());
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    field
        .notation()
        .valueOf(current)
        .ifPresent(path -> chooser.setSelectedFile(new File(path.toString())));
    if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File chosen = chooser.getSelectedFile();
    try {
      return textOf(field.info().type() == File.class ? chosen : chosen.toPath(), parent, field);
    } catch (InvalidPathException typedByHand) {
      return Optional.of(chosen.getPath()); // The field will say what is wrong with it.
    }
  }

  static Control withPalette(Control line, Field field, Words words) {
    Supplier<Optional<Color>> current =
        () -> field.notation().valueOf(line.text().get()).map(Color.class::cast);
    JButton button = Control.named(new JButton(words.of(Word.CHOOSE)), field);
    button.setIcon(new Swatch(current));
    button.addActionListener(
        event -> {
          Color start = current.get().orElse(Color.WHITE);
          Color chosen = JColorChooser.showDialog(button, field.caption().label(), start);
          if (chosen != null) {
            textOf(chosen, button, field).ifPresent(line.show());
          }
        });
    Actions.onTyping((JTextComponent) line.input(), button::repaint);
    return line.with(button);
  }

  /** Returns the text of what was chosen, or tells the user that the setting has none for it. */
  private static Optional<String> textOf(Object chosen, Component parent, Field field) {
    Optional<String> text = field.notation().textOf(chosen);
    if (text.isEmpty()) {
      JOptionPane.showMessageDialog(
          parent, field.explainUnfitValue(), field.caption().label(), JOptionPane.ERROR_MESSAGE);
    }
    return text;
  }

  private record Swatch(Supplier<Optional<Color>> color) implements Icon {
    @Override
    public void paintIcon(Component button, Graphics graphics, int x, int y) {
      Graphics2D swatch = Look.smooth(graphics);
      var shape = new RoundRectangle2D.Double(x, y, getIconWidth() - 1, getIconHeight() - 1, 4, 4);
      swatch.setColor(color.get().orElse(new Color(0, true)));
      swatch.fill(shape);
      swatch.setColor(Look.muted());
      swatch.draw(shape);
      swatch.dispose();
    }

    @Override
    public int getIconWidth() {
      return Look.em(1.5);
    }

    @Override
    public int getIconHeight() {
      return Look.em(1);
    }
  }
}
