package dev.inlay.internal.swing.control;

import dev.inlay.ConfigException;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Column;
import dev.inlay.internal.swing.widget.Grid;
import dev.inlay.internal.swing.widget.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;

/** The items of a list or a set, in a table of one column. */
@SuppressWarnings("serial")
final class ListControl extends Rows {

  private final Field field;
  private final Words words;
  private final Runnable edited;

  /** Null is a row that has been added, and is no item until something is entered in it. */
  private final List<@Nullable String> items = new ArrayList<>();

  private boolean isEnabled = true;

  private ListControl(Field field, Column column, Words words, Runnable edited) {
    super(List.of(column));
    this.field = field;
    this.words = words;
    this.edited = edited;
  }

  /**
   * Makes the control.
   *
   * @param own makes the application's editor for the selected item, if it has one
   */
  static Control of(
      Field field, Column column, Optional<Editor.Factory> own, Words words, Runnable edited) {
    var list = new ListControl(field, column, words, edited);
    var grid = new Grid(list, field.caption().label(), words);
    Action browse =
        Actions.of(
            words.of(Word.BROWSE),
            () -> Choosers.browse(grid.view(), field, "").ifPresent(list::append));
    if (Choosers.isPath(field.info().type())) {
      grid.addButton(browse);
    }
    var control =
        new Control(
            grid.view(),
            grid.table(),
            list::text,
            text -> {
              grid.table().removeEditor();
              list.items.clear();
              list.items.addAll(field.info().itemsOf(text));
              list.fireTableDataChanged();
            },
            enabled -> {
              list.isEnabled = enabled;
              browse.setEnabled(enabled);
              grid.table().setEnabled(enabled);
              grid.refresh();
            });
    return own.map(factory -> ItemEditor.below(control, field, factory, words, edited))
        .orElse(control);
  }

  private String text() {
    try {
      return field.info().textOf(items.stream().filter(Objects::nonNull).toList());
    } catch (ConfigException e) {
      throw words.has(Word.EXPECTED)
          ? new ConfigException(field.caption().path(), words.of(Word.UNFIT_ITEM), e)
          : e;
    }
  }

  @Override
  public int getRowCount() {
    return items.size();
  }

  @Override
  public Object getValueAt(int row, int column) {
    return field.notation().swapSigns(Objects.toString(items.get(row), ""));
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return isEnabled;
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    items.set(
        row, value.toString().isEmpty() ? null : field.notation().swapSigns(value.toString()));
    fireTableRowsUpdated(row, row);
    edited.run();
  }

  @Override
  protected boolean isOrdered() {
    return true;
  }

  @Override
  protected boolean isOpen() {
    return isEnabled;
  }

  @Override
  protected boolean canRemove(int row) {
    return isEnabled;
  }

  @Override
  protected boolean isFaulty(int row) {
    return false; // The message names the item.
  }

  @Override
  protected void add() {
    append(null);
  }

  @Override
  protected void remove(int row) {
    items.remove(row);
    changed();
  }

  @Override
  protected void move(int from, int to) {
    items.add(to, items.remove(from));
    changed();
  }

  private void append(@Nullable String item) {
    items.add(item);
    changed();
  }

  private void changed() {
    fireTableDataChanged();
    edited.run();
  }
}
