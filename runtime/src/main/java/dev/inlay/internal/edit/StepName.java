package dev.inlay.internal.edit;

import dev.inlay.StoreContents;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A full name in a migration, in the forms by which it is compared with others.
 *
 * <p>A declared name may be spelled with any case, dashes, underscores and spaces. The name of an
 * entry is the user's own, so {@code server.db-1.host} and {@code server.db1.host} match in neither
 * form.
 *
 * @param setting what the name means today, perhaps as a former name, if it means a setting
 * @param loose is equal for the names that a look-up takes for each other
 * @param strict also tells entries apart by their case, if the store does
 */
record StepName(String text, @Nullable Address setting, List<String> loose, List<String> strict) {
  static StepName ofKey(MatchedStore store, String name) {
    NameMatch match = FlatNames.key(store.schema(), name);
    return match != null && match.address().member().isSetting()
        ? of(store, name, match.address(), match)
        : of(store, name, null, FlatNames.section(store.schema(), sectionOf(name)));
  }

  static StepName ofSection(MatchedStore store, String name) {
    return of(store, name, null, FlatNames.section(store.schema(), name));
  }

  private static StepName of(
      MatchedStore store, String name, @Nullable Address setting, @Nullable NameMatch match) {
    StoreContents contents = store.contents();
    var loose = new ArrayList<>(List.of(Names.normalize(name)));
    var strict = new ArrayList<>(loose);
    for (NameMatch step = match; step != null; step = step.parent()) {
      Address at = step.address();
      if (at.isEntry() && at.parent().member().hasNamedEntries()) {
        boolean heedsCase =
            contents.hasExactNames() && !(at.member().isSetting() && contents.ignoresCase());
        loose.add(Names.fold(at.key()));
        strict.add(
            heedsCase || at.parent().member().keyType() != null ? at.key() : Names.fold(at.key()));
      }
    }
    return new StepName(name, setting, List.copyOf(loose), List.copyOf(strict));
  }

  /** Returns a full name up to its last dot. */
  static String sectionOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
  }

  String section() {
    return sectionOf(text);
  }

  String key() {
    return text.substring(text.lastIndexOf('.') + 1);
  }

  /** Returns the setting whose present name has exactly these parts, if there is one. */
  @Nullable Address declared() {
    return setting != null && Names.normalize(setting.name()).equals(Names.normalize(text))
        ? setting
        : null;
  }
}
