package dev.inlay.simulation;

import java.util.List;
import java.util.Optional;

/**
 * One write, by a program or by hand. It knows how a program makes it, and what it must do to a
 * store.
 */
interface Change {
  /** Returns the full name of the value or the list, by which policy would lock it. */
  String name();

  /** Returns true if somebody who sees these contents could make this change. */
  default boolean appliesTo(Contents contents) {
    return true;
  }

  /** Makes the change in contents that it {@link #appliesTo}. */
  Contents applyTo(Contents contents);

  /** Makes the change through Inlay, in a program that shows {@code seen}. */
  void makeIn(InlayDepot depot, Contents seen);

  /** Returns this change as a program makes it that saves in a certain way. */
  default Change madeBy(Program.Saves saves) {
    return this;
  }

  /** Returns what is left of this change under policy, if it passes over what is locked. */
  default Change under(Contents policy) {
    return this;
  }

  /** Lists what a store may hold after this change, which may have been made on other contents. */
  default List<Contents> results(Contents seen, Contents stored) {
    return appliesTo(stored) ? List.of(applyTo(stored)) : List.of();
  }

  /**
   * Returns true if Inlay has all that it needs to place the change, and so must not drop it.
   *
   * @param stored the store with the program's earlier changes applied
   * @param byOthers what others had changed, before the program's own changes covered any of it
   */
  default boolean mustReach(Contents seen, Contents stored, Drift byOthers) {
    return appliesTo(stored);
  }

  /** Identifies the one setting whose earlier value this replaces, if it does that. */
  default Optional<String> setting() {
    return Optional.empty();
  }

  /** Returns a pattern for the name by which a problem tells that the change is lost. */
  default String reportedName() {
    return name();
  }

  /** Returns true if a setter may refuse the value itself. */
  default boolean hasAwkwardValue() {
    return false;
  }

  /**
   * Returns true if this is an {@code update}, which reads the stores even in a deferring program.
   */
  default boolean isUpdate() {
    return false;
  }

  /** Sets a value outside the lists. */
  record Put(String name, String text) implements Change {
    @Override
    public Optional<String> setting() {
      return Optional.of(name);
    }

    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeValues(values -> values.put(name, text));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      if (name.startsWith("aliases.")) {
        depot.aliasesSection().put(name.substring("aliases.".length()), text);
      } else {
        depot.settings().setText(name, text);
      }
    }

    @Override
    public boolean hasAwkwardValue() {
      return text.contains("\n") || text.endsWith(Secrets.MARK);
    }

    @Override
    public String toString() {
      return "set " + name + " to " + text.replace("\n", "\\n");
    }
  }

  /** Removes a value outside the lists. */
  record Reset(String name) implements Change {
    @Override
    public Optional<String> setting() {
      return Optional.of(name);
    }

    @Override
    public boolean appliesTo(Contents contents) {
      return contents.has(name);
    }

    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeValues(values -> values.remove(name));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      if (name.startsWith("aliases.")) {
        depot.aliasesSection().remove(name.substring("aliases.".length()));
      } else {
        depot.settings().find(name).orElseThrow().reset();
      }
    }

    @Override
    public List<Contents> results(Contents seen, Contents stored) {
      return List.of(applyTo(stored));
    }

    @Override
    public String toString() {
      return "remove " + name;
    }
  }

  /** Adds one to the counter. */
  record Count() implements Change {
    @Override
    public String name() {
      return "counter";
    }

    @Override
    public Contents applyTo(Contents contents) {
      return contents.changeValues(values -> values.put(name(), plusOne(values.get(name()))));
    }

    @Override
    public void makeIn(InlayDepot depot, Contents seen) {
      depot.counterSetting().update(count -> count + 1);
    }

    @Override
    public Change madeBy(Program.Saves saves) {
      return saves == Program.Saves.ON_FLUSH
          ? new WaitingUpdate(this, contents -> contents.values().get(name()))
          : this;
    }

    @Override
    public boolean isUpdate() {
      return true;
    }

    @Override
    public String toString() {
      return "add 1 to counter";
    }
  }

  static String plusOne(String number) {
    return Integer.toString(Integer.parseInt(number) + 1);
  }
}
