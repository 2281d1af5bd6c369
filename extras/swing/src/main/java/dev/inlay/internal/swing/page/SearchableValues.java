package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.control.Controls;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Column;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives what a search can find of a setting's value and of its choices. A secret gives nothing. */
final class SearchableValues implements Function<Field, String> {
  private final Controls controls;

  /** How each setting is worded, by its path, which the entries of a group have in common. */
  private final Map<String, Column> columns = new HashMap<>();

  SearchableValues(Controls controls) {
    this.controls = controls;
  }

  @Override
  public String apply(Field field) {
    if (field.isSecret() || field.info().type() == Boolean.class) {
      return ""; // A check box shows no "true" or "yes" that a match could point at.
    }
    Column column =
        columns.computeIfAbsent(field.caption().path(), path -> controls.columnOf(field, ""));
    return Stream.concat(Stream.of(field.typedText()), field.info().choices().stream())
        .map(text -> text + " " + column.shown(text))
        .collect(Collectors.joining(" "));
  }
}
