package dev.inlay.internal.edit;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.resolve.LayerStack;
import java.util.List;
import java.util.function.Function;

/**
 * One {@link Store#update} of the user's values. It migrates what the store holds before the edit
 * sees it, and tells the store whether a new file must be private.
 */
public final class StoreEdit implements Store.Edit {
  private final LayerStack stack;
  private final Store store;
  private final boolean mayStartAfresh;
  private final int leastVersion;
  private final Function<StoreContents, List<StoreChange>> body;
  private boolean hasRun;

  private StoreEdit(
      LayerStack stack,
      Store store,
      boolean mayStartAfresh,
      int leastVersion,
      Function<StoreContents, List<StoreChange>> body) {
    this.stack = stack;
    this.store = store;
    this.mayStartAfresh = mayStartAfresh;
    this.leastVersion = leastVersion;
    this.body = body;
  }

  /** Updates the user's store, and returns what it then holds. */
  public static StoreContents save(
      LayerStack stack, Store user, Function<StoreContents, List<StoreChange>> body) {
    return new StoreEdit(stack, user, stack.layers.isLenient(), 0, body).run();
  }

  /** Updates a store with values of a version, and returns what it then holds. */
  public static StoreContents export(
      LayerStack stack,
      Store target,
      int version,
      Function<StoreContents, List<StoreChange>> body) {
    return new StoreEdit(stack, target, false, version, body).run();
  }

  private StoreContents run() {
    StoreContents result = store.update(this);
    if (!hasRun) {
      throw new IllegalStateException("the store's update returned without calling its edit");
    }
    return result;
  }

  @Override
  public List<StoreChange> changes(StoreContents current) {
    hasRun = true;
    if (stack.layers.migrations().isEmpty()) {
      return body.apply(current);
    }
    var migration = new Migration(stack.schema, stack.layers, store.location(), current);
    return migration.before(body.apply(migration.contents()), leastVersion);
  }

  @Override
  public boolean isConfidential() {
    return stack.schema.hasSecrets();
  }

  @Override
  public boolean mayStartAfresh() {
    return mayStartAfresh;
  }
}
