package dev.inlay.internal.swing.widget;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPasswordField;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Marks the matches of a search, as a highlighter would. It paints over finished components, so it
 * needs no help from them, and works on an application's own editors too.
 */
public final class Marker {
  private static final Color INK = new Color(0x55FFC400, true);

  private final Function<String, BitSet> finder;

  /** Takes what finds the positions of the matching characters in a text. */
  public Marker(Function<String, BitSet> finder) {
    this.finder = finder;
  }

  /** Paints the marks of a component and of those in it, in that component's coordinates. */
  void paint(Component component, Graphics graphics) {
    graphics.setColor(INK);
    for (Rectangle mark : marksOf(component)) {
      graphics.fillRect(mark.x, mark.y, mark.width, mark.height);
    }
    if (component instanceof Container parent) {
      for (Component child : parent.getComponents()) {
        Rectangle at = child.getBounds();
        if (child.isVisible() && graphics.hitClip(at.x, at.y, at.width, at.height)) {
          Graphics inner = graphics.create(at.x, at.y, at.width, at.height);
          paint(child, inner);
          inner.dispose();
        }
      }
    }
  }

  private List<Rectangle> marksOf(Component component) {
    if (component instanceof JLabel label && !(label instanceof Tag)) {
      return inLabel(label, new Rectangle(label.getSize()));
    } else if (component instanceof JCheckBox box) {
      return inCheckBox(box);
    } else if (component instanceof JTextComponent text && !(text instanceof JPasswordField)) {
      return inText(text);
    } else if (component instanceof JTable table) {
      return inTable(table);
    } else if (component instanceof JComboBox<?> box && hasMatchingItem(box)) {
      return List.of(new Rectangle(box.getSize())); // The match may be among the hidden choices.
    }
    return List.of();
  }

  private List<Rectangle> inLabel(JLabel label, Rectangle bounds) {
    return inLine(
        label,
        bounds,
        Objects.toString(label.getText(), ""),
        label.getIcon(),
        label.getHorizontalAlignment(),
        label.getIconTextGap());
  }

  private List<Rectangle> inCheckBox(JCheckBox box) {
    return inLine(
        box,
        new Rectangle(box.getSize()),
        Objects.toString(box.getText(), ""),
        box.getIcon() != null ? box.getIcon() : UIManager.getIcon("CheckBox.icon"),
        box.getHorizontalAlignment(),
        box.getIconTextGap());
  }

  /** Finds the matches in a line of text after an icon, laid out as Swing lays out a label. */
  private List<Rectangle> inLine(
      JComponent owner, Rectangle bounds, String text, @Nullable Icon icon, int align, int gap) {
    Insets insets = owner.getInsets();
    var inside =
        new Rectangle(
            bounds.x + insets.left,
            bounds.y + insets.top,
            bounds.width - insets.left - insets.right,
            bounds.height - insets.top - insets.bottom);
    FontMetrics metrics = owner.getFontMetrics(owner.getFont());
    var line = new Rectangle();
    String fitted =
        SwingUtilities.layoutCompoundLabel(
            owner,
            metrics,
            text,
            icon,
            SwingConstants.CENTER,
            align,
            SwingConstants.CENTER,
            SwingConstants.TRAILING,
            inside,
            new Rectangle(),
            line,
            gap);
    var marks = new ArrayList<Rectangle>();
    for (int i : finder.apply(fitted).stream().toArray()) {
      int start = metrics.stringWidth(fitted.substring(0, i));
      int end = metrics.stringWidth(fitted.substring(0, i + 1));
      marks.add(new Rectangle(line.x + start, line.y, end - start, line.height));
    }
    return marks;
  }

  private List<Rectangle> inText(JTextComponent text) {
    String content = text.getText();
    var marks = new ArrayList<Rectangle>();
    try {
      for (int i : finder.apply(content).stream().toArray()) {
        Rectangle2D start = text.modelToView2D(i);
        Rectangle2D end = text.modelToView2D(i + 1);
        if (start != null && end != null && start.getY() == end.getY()) {
          int left = (int) Math.min(start.getX(), end.getX());
          int right = (int) Math.max(start.getX(), end.getX());
          marks.add(new Rectangle(left, (int) start.getY(), right - left, (int) start.getHeight()));
        }
      }
    } catch (BadLocationException notPlainText) {
      // In a styled editor, positions in the text are not positions in the document.
    }
    return marks;
  }

  private List<Rectangle> inTable(JTable table) {
    Rectangle visible = table.getVisibleRect();
    var marks = new ArrayList<Rectangle>();
    for (int row = 0; row < table.getRowCount(); row++) {
      for (int column = 0; column < table.getColumnCount(); column++) {
        Rectangle cell = table.getCellRect(row, column, false);
        boolean isEdited = row == table.getEditingRow() && column == table.getEditingColumn();
        if (cell.intersects(visible)
            && !isEdited
            && table.prepareRenderer(table.getCellRenderer(row, column), row, column)
                instanceof JLabel label) {
          marks.addAll(inLabel(label, cell));
        }
      }
    }
    return marks;
  }

  private <T> boolean hasMatchingItem(JComboBox<T> box) {
    var list = new JList<T>();
    for (int i = 0; i < box.getItemCount(); i++) {
      if (box.getRenderer().getListCellRendererComponent(list, box.getItemAt(i), i, false, false)
              instanceof JLabel item
          && !finder.apply(Objects.toString(item.getText(), "")).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
