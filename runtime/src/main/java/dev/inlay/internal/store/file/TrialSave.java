package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.AddSection;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a file can hold some names and values, by saving them in memory.
 *
 * <p>A copy of the real file gives the surest answer, but takes time in proportion to its size. So
 * the changes are first tried on an empty file of the same format. The copy is used only if the
 * empty file refuses them, since the real one may already have a name that could not be added, or
 * if they have non-ASCII text and the real file is not in Unicode.
 *
 * @param <D> the format's document
 */
final class TrialSave<D> {
  private final FileStore<D> store;

  /** The file as it was last read, or null if it did not exist. */
  final byte @Nullable [] bytes;

  /** The sections and keys that were accepted. A number or a boolean there needs no trial. */
  private final Set<List<String>> acceptedNames = ConcurrentHashMap.newKeySet();

  /** Null until some text beyond ASCII makes it matter. */
  private volatile @Nullable Boolean isUnicode;

  TrialSave(FileStore<D> store, byte @Nullable [] bytes) {
    this.store = store;
    this.bytes = bytes;
  }

  void requireHeld(List<StoreChange> changes) {
    List<StoreChange> additions = additionsIn(changes);
    if (additions.isEmpty()) {
      return;
    }
    boolean isLikeEmptyFile = additions.stream().allMatch(TrialSave::isAscii) || isUnicode();
    if (!isLikeEmptyFile || !accepts(store.documentOf(null), additions)) {
      store.apply(copyOfFile(), additions);
    }
    for (StoreChange change : changes) {
      if (change instanceof Put put) {
        acceptedNames.add(nameOf(put));
      }
    }
  }

  /** Returns what the changes add, in a form that does not depend on earlier, unsaved changes. */
  private List<StoreChange> additionsIn(List<StoreChange> changes) {
    var additions = new ArrayList<StoreChange>();
    for (StoreChange change : changes) {
      Header header = store.headerOf(change);
      if (change instanceof Put put && !isKnownToFit(put)) {
        additions.add(new Put(header.name(), put.key(), put.value(), put.form(), ""));
      } else if (change instanceof AddSection) {
        additions.add(new AddSection(header.name()));
        if (header.occurrence() > 0) {
          // A format that can repeat a header once can repeat it any number of times.
          additions.add(new AddSection(new Header(header.name(), 1).encoded()));
        }
      }
    }
    return additions;
  }

  private boolean isKnownToFit(Put put) {
    return switch (put.value().kind()) {
      case BOOLEAN, INT32, INT64 -> acceptedNames.contains(nameOf(put));
      case TEXT, BYTES, ITEMS, NONE -> false;
    };
  }

  private static List<String> nameOf(Put put) {
    return List.of(put.section(), put.key());
  }

  private static boolean isAscii(StoreChange change) {
    return Names.isAscii(change.section())
        && (!(change instanceof Put put) || (Names.isAscii(put.key()) && isAscii(put.value())));
  }

  private static boolean isAscii(StoreValue value) {
    return value.kind() == StoreValue.Kind.ITEMS
        ? value.items().stream().allMatch(Names::isAscii)
        : Names.isAscii(value.text());
  }

  private boolean isUnicode() {
    Boolean known = isUnicode;
    if (known == null) {
      known = accepts(copyOfFile(), List.of(store.unicodeProbe()));
      isUnicode = known;
    }
    return known;
  }

  /** A file that is damaged beyond reading is replaced by a new one before anything is saved. */
  private D copyOfFile() {
    try {
      return store.documentOf(bytes);
    } catch (ConfigException damaged) {
      return store.documentOf(null);
    }
  }

  private boolean accepts(D document, List<StoreChange> changes) {
    try {
      store.apply(document, changes);
      return true;
    } catch (ConfigException refusal) {
      return false;
    }
  }
}
