package dev.inlay.internal.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One watch's subscription to the events of some folders. All subscriptions share one {@link
 * WatchService} and its thread, since Linux gives a user only 128 by default.
 */
public final class FolderEvents {
  /** Its monitor also guards the contents of each source. */
  private static final Map<FileSystem, Source> SOURCES = new HashMap<>();

  private final Source source;
  private final Consumer<@Nullable Object> listener;
  private Set<WatchKey> keys = Set.of();

  private FolderEvents(Source source, Consumer<@Nullable Object> listener) {
    this.source = source;
    this.listener = listener;
  }

  /**
   * Subscribes to no folder yet. Returns null if the system cannot provide a watch service.
   *
   * @param listener gets the name of each file that changed, or null if that is not known; it must
   *     not block
   */
  public static @Nullable FolderEvents open(
      FileSystem system, Consumer<@Nullable Object> listener) {
    synchronized (SOURCES) {
      Source source = SOURCES.get(system);
      if (source == null) {
        try {
          source = new Source(system, system.newWatchService());
        } catch (IOException | UnsupportedOperationException e) {
          return null;
        }
        SOURCES.put(system, source);
        var thread = new Thread(null, source::deliver, "inlay-watch folders", 0, false);
        thread.setDaemon(true);
        thread.start();
      }
      source.users++;
      return new FolderEvents(source, listener);
    }
  }

  /** Listens to these folders and no others, and returns true if each of them allows that. */
  public boolean listenTo(Set<Path> folders) {
    var current = new HashSet<WatchKey>();
    boolean complete = true;
    for (Path folder : folders) {
      try {
        current.add(folder.register(source.service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY));
      } catch (IOException | ClosedWatchServiceException e) {
        complete = false;
      }
    }
    synchronized (SOURCES) {
      for (WatchKey key : current) {
        source.subscribersByKey.computeIfAbsent(key, unused -> new HashSet<>()).add(this);
        complete &= key.isValid(); // Its last user may just have left it.
      }
      for (WatchKey key : keys) {
        Set<FolderEvents> subscribers = requireNonNull(source.subscribersByKey.get(key));
        if (!current.contains(key) && subscribers.remove(this) && subscribers.isEmpty()) {
          source.subscribersByKey.remove(key);
          key.cancel();
        }
      }
    }
    keys = current;
    return complete;
  }

  /** Ends the subscription. To be called once. */
  public void close() {
    listenTo(Set.of());
    synchronized (SOURCES) {
      if (--source.users > 0) {
        return;
      }
      SOURCES.remove(source.system);
    }
    try {
      source.service.close();
    } catch (IOException e) {
      // A subscription throws nothing, and nothing more can be freed.
    }
  }

  private static final class Source {
    final FileSystem system;
    final WatchService service;
    final Map<WatchKey, Set<FolderEvents>> subscribersByKey = new HashMap<>();
    int users;

    Source(FileSystem system, WatchService service) {
      this.system = system;
      this.service = service;
    }

    void deliver() {
      try {
        while (true) {
          deliver(service.take());
        }
      } catch (ClosedWatchServiceException | InterruptedException e) {
        // The last subscriber is gone, or a container is stopping the application.
      }
    }

    private void deliver(WatchKey key) {
      List<WatchEvent<?>> events = key.pollEvents();
      boolean folderIsGone = !key.reset();
      synchronized (SOURCES) {
        for (FolderEvents subscriber : subscribersByKey.getOrDefault(key, Set.of())) {
          events.forEach(event -> subscriber.listener.accept(event.context()));
          if (folderIsGone) {
            subscriber.listener.accept(null);
          }
        }
      }
    }
  }
}
