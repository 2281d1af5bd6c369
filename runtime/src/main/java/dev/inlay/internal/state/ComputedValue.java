package dev.inlay.internal.state;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of running the method that computes a default.
 *
 * @param value the default, or null if there is none
 * @param fault why there is none; empty if only because another setting has no value
 * @param inputs what the method read, so that it runs again only when one of them has changed
 */
public record ComputedValue(@Nullable Object value, String fault, List<Resolved> inputs) {
  /** Returns true if the value may hold a secret, since the method read one, however indirectly. */
  public boolean isFromSecret() {
    for (Resolved input : inputs) {
      if (input.holdsSecret()) {
        return true;
      }
    }
    return false;
  }
}
