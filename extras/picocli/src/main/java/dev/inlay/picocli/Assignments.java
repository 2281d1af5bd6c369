package dev.inlay.picocli;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names and values of one {@code set}, which are saved all or nothing. */
final class Assignments {
  /** A name and its value, which with {@code isItem} is one item of the list. */
  private record Pair(String name, String text, boolean isItem) {}

  private final Settings settings;
  private final @Nullable ItemChange itemChange;
  private final Function<String, ConfigException> unknown;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  /**
   * Begins without any pair.
   *
   * @param itemChange what is done to each list that is named, or null if lists are replaced
   * @param unknown words the refusal of a name that nothing declares
   */
  Assignments(
      Settings settings,
      @Nullable ItemChange itemChange,
      Function<String, ConfigException> unknown) {
    this.settings = settings;
    this.itemChange = itemChange;
    this.unknown = unknown;
  }

  void add(String name, String text) {
    boolean isItem = itemChange != null && declaration(name).info().isList();
    if (!isItem) {
      pairs.removeIf(earlier -> earlier.name().equals(name));
    }
    pairs.add(new Pair(name, text, isItem));
  }

  List<String> names() {
    return pairs.stream().map(Pair::name).toList();
  }

  /** Returns what the user should know once the change is saved. */
  List<String> notices() {
    return notices;
  }

  void apply() {
    if (itemChange != null && pairs.stream().noneMatch(Pair::isItem)) {
      throw new ConfigException(
          pairs.get(0).name(), "is not a list, so leave out " + itemChange.option());
    }
    if (pairs.stream().anyMatch(pair -> pair.isItem() && settings.find(pair.name()).isEmpty())) {
      settings.reload(); // Another writer may have created the list's entry.
    }
    Runnable edit = () -> settings.edit(() -> pairs.forEach(this::apply));
    pairs.stream()
        .filter(Pair::isItem)
        .flatMap(pair -> settings.find(pair.name()).stream())
        .findFirst()
        .ifPresentOrElse(list -> runWithinUpdate(list, edit), edit);
  }

  /**
   * Makes an edit see the stored lists, and keeps other writers out until it is saved. Under {@code
   * saveAfter} only an update does that: an edit alone works on the values as they were last read.
   */
  private <T> void runWithinUpdate(Setting<T> list, Runnable edit) {
    list.update(
        before -> {
          var after = new ArrayList<T>();
          settings.edit(
              () -> {
                edit.run();
                after.add(list.get()); // Only inside an edit does a handle show its writes.
              });
          return after.get(0);
        });
  }

  private void apply(Pair pair) {
    if (itemChange == null || !pair.isItem()) {
      setText(pair.name(), pair.text());
      settings
          .find(pair.name())
          .flatMap(setting -> SplitWarning.about(setting, pair.text()))
          .ifPresent(warning -> notices.add(warning.toString()));
      return;
    }
    if (itemChange == ItemChange.ADD && settings.find(pair.name()).isEmpty()) {
      addInNewEntry(pair);
      return;
    }
    Setting<?> list = existing(pair.name());
    Optional<Problem> doubt = list.problem();
    if (!itemChange.applyTo(list, pair.text())) {
      notices.add(list.name() + ": has this item already");
    }
    // Saving puts doubtful items in quotes, which ends the warning before the user has seen it.
    if (doubt.isPresent() && list.problem().isEmpty()) {
      notices.add(doubt.get().toString());
    }
  }

  /** Creates the entry that a list lies in. The item follows those of the list's default. */
  private void addInNewEntry(Pair pair) {
    Setting<?> template = declaration(pair.name());
    if (template.text().isEmpty()) {
      setText(pair.name(), template.info().textOf(List.of(pair.text())));
    } else {
      setText(pair.name(), template.text());
      ItemChange.ADD.applyTo(existing(pair.name()), pair.text());
    }
  }

  private Setting<?> existing(String name) {
    return settings.find(name).orElseThrow(() -> unknown.apply(name));
  }

  private Setting<?> declaration(String name) {
    return Outline.declaration(settings, name).orElseThrow(() -> unknown.apply(name));
  }

  private void setText(String name, String text) {
    try {
      settings.setText(name, text);
    } catch (ConfigException e) {
      throw Outline.declaration(settings, name).isPresent() ? e : unknown.apply(name);
    }
  }
}
