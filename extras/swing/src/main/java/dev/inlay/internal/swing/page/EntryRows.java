package dev.inlay.internal.swing.page;

import dev.inlay.SettingGroup.Kind;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Entry;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Column;
import dev.inlay.internal.swing.widget.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Entries as the rows of a table. A map is edited in it; of sections it gives an overview. */
@SuppressWarnings("serial")
final class EntryRows extends Rows {
  private static final int MOST_COLUMNS = 4;

  private final Entries entries;
  private final Runnable edited;

  /** For each column after the first, the position of its field in an entry. */
  private final List<Integer> fields;

  private List<Entry> shown = List.of();

  private EntryRows(Entries entries, List<Integer> fields, Context context) {
    super(columnsOf(entries, fields, context));
    this.entries = entries;
    this.fields = fields;
    edited = context.edited();
  }

  static EntryRows of(Entries entries, Context context) {
    List<Field> declared = entries.blank().fields();
    List<Integer> fields =
        IntStream.range(0, declared.size())
            .filter(i -> declared.get(i).isShown())
            .limit(MOST_COLUMNS - 1)
            .boxed()
            .toList();
    return new EntryRows(entries, fields, context);
  }

  /** Returns the entries that the table has been told of. */
  List<Entry> shown() {
    return shown;
  }

  void show(List<Entry> now) {
    shown = now;
    fireTableDataChanged();
  }

  @Override
  public int getRowCount() {
    return shown.size();
  }

  @Override
  public Object getValueAt(int row, int column) {
    Entry entry = shown.get(row);
    if (column > 0) {
      return fieldAt(row, column).typedText();
    }
    return isOrdered() ? Integer.toString(row + 1) : entry.key();
  }

  /** One entry's value may refer to a secret, though the column as a whole is none. */
  @Override
  protected Column columnAt(int row, int column) {
    return column > 0 && fieldAt(row, column).isSecret()
        ? new Column(getColumnName(column), List.of(), text -> text, true)
        : super.columnAt(row, column);
  }

  private Field fieldAt(int row, int column) {
    return shown.get(row).content().fields().get(fields.get(column - 1));
  }

  /** A stored section keeps its name, since a new one would lack its comments and unknown keys. */
  @Override
  public boolean isCellEditable(int row, int column) {
    if (!entries.isEnabled()) {
      return false;
    }
    Entry entry = shown.get(row);
    return entries.kind() == Kind.MAP
        ? entry.lock().isEmpty() && (column > 0 || entries.lock().isEmpty())
        : column == 0 && entry.isNew() && !isOrdered();
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    if (!isCellEditable(row, column)) {
      return;
    }
    if (column == 0) {
      shown.get(row).rename(value.toString());
    } else {
      shown.get(row).value().type(value.toString());
    }
    edited.run();
  }

  @Override
  protected boolean isOrdered() {
    return entries.kind() == Kind.LIST;
  }

  @Override
  protected boolean isOpen() {
    return entries.canAdd();
  }

  @Override
  protected boolean canRemove(int row) {
    return entries.isEnabled() && shown.get(row).lock().isEmpty();
  }

  @Override
  protected boolean isFaulty(int row) {
    return entries.isEnabled() && shown.get(row).refusals().findAny().isPresent();
  }

  @Override
  protected void add() {
    entries.add();
    edited.run();
  }

  @Override
  protected void remove(int row) {
    entries.remove(row);
    edited.run();
  }

  @Override
  protected void move(int from, int to) {
    entries.move(from, to);
    edited.run();
  }

  private static List<Column> columnsOf(Entries entries, List<Integer> fields, Context context) {
    Words words = context.words();
    var columns = new ArrayList<Column>();
    List<String> keys = entries.keyChoices();
    columns.add(
        new Column(
            entries.kind() == Kind.LIST ? "#" : words.of(Word.NAME),
            keys,
            key -> keys.isEmpty() ? key : entries.labelOf(key),
            false));
    for (int index : fields) {
      Field field = entries.blank().fields().get(index);
      String title = entries.kind() == Kind.MAP ? words.of(Word.VALUE) : field.caption().label();
      columns.add(
          field.info().isList()
              ? new Column(title, List.of(), text -> text, field.isSecret())
              : context.controls().columnOf(field, title));
    }
    return columns;
  }
}
