package dev.inlay.simulation;

import dev.inlay.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The changes of one call to a setter or to {@code edit}, and what the program knows of them. */
final class Edit {
  enum Status {
    /** The call returned and promised that the changes are made. */
    DONE,
    /** The call threw. */
    REFUSED,
    /** The call returned, and the changes wait to be saved. */
    PENDING,
    /** The very next edit has set the same settings again, as each step of a drag does. */
    REPLACED,
    /** A save has failed halfway, and the test cannot tell whether it got to these changes. */
    IN_DOUBT
  }

  /** A change, and what the program showed just before it. */
  record Write(Change change, Contents seen) {}

  final List<Write> writes = new ArrayList<>();
  Status status = Status.PENDING;

  /** The problems that the program has had since the call. */
  private final List<Problem> problems = new ArrayList<>();

  /** Adds those of the changes that a program can make, given what it shows. */
  Edit add(List<? extends Change> changes, Contents shown) {
    Contents seen = shown;
    for (Change change : changes) {
      if (change.appliesTo(seen)) {
        writes.add(new Write(change, seen));
        seen = change.applyTo(seen);
      }
    }
    return this;
  }

  List<Change> changes() {
    return writes.stream().map(Write::change).toList();
  }

  /** Returns true if Inlay must still either save this edit or report its loss. */
  boolean isOwed() {
    return status != Status.REPLACED && status != Status.IN_DOUBT;
  }

  boolean isReplacedBy(Edit next) {
    return changes().stream().allMatch(change -> isReplacedIn(List.of(next), change));
  }

  /** Returns each write as an edit by itself. */
  List<Edit> pieces() {
    return writes.stream().map(write -> new Edit().add(List.of(write.change), write.seen)).toList();
  }

  boolean isLockedBy(Contents policy) {
    return changes().stream().anyMatch(change -> policy.has(change.name()));
  }

  /** Lists what a store may hold once all the changes are made. */
  List<Contents> results(Contents stored, Contents policy) {
    List<Contents> results = List.of(stored);
    for (Write write : writes) {
      results =
          results.stream()
              .flatMap(
                  contents -> write.change.under(policy).results(write.seen, contents).stream())
              .toList();
    }
    return results;
  }

  /** Returns true if Inlay has a cause to refuse or drop this edit. */
  boolean mayFail(Contents stored, Contents policy, Drift byOthers) {
    Contents contents = stored;
    for (Write write : writes) {
      if (!write.change.mustReach(write.seen, contents, byOthers)
          || (status == Status.REFUSED && write.change.hasAwkwardValue())) {
        return true;
      }
      contents = write.change.applyTo(contents);
    }
    boolean breaksOrder =
        !contents.under(policy).isOrdered()
            && changes().stream().anyMatch(c -> List.of("first", "last").contains(c.name()));
    return breaksOrder || isLockedBy(policy);
  }

  void hear(Collection<Problem> heard) {
    problems.addAll(heard);
  }

  /** Returns true if the program was told that each change is lost, or has since replaced it. */
  boolean isKnownToBeLost(List<Edit> later) {
    return status == Status.REFUSED
        || changes().stream().allMatch(c -> isReportedLost(c) || isReplacedIn(later, c));
  }

  boolean isReportedLost() {
    return changes().stream().anyMatch(this::isReportedLost);
  }

  private static boolean isReplacedIn(List<Edit> later, Change change) {
    return change.setting().isPresent()
        && later.stream()
            .filter(edit -> edit.status != Status.REFUSED)
            .flatMap(edit -> edit.changes().stream())
            .anyMatch(other -> !other.isUpdate() && other.setting().equals(change.setting()));
  }

  private boolean isReportedLost(Change change) {
    Pattern name = Pattern.compile("\\b" + change.reportedName() + "\\b.* dropped");
    return problems.stream().map(Problem::message).anyMatch(name.asPredicate());
  }

  @Override
  public String toString() {
    return changes().toString();
  }
}
