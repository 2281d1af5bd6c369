package dev.inlay.internal.swing.widget;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.ComboBoxModel;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;

/** A drop-down list whose items are texts, and which shows and finds them by their wording. */
@SuppressWarnings("serial")
final class Chooser extends JComboBox<String> {
  private static final int MOST_ROWS = 16;

  private final UnaryOperator<String> wording;

  Chooser(List<String> choices, UnaryOperator<String> wording) {
    super(choices.toArray(String[]::new));
    this.wording = wording;
    setRenderer(new Renderer());
    setKeySelectionManager(new TypeAhead());
    setMaximumRowCount(MOST_ROWS);
    if (choices.size() > 4 * MOST_ROWS) {
      setPrototypeDisplayValue(choices.get(0)); // Or Swing would measure each of them.
    }
  }

  /**
   * Also takes a text that is no choice, which becomes one. Swing would keep the former selection,
   * and so show and save a value that the user never chose.
   */
  @Override
  public void setSelectedItem(@Nullable Object item) {
    if (item instanceof String text
        && getModel() instanceof DefaultComboBoxModel<String> items
        && items.getIndexOf(text) < 0) {
      if (text.isEmpty()) {
        super.setSelectedItem(null);
        return;
      }
      items.insertElementAt(text, 0);
    }
    super.setSelectedItem(item);
  }

  private final class Renderer extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> list, @Nullable Object text, int index, boolean selected, boolean focused) {
      Look.plain(this);
      String words = text == null ? " " : wording.apply(text.toString());
      return super.getListCellRendererComponent(list, words, index, selected, focused);
    }
  }

  /** Finds what is typed at the start of an item or else of a word: "berl" finds Europe/Berlin. */
  private final class TypeAhead implements KeySelectionManager {
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    private String typed = "";
    private long lastKey;

    @Override
    public int selectionForKey(char key, ComboBoxModel<?> items) {
      long now = EventQueue.getMostRecentEventTime();
      String letter = String.valueOf(key).toLowerCase(Locale.ROOT);
      if (Character.isISOControl(key) || key == KeyEvent.CHAR_UNDEFINED) {
        return -1;
      }
      typed = now - lastKey > LONGEST_PAUSE_MILLIS ? letter : typed + letter;
      lastKey = now;
      // One letter, pressed again and again, goes through the items that start with it.
      boolean isStepping = typed.replace(letter, "").isEmpty();
      String sought = isStepping ? letter : typed;
      int start = isStepping ? getSelectedIndex() + 1 : Math.max(0, getSelectedIndex());
      Pattern word = Pattern.compile("(?<!\\p{L})" + Pattern.quote(sought));
      return IntStream.range(start, start + getItemCount())
          .mapToObj(position -> position % getItemCount())
          .filter(index -> word.matcher(wordsAt(index)).find())
          .min(Comparator.comparing(index -> !wordsAt(index).startsWith(sought)))
          .orElse(-1);
    }

    private String wordsAt(int index) {
      return wording.apply(getItemAt(index)).toLowerCase(Locale.ROOT);
    }
  }
}
