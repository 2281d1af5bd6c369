package dev.inlay.internal.store.jvm;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.internal.file.WriterQueue;
import dev.inlay.internal.store.plain.PlainSections;
import dev.inlay.internal.watch.Watch;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** A store in memory, which keeps values of every kind as they were given. */
public final class MemoryStore implements Store {
  private static final String LOCATION = "memory";

  private final Set<Watch> watches = new CopyOnWriteArraySet<>();
  private PlainSections sections = new PlainSections();
  private volatile StoreContents contents = contentsOf(sections);

  private MemoryStore() {}

  public static Store create() {
    return new MemoryStore();
  }

  @Override
  public String location() {
    return LOCATION;
  }

  @Override
  public StoreContents read() {
    return contents;
  }

  @Override
  public StoreContents update(Edit edit) {
    StoreContents result = WriterQueue.run(this, LOCATION, () -> apply(edit));
    watches.forEach(Watch::lookNow);
    return result;
  }

  private StoreContents apply(Edit edit) {
    PlainSections changed = sections.with(edit.changes(contents));
    if (!changed.equals(sections)) {
      sections = changed;
      contents = contentsOf(changed);
    }
    return contents;
  }

  @Override
  public Subscription watch(Runnable listener) {
    Watch watch = Watch.onRequest(LOCATION, this::read, listener);
    watches.add(watch);
    watch.lookNow(); // An update may have happened before the watch was in the set.
    return () -> {
      watches.remove(watch);
      watch.close();
    };
  }

  private static StoreContents contentsOf(PlainSections sections) {
    return sections.contents((section, key) -> LOCATION);
  }
}
