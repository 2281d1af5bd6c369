package dev.inlay.internal.swing.draft;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a configuration, with the changes that the user has made to it and not yet applied. */
public sealed interface Draft permits Field, Group {
  Caption caption();

  /** Returns true if the application wants any of it to be seen. */
  boolean isShown();

  /** Returns the path of the page that the application has declared for it. */
  Optional<String> page();

  /** Returns false while a switch that it depends on is off. */
  boolean isEnabled();

  boolean isModified();

  /** Returns why the user's changes here and below are refused. */
  Stream<String> refusals();

  /** Returns the settings here and below. */
  Stream<Field> allFields();

  /** Marks it as one of the values that break a rule together. Null takes the mark away. */
  void blame(@Nullable String reason);

  /** Forgets the changes. */
  void revert();
}
