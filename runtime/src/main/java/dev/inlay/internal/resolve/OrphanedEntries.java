package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.CutNames;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredNode;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Resolved;
import dev.inlay.store.Layers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises entries that an administrator has withdrawn while the user still has a value in them.
 * The defaults may have had {@code [server.a] host = x}, and the user {@code [server.a] port = 1}.
 * Once the defaults drop that server, the user's section lacks its required host. It is then left
 * out with a warning, and does not stop the program.
 */
final class OrphanedEntries {
  private OrphanedEntries() {}

  /**
   * Returns true if an incomplete entry may be an orphan. While the program runs, an entry that the
   * user has just begun or spoiled is none. A lenient program keeps any entry, and asks for the
   * value.
   */
  static boolean mayBeOrphan(Overlay entry, Layers layers, @Nullable Resolved previous) {
    if (entry.listOwner == null && hasOnlyCutNames(entry)) {
      return true;
    }
    if (layers.isLenient() || entry.listOwner != null || !entry.isUsersAlone()) {
      return false;
    }
    if (previous == null) {
      return entry.stores.stream().anyMatch(store -> store.layer() != Layer.USER);
    }
    Resolved before = previous.find(entry.address);
    return before != null
        && (before.isOrphaned()
            || before
                .settings()
                .map(setting -> setting.winner().layer())
                .anyMatch(layer -> layer != Layer.USER && layer != Layer.APPLICATION_DEFAULT));
  }

  /** Returns true if the entry would not exist if {@linkplain CutNames cut names} were unknown. */
  private static boolean hasOnlyCutNames(Overlay entry) {
    for (StoredNode found : entry.found) {
      if (found instanceof StoredSection node && !CutNames.areAllThatMake(node)) {
        return false;
      }
    }
    return true;
  }

  static Problem warning(Overlay entry, Address lacking) {
    int user =
        IntStream.range(0, entry.found.length)
            .filter(i -> entry.found[i] != null)
            .findFirst()
            .orElseThrow();
    StoredKey key = requireNonNull(entry.section(user)).firstKey();
    if (hasOnlyCutNames(entry)) {
      StoreEntry cut = requireNonNull(key).entry();
      String reason = CutNameCheck.incomplete(Messages.oneLine(lacking.name()));
      return Problem.warning(cut.location(), Messages.unknownKey(cut, reason));
    }
    return Problem.warning(
        Candidate.at(entry.stores.get(user), key).origin().location(),
        Messages.oneLine(entry.address.name())
            + ": kept but not used, since "
            + Messages.oneLine(lacking.name())
            + " has no value, as when an administrator withdraws an entry; give it one, or remove the entry");
  }
}
