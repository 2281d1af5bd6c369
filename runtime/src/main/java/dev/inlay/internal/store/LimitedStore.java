package dev.inlay.internal.store;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import java.util.List;

/** A built-in store whose format cannot hold every name and value, and can say so before a save. */
public interface LimitedStore extends Store {
  /**
   * Refuses the names and values that {@link #update} would refuse, judging by what the store held
   * when it was last read. This touches no disk, waits for no writer and changes nothing.
   *
   * @param changes may build on earlier changes that the store has not been given yet
   * @throws ConfigException with the message that the update would give
   */
  void requireHeld(List<StoreChange> changes);
}
