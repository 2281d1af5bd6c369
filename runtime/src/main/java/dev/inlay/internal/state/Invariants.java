package dev.inlay.internal.state;

import dev.inlay.Problem;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.SectionCode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Runs the rules that an interface declares over several of its values. */
public final class Invariants {
  private Invariants() {}

  /** Returns the rules of a section that are broken, by the names of their methods. */
  public static Map<String, BrokenRule> brokenIn(State state, Address section) {
    var broken = new LinkedHashMap<String, BrokenRule>();
    for (Map.Entry<String, SectionCode> rule : section.member().members().invariants().entrySet()) {
      var recording = new RecordingState(state);
      try {
        rule.getValue().run(recording, section);
      } catch (RuntimeException e) {
        if (!recording.lackedInput()) {
          broken.put(rule.getKey(), describe(section, rule.getKey(), recording, e));
        }
      }
    }
    return broken;
  }

  private static BrokenRule describe(
      Address section, String rule, RecordingState recording, RuntimeException failure) {
    String subject = section.isRoot() ? "" : section.name() + ": ";
    String cause = recording.explain(failure);
    return new BrokenRule(
        Problem.error(recording.location(section.name()), subject + cause + " (rule " + rule + ")"),
        cause.equals(failure.getClass().getName()) ? "" : cause,
        recording.inputs().stream().map(input -> input.address().name()).distinct().toList());
  }
}
