package dev.inlay.internal.resolve;

import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredTree.SettingKey;
import dev.inlay.internal.reference.ReferringEntry;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings that one stored value refers to through its dialect's interpolation, as {@code
 * %(host)s} does in Python's files. They are gathered while the value is read, and an encrypted
 * secret among them is decrypted. The references of the layers themselves are in {@link Expansion}.
 */
final class InterpolatedSettings implements ReferringEntry.Follower {
  private final MatchedStore store;
  private final Address setting;
  private final Set<Address> targets = new LinkedHashSet<>();
  private boolean includesSecret;

  InterpolatedSettings(MatchedStore store, Address setting) {
    this.store = store;
    this.setting = setting;
  }

  /** Returns a view of an entry that reports its references to this object as it is read. */
  StoreEntry following(StoreEntry entry) {
    return entry instanceof ReferringEntry referring ? referring.followedBy(this) : entry;
  }

  @Override
  public @Nullable String follow(String section, String key, String stored) {
    StoredKey secret = null;
    for (SettingKey named : store.interpolationTargets().of(section, key)) {
      Address target = named.setting();
      secret = target.isSecret() ? named.key() : secret;
      if (named.key().rank() != NameMatch.INHERITED) {
        targets.add(target);
      } else if (target.parent().member().equals(setting.parent().member())) {
        targets.add(target.below(setting.parent()));
      }
    }
    includesSecret |= secret != null;
    return secret != null && Secrets.isEncrypted(stored)
        ? Secrets.decrypt(stored, secret.entry().location(), secret.secretName(), store.layers())
        : null;
  }

  boolean includesSecret() {
    return includesSecret;
  }

  /**
   * Warns if the value refers to a setting that another store locks to something else. A dialect's
   * references stay within their file, as they do for the program that the dialect belongs to.
   */
  @Nullable Problem missedLock(State inForce, String location) {
    for (Address target : targets) {
      // A list comes whole from one store, so the same position elsewhere is another item.
      Resolved now = target.outermostList() == null ? inForce.find(target) : null;
      if (now != null && now.lock() != null && differsFromOwn(now)) {
        return Problem.warning(
            location,
            Messages.oneLine(setting.name())
                + ": takes "
                + Messages.oneLine(target.name())
                + " from its own file, though "
                + now.origin().location()
                + " locks that setting to another value");
      }
    }
    return null;
  }

  private boolean differsFromOwn(Resolved now) {
    List<StoredKey> keys = store.winners(now.address());
    if (keys.isEmpty() || now.origin().location().equals(keys.get(0).entry().location())) {
      return false;
    }
    Object own = new ParsedValue(store, now.address(), keys).value();
    return own == null || !now.hasValue(own);
  }
}
