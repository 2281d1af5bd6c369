package dev.inlay.internal.store;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.Subscription;
import dev.inlay.internal.reference.ReferringEntry;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The root of another store, with each key as a full name such as {@code network.port}.
 *
 * <p>The other store's sections are neither read nor changed, since a child node of a {@code
 * Preferences} node usually belongs to other code. Each that has keys draws a warning. An entry
 * without keys is kept as a .properties file keeps it, in a key such as {@code server.a.@section}.
 */
public final class FlatStore implements LimitedStore {
  /** Ends the warning about a section, by which {@code ignoreUnknown()} recognises it. */
  public static final String UNREAD_SECTION =
      ": section kept but not used, since a flat store has only full names outside any section";

  private static final String SECTION_MARK = ".@section";

  private final Store inner;

  /** Whether the other store has turned out to be flat by itself, so that nothing is translated. */
  private volatile boolean isFlatAlready;

  private FlatStore(Store inner) {
    this.inner = inner;
  }

  public static Store of(Store inner) {
    return new FlatStore(inner);
  }

  @Override
  public String location() {
    return inner.location();
  }

  @Override
  public StoreContents read() {
    return view(inner.read());
  }

  @Override
  public StoreContents update(Edit edit) {
    return view(
        inner.update(
            new Edit() {
              @Override
              public List<StoreChange> changes(StoreContents current) {
                StoreContents flat = view(current);
                return inRoot(keepingReferences(edit.changes(flat), flat), flat.entries());
              }

              @Override
              public boolean isConfidential() {
                return edit.isConfidential();
              }

              @Override
              public boolean mayStartAfresh() {
                return edit.mayStartAfresh();
              }
            }));
  }

  @Override
  public void requireHeld(List<StoreChange> changes) {
    if (inner instanceof LimitedStore limited) {
      limited.requireHeld(inRoot(changes, List.of()));
    }
  }

  @Override
  public Subscription watch(Runnable listener) {
    return inner.watch(listener);
  }

  private StoreContents view(StoreContents contents) {
    isFlatAlready = contents.layout() == Layout.FLAT;
    return flatten(contents);
  }

  private StoreContents flatten(StoreContents contents) {
    var fallbacks = new ArrayList<StoreContents>();
    for (StoreContents fallback : contents.fallbacks()) {
      fallbacks.add(flatten(fallback));
    }
    if (contents.layout() == Layout.FLAT) {
      return contents.withFallbacks(fallbacks);
    }
    if (contents.layout() == Layout.NAMED_ROOT || contents.layout() == Layout.INHERITED_ROOT) {
      throw new ConfigException(
          location(),
          "cannot be flat, since its format has no keys outside a section;"
              + " choose a dialect that has, such as STANDARD or PLAIN");
    }
    var entries = new ArrayList<StoreEntry>();
    var marked = new LinkedHashSet<String>();
    var unread = new HashSet<String>();
    var problems = new ArrayList<>(contents.problems());
    for (StoreEntry entry : contents.entries()) {
      String key = entry.key();
      if (!entry.section().isEmpty()) {
        if (unread.add(entry.section())) {
          problems.add(
              Problem.warning(entry.location(), Quoting.quote(entry.section()) + UNREAD_SECTION));
        }
      } else if (key.endsWith(SECTION_MARK)) {
        marked.add(key.substring(0, key.length() - SECTION_MARK.length()));
      } else {
        entries.add(entry);
      }
    }
    return contents
        .withEntries(entries, List.copyOf(marked))
        .withProblems(problems)
        .withFallbacks(fallbacks)
        .flattened();
  }

  /**
   * Leaves out each put that would replace a moved {@code ${reference}} by what it stands for. An
   * item of a flat list moves key by key, and a file that has references has moved the line
   * already.
   */
  private List<StoreChange> keepingReferences(List<StoreChange> changes, StoreContents current) {
    var referring = new HashMap<String, StoreEntry>();
    current.entries().stream()
        .filter(ReferringEntry.class::isInstance)
        .forEach(entry -> referring.put(entry.key(), entry));
    var kept = new ArrayList<StoreChange>();
    var moved = new HashMap<String, StoreEntry>();
    for (StoreChange change : changes) {
      if (change instanceof StoreChange.Move move) {
        moved.compute(move.newKey(), (key, earlier) -> referring.remove(move.key()));
      } else if (change instanceof Put put) {
        StoreEntry source = moved.remove(put.key());
        if (source != null && readsAs(source, put)) {
          requireHeld(List.of(put)); // A file ignores a move to a name that it cannot hold.
          referring.put(put.key(), source);
          continue;
        }
        referring.remove(put.key());
      }
      kept.add(change);
    }
    return kept;
  }

  private static boolean readsAs(StoreEntry entry, Put put) {
    try {
      return entry.value(put.form()).equals(put.value());
    } catch (ConfigException brokenReference) {
      return false;
    }
  }

  /** Translates changes into changes of the root's keys, given the entries that they start from. */
  private List<StoreChange> inRoot(List<StoreChange> changes, List<StoreEntry> entries) {
    if (isFlatAlready) {
      return changes;
    }
    Set<String> keys = new LinkedHashSet<>();
    entries.forEach(entry -> keys.add(entry.key()));
    var translated = new ArrayList<StoreChange>();
    for (StoreChange change : changes) {
      String section = change.section();
      if (change instanceof Put put) {
        translated.add(inRoot(put));
        keys.add(fullName(section, put.key()));
      } else if (change instanceof StoreChange.Suggest suggest) {
        translated.add(new StoreChange.Suggest(inRoot(suggest.example())));
      } else if (change instanceof StoreChange.Remove remove) {
        translated.add(new StoreChange.Remove("", fullName(section, remove.key())));
        keys.remove(fullName(section, remove.key()));
      } else if (change instanceof StoreChange.Move move) {
        String newName = fullName(move.newSection(), move.newKey());
        translated.add(new StoreChange.Move("", fullName(section, move.key()), "", newName));
      } else if (change instanceof StoreChange.RemoveSection) {
        translated.add(new StoreChange.Remove("", section + SECTION_MARK));
        keys.stream()
            .filter(key -> key.substring(0, Math.max(0, key.lastIndexOf('.'))).equals(section))
            .forEach(key -> translated.add(new StoreChange.Remove("", key)));
      } else if (!section.isEmpty()) {
        translated.add(
            new Put("", section + SECTION_MARK, StoreValue.ofText(""), StoreValue.Form.TEXT, ""));
      }
    }
    return translated;
  }

  private Put inRoot(Put put) {
    String name = fullName(put.section(), put.key());
    if (name.endsWith(SECTION_MARK)) {
      throw new ConfigException(location(), "cannot hold the key " + Quoting.quote(name));
    }
    return new Put("", name, put.value(), put.form(), put.description());
  }

  private static String fullName(String section, String key) {
    return section.isEmpty() ? key : section + "." + key;
  }
}
