package dev.inlay.internal.live;

import dev.inlay.internal.edit.Draft;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.State;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way to change a state: an open configuration, or an edit of one. */
public interface WriteAccess {
  /**
   * Runs {@code body} and keeps its changes, or none of them if it throws.
   *
   * @param target what is to be changed, so that its lock is reported before any other obstacle
   */
  <R> R edit(Address target, Function<Draft, R> body);

  /** Returns the configuration that reloads and has listeners. */
  LiveConfiguration live();

  /** Makes one write, and returns true if it found anything to remove. */
  default boolean write(Write write) {
    return edit(write.target(), draft -> draft.apply(write));
  }

  /** Returns the way to change a state, which a snapshot lacks. */
  static WriteAccess of(State state, Address target) {
    if (state instanceof LiveConfiguration live) {
      return live.edits();
    }
    if (state instanceof WriteAccess access) {
      return access;
    }
    throw new UnsupportedOperationException(
        target.name()
            + ": a snapshot never changes; use the configuration itself, or for an entry of a"
            + " repeated section its ...Section() accessor");
  }

  /** Returns the configuration that a state belongs to, or null for a snapshot. */
  static @Nullable LiveConfiguration behind(State state) {
    return state instanceof WriteAccess access
        ? access.live()
        : state instanceof LiveConfiguration live ? live : null;
  }

  /** Returns what a handle reads, which within {@code Settings.edit} is that edit. */
  static State shownBy(State state) {
    LiveConfiguration live = behind(state);
    return live != null && live.isEditing() ? live.edits().shownBy(state) : state;
  }
}
