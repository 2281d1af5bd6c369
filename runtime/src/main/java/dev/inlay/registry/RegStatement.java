package dev.inlay.registry;

import org.jspecify.annotations.Nullable;

/** One line of a .reg file, or the several lines of one value. */
sealed interface RegStatement {
  /** Returns the text as the file has it, with its line end. */
  String text();

  /** A blank line, a comment, or a line that is not understood. */
  record Other(String text) implements RegStatement {}

  /** A marker of a merge conflict, such as {@code =======}. */
  record ConflictMarker(String text) implements RegStatement {}

  /**
   * {@code [key]}, or {@code [-key]}, which deletes a tree.
   *
   * @param path null if it is not understood
   */
  record Header(String text, @Nullable RegistryPath path, boolean deletes)
      implements RegStatement {}

  /**
   * {@code "name"=data}, in three parts so that an edit can keep what is around the data.
   *
   * @param line the number of its first line, or 0 if it is new
   */
  record Assignment(String before, String spelling, String after, int line, String name, Data data)
      implements RegStatement {
    @Override
    public String text() {
      return before + spelling + after;
    }
  }

  /** What follows the equals sign. */
  sealed interface Data {}

  /** A value. */
  record Present(RegistryValue value) implements Data {}

  /** A minus sign, which deletes the value. */
  record Deleted() implements Data {}

  /** Something that is not understood, and why. */
  record Malformed(String cause) implements Data {}
}
