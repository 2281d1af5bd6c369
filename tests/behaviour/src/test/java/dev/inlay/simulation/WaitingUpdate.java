package dev.inlay.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An {@code update} that waits for a flush. It may be saved only if the store then still holds the
 * value from which it was computed.
 *
 * @param value finds that value, in contents to which the update applies
 */
record WaitingUpdate(Change update, Function<Contents, String> value) implements Change {
  @Override
  public String name() {
    return update.name();
  }

  @Override
  public boolean appliesTo(Contents contents) {
    return update.appliesTo(contents);
  }

  @Override
  public Contents applyTo(Contents contents) {
    return update.applyTo(contents);
  }

  @Override
  public void makeIn(InlayDepot depot, Contents seen) {
    update.makeIn(depot, seen);
  }

  @Override
  public List<Contents> results(Contents seen, Contents stored) {
    return isUnchanged(seen, stored) ? update.results(seen, stored) : List.of();
  }

  @Override
  public boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
    return isUnchanged(seen, stored) && update.mustReach(seen, stored, byOthers);
  }

  private boolean isUnchanged(Contents seen, Contents stored) {
    return appliesTo(stored) && value.apply(seen).equals(value.apply(stored));
  }

  @Override
  public Optional<String> setting() {
    return update.setting();
  }

  @Override
  public boolean isUpdate() {
    return true;
  }

  @Override
  public String toString() {
    return update.toString();
  }
}
