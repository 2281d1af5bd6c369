package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.internal.edit.RecordedEdit.Step;
import dev.inlay.internal.items.ItemFinder;
import dev.inlay.internal.items.ItemFinder.Purpose;
import dev.inlay.internal.items.ListChanges;
import dev.inlay.internal.items.SavedItems;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.DismissedOverrides;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An edit in progress: the layers as they would be if it were saved. For one thread.
 *
 * <pre>
 * draft.apply(Write.SetValue.ofText(port, "9090")); // refuses a locked setting or a bad value
 * draft.verify();                                   // refuses a broken rule
 * draft.finish();                                   // returns [Put port = 9090] for the store
 * </pre>
 *
 * <p>Reads see the writes so far. A draft resolves only what it is asked for, so that an edit of
 * many settings takes linear time.
 */
public final class Draft implements State {
  /** What the configuration has to remember of an edit that succeeds, beside the new values. */
  public record Effects(ListChanges lists, DismissedOverrides dismissed) {}

  private final Workspace space;
  private final Operations operations;

  /** The writes so far, or null if they are being saved and so need not be applied again. */
  private final @Nullable List<Step> journal;

  private Draft(Workspace space, @Nullable List<Step> journal) {
    this.space = space;
    this.journal = journal;
    operations = new Operations(space);
  }

  /**
   * Begins an edit of the user's values as they were last read, with the deferred edits in them. It
   * changes them in place, and keeps a record of its writes.
   */
  public static Draft inMemory(LayerStack stack, ShownItems shown) {
    List<MatchedStore> stores = stack.forEdit(List.of(), stack.requireUser().inMemory());
    return new Draft(new Workspace(stack, stores, shown, null), new ArrayList<>());
  }

  /**
   * Begins an edit of what has just been read from the user's store, without the deferred edits.
   *
   * @param stores those of all layers, strongest first; the first of the user's is changed
   */
  public static Draft ofStore(
      LayerStack stack, List<MatchedStore> stores, ShownItems shown, SavedItems saved) {
    return new Draft(new Workspace(stack, stores, shown, saved), null);
  }

  @Override
  public @Nullable Resolved find(Address address) {
    Address current = space.finder.find(address, Purpose.READ);
    return current == null ? null : space.lookup().find(current);
  }

  @Override
  public Resolved reveal(Address address) {
    Resolved found = get(address);
    if (!address.member().isSetting()) {
      space.finder.noteRead(found.address());
    }
    return found;
  }

  @Override
  public Object valueAt(Address address) {
    if (!address.member().hasNamedEntries()) {
      return State.super.valueAt(address);
    }
    Address current = space.finder.get(address);
    Object entries = space.entriesOf(current);
    space.finder.noteRead(current);
    return entries;
  }

  @Override
  public @Nullable Candidate lockOfContainer(Address container) {
    return space.lookup().lockOfContainer(space.finder.get(container));
  }

  @Override
  public int sizeOf(Address list) {
    Address current = space.finder.get(list);
    int size = space.lookup().sizeOf(current);
    space.finder.noteCounted(current);
    return size;
  }

  /** Returns the values that the edit has so far, with each item at its present position. */
  public Lookup values() {
    return space.lookup();
  }

  /** Returns what knows which item the program means by a position in this edit. */
  public ItemFinder items() {
    return space.finder;
  }

  /** Runs a part of the edit. If it throws, its writes are taken back and the earlier ones stay. */
  public <R> R allOrNothing(Function<Draft, R> body) {
    int mark = space.undo.mark();
    boolean done = false;
    try {
      R result = body.apply(this);
      done = true;
      return result;
    } finally {
      if (!done) {
        space.undoTo(mark);
      }
    }
  }

  /** Makes a write, whole or not at all. Returns true only for a removal that found its entry. */
  public boolean apply(Write write) {
    return allOrNothing(draft -> apply(write, write.target()));
  }

  /** Makes a write at its own target, or when it is replayed, at the pinned form of that. */
  private boolean apply(Write write, Address target) {
    Address current = findToWrite(target, write.purpose());
    space.finder.pinIfMoved(write.target(), target, current);
    Address pinned = journal == null ? current : space.lists.pin(current);
    // A name that may be new keeps the caller's spelling. Any other takes that of its entry.
    boolean mayBeNew =
        current.isEntry() && (write instanceof Write.SetValue || write instanceof Write.Add);
    Address spelled =
        mayBeNew ? current.below(space.spelled(current.parent())) : space.spelled(current);
    Write.Result result = write.applyAt(spelled, operations);
    if (journal != null) {
      space.undo.append(journal, new Step(result.toRepeat(), pinned));
    }
    return result.hasRemoved();
  }

