package dev.inlay.binding;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries a result out of {@link Store#update}, and tells the store whether there are secrets. */
final class StoreEdit<R> implements Store.Edit {
  /** What an edit has decided. */
  record Outcome<R>(List<StoreChange> changes, R result) {}

  private final Schema schema;
  private final Function<StoreContents, Outcome<R>> body;
  private @Nullable Outcome<R> outcome;

  StoreEdit(Schema schema, Function<StoreContents, Outcome<R>> body) {
    this.schema = schema;
    this.body = body;
  }

  /** Updates a store, and returns what it then holds. */
  StoreContents applyTo(Store store) {
    return store.update(this);
  }

  @Override
  public List<StoreChange> changes(StoreContents current) {
    outcome = body.apply(current);
    return outcome.changes();
  }

  @Override
  public boolean isConfidential() {
    return schema.hasSecrets();
  }

  R result() {
    if (outcome == null) {
      throw new IllegalStateException("the store's update returned without calling its edit");
    }
    return outcome.result();
  }
}
