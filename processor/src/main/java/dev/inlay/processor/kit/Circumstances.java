package dev.inlay.processor.kit;

import dev.inlay.processor.model.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What {@code @ShownAs} says of a setting or a section, together with the sections around it.
 *
 * @param switches the full names of the settings that must all be true for it to matter
 */
record Circumstances(boolean isHidden, boolean needsRestart, List<String> switches) {
  static final Circumstances NONE = new Circumstances(false, false, List.of());

  /** Adds what a member says itself, given the full name of its switch. */
  Circumstances and(Appearance own, Optional<String> ownSwitch) {
    var all = new ArrayList<>(switches);
    ownSwitch.ifPresent(all::add);
    return new Circumstances(
        isHidden || own.isHidden(), needsRestart || own.needsRestart(), List.copyOf(all));
  }

  /** Returns a sentence on each circumstance. */
  List<String> notes() {
    var notes = new ArrayList<String>();
    if (isHidden) {
      notes.add("The program keeps this for itself, and no preferences window shows it.");
    }
    if (!switches.isEmpty()) {
      String verb = switches.size() == 1 ? " is" : " are";
      notes.add("It has an effect only while " + String.join(" and ", switches) + verb + " true.");
    }
    if (needsRestart) {
      notes.add("A change takes effect when the program next starts.");
    }
    return notes;
  }
}
