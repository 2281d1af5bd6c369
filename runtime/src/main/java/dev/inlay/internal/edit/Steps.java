package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.internal.edit.StoredTexts.AmbiguousNameException;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.schema.Address;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One run of a migration's steps, which are the application's code, over a store's texts. */
final class Steps {
  final ItemKeys items;
  final List<OldKey> keys;
  final StoredTexts texts;
  private final MatchedStore store;

  Steps(MatchedStore store, MutableContents working) {
    this.store = store;
    items = new ItemKeys(store);
    keys = OldKey.allOf(store, items, working);
    texts = new StoredTexts(store, keys);
  }

  /** Runs a step. A failure has no cause, since that might show a secret. */
  void run(int version, Consumer<Map<String, String>> step) {
    texts.beginStep();
    try {
      step.accept(texts);
    } catch (Exception | Error e) {
      if (e instanceof Error error && (e instanceof VirtualMachineError || !hasSeenSecret())) {
        throw error;
      }
      throw new ConfigException(
          store.location(),
          "the migration to version " + version + " failed, so nothing is migrated: " + shown(e));
    }
  }

  /** Returns the keys that the steps have neither changed nor removed. */
  Set<OldKey> untouched() {
    var untouched = new HashSet<OldKey>();
    for (StoredTexts.Text text : texts.all()) {
      if (text.old != null && text.old.text().equals(text.text())) {
        untouched.add(text.old);
      }
    }
    return untouched;
  }

  private String shown(Throwable failure) {
    if (failure instanceof AmbiguousNameException) {
      return String.valueOf(failure.getMessage());
    }
    return hasSeenSecret()
        ? failure.getClass().getName() + "; its message is not shown, as it may hold a secret"
        : failure.toString();
  }

  /** An undeclared key may have been a secret in an earlier release. */
  private boolean hasSeenSecret() {
    for (OldKey key : texts.seen()) {
      Address setting = key.setting();
      if (key.wasEncrypted()
          || (setting == null ? store.schema().hasSecrets() : setting.isSecret())) {
        return true;
      }
    }
    return false;
  }
}
