package dev.inlay.internal.swing.draft;

import dev.inlay.Setting;
import dev.inlay.Settings;

/** Edits that are begun and then abandoned, which leaves every store as it was. */
final class Rehearsal {
  /** Ends an edit without a save. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private Rehearsal() {}

  /** Finds the default that would answer, which may be an administrator's or a computed one. */
  static String textAfterReset(Settings settings, Setting<?> setting) {
    var text = new StringBuilder();
    run(
        settings,
        () -> {
          setting.reset();
          text.append(setting.text());
        });
    return text.toString();
  }

  /** Runs steps that write, and then read what would come of it. */
  static void run(Settings settings, Runnable steps) {
    try {
      settings.edit(
          () -> {
            steps.run();
            throw new Abandoned();
          });
    } catch (Abandoned asPlanned) {
      // The steps have read what they wanted.
    }
  }
}
