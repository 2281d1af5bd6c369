package dev.inlay.internal.live;

import dev.inlay.Problem;
import dev.inlay.internal.edit.RecordedEdit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The deferred edits that one save deals with. They are always the earliest ones, so that edits
 * reach the store in the order in which they were made.
 *
 * @param edits those to save
 * @param passedOver those that the store has refused, with its reasons. They are dropped if it
 *     takes other changes, which shows that the fault was theirs and not the store's.
 */
record Backlog(List<RecordedEdit> edits, Map<RecordedEdit, Problem> passedOver) {
  /** Returns a backlog of some edits, of which it passes over the refused ones. */
  static Backlog of(List<RecordedEdit> all, Map<RecordedEdit, Problem> refused) {
    return new Backlog(
        all.stream().filter(edit -> !refused.containsKey(edit)).toList(),
        new LinkedHashMap<>(refused));
  }
}
