package dev.inlay.internal.swing.draft;

import static java.lang.System.Logger.Level.WARNING;

import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.Word;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;

/** Finds the keys of a bundle that name nothing. A misspelled one would only show as English. */
public final class BundleKeys {
  private static final String CHOICE = ".choice.";

  /** What has been logged of each bundle. An application makes a new panel for each window. */
  private static final Map<ResourceBundle, Set<String>> LOGGED = new WeakHashMap<>();

  private final Set<String> known = new HashSet<>();

  /** The starts of the keys of those choices that only the running Java can list. */
  private final Set<String> openChoices = new HashSet<>();

  private BundleKeys(Section root) {
    List.of(Word.values()).forEach(word -> known.add(word.key()));
    collect(root);
    // These pages exist without being declared.
    addPage("General");
    root.groups().forEach(group -> addPage(group.declaredLabel()));
  }

  /** Logs the unknown keys that have not been logged before. */
  public static void logUnknown(ResourceBundle bundle, Section root) {
    var unknown = new TreeSet<>(bundle.keySet());
    unknown.removeIf(new BundleKeys(root)::isKnown);
    synchronized (LOGGED) {
      Set<String> logged = LOGGED.computeIfAbsent(bundle, unused -> new HashSet<>());
      unknown.removeAll(logged);
      logged.addAll(unknown);
    }
    if (!unknown.isEmpty()) {
      System.getLogger("dev.inlay")
          .log(
              WARNING,
              "the settings window has no use for these keys of its bundle: "
                  + String.join(", ", unknown));
    }
  }

  private boolean isKnown(String key) {
    return known.contains(key) || openChoices.stream().anyMatch(key::startsWith);
  }

  private void collect(Draft draft) {
    String path = draft.caption().path();
    Collections.addAll(known, path + ".label", path + ".description");
    draft.page().ifPresent(this::addPage);
    if (draft instanceof Field field) {
      SettingInfo info = field.info();
      info.choices().forEach(choice -> known.add(path + CHOICE + choice));
      if (Catalog.lists(info.type())) {
        openChoices.add(path + CHOICE);
      }
    } else if (draft instanceof Entries entries) {
      entries.keyChoices().forEach(key -> known.add(path + CHOICE + key));
      entries.blank().children().forEach(this::collect);
    } else if (draft instanceof Section section) {
      section.children().forEach(this::collect);
    }
  }

  private void addPage(String path) {
    known.add("page." + path);
    if (path.contains("/")) {
      addPage(path.substring(0, path.lastIndexOf('/')));
    }
  }
}
