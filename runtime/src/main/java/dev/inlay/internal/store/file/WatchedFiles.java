package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.Subscription;
import dev.inlay.internal.file.Links;
import dev.inlay.internal.watch.FolderEvents;
import dev.inlay.internal.watch.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Files under watch. They are compared at intervals, which works on every file system; events from
 * their folders only bring the next comparison forward.
 */
final class WatchedFiles implements Watch.Subject {
  /**
   * When a change counts as complete.
   *
   * @param quiet how long the files must stay the same
   * @param longest when files that never do are reported anyway
   */
  private record Patience(Duration quiet, Duration longest) {
    static final Patience USUAL = new Patience(Duration.ofMillis(200), Duration.ofSeconds(3));
    static final Patience AFTER_LOSS = new Patience(Settling.QUIET, Duration.ofSeconds(10));
  }

  /** Even while the folder reports events, the files are read in full once in this many checks. */
  private static final int LOOKS_PER_READ = 30;

  private final Path root;
  private final Supplier<List<Path>> files;
  private final SettledFiles settled;
  private @Nullable FolderEvents events;

  /** The names that an event must have to matter, or null if any may. */
  private volatile @Nullable Set<Path> names;

  /** How many more checks may compare only the files' attributes. */
  private final AtomicInteger quickLooks = new AtomicInteger();

  private FileStamps latest = FileStamps.NONE;
  private long changedAt;

  /** What was last reported, while a change is settling. */
  private @Nullable FileStamps reported;

  private long unsettledSince;

  private WatchedFiles(Path root, Supplier<List<Path>> files, SettledFiles settled) {
    this.root = root;
    this.files = files;
    this.settled = settled;
  }

  static Subscription watchFile(Path file, SettledFiles settled, Runnable listener) {
    return watchFolder(file, () -> List.of(file), settled, listener);
  }

  /** Watches whichever files the supplier finds in the folder at the time. */
  static Subscription watchFolder(
      Path folder, Supplier<List<Path>> files, SettledFiles settled, Runnable listener) {
    return Watch.start(
        folder.toString(), Watch.POLL_INTERVAL, new WatchedFiles(folder, files, settled), listener);
  }

  @Override
  public void begin(Watch watch) {
    events =
        FolderEvents.open(
            root.getFileSystem(),
            name -> {
              Set<Path> relevant = names;
              if (name == null || relevant == null || relevant.contains(name)) {
                quickLooks.set(0);
                watch.lookSoon();
              }
            });
    latest = stamps(true);
  }

  @Override
  public Watch.Finding look() {
    boolean thorough = quickLooks.getAndDecrement() <= 0 || reported != null;
    // Most standard files are absent, and Files.exists finds that without throwing an exception.
    if (!thorough && latest.stamps().isEmpty() && !Files.exists(root)) {
      return Watch.Finding.NOTHING;
    }
    FileStamps stamps = stamps(thorough);
    long now = System.nanoTime();
    if (!stamps.equals(latest)) {
      if (reported == null) {
        reported = latest;
        unsettledSince = now;
      }
      latest = stamps;
      changedAt = now;
    }
    if (reported == null) {
      return Watch.Finding.NOTHING;
    }
    boolean isLoss = latest.mayBeUnfinishedSince(reported);
    Patience patience = isLoss ? Patience.AFTER_LOSS : Patience.USUAL;
    if (now - changedAt < patience.quiet.toNanos()
        && now - unsettledSince < patience.longest.toNanos()) {
      return Watch.Finding.UNSETTLED;
    }
    if (isLoss) {
      settled.accept(latest.sizes());
    }
    reported = null;
    return Watch.Finding.CHANGED;
  }

  private FileStamps stamps(boolean thorough) {
    try {
      List<Path> present = files.get();
      if (thorough) {
        listen(present);
      }
      return FileStamps.of(present, thorough ? FileStamps.NONE : latest);
    } catch (ConfigException e) {
      return FileStamps.unlisted(root, e);
    }
  }

  /** Moves the registrations to wherever folders and links now lead. */
  private void listen(List<Path> present) {
    quickLooks.set(LOOKS_PER_READ);
    boolean isFolder = !present.contains(root);
    boolean anyName = isFolder && Files.isDirectory(root);
    // Never a folder that stands in a file's place: Windows keeps a watched folder's name taken.
    var folders = new HashSet<>(List.of(nearestFolder(isFolder ? root : root.resolveSibling(""))));
    for (Path file : present) {
      try {
        Path target = Links.follow(file);
        anyName |= !target.equals(file.toAbsolutePath());
        folders.add(nearestFolder(target.resolveSibling("")));
      } catch (IOException e) {
        // A loop of links leads to no folder.
      }
    }
    var steps = new HashSet<Path>();
    root.toAbsolutePath().forEach(steps::add);
    names = anyName ? null : steps;
    if (events == null || !events.listenTo(folders)) {
      quickLooks.set(0);
    }
  }

  private static Path nearestFolder(Path path) {
    Path folder = path.toAbsolutePath();
    Path parent = folder.getParent();
    return parent == null || Files.isDirectory(folder) ? folder : nearestFolder(parent);
  }

  @Override
  public void end() {
    if (events != null) {
      events.close();
    }
  }
}
