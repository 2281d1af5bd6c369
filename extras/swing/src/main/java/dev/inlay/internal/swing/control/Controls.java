package dev.inlay.internal.swing.control;

import dev.inlay.ByteSize;
import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Catalog;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.draft.Notation;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Column;
import dev.inlay.internal.swing.widget.Look;
import java.awt.Color;
import java.awt.Font;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
  private final Editors editors;

  /** By the path of their setting, since all entries of a section can share them. */
  private final Map<String, Catalog> catalogs = new HashMap<>();

  public Controls(Words words, Editors editors) {
    this.words = words;
    this.editors = editors;
  }

  /** Returns true if the application has an editor of its own for a setting. */
  public boolean hasEditor(Field field) {
    return editors.of(field).isPresent();
  }

  /**
   * Makes a control.
   *
   * @param edited runs whenever what the control holds may have changed
   */
  public Control of(Field field, Runnable edited) {
    SettingInfo info = field.info();
    Class<?> type = info.type();
    Optional<Editor.Factory> own = editors.of(field);
    if (own.isPresent() && !info.isList()) {
      return EditorControl.of(field, own.get(), words, edited);
    }
    Column column = columnOf(field, "");
    if (field.isSecret() && own.isEmpty()) {
      return PasswordControl.of(line(field, column, edited), field, words).narrow(LONG);
    }
    if (info.isList()) {
      return ListControl.of(field, column, own, words, edited);
    }
    if (type == Boolean.class && !info.isOptional()) {
      return checkBox(field.caption().label(), edited);
    }
    if (!column.choices().isEmpty()) {
      boolean hasLongNames = type == Locale.class || type == ZoneId.class;
      return choice(column, edited).narrow(hasLongNames ? LONG : MEDIUM);
    }
    if (NumberControl.suits(field)) {
      return NumberControl.of(info, edited).narrow(SHORT);
    }
    if (Choosers.isPath(type)) {
      return Choosers.withBrowser(line(field, column, edited), field, words).narrow(LONG);
    }
    if (type == Color.class) {
      return Choosers.withPalette(line(field, column, edited), field, words).narrow(MEDIUM + 2);
    }
    if (field.text().contains("\n") || info.defaultText().orElse("").contains("\n")) {
      return area(edited).narrow(LONG);
    }
    Control line = line(field, column, edited);
    return FractionControl.around(line, field)
        .map(slider -> slider.narrow(LONG))
        .orElseGet(() -> line.narrow(widthOf(type)));
  }

  /** Describes the value of a setting, or each of its items, for a table or a drop-down list. */
  public Column columnOf(Field field, String title) {
    SettingInfo info = field.info();
    String path = field.caption().path();
    if (field.isSecret()) {
      return new Column(title, List.of(), text -> text, true);
    }
    List<String> choices = info.choices();
    UnaryOperator<String> label = info::labelOf;
    if (info.type() == Boolean.class) {
      choices = List.of("true", "false");
      label = text -> words.of(text.equals("true") ? Word.YES : Word.NO);
    } else if (Catalog.lists(info.type())) {
      Catalog catalog =
          catalogs.computeIfAbsent(
              path, unused -> new Catalog(info.type(), field.notation(), words.language()));
      choices = choices.isEmpty() ? catalog.choices() : choices;
      label = catalog::nameOf;
    }
    if (choices.isEmpty()) {
      return new Column(title, choices, text -> text, false);
    }
    if (info.isOptional() && !info.isList()) {
      choices = Stream.concat(Stream.of(""), choices.stream()).toList();
    }
    return new Column(title, choices, wording(path, label), false);
  }

  private UnaryOperator<String> wording(String path, UnaryOperator<String> label) {
    return text -> words.ofChoice(path, text, label.apply(text));
  }

  private static double widthOf(Class<?> type) {
    boolean isShort =
        Number.class.isAssignableFrom(type)
            || List.of(Duration.class, ByteSize.class, Character.class).contains(type);
    return isShort ? SHORT : Temporal.class.isAssignableFrom(type) ? MEDIUM : LONG;
  }

  private static Control line(Field field, Column column, Runnable edited) {
    Notation notation = field.notation();
    var shown = new AtomicReference<>("");
    JTextField input = column.newField(shown::get);
    Actions.onTyping(input, edited);
    return Control.of(
        input,
        () -> notation.swapSigns(input.getText()),
        text -> {
          String onScreen = notation.swapSigns(text);
          shown.set(onScreen);
          fill(input, onScreen);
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
