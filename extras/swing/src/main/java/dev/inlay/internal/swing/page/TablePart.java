package dev.inlay.internal.swing.page;

import dev.inlay.Origin;
import dev.inlay.SettingGroup.Kind;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Entry;
import dev.inlay.internal.swing.widget.Grid;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Stack;
import dev.inlay.internal.swing.widget.Tone;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;

/** A map, a repeated section or a list: a table, and below it the rows of the selected section. */
final class TablePart implements Leaf {
  private final Entries entries;
  private final Words words;
  private final EntryRows rows;
  private final Grid grid;
  private final Paragraph note = new Paragraph("");
  private final EntryForm form;
  private final Stack view = new Stack(1.2);

  /** False for a map that is edited in its table alone. */
  private final boolean hasForm;

  private boolean isRearranging;

  TablePart(Entries entries, Context context) {
    this.entries = entries;
    words = context.words();
    rows = EntryRows.of(entries, context);
    grid = new Grid(rows, entries.caption().label(), words);
    form = new EntryForm(context);
    hasForm =
        entries.kind() != Kind.MAP || context.controls().hasEditor(entries.blank().fields().get(0));
    if (entries.kind() == Kind.LIST && rows.getColumnCount() > 1) {
      grid.table().getColumnModel().getColumn(0).setMaxWidth(Look.em(3));
    }
    grid.table().getSelectionModel().addListSelectionListener(event -> showSelected());
    if (entries.kind() != Kind.MAP) {
      grid.continueIn(form.view(), form::focus);
    }
    view.add(SectionPart.indented(0.4, grid.view(), note));
    view.add(form.view());
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public void refresh() {
    List<Entry> now = entries.list();
    if (!now.equals(rows.shown())) {
      rearrange(now);
    }
    grid.table().setEnabled(entries.isEnabled());
    grid.refresh();
    showSelected();
  }

  @Override
  public Draft draft() {
    return entries;
  }

  @Override
  public JComponent control() {
    return grid.table();
  }

  /** Also selects the first entry that matches, unless the selected one does. */
  @Override
  public boolean search(Query query) {
    if (!query.isMet() && selected().filter(entry -> query.finds(entries, entry)).isEmpty()) {
      selectFirst(row -> query.finds(entries, rows.shown().get(row)));
    }
    return Leaf.super.search(query);
  }

  @Override
  public JComponent refusedControl() {
    selectFirst(rows::isFaulty);
    return form.firstRefused().orElse(grid.table());
  }

  private void selectFirst(IntPredicate isWanted) {
    IntStream.range(0, rows.getRowCount()).filter(isWanted).findFirst().ifPresent(grid::select);
  }

  /** Shows other entries. The selection, and an open editor, stay with their entry. */
  private void rearrange(List<Entry> now) {
    JTable table = grid.table();
    int row = table.getSelectedRow();
    int column = table.getEditingColumn();
    int moved = selected().map(now::indexOf).orElse(-1);
    isRearranging = true;
    table.removeEditor();
    rows.show(now);
    grid.select(moved >= 0 ? moved : row);
    isRearranging = false;
    if (moved >= 0 && column >= 0) {
      grid.edit(moved, column);
    }
  }

  private void showSelected() {
    if (isRearranging) {
      return;
    }
    form.show(hasForm ? selected().orElse(null) : null);
    Optional<Origin> lock = selected().flatMap(Entry::lock).or(entries::lock);
    boolean isMap = entries.kind() == Kind.MAP; // Other entries have rows for their own faults.
    Optional<String> refusal =
        entries
            .refusal()
            .or(() -> firstFault(entry -> isMap ? entry.refusals().findFirst() : entry.refusal()));
    Optional<String> storedFault =
        isMap
            ? firstFault(entry -> entry.value().problem().map(entry.value()::explain))
            : Optional.empty();
    if (refusal.isPresent() && entries.isEnabled()) {
      note.say(Tone.ERROR, refusal.get());
    } else if (storedFault.isPresent()) {
      note.say(Tone.WARNING, storedFault.get());
    } else {
      note.say(Tone.LOCK, lock.map(words::of).orElse(""));
    }
    grid.table().getAccessibleContext().setAccessibleDescription(note.getText());
  }

  /** Returns the first fault that an entry has, after the name of that entry. */
  private Optional<String> firstFault(Function<Entry, Optional<String>> faultOf) {
    for (Entry entry : rows.shown()) {
      Optional<String> fault = faultOf.apply(entry);
      if (fault.isPresent()) {
        String name = words.ofChoice(entries.caption().path(), entry.key(), entry.key());
        return entry.key().isBlank() ? fault : Optional.of(name + ": " + fault.get());
      }
    }
    return Optional.empty();
  }

  private Optional<Entry> selected() {
    int row = grid.table().getSelectedRow();
    return row >= 0 && row < rows.getRowCount()
        ? Optional.of(rows.shown().get(row))
        : Optional.empty();
  }
}
