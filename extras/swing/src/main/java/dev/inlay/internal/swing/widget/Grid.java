package dev.inlay.internal.swing.widget;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JViewport;
import javax.swing.KeyStroke;

/** A table with the buttons and keys that add, remove and move its rows. */
public final class Grid {
  private final Rows rows;
  private final LiveTable table;
  private final Stack view = new Stack(0.4);
  private final JPanel buttons = new ButtonBar();
  private final Action add;
  private final Action remove;
  private final Action up;
  private final Action down;

  /** What must be in sight after Add, as far as there is room. */
  private JComponent newRowsView = view;

  public Grid(Rows rows, String name, Words words) {
    this.rows = rows;
    table = new LiveTable(rows);
    add = Actions.of(words.of(Word.ADD), this::add);
    remove = Actions.of(words.of(Word.REMOVE), this::remove);
    up = Actions.of(words.of(Word.MOVE_UP), () -> move(-1));
    down = Actions.of(words.of(Word.MOVE_DOWN), () -> move(1));

    table.getAccessibleContext().setAccessibleName(name);
    offer(add, "INSERT");
    offer(remove, "DELETE");
    if (rows.isOrdered()) {
      offer(up, "alt UP");
      offer(down, "alt DOWN");
    }
    view.add(Actions.nestedScroller(table));
    view.add(buttons);
    table.getSelectionModel().addListSelectionListener(event -> refresh());
    rows.addTableModelListener(event -> view.revalidate());
  }

  public JComponent view() {
    return view;
  }

  public JTable table() {
    return table;
  }

  public void addButton(Action action) {
    var button = new JButton(action);
    button
        .getAccessibleContext()
        .setAccessibleName(
            button.getText() + ": " + table.getAccessibleContext().getAccessibleName());
    buttons.add(button);
  }

  /**
   * Names the controls outside the table in which the selected row is filled in.
   *
   * @param focus moves the focus to them, once a new row has no more cells to edit
   */
  public void continueIn(JComponent controls, Runnable focus) {
    newRowsView = controls;
    table.onRowDone = focus;
  }

  /** Selects the row that is nearest to a position, if there is any. */
  public void select(int row) {
    int nearest = Math.min(Math.max(row, 0), rows.getRowCount() - 1);
    if (nearest >= 0) {
      table.setRowSelectionInterval(nearest, nearest);
      // The viewport alone, since the table would scroll the page too.
      Rectangle cell = table.getCellRect(nearest, 0, true);
      cell.translate(table.getX(), table.getY());
      ((JViewport) table.getParent()).scrollRectToVisible(cell);
    }
  }

  /** Starts to edit a cell, if it can be edited. */
  public void edit(int row, int column) {
    table.edit(row, column);
  }

  /** Enables what the rows allow now. */
  public void refresh() {
    int row = table.getSelectedRow();
    boolean isSelected = row >= 0 && row < rows.getRowCount();
    add.setEnabled(rows.isOpen());
    remove.setEnabled(isSelected && rows.canRemove(row));
    up.setEnabled(isSelected && rows.isOpen() && row > 0);
    down.setEnabled(isSelected && rows.isOpen() && row < rows.getRowCount() - 1);
    if (table.isEditing()
        && !rows.isCellEditable(table.getEditingRow(), table.getEditingColumn())) {
      table.removeEditor();
    }
    table.repaint();
  }

  private void offer(Action action, String key) {
    addButton(action);
    table.getInputMap().put(KeyStroke.getKeyStroke(key), key);
    table.getActionMap().put(key, action);
  }

  private void add() {
    table.removeEditor();
    rows.add();
    Optional<Sheet> sheet = Sheet.around(view);
    sheet.ifPresent(page -> page.reveal(view)); // This also gives the table its new height.
    select(rows.getRowCount() - 1);
    sheet.ifPresent(page -> page.reveal(newRowsView));
    table.goOn(rows.getRowCount() - 1, 0);
  }

  private void remove() {
    int row = table.getSelectedRow();
    table.removeEditor();
    rows.remove(row);
    select(row);
  }

  private void move(int step) {
    int row = table.getSelectedRow();
    table.removeEditor();
    rows.move(row, row + step);
    select(row + step);
  }
}
