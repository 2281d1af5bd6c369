package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An open configuration: it reloads, saves, and publishes each new state to its readers. */
final class Live implements View {
  private final Sources sources;

  /** Orders reloads and edits. Readers never take it. */
  private final ReentrantLock lock = new ReentrantLock();

  private final List<BoundSection> sections = new ArrayList<>();
  private final AtomicInteger openWatches = new AtomicInteger();
  private volatile Resolved root;
  private volatile @Nullable Listeners listeners;

  /** The edit that the lock's holder is making. */
  private @Nullable Draft draft;

  Live(Sources sources) {
    this.sources = sources;
    root = sources.open();
  }

  Sources sources() {
    return sources;
  }

  @Override
  public @Nullable Resolved find(Address address) {
    return root.find(address);
  }

  @Override
  public Live live() {
    return this;
  }

  /** Fixed sections attach while the generated root is constructed. Entries come and go. */
  @Override
  public void attach(BoundSection section) {
    if (section.address().isFixed()) {
      sections.add(section);
      section.show(get(section.address()));
    }
  }

  @Override
  public <R> R edit(Address target, Function<Draft, R> body) {
    if (lock.isHeldByCurrentThread() && draft != null) {
      return draft.edit(target, body);
    }
    lock.lock();
    try {
      // Read before the user's store is locked: another layer may share its database.
      List<Reading> arrived = readOtherLayers();
      Draft.requireUnlocked(this, target);
      return save(target, arrived, body);
    } finally {
      release();
    }
  }

  /** Reads some stores again, and tells whether there is now no error. */
  boolean reload(List<Source> stale) {
    requireNoEdit("reload");
    lock.lock();
    try {
      read(stale);
      return !Sources.hasError(sources.problems());
    } finally {
      release();
    }
  }

  Subscription watch() {
    requireNoEdit("watch");
    return Watches.start(this, openWatches);
  }

  synchronized Listeners listeners() {
    Listeners existing = listeners;
    if (existing == null) {
      existing = new Listeners();
      listeners = existing;
    }
    return existing;
  }

  /** Tells whether this thread is within an edit. */
  boolean isEditing() {
    return lock.isHeldByCurrentThread();
  }

  void requireNoEdit(String operation) {
    if (isEditing()) {
      throw new IllegalStateException(operation + " cannot be called within an edit");
    }
  }

  /**
   * Lets policy that has just arrived refuse a write. Under a watch, a store that has not settled
   * may be half written, so what it holds is not published but returned, to add its locks.
   */
  private List<Reading> readOtherLayers() {
    List<Source> others = sources.all.stream().filter(s -> s.layer != Layer.USER).toList();
    if (openWatches.get() > 0) {
      return others.stream()
          .flatMap(source -> source.peek().stream())
          .filter(Reading::locks)
          .toList();
    }
    if (!others.isEmpty()) {
      read(others);
    }
    return List.of();
  }

  private <R> R save(Address target, List<Reading> arrived, Function<Draft, R> body) {
    Source user = sources.user();
    if (user == null) {
      throw new ConfigException(sources.userLocation(), "the layers have no user store to write");
    }
    var edit =
        new StoreEdit<R>(
            sources.schema,
            contents -> {
              List<Reading> own = user.match(contents);
              var opened = new Draft(this, sources.forEdit(arrived, own), own.get(0), root);
              draft = opened;
              try {
                return opened.run(target, body);
              } finally {
                draft = null;
              }
            });
    user.take(edit.applyTo(user.store));
    publish(sources.refresh(root, true));
    return edit.result();
  }

  private void read(List<Source> stale) {
    for (Source source : stale) {
      source.read();
    }
    publish(sources.refresh(root, false));
  }

  /**
   * Sections keep their own values for speed, yet all must change at one instant. So they first
   * forget them, which sends their getters to {@link #root}, and learn the new ones afterwards.
   */
  private void publish(Resolved next) {
    Resolved previous = root;
    for (BoundSection section : sections) {
      section.hide();
    }
    root = next;
    for (BoundSection section : sections) {
      section.show(get(section.address()));
    }
    Listeners known = listeners;
    if (known != null) {
      known.enqueue(previous, next);
    }
  }

  private void release() {
    lock.unlock();
    Listeners known = listeners;
    if (known != null) {
      known.deliver();
    }
  }
}
