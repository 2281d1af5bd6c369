package dev.inlay.whole;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Reads and fills a store without the help of a declaration.
 *
 * @param application the name of the configuration, which some stores give to the root's section
 */
public record Hand(String application) {
  Store write(Store store, String... lines) {
    return write(store, List.of(lines));
  }

  /**
   * Replaces all that a store holds.
   *
   * @param lines each a value, as in {@code tls.level=1}, or the name of a section
   */
  public Store write(Store store, List<String> lines) {
    return write(store, lines, false);
  }

  /** Does the same, and if asked to, puts each value in the root under its full name. */
  public Store write(Store store, List<String> lines, boolean inRoot) {
    store.update(
        old -> {
          var changes = new ArrayList<StoreChange>();
          old.entries().forEach(e -> changes.add(new StoreChange.Remove(e.section(), e.key())));
          old.sections().stream()
              .filter(section -> !section.isEmpty())
              .sorted(Comparator.comparingInt(String::length).reversed())
              .forEach(section -> changes.add(new StoreChange.RemoveSection(section)));
          lines.forEach(line -> changes.add(change(line, old, inRoot)));
          return changes;
        });
    return store;
  }

  /** Returns the values of a store in the form that {@link #write} takes. */
  public List<String> read(Store store) {
    StoreContents contents = store.read();
    return contents.entries().stream()
        .map(
            entry -> {
              boolean isRoot = entry.section().equals(rootOf(contents));
              String section = entry.section().replace(contents.separator(), ".");
              String text = entry.value(StoreValue.Form.TEXT).text();
              return (isRoot ? "" : section + ".") + entry.key() + "=" + text;
            })
        .toList();
  }

  private StoreChange change(String line, StoreContents naming, boolean inRoot) {
    String[] parts = line.split("=", 2);
    if (parts.length == 1) {
      return new StoreChange.AddSection(line.replace(".", naming.separator()));
    }
    int dot = inRoot || naming.layout() == Layout.FLAT ? -1 : parts[0].lastIndexOf('.');
    String section =
        dot < 0 ? rootOf(naming) : line.substring(0, dot).replace(".", naming.separator());
    return new StoreChange.Put(
        section,
        parts[0].substring(dot + 1),
        StoreValue.ofText(parts[1]),
        StoreValue.Form.TEXT,
        "");
  }

  private String rootOf(StoreContents naming) {
    return switch (naming.layout()) {
      case NAMED_ROOT -> application;
      case INHERITED_ROOT -> "DEFAULT";
      default -> "";
    };
  }
}
