package dev.inlay.internal.edit;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.text.Header;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import dev.inlay.whole.Seeds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.prefs.BackingStoreException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Gives the same random changes to {@link MutableContents} and to a real store, and compares the
 * results.
 */
class MutableContentsTest {
  private static final List<String> SECTIONS = List.of("a", "A", "b", "a.x", "a.X", "a.x.y", "b.x");
  private static final List<String> KEYS = List.of("k", "K", "k-1", "k1", "m");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "REG_FILE", "PROPERTIES", "PREFERENCES", "SQLITE"})
  void itForetellsAStoreWithoutHeaders(Scratch.Kind kind) throws BackingStoreException {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(
          kind == Scratch.Kind.PREFERENCES ? 10 : 30,
          seed -> new Trial(scratch.store(kind), new Random(seed), true).run(4));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"STANDARD", "WINDOWS", "PYTHON", "GIT", "DESKTOP", "SYSTEMD", "MYSQL", "PLAIN"})
  void itForetellsAnIniFile(String name) throws ReflectiveOperationException {
    var dialect = (IniDialect) IniDialect.class.getField(name).get(null);
    // The other dialects hide a repeated key or header from what a store reads.
    boolean showsRepeats = List.of("STANDARD", "GIT", "SYSTEMD", "MYSQL").contains(name);
    Seeds.forEach(
        40,
        seed -> {
          var random = new Random(seed);
          Path file = handWritten(random, name.equals("GIT"), showsRepeats);
          new Trial(Stores.ini(file, dialect), random, showsRepeats).run(3);
        });
  }

  private Path handWritten(Random random, boolean quotesSubsections, boolean repeats) {
    var text = new StringBuilder();
    int value = 0;
    for (String section : some(SECTIONS, random, repeats)) {
      String header = quotesSubsections ? section.replaceFirst("\\.(.*)", " \"$1\"") : section;
      text.append('[').append(header).append("]\nfirst").append(value).append("=1\n");
      for (String key : some(KEYS, random, repeats)) {
        text.append(key).append("=old").append(value++).append('\n');
      }
      value++;
    }
    try {
      return Files.writeString(folder.resolve("user.ini"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> some(List<String> names, Random random, boolean repeats) {
    var all = new ArrayList<>(names);
    if (repeats) {
      all.addAll(names);
    }
    Collections.shuffle(all, random);
    return all.subList(0, random.nextInt(names.size()));
  }

  /** Some updates of one store. */
  private static final class Trial {
    private final Store store;
    private final Random random;
    private final boolean repeatsHeaders;
    private final List<StoreChange> changes = new ArrayList<>();
    private final List<String> picked = new ArrayList<>();
    private StoreContents before;
    private MutableContents working;

    Trial(Store store, Random random, boolean repeatsHeaders) {
      this.store = store;
      this.random = random;
      this.repeatsHeaders = repeatsHeaders;
    }

    void run(int updates) {
      for (int i = 0; i < updates; i++) {
        before = store.read();
        working = new MutableContents(before, store.location());
        compare(before);
        changes.clear();
        picked.clear();
        for (int n = random.nextInt(8); n >= 0; n--) {
          addChange();
        }
        compare(store.update(current -> changes));
      }
    }

    private void compare(StoreContents real) {
      StoreContents foretold = working.toContents();
      String story = headersOf(before) + " " + keysOf(before) + " after " + changes;
      assertWithMessage("%s", story).that(keysOf(foretold)).isEqualTo(keysOf(real));
      assertWithMessage("%s", story).that(headersOf(foretold)).isEqualTo(headersOf(real));
    }

    private void addChange() {
      String section = section();
      Place place = placeIn(section);
      switch (random.nextInt(before.hasOrderedSections() ? 9 : 8)) {
        case 0, 1, 2 -> put(place);
        case 3 -> add(new StoreChange.Remove(place.header().encoded(), place.key()));
        case 4 -> add(new StoreChange.AddSection(section));
        case 5 -> removeSection(section);
        case 6, 7 -> {
          Place to = placeIn(random.nextBoolean() ? section : section());
          add(
              new StoreChange.Move(
                  place.header().encoded(), place.key(), to.header().encoded(), to.key()));
          add(new StoreChange.Remove(place.header().encoded(), place.key()));
          put(to);
        }
        default -> add(new StoreChange.Move(section, "", section(), ""));
      }
    }

    /** Trees differ in whether a section outlasts the last one below it, so both go. */
    private void removeSection(String section) {
      add(new StoreChange.RemoveSection(section));
      if (before.layout() == Layout.TREE && section.contains(before.separator())) {
        removeSection(section.substring(0, section.lastIndexOf(before.separator())));
      }
    }

    private void put(Place place) {
      String text = "new" + random.nextInt(1000);
      boolean isList = random.nextInt(4) == 0;
      add(
          new StoreChange.Put(
              place.header().encoded(),
              place.key(),
              isList ? StoreValue.ofItems(List.of(text)) : StoreValue.ofText(text),
              isList ? Form.TEXT_LIST : Form.TEXT,
              ""));
    }

    private void add(StoreChange change) {
      changes.add(change);
      working.apply(change);
    }

    private Place placeIn(String section) {
      String key = KEYS.get(random.nextInt(KEYS.size()));
      return before.layout() == Layout.FLAT
          ? new Place(Header.of(""), section + "." + key)
          : new Place(Header.decode(section), key);
    }

    /** Picks a name, or for a list one of its headers or the next. */
    private String section() {
      String name = SECTIONS.get(random.nextInt(SECTIONS.size())).replace(".", before.separator());
      if (!before.hasOrderedSections()) {
        return name;
      }
      // Contents do not tell whether a file would take a new spelling for a section that it has.
      List<String> headers = working.toContents().sections();
      List<String> twins = new ArrayList<>(before.sections());
      twins.addAll(picked);
      twins.removeIf(header -> !header.equalsIgnoreCase(name) || !before.ignoresCase());
      String spelled = twins.isEmpty() || twins.contains(name) ? name : twins.get(0);
      picked.add(spelled);
      return repeatsHeaders && isList(name)
          ? spelled + "\n" + random.nextInt(Collections.frequency(headers, spelled) + 1)
          : spelled;
    }

    /** Changes name the headers of a list one by one, and those of any other section as one. */
    private static boolean isList(String section) {
      return section.startsWith("b");
    }

    /** Lists the keys with their values. In a file, their order within a section counts. */
    private static List<String> keysOf(StoreContents contents) {
      var keys = new ArrayList<String>();
      for (StoreEntry entry : contents.entries()) {
        String header = entry.section() + (isList(entry.section()) ? "#" + entry.occurrence() : "");
        String name = header + " " + entry.key();
        keys.add(comparable(name, contents) + "=" + entry.value(Form.TEXT_LIST).text());
      }
      keys.sort(
          Comparator.comparing(key -> contents.hasOrderedSections() ? key.split(" ", 2)[0] : key));
      return keys;
    }

    /** Lists the headers of a file, or else all sections that exist or that others imply. */
    private static List<String> headersOf(StoreContents contents) {
      if (contents.hasOrderedSections()) {
        return contents.sections().stream().map(name -> comparable(name, contents)).toList();
      }
      Set<String> names = new TreeSet<>();
      var found = new ArrayList<>(contents.sections());
      for (StoreEntry entry : contents.entries()) {
        boolean isFlat = contents.layout() == Layout.FLAT;
        found.add(isFlat ? parentOf(entry.key(), contents) : entry.section());
      }
      for (String name : found) {
        while (!name.isEmpty()) {
          names.add(comparable(name, contents));
          name = contents.layout() == Layout.TREE ? parentOf(name, contents) : "";
        }
      }
      return List.copyOf(names);
    }

    private static String parentOf(String name, StoreContents contents) {
      return name.substring(0, Math.max(0, name.lastIndexOf(contents.separator())));
    }

    private static String comparable(String name, StoreContents contents) {
      return contents.ignoresCase() ? name.toLowerCase(Locale.ROOT) : name;
    }
  }
}
