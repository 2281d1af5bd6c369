package dev.inlay.internal.state;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.internal.schema.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state on which an invariant or a computed default runs once. It records what that method
 * reads.
 */
final class RecordingState implements State {
  private final State state;
  private final List<Resolved> inputs = new ArrayList<>();

  RecordingState(State state) {
    this.state = state;
  }

  @Override
  public @Nullable Resolved find(Address address) {
    Resolved found = state.find(address);
    if (found != null) {
      inputs.add(found);
    }
    return found;
  }

  List<Resolved> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns true if the method read a required setting with no value. That has its own error. */
  boolean lackedInput() {
    return settings()
        .anyMatch(input -> input.isMissing() && !input.isAbsent() && input.problem() == null);
  }

  /** Returns where one of the inputs is stored, preferring the user's store. */
  String location(String otherwise) {
    return settings()
        .map(Resolved::winner)
        .min(
            Comparator.comparing((Candidate candidate) -> candidate.layer() != Layer.USER)
                .thenComparing(Candidate::layer))
        .map(candidate -> candidate.origin().location())
        .orElse(otherwise);
  }

  boolean hasSeenSecret() {
    return inputs.stream().anyMatch(Resolved::holdsSecret);
  }

  /**
   * Returns what a failure says. Once the method has seen a secret, that is only the failure's
   * class, since the message may hold any part of the secret in any form.
   */
  String explain(RuntimeException failure) {
    String message = failure.getMessage();
    if (message == null || hasSeenSecret()) {
      return failure.getClass().getName();
    }
    return failure instanceof ConfigException e && !e.problems().isEmpty()
        ? e.problems().get(0).message()
        : message;
  }

  private Stream<Resolved> settings() {
    return inputs.stream().flatMap(Resolved::settings);
  }
}
