package dev.inlay.internal.swing.widget;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.TransferHandler;
import javax.swing.UIManager;
import javax.swing.event.ChangeEvent;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableCellEditor;
import org.jspecify.annotations.Nullable;

/**
 * A table that hands each keystroke in a cell to its model. So nothing is lost when an edit is cut
 * short, and an editor that was opened and left alone writes nothing back.
 */
@SuppressWarnings("serial")
final class LiveTable extends JTable {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_ROWS = 8;

  private final Rows rows;
  private String beforeEditing = "";

  /** Runs when the user goes on from the last cell of a row that can be edited. */
  transient Runnable onRowDone = () -> {};

  LiveTable(Rows rows) {
    super(rows);
    this.rows = rows;
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setFillsViewportHeight(true);
    setSurrendersFocusOnKeystroke(true);
    if (rows.getColumnName(0).isEmpty()) {
      setTableHeader(null);
    }
    setDefaultRenderer(Object.class, new Renderer());
    setTransferHandler(new RowCopier());
    Actions.releaseTab(this);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setRowHeight(Look.em(1.8));
  }

  /** Swing leaves a disabled table white, so that an empty one would look ready for input. */
  @Override
  public Color getBackground() {
    return isEnabled() ? super.getBackground() : UIManager.getColor("Panel.background");
  }

  /** Puts each title above the start of its column's text, where most looks would centre it. */
  @Override
  protected JTableHeader createDefaultTableHeader() {
    JTableHeader header =
        new JTableHeader(getColumnModel()) {
          @Override
          public void updateUI() {
            super.updateUI();
            if (getDefaultRenderer() instanceof JLabel title) {
              title.setHorizontalAlignment(JLabel.LEADING);
            }
          }
        };
    header.setReorderingAllowed(false);
    return header;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    int shown = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, getRowCount()));
    return new Dimension(Look.em(20), shown * getRowHeight());
  }

  @Override
  public TableCellEditor getCellEditor(int row, int index) {
    Column column = rows.columnAt(row, index);
    if (!column.choices().isEmpty()) {
      return new DefaultCellEditor(column.newChooser());
    }
    JTextField field = column.newField(() -> beforeEditing);
    Actions.onTyping(
        field,
        () -> {
          if (field.equals(getEditorComponent())) {
            setValueAt(field.getText(), getEditingRow(), getEditingColumn());
          }
        });
    Runnable cancel =
        () -> {
          field.setText(beforeEditing);
          removeEditor();
        };
    Actions.onKey(field, "ESCAPE", Actions.of("", cancel));
    field.setFocusTraversalKeysEnabled(false);
    Action next = Actions.of("", () -> goOn(row, index + 1));
    Actions.onKey(field, "TAB", next);
    field.getActionMap().put(JTextField.notifyAction, next); // It is bound to Enter.
    Actions.onKey(field, "shift TAB", Actions.of("", () -> goBack(row, index - 1)));
    return new DefaultCellEditor(field);
  }

  @Override
  public Component prepareEditor(TableCellEditor editor, int row, int column) {
    beforeEditing = getValueAt(row, column).toString();
    Component component = super.prepareEditor(editor, row, column);
    // Swing's "terminateEditOnFocusLost" would also end an edit that has not had the focus yet.
    // After a quick click on Add, the button gets the focus when the editor is already open.
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && component.equals(getEditorComponent())) {
              removeEditor();
            }
          }
        });
    return component;
  }

  @Override
  public void editingStopped(ChangeEvent event) {
    if (getEditorComponent() instanceof JComboBox<?> box && box.getSelectedItem() != null) {
      super.editingStopped(event);
    } else {
      removeEditor();
    }
  }

  /** Starts to edit a cell, and returns true if it can be edited. */
  boolean edit(int row, int column) {
    boolean isEditing = editCellAt(row, column);
    if (isEditing) {
      setColumnSelectionInterval(column, column);
      getEditorComponent().requestFocusInWindow();
    }
    return isEditing;
  }

  /** Goes on to edit a cell or, if it cannot be edited, to what follows the row. */
  void goOn(int row, int column) {
    removeEditor();
    if (!edit(row, column)) {
      onRowDone.run();
    }
  }

  private void goBack(int row, int column) {
    removeEditor();
    edit(row, column);
  }

  /** Copies a row as it is shown. Swing's own handler would copy the secrets behind their masks. */
  private final class RowCopier extends TransferHandler {
    @Override
    public int getSourceActions(JComponent table) {
      return getSelectedRow() >= 0 ? COPY : NONE;
    }

    @Override
    protected Transferable createTransferable(JComponent table) {
      return new StringSelection(
          IntStream.range(0, getColumnCount())
              .mapToObj(column -> rows.shownAt(getSelectedRow(), column))
              .collect(Collectors.joining("\t")));
    }
  }

  private final class Renderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object text,
        boolean isSelected,
        boolean hasFocus,
        int row,
        int column) {
      Look.plain(this).setForeground(null);
      String shown = rows.columnAt(row, column).shown(Objects.toString(text, ""));
      super.getTableCellRendererComponent(table, shown, isSelected, hasFocus, row, column);
      setBorder(BorderFactory.createCompoundBorder(getBorder(), Look.padding(0, 0.2, 0, 0.2)));
      if (!isSelected && rows.isFaulty(row)) {
        setForeground(Look.error());
      } else if (!isSelected && !rows.canRemove(row)) {
        setForeground(Look.muted());
      }
      return this;
    }
  }
}
