package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.internal.edit.Migration;
import dev.inlay.internal.items.ShownItems;
import dev.inlay.internal.resolve.LayerStack;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open configuration: its present state, which it publishes to the getters and the listeners.
 */
public final class LiveConfiguration implements State {
  final LayerStack stack;

  /**
   * The generated object of each section that always exists, with the code that copies values into
   * the fields which its getters read.
   */
  private final Map<Address, Map.Entry<Object, BiConsumer<Object, @Nullable Object[]>>> fields =
      new HashMap<>();

  private volatile Resolved root;
  private volatile @Nullable Listeners listeners;
  private volatile @Nullable Edits edits;
  private volatile @Nullable ShownItems items;

  /**
   * Reads the layers.
   *
   * @throws ConfigException listing every bad or missing value
   */
  public LiveConfiguration(ConfigSchema schema, Layers layers) {
    stack =
        new LayerStack(
            schema,
            layers,
            layers.migrations().isEmpty() ? null : Migration.forUserOf(schema, layers));
    root = stack.open();
  }

  @Override
  public @Nullable Resolved find(Address address) {
    return address.isFixed() || !ShownItems.isPinned(address)
        ? root.find(address)
        : items().find(address);
  }

  /**
   * Fills the fields of a generated section, now and after each change. Its constructor calls this.
   */
  @SuppressWarnings("unchecked") // The filler only ever gets the object that came with it.
  public <S> void attach(Address section, S object, BiConsumer<S, @Nullable Object[]> filler) {
    fields.put(section, Map.entry(object, (BiConsumer<Object, @Nullable Object[]>) filler));
    fill(get(section), get(section).values());
  }

  Resolved root() {
    return root;
  }

  /** Returns true if this thread holds the configuration's lock, as it does within an edit. */
  boolean isEditing() {
    Edits known = edits;
    return known != null && known.lock.isHeldByCurrentThread();
  }

  void requireNoEdit(String operation) {
    if (isEditing()) {
      throw new IllegalStateException(operation + " cannot be called within an edit");
    }
  }

  /**
   * Returns the object that runs all writes. It is created when first needed, so that a program
   * which only reads loads none of that code.
   */
  Edits edits() {
    if (edits == null) {
      synchronized (this) {
        edits = edits != null ? edits : new Edits(this);
      }
    }
    return requireNonNull(edits);
  }

  /** Begins to track items when first needed, for the same reason. */
  ShownItems items() {
    if (items == null) {
      synchronized (this) {
        items = items != null ? items : new ShownItems(root);
      }
    }
    return requireNonNull(items);
  }

  synchronized Listeners listeners() {
    listeners = listeners != null ? listeners : new Listeners(stack.problems());
    return listeners;
  }

  /** Runs work under the configuration's {@linkplain ValuesLock lock}. */
  <R> R locked(Supplier<R> work) {
    return edits().lock.locked(work);
  }

  void runLocked(Runnable work) {
    locked(
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Shows a new state, under the lock. Generated sections keep their values in fields for speed,
   * yet all values must change at one instant. So this clears the fields, which sends the getters
   * to {@link #root}, then replaces the root, and then fills the fields again. The listeners' calls
   * are only queued here, for {@link #deliver}.
   */
  void publish(Resolved next) {
    Resolved previous = root;
    var changed = new ArrayList<Resolved>();
    addChangedSections(previous, next, changed);
    for (Resolved section : changed) {
      fill(section, new Object[section.address().childCount()]);
    }
    synchronized (this) {
      if (items != null) {
        items.show(next);
      }
      root = next;
    }
    for (Resolved section : changed) {
      fill(section, section.values());
    }
    Listeners known = listeners;
    if (known != null) {
      known.enqueue(previous, next, stack.problems());
    }
  }

  /** Calls the listeners of what has been published. No lock may be held. */
  void deliver() {
    Listeners known = listeners;
    if (known != null) {
      known.deliver();
    }
  }

  private void fill(Resolved section, @Nullable Object[] values) {
    var attached = fields.get(section.address());
    if (attached != null) {
      attached.getValue().accept(attached.getKey(), values);
    }
  }

  private static void addChangedSections(Resolved before, Resolved after, List<Resolved> changed) {
    boolean hasNewValue = false;
    for (int i = 0, count = after.address().childCount(); i < count; i++) {
      if (before.shares(i, after)) {
        continue;
      }
      if (after.address().child(i).member().isSection()) {
        addChangedSections(before.member(i), after.member(i), changed);
      } else {
        hasNewValue = true;
      }
    }
    if (hasNewValue) {
      changed.add(after);
    }
  }
}
