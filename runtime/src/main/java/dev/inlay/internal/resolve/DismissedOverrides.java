package dev.inlay.internal.resolve;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.HashSet;
import java.util.Set;

/**
 * Remembers where soft overrides no longer count. After {@code --port=1} and {@code setPort(2)},
 * the getter must return 2, so the write dismisses the override of that setting.
 *
 * <p>The {@link LayerStack} has the instance that is in force. An edit works on a copy, which is
 * added to that instance if the edit succeeds.
 */
public final class DismissedOverrides {
  /** Full names in lower case. Copies share this set, so it is replaced and never changed. */
  private Set<String> names = Set.of();

  /** The same, as it would be without the deferred edits that are not saved yet. */
  private Set<String> savedNames = Set.of();

  /** Returns a copy for an edit. A save leaves the deferred edits out, since it replays them. */
  public DismissedOverrides copy(boolean withDeferredEdits) {
    var copy = new DismissedOverrides();
    copy.names = withDeferredEdits ? names : savedNames;
    return copy;
  }

  public boolean contains(Address address) {
    return !names.isEmpty() && names.contains(Names.fold(address.name()));
  }

  /** Dismisses the overrides at an address, and returns an action that takes this back. */
  public Runnable add(Address address) {
    Set<String> before = names;
    addAll(Set.of(Names.fold(address.name())));
    return () -> names = before;
  }

  public void addAll(DismissedOverrides edit) {
    addAll(edit.names);
  }

  private void addAll(Set<String> more) {
    if (!names.containsAll(more)) {
      names = new HashSet<>(names);
      names.addAll(more);
    }
  }

  /** Lets the overrides count again that only deferred edits have dismissed. */
  public void dropUnsaved() {
    names = savedNames;
  }

  /** Notes that a save has succeeded, and whether any deferred edit is still unsaved. */
  public void markSaved(DismissedOverrides save, boolean hasDeferredEdits) {
    savedNames = hasDeferredEdits ? save.names : names;
  }
}
