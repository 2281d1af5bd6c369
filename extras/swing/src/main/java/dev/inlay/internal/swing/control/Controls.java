package dev.inlay.internal.swing.control;

import dev.inlay.ByteSize;
import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Column;
import dev.inlay.internal.swing.widget.Look;
import java.awt.Color;
import java.awt.Font;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;

/** Picks the control for a setting. */
public final class Controls {
  private static final double SHORT = 11;
  private static final double MEDIUM = 16;
  private static final double LONG = 30;

  private final Words words;

  public Controls(Words words) {
    this.words = words;
  }

  /**
   * Makes a control.
   *
   * @param edited runs whenever what the control holds may have changed
   */
  public Control of(Field field, Runnable edited) {
    SettingInfo info = field.info();
    Class<?> type = info.type();
    Column column = columnOf(field, "");
    if (field.isSecret()) {
      return line(column, edited).narrow(LONG);
    }
    if (info.isList()) {
      return ListControl.of(field, column, words, edited);
    }
    if (type == Boolean.class && !info.isOptional()) {
      return checkBox(field.caption().label(), edited);
    }
    if (!column.choices().isEmpty()) {
      return choice(column, edited).narrow(MEDIUM);
    }
    if (NumberControl.suits(field)) {
      return NumberControl.of(info, edited).narrow(SHORT);
    }
    if (Choosers.isPath(type)) {
      return Choosers.withBrowser(line(column, edited), field, words).narrow(LONG);
    }
    if (type == Color.class) {
      return Choosers.withPalette(line(column, edited), field, words).narrow(MEDIUM + 2);
    }
    if (field.text().contains("\n") || info.defaultText().orElse("").contains("\n")) {
      return area(edited).narrow(LONG);
    }
    boolean isShort =
        Number.class.isAssignableFrom(type)
            || List.of(Duration.class, ByteSize.class, Character.class).contains(type);
    return line(column, edited)
        .narrow(isShort ? SHORT : Temporal.class.isAssignableFrom(type) ? MEDIUM : LONG);
  }

  /** Describes the value of a setting, or each of its items, for a table or a drop-down list. */
  public Column columnOf(Field field, String title) {
    SettingInfo info = field.info();
    boolean isFlag = info.type() == Boolean.class;
    var choices = new ArrayList<>(isFlag ? List.of("true", "false") : info.choices());
    if (choices.isEmpty() || field.isSecret()) {
      return new Column(title, List.of(), text -> text, field.isSecret());
    }
    if (info.isOptional() && !info.isList()) {
      choices.add(0, "");
    }
    UnaryOperator<String> wording =
        text ->
            isFlag && !text.isEmpty()
                ? words.of(text.equals("true") ? Word.YES : Word.NO)
                : words.ofChoice(field.caption().path(), text, info.labelOf(text));
    return new Column(title, choices, wording, false);
  }

  private static Control line(Column column, Runnable edited) {
    var shown = new AtomicReference<>("");
    JTextField field = column.newField(shown::get);
    Actions.onTyping(field, edited);
    return Control.of(
        field,
        field::getText,
        text -> {
          shown.set(text);
          fill(field, text);
        });
  }

  private static Control area(Runnable edited) {
    var area = new JTextArea(4, 1);
    Actions.onTyping(area, edited);
    Actions.releaseTab(area);
    return new Control(
        Actions.nestedScroller(area),
        area,
        area::getText,
        text -> fill(area, text),
        area::setEnabled);
  }

  private static void fill(JTextComponent component, String text) {
    if (component.getCaret() instanceof DefaultCaret caret) {
      // A caret that moves scrolls the page to its field.
      caret.setUpdatePolicy(
          component.hasFocus() ? DefaultCaret.UPDATE_WHEN_ON_EDT : DefaultCaret.NEVER_UPDATE);
      component.setText(text);
      caret.setUpdatePolicy(DefaultCaret.UPDATE_WHEN_ON_EDT);
    } else {
      component.setText(text);
    }
  }

  private static Control checkBox(String label, Runnable edited) {
    JCheckBox box =
        new JCheckBox() {
          @Override
          public void updateUI() {
            super.updateUI();
            setFont(Look.font().deriveFont(Font.BOLD));
            setBorder(Look.padding(0, 0, 0, 0.2));
          }
        };
    Look.plain(box).setText(label);
    box.setOpaque(false);
    box.addItemListener(event -> edited.run());
    return Control.of(
        box,
        () -> Boolean.toString(box.isSelected()),
        text -> box.setSelected(text.equals("true")));
  }

  private static Control choice(Column column, Runnable edited) {
    JComboBox<String> box = column.newChooser();
    box.addActionListener(event -> edited.run());
    return Control.of(box, () -> Objects.toString(box.getSelectedItem(), ""), box::setSelectedItem);
  }
}
