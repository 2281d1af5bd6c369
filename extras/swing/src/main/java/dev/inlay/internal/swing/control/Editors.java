package dev.inlay.internal.swing.control;

import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.draft.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The editors that an application has asked for, by a setting's name or by its type. */
public final class Editors {
  private final Map<String, Editor.Factory> byName = new HashMap<>();
  private final Map<String, Class<?>> namedTypes = new HashMap<>();
  private final Map<Class<?>, Editor.Factory> byType = new HashMap<>();

  public void put(String name, Class<?> type, Editor.Factory factory) {
    byName.put(name, factory);
    namedTypes.put(name, type);
  }

  public void put(Class<?> type, Editor.Factory factory) {
    byType.put(type, factory);
  }

  /** Returns a copy, which later additions leave alone. */
  public Editors copy() {
    var copy = new Editors();
    copy.byName.putAll(byName);
    copy.namedTypes.putAll(namedTypes);
    copy.byType.putAll(byType);
    return copy;
  }

  /**
   * Refuses a name that is no setting, or whose setting has another type.
   *
   * @throws IllegalArgumentException if there is such a name
   */
  public void requireAmong(Section root) {
    List<Field> declared = declaredIn(root).toList();
    namedTypes.forEach(
        (name, type) -> {
          Class<?> actual =
              declared.stream()
                  .filter(field -> field.caption().path().equals(name))
                  .findFirst()
                  .orElseThrow(() -> unknown(name, declared))
                  .info()
                  .type();
          if (actual != type) {
            throw new IllegalArgumentException(
                "the editor for \"%s\" edits a %s, but the setting holds a %s"
                    .formatted(name, type.getName(), actual.getName()));
          }
        });
  }

  /** An editor for a type knows nothing of secrets, and would show them. */
  Optional<Editor.Factory> of(Field field) {
    return Optional.ofNullable(byName.get(field.caption().path()))
        .or(() -> Optional.ofNullable(field.isSecret() ? null : byType.get(field.info().type())));
  }

  private static Stream<Field> declaredIn(Draft draft) {
    if (draft instanceof Field field) {
      return Stream.of(field);
    }
    Section section = draft instanceof Entries entries ? entries.blank() : (Section) draft;
    return section.children().flatMap(Editors::declaredIn);
  }

  private static IllegalArgumentException unknown(String name, List<Field> declared) {
    String key = keyOf(name);
    String advice =
        declared.stream()
            .map(field -> field.caption().path())
            .filter(path -> keyOf(path).equalsIgnoreCase(key))
            .findFirst()
            .map(path -> "did you mean \"" + path + "\"?")
            .orElse("give a full name, with * for the key of an entry or the number of an item");
    return new IllegalArgumentException(
        "there is an editor for \"" + name + "\", which is no setting; " + advice);
  }

  private static String keyOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
