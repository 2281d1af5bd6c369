package dev.inlay.internal.swing.widget;

import java.util.List;
import javax.swing.table.AbstractTableModel;

/** Rows of text that the user can add, remove and perhaps move. */
@SuppressWarnings("serial")
public abstract class Rows extends AbstractTableModel {
  final List<Column> columns;

  protected Rows(List<Column> columns) {
    this.columns = columns;
  }

  protected abstract boolean isOrdered();

  /** Returns true if rows can be added and moved just now. */
  protected abstract boolean isOpen();

  protected abstract boolean canRemove(int row);

  /** Appends a row. */
  protected abstract void add();

  protected abstract void remove(int row);

  protected abstract void move(int from, int to);

  /** Returns true if a row is drawn as refused. */
  protected abstract boolean isFaulty(int row);

  /** Returns how a cell is shown and edited. */
  protected Column columnAt(int row, int column) {
    return columns.get(column);
  }

  /** Returns a cell as people read it, so a secret is masked. */
  final String shownAt(int row, int column) {
    return columnAt(row, column).shown(getValueAt(row, column).toString());
  }

  @Override
  public final int getColumnCount() {
    return columns.size();
  }

  @Override
  public final String getColumnName(int column) {
    return columns.get(column).title();
  }
}
