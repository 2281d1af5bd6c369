package dev.inlay.internal.swing.draft;

import dev.inlay.ConfigException;
import dev.inlay.InvariantException;
import dev.inlay.Problem;
import dev.inlay.Settings;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The draft of a whole configuration, which is applied in one edit. */
public final class Form {
  private static final int MOST_PROBLEMS = 3;

  private final Settings settings;
  private final Words words;
  private final Section root;
  private final Restarts restarts;

  /** Why the last attempt to apply failed. */
  private @Nullable String failure;

  /** Whether applied values are in force, while their deferred save has failed. */
  private boolean isUnsaved;

  /** What the rule read that refused the last attempt to apply. */
  private final List<Draft> blamed = new ArrayList<>();

  public Form(Source source) {
    settings = source.settings();
    words = source.words();
    root = new Section(settings.root(), "", source);
    restarts = new Restarts(root);
  }

  public Section root() {
    return root;
  }

  public boolean isModified() {
    return isUnsaved || root.isModified();
  }

  /** Returns why the last attempt to apply failed, or an empty text. */
  public String failure() {
    return failure == null ? "" : words.of(Word.NOT_SAVED, failure);
  }

  /** Returns a sentence that names the saved changes that need a restart, or an empty text. */
  public String restartNotice() {
    List<String> labels =
        restarts.changes().keySet().stream()
            .map(part -> part.caption().label())
            .distinct()
            .toList();
    return labels.isEmpty()
        ? ""
        : words.of(Word.RESTART_FOR, root.caption().label(), String.join(", ", labels));
  }

  /** Returns the saved values that wait for a restart, to compare with those of another moment. */
  public Map<Draft, List<String>> awaitingRestart() {
    return restarts.changes();
  }

  /**
   * Returns the faults in what is stored that have no control to stand beside, or an empty text.
   */
  public String storedFaults() {
    var errors = new ArrayList<>(settings.problems());
    errors.removeIf(problem -> problem.severity() != Problem.Severity.ERROR);
    if (!errors.isEmpty()) {
      root.allFields().forEach(field -> errors.removeIf(field::isSubjectOf));
    }
    return linesOf(errors);
  }

  /** Notes that the user has changed something, which may be the cure for the last failure. */
  public void edited() {
    forgetFailure();
  }

  /** Plans to remove the user's values from some settings and containers of entries. */
  public void restoreDefaults(Set<Draft> chosen) {
    forgetFailure();
    try {
      Rehearsal.run(
          settings,
          () -> {
            settings.resetAll();
            root.restore(settings.root(), chosen::contains);
          });
    } catch (ConfigException e) {
      failure = words.ofFailedSave(e).orElseGet(() -> linesOf(e.problems()));
    }
  }

  /** Takes over what is stored, and keeps the user's changes. */
  public void follow() {
    List<String> judged = blamedInput();
    try {
      root.follow(settings.root());
    } catch (ConfigException removedMeanwhile) {
      // Another thread has taken an entry away, and that change is about to be announced.
    }
    if (!judged.equals(blamedInput())) {
      forgetFailure();
    }
  }

  public void revert() {
    forgetFailure();
    root.revert();
    root.releaseGates();
  }

  /** Saves every change or none, and tells which. */
  public boolean apply() {
    forgetFailure();
    var names = new HashMap<String, Draft>();
    try {
      if (root.isModified()) {
        settings.edit(() -> write(names));
        adoptSavedEntries();
      }
      revert();
      isUnsaved = true;
      settings.flush();
      isUnsaved = false;
      return true;
    } catch (Rehearsal.Abandoned refused) {
      failure = root.refusals().findFirst().orElseThrow();
      settings.reload(); // The cause may be a lock or an entry that the panel has not yet seen.
    } catch (InvariantException e) {
      String reason = e.reason().isBlank() ? words.of(Word.RULE_BROKEN) : sentence(e.reason());
      failure = reason;
      e.settingNames().stream().map(names::get).filter(Objects::nonNull).forEach(blamed::add);
      blamed.forEach(draft -> draft.blame(reason));
    } catch (ConfigException e) {
      failure = words.ofFailedSave(e).orElseGet(() -> linesOf(e.problems()));
    }
    return false;
  }

  /** Returns the values that a broken rule has read, of those that the user can change. */
  private List<String> blamedInput() {
    return blamed.stream()
        .flatMap(Draft::allFields)
        .filter(field -> field.lock().isEmpty())
        .map(Field::text)
        .toList();
  }

  private void forgetFailure() {
    failure = null;
    blamed.forEach(draft -> draft.blame(null));
    blamed.clear();
  }

  /** Writes the changes, and notes the names that the drafts have once entries have moved. */
  private void write(Map<String, Draft> names) {
    root.write(settings.root(), false);
    if (root.refusals().findAny().isPresent()) {
      throw new Rehearsal.Abandoned();
    }
    root.collectNames(settings.root(), names);
  }

  private void adoptSavedEntries() {
    try {
      root.adopt(settings.root());
    } catch (ConfigException removedMeanwhile) {
      // All is saved. The entries that are left over get new drafts when they are next read.
    }
  }

  private static String sentence(String text) {
    return Character.toTitleCase(text.charAt(0)) + text.substring(1);
  }

  private static String linesOf(List<Problem> problems) {
    return problems.stream()
        .limit(MOST_PROBLEMS)
        .map(problem -> problem.location() + ": " + problem.message())
        .collect(Collectors.joining("\n"));
  }
}
