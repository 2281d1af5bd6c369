package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.Problem;
import dev.inlay.internal.match.EntryTable;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lets a variable reach an entry such as {@code db-main}, which it can only spell {@code DB_MAIN}.
 */
final class VariableEntries {
  private VariableEntries() {}

  /** Returns the entries of the environment under the names that other stores have for them. */
  static EntryTable<StoredNode> renamed(
      int environment,
      List<@Nullable EntryTable<StoredNode>> tables,
      Overlay container,
      List<Problem> problems) {
    EntryTable<StoredNode> own = requireNonNull(tables.get(environment));
    var others = new ArrayList<>(tables);
    others.remove(environment);
    others.removeIf(Objects::isNull);
    var renamed = new EntryTable<StoredNode>();
    for (String name : own.names()) {
      Set<String> meant = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      if (name.contains("_")
          && others.stream().allMatch(table -> requireNonNull(table).get(name) == null)) {
        others.stream()
            .flatMap(table -> requireNonNull(table).names().stream())
            .filter(other -> isSpelledAs(other, name) && own.get(other) == null)
            .forEach(meant::add);
      }
      if (meant.size() > 1) {
        problems.add(
            Problem.warning(
                container.stores.get(environment).location(),
                container.address.entry(name).name()
                    + ": is an entry of its own, since it could mean "
                    + Messages.oneLine(String.join(" or ", meant))
                    + "; use a system property to name one"));
      }
      renamed.put(meant.size() == 1 ? meant.iterator().next() : name, own.exact(name));
    }
    return renamed;
  }

  private static boolean isSpelledAs(String name, String variable) {
    return Names.variable(name).equalsIgnoreCase(variable)
        || Names.variable(Names.fold(name)).equalsIgnoreCase(variable);
  }
}