  /** Returns a setting that is about to be set, or throws if that write would not be allowed. */
  public Resolved toUpdate(Address setting) {
    Address current = findToWrite(setting, Write.SetValue.purposeFor(setting));
    Operations.requireUnlocked(space.lookup(), current);
    return space.lookup().get(current);
  }

  /**
   * Refuses what can only be judged after the last write: an incomplete entry, or a broken rule.
   */
  public void verify() {
    space.guard.verify();
  }

  /** Tries a write and takes it back. Returns why it would be refused, if it would. */
  public Optional<Problem> check(Write write) {
    int mark = space.undo.mark();
    try {
      List<StoreChange> changes = space.patch.changesOf(() -> apply(write));
      verify();
      space.stack.requireUser().requireHeld(changes);
      return Optional.empty();
    } catch (ConfigException e) {
      return Optional.of(e.problems().get(0));
    } finally {
      space.undoTo(mark);
    }
  }

  /**
   * Applies deferred edits again, in order, each whole or not at all.
   *
   * @return the edits that the layers no longer allow, each with the reason why it was dropped
   */
  public Map<RecordedEdit, Problem> replay(List<RecordedEdit> edits) {
    // A rule need only hold after the last edit. If it does not, start again and check after each.
    int start = space.undo.mark();
    Map<RecordedEdit, Problem> dropped = replay(edits, () -> {});
    try {
      verify();
    } catch (ConfigException brokenRule) {
      space.undoTo(start);
      dropped = replay(edits, this::verify);
    }
    space.finder.endReplay();
    return dropped;
  }

  private Map<RecordedEdit, Problem> replay(List<RecordedEdit> edits, Runnable afterEach) {
    var dropped = new LinkedHashMap<RecordedEdit, Problem>();
    for (RecordedEdit edit : edits) {
      int mark = space.undo.mark();
      try {
        edit.steps.forEach(step -> apply(step.write(), step.pinned()));
        afterEach.run();
      } catch (ConfigException e) {
        space.undoTo(mark);
        dropped.put(edit, e.problems().get(0));
        edit.steps.forEach(this::noteDropped);
      }
    }
    return dropped;
  }

  private void noteDropped(Step step) {
    if (step.write() instanceof Write.SetValue) {
      space.finder.noteDropped(step.pinned());
    }
    if (lockOfList(step.pinned()) == null) {
      space.finder.pinAfterDrop(step.write().target(), step.pinned());
    }
  }

  /** Finds the items of each list that deferred edits have changed, and changes nothing. */
  public ListChanges recogniseSavedItems() {
    space.lists.trackSaved();
    return space.lists.changes();
  }

  /** Returns the edit's effects. This must be called before {@link #finish}. */
  public Effects effects() {
    return new Effects(space.lists.changes(), space.dismissed);
  }

  /** Ends the edit, and returns what the user's store is to do. */
  public List<StoreChange> finish() {
    return space.patch.finish();
  }

  /** Returns the writes of an edit {@linkplain #inMemory in memory}. */
  public RecordedEdit recorded() {
    return new RecordedEdit(requireNonNull(journal));
  }

  /** Returns the addresses at or below which something may have changed. */
  public Collection<Address> changed() {
    return space.changed;
  }

  private Address findToWrite(Address target, Purpose purpose) {
    Address current = space.finder.find(target, purpose);
    if (current != null) {
      return current;
    }
    // If the item is gone because policy has replaced its list, the lock is the better reason.
    Operations.refuseIfLocked(target, lockOfList(target));
    throw new ConfigException(
        space.stack.userLocation(),
        Messages.oneLine(target.name())
            + ": this item has been changed or removed by someone else");
  }

  /** Returns what locks the list in which an address lies, if anything does. */
  private @Nullable Candidate lockOfList(Address address) {
    Address list = address.outermostList();
    return list == null || space.lookup().existing(list) == null
        ? null
        : space.lookup().lockOfContainer(list);
  }
}
