package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.internal.items.Baseline;
import dev.inlay.internal.items.ItemHandles;
import dev.inlay.internal.items.Outcome;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.resolve.DismissedOverrides;
import dev.inlay.internal.resolve.LayerStack;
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
 * An edit in progress: the layers as they would be if it were saved. It resolves only what it is
 * asked for, so that an edit of many settings takes linear time. For one thread.
 */
public final class Draft implements State {
  /** What the configuration has to remember of an edit that succeeds, beside the new values. */
  public record Effects(Outcome lists, DismissedOverrides dismissed) {}

  private final Workspace space;
  private final Operations operations;

  /**
   * The writes so far, in the form in which they can be applied again; null if nobody needs them.
   */
  private final @Nullable List<Write> journal;

  private Draft(
      LayerStack stack, List<MatchedStore> stores, ShownItems shown, @Nullable Baseline baseline) {
    MatchedStore user =
        stores.stream().filter(store -> store.layer() == Layer.USER).findFirst().orElseThrow();
    space = new Workspace(stack, stores, user, shown, baseline);
    operations = new Operations(space);
    journal = baseline == null ? new ArrayList<>() : null;
  }

  /**
   * Begins an edit of the user's values as they were last read, with the deferred edits in them. It
   * changes them in place, and keeps a record of its writes.
   *
   * @param shown the state in force
   */
  public static Draft inMemory(LayerStack stack, ShownItems shown) {
    List<MatchedStore> stores = stack.forEdit(List.of(), stack.requireUser().inMemory());
    return new Draft(stack, stores, shown, null);
  }

  /**
   * Begins an edit of what has just been read from the user's store, without the deferred edits.
   *
   * @param stores those of all layers, strongest first; the user's first part is changed
   * @param shown the state in force
   */
  public static Draft ofStore(
      LayerStack stack, List<MatchedStore> stores, ShownItems shown, Baseline baseline) {
    return new Draft(stack, stores, shown, baseline);
  }

  @Override
  public @Nullable Resolved find(Address address) {
    Address place = space.locator.toRead(address);
    return place == null ? null : space.lookup().find(place);
  }

  @Override
  public Resolved reveal(Address address) {
    Resolved found = get(address);
    if (!address.member().isSetting()) {
      space.locator.noteRead(found.address());
    }
    return found;
  }

  @Override
  public Object valueAt(Address address) {
    if (!address.member().hasNamedEntries()) {
      return State.super.valueAt(address);
    }
    Address place = space.locator.placeOf(address);
    Object entries = space.entriesOf(place);
    space.locator.noteRead(place);
    return entries;
  }

  @Override
  public @Nullable Candidate lockOfContainer(Address container) {
    return space.lookup().lockOfContainer(space.locator.placeOf(container));
  }

  @Override
  public int sizeOf(Address list) {
    Address place = space.locator.placeOf(list);
    int size = space.lookup().sizeOf(place);
    space.locator.noteCounted(place);
    return size;
  }

  /** Returns what gives addresses to the handles that are made in this edit. */
  public ItemHandles handles() {
    return space.locator;
  }

  /** Runs a step of the edit. If it throws, the steps before it stand. */
  public <R> R step(Function<Draft, R> body) {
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

  /** Makes a write as one step, and returns true if it found anything to remove. */
  public boolean apply(Write write) {
    return step(
        draft -> {
          Address place = placeOf(write);
          space.locator.keepFollowing(write.handle(), write.target(), place);
          Address tagged = journal == null ? place : space.rosters.tagged(place);
          boolean found = operations.perform(write, place);
          if (journal != null) {
            // What has been read back is immutable, unlike a list that the caller may go on
            // changing.
            space.undo.append(
                journal,
                new Write(
                    write.kind(), tagged, operations.lastValue(), write.typed(), write.handle()));
          }
          return found;
        });
  }

  /** Returns a setting that is about to be set, or refuses as that write would. */
  public Resolved toUpdate(Address setting) {
    Address place = placeOf(Write.of(Write.Kind.SET, setting));
    requireUnlocked(space.lookup(), place);
    return space.lookup().get(place);
  }

  /** Refuses what only the whole edit can be blamed for: an incomplete entry, or a broken rule. */
  public void verify() {
    space.guard.verify();
  }

  /** Returns why a write would be refused, and takes it back. */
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
   * Applies earlier edits again, in order, each whole or not at all.
   *
   * @return why each of those that the layers no longer allow was dropped
   */
  public Map<RecordedEdit, Problem> replay(List<RecordedEdit> edits) {
    // A rule need only hold in the end. If it does not, each edit answers for itself.
    int start = space.undo.mark();
    Map<RecordedEdit, Problem> dropped = replay(edits, () -> {});
    try {
      verify();
    } catch (ConfigException brokenRule) {
      space.undoTo(start);
      dropped = replay(edits, this::verify);
    }
    space.locator.catchUp();
    return dropped;
  }

  private Map<RecordedEdit, Problem> replay(List<RecordedEdit> edits, Runnable afterEach) {
    var dropped = new LinkedHashMap<RecordedEdit, Problem>();
    for (RecordedEdit edit : edits) {
      int mark = space.undo.mark();
      try {
        edit.writes().forEach(this::apply);
        afterEach.run();
      } catch (ConfigException e) {
        space.undoTo(mark);
        dropped.put(edit, e.problems().get(0));
        edit.writes().stream()
            .filter(write -> write.kind() == Write.Kind.SET)
            .forEach(write -> space.locator.noteDropped(write.target()));
        edit.writes().stream()
            .filter(write -> lockOfList(write.target()) == null)
            .forEach(write -> space.locator.keepAfterLoss(write.handle(), write.target()));
      }
    }
    return dropped;
  }

  /** Returns the edit's effects. This must be called before {@link #finish}. */
  public Effects effects() {
    return new Effects(space.rosters.outcome(), space.dismissed);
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

  /** Refuses a write to a setting that is locked. */
  public static void requireUnlocked(State state, Address target) {
    Operations.requireUnlocked(state, target);
  }

  /** If policy has replaced a list, its lock is a better reason than the item that has gone. */
  private Address placeOf(Write write) {
    Address place = space.locator.toWrite(write.target(), write.purpose());
    if (place != null) {
      return place;
    }
    Operations.refuseIfLocked(write.target(), lockOfList(write.target()));
    throw new ConfigException(
        space.stack.userLocation(),
        Messages.oneLine(write.target().name())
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
