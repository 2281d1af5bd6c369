package dev.inlay.internal.swing.control;

import dev.inlay.ConfigException;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Stack;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/** An application's editor below the table of a list, where it edits the selected item. */
final class ItemEditor {
  private final JTable table;
  private final Field field;
  private final Runnable edited;
  private final Control editor;

  /** Why the editor's input is no item, if it is none. */
  private @Nullable ConfigException fault;

  private boolean isWriting;

  private ItemEditor(
      JTable table, Field field, Editor.Factory factory, Words words, Runnable edited) {
    this.table = table;
    this.field = field;
    this.edited = edited;
    editor = EditorControl.of(field, factory, words, this::write);
  }

  static Control below(
      Control list, Field field, Editor.Factory factory, Words words, Runnable edited) {
    return new ItemEditor((JTable) list.input(), field, factory, words, edited).assemble(list);
  }

  private Control assemble(Control list) {
    table.getSelectionModel().addListSelectionListener(event -> show());
    table.getModel().addTableModelListener(event -> show());
    show();
    var both = new Stack(0.6);
    both.add(list.view());
    both.add(editor.view());
    return new Control(
        both,
        table,
        () -> {
          if (fault != null) {
            throw fault;
          }
          return list.text().get();
        },
        text -> {
          fault = null;
          list.show().accept(text);
        },
        list.enable().andThen(editor.enable()));
  }

  private void show() {
    if (isWriting) {
      return;
    }
    int row = table.getSelectedRow();
    boolean isSelected = row >= 0 && row < table.getRowCount();
    editor.view().setVisible(isSelected);
    if (isSelected) {
      editor.show().accept(field.notation().swapSigns(table.getValueAt(row, 0).toString()));
    }
    if (fault != null) {
      fault = null; // The input that it was about is gone.
      edited.run();
    }
  }

  private void write() {
    if (table.getSelectedRow() < 0) {
      return;
    }
    isWriting = true;
    try {
      String text = field.notation().swapSigns(editor.text().get());
      fault = null;
      table.removeEditor();
      table.setValueAt(text, table.getSelectedRow(), 0);
    } catch (ConfigException e) {
      fault = e;
      edited.run();
    } finally {
      isWriting = false;
    }
  }
}
