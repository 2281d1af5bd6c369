package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.SettingLockedException;
import dev.inlay.convert.BadValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An edit in progress: the layers as they would be if it were saved. It resolves only what it is
 * asked for, so that an edit of many settings takes linear time. Once the edit is over, what was
 * made from it works on the live configuration.
 */
final class Draft implements View {
  private final Live live;
  private final Sources sources;
  private final List<Reading> readings;
  private final Reading user;
  private final Resolved before;
  private final Patch patch;
  private final List<Address> changedEntries = new ArrayList<>();
  private volatile @Nullable Thread owner = Thread.currentThread();

  /**
   * Begins an edit.
   *
   * @param readings those of all layers, strongest first
   * @param user the one among them that is changed
   */
  Draft(Live live, List<Reading> readings, Reading user, Resolved before) {
    this.live = live;
    this.readings = readings;
    this.user = user;
    this.before = before;
    sources = live.sources();
    patch = new Patch(user, sources.layers);
  }

  /** Runs the whole edit. */
  <R> StoreEdit.Outcome<R> run(Address target, Function<Draft, R> body) {
    try {
      R result = edit(target, body);
      if (!sources.layers.isLenient()) {
        changedEntries.forEach(this::requireComplete);
      }
      return new StoreEdit.Outcome<>(patch.changes(), result);
    } finally {
      owner = null;
    }
  }

  @Override
  public @Nullable Resolved find(Address address) {
    if (isOver()) {
      return live.find(address);
    }
    Resolver resolver = resolver();
    Resolved resolved = resolver.entries().exists(address) ? resolver.resolve(address) : null;
    boolean isBlankEntry =
        resolved != null && address.isEntry() && resolved.isMissing() && resolved.lock() == null;
    return isBlankEntry && closureOf(address.parent()) == null ? null : resolved;
  }

  @Override
  public @Nullable Candidate closureOf(Address section) {
    return isOver() ? live.closureOf(section) : resolver().entries().closureOf(section);
  }

  /** Runs a step of the edit. If it throws, the steps before it stand. */
  @Override
  public <R> R edit(Address target, Function<Draft, R> body) {
    if (isOver()) {
      return live.edit(target, body);
    }
    requireUnlocked(this, target);
    int mark = patch.mark();
    boolean done = false;
    try {
      R result = body.apply(this);
      done = true;
      return result;
    } finally {
      if (!done) {
        patch.undoTo(mark);
      }
    }
  }

  @Override
  public void attach(BoundSection section) {}

  @Override
  public Live live() {
    return live;
  }

  Patch patch() {
    return patch;
  }

  /** Refuses to touch a locked setting. */
  static void requireUnlocked(View view, Address target) {
    Resolved setting = target.member().isSetting() ? view.find(target) : null;
    if (setting != null) {
      refuseIfLocked(target, setting.lock());
    }
  }

  void set(Address setting, Object value) {
    requireParent(setting);
    if (setting.isEntry()) {
      refuseIfLocked(setting, lockOfEntry(setting));
    }
    try {
      patch.put(setting, setting.member().type().write(value));
    } catch (BadValueException e) {
      throw refusal(Messages.badValue(setting, e));
    }
    Resolved after = find(setting);
    Object readBack = after == null ? null : after.value();
    if (readBack == null || !setting.member().type().same(value, readBack)) {
      throw refusal(setting.name() + ": " + whyNotReadBack(setting));
    }
  }

  void reset(Address setting) {
    if (setting.isEntry()) {
      removeEntry(setting);
    } else if (patch.remove(setting) && get(setting).isMissing()) {
      throw refusal(setting.name() + ": cannot be reset, as it is required and has no default");
    }
    dropHollowEntries(setting.parent());
  }

  void addEntry(Address entry) {
    requireParent(entry);
    if (!resolver().entries().exists(entry)) {
      refuseIfLocked(entry, lockOfEntry(entry));
      patch.addSection(entry);
      changedEntries.add(entry);
    }
  }

  boolean removeEntry(Address entry) {
    refuseIfLocked(entry, lockOfEntry(entry));
    boolean removed = patch.remove(entry);
    if (removed) {
      changedEntries.add(entry);
    }
    return removed;
  }

  /** Resets all that can be reset. */
  void resetAll() {
    resetAll(user.root());
  }

  private void resetAll(Found found) {
    Address address = found.address;
    if (address.member().isSetting()) {
      succeeds(address, () -> reset(address));
      return;
    }
    Runnable removal =
        () -> {
          removeEntry(address);
          requireComplete(address);
        };
    if (!address.isEntry() || found.holdsUnknown() || !succeeds(address, removal)) {
      List.copyOf(found.children.values()).forEach(this::resetAll);
    }
  }

  private boolean succeeds(Address target, Runnable step) {
    try {
      return edit(
          target,
          draft -> {
            step.run();
            return true;
          });
    } catch (ConfigException lockedOrRequired) {
      return false;
    }
  }

  /**
   * An empty section of the user's would keep another layer's entry alive, without its required
   * values, after that layer has dropped it.
   */
  private void dropHollowEntries(Address address) {
    if (address.isFixed()) {
      return;
    }
    Found found = address.isEntry() ? user.root().find(address) : null;
    if (found != null
        && found.isHollow()
        && readings.stream().anyMatch(r -> !r.equals(user) && r.root().find(address) != null)) {
      patch.remove(address);
    }
    dropHollowEntries(address.parent());
  }

  private boolean isOver() {
    Thread thread = owner;
    if (thread != null && !thread.equals(Thread.currentThread())) {
      throw new IllegalStateException("an edit belongs to the thread that began it");
    }
    return thread == null;
  }

  private Resolver resolver() {
    return new Resolver(sources.schema, sources.layers, readings, before, false);
  }

  private void requireParent(Address address) {
    if (!resolver().entries().exists(address.parent())) {
      throw refusal(address.name() + ": its entry has been removed");
    }
  }

  private void requireComplete(Address entry) {
    Resolver resolver = resolver();
    if (resolver.entries().exists(entry)) {
      resolver.resolve(entry);
    }
    if (!resolver.missing().isEmpty()) {
      throw new ConfigException(sources.missing(resolver));
    }
  }

  private String whyNotReadBack(Address setting) {
    return setting.isSecret() && !sources.layers.isBlankUnset()
        ? "this secret would not read back the same"
        : "a blank cannot be stored, because these layers read it as unset; use reset()";
  }

  private static void refuseIfLocked(Address address, @Nullable Candidate lock) {
    if (lock != null) {
      throw new SettingLockedException(address.name(), lock.origin());
    }
  }

  private ConfigException refusal(String message) {
    return new ConfigException(sources.userLocation(), message);
  }
}
