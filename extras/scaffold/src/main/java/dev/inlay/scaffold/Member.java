package dev.inlay.scaffold;

import java.util.List;
import java.util.Optional;

/** One getter to be declared, under its stored name. */
sealed interface Member {
  String name();

  String comment();

  /** One key. Without a default it is required, unless it may be absent. */
  record Setting(
      String name,
      String comment,
      TypeGuess type,
      boolean isSecret,
      Optional<String> defaultText,
      boolean mayBeAbsent)
      implements Member {}

  /** A list of values in keys such as {@code File1} and {@code File2}, where numbered is "1". */
  record NumberedKeys(
      String name, String comment, TypeGuess item, boolean isSecret, String numbered)
      implements Member {}

  /** A section whose keys are data. */
  record FreeKeys(String name, String comment, TypeGuess type, boolean isSecret)
      implements Member {}

  /** Sections with an interface. An inline one has no stored name, so its name is only a hint. */
  record Nested(
      String name, String comment, Count count, List<Member> members, Optional<String> numbered)
      implements Member {
    /** The hint for entries that have no word in common. */
    static final String NAMELESS = "entry";

    Nested(String name, String comment, Count count, List<Member> members) {
      this(name, comment, count, members, Optional.empty());
    }
  }

  /** How many sections a {@link Nested} stands for, and how they are told apart. */
  enum Count {
    ONE,
    LIST,
    MAP,
    INLINE_MAP
  }
}
