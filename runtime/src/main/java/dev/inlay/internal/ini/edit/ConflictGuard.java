package dev.inlay.internal.ini.edit;

import dev.inlay.internal.ini.read.Conflicts;
import dev.inlay.internal.text.MergeConflict;
import dev.inlay.internal.text.Quoting;
import org.jspecify.annotations.Nullable;

/** Keeps edits out of unresolved merge conflicts, where no reader would use their result. */
record ConflictGuard(@Nullable Conflicts conflicts, Speller speller) {
  /** Refuses to change a line in a conflict. The subject is {@code "the key"} or the like. */
  void requireOutside(Line line, String subject, String name) {
    if (isInConflict(line)) {
      throw speller.refusal(
          subject + " " + Quoting.quote(name) + " is in a merge conflict; " + MergeConflict.REMEDY);
    }
  }

  /** Refuses to remove a header and its keys if that would remove only some conflict markers. */
  void requireRemovable(Line header) {
    Line last = header.endOfPart();
    requireOutside(header, "the section", header.name());
    if (isInConflict(last.next())) {
      requireOutside(last, "the section", header.name());
    }
  }

  /** Returns the anchor for a new key or header, or the end of the conflict that it is in. */
  Line moveOut(Line anchor, String name) {
    Line last = anchor;
    for (Line line = anchor; line != null && isInConflict(line); line = line.next()) {
      if (line.isHeader() || (line.next() == null && !closesConflict(line))) {
        requireOutside(line, "the place for", name);
      }
      last = line;
    }
    return last;
  }

  private boolean isInConflict(@Nullable Line line) {
    if (conflicts == null || line == null) {
      return false;
    }
    // A new line is in a conflict if the original line above it is, unless that one closes it.
    Line old = line;
    while (old.sourceEnd() == 0 && old.previous() != null) {
      old = old.above();
    }
    return conflicts.overlap(old.sourceStart(), old.sourceEnd())
        && (old.equals(line) || !closesConflict(old));
  }

  private static boolean closesConflict(Line line) {
    return line.text().startsWith(">>>>>>>");
  }
}
