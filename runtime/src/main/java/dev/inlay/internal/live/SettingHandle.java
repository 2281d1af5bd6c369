package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.SettingInfo;
import dev.inlay.Subscription;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Explanation;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A setting as a program reads and writes it. Handles of the same setting are equal. */
record SettingHandle<T>(State state, Address address) implements Handle, Setting<T> {
  @Override
  public String name() {
    return current(address).name();
  }

  @Override
  public String description() {
    return (address.isEntry() ? address.parent() : address).member().description();
  }

  @Override
  public SettingInfo info() {
    return new SettingFacts(state, address);
  }

  @Override
  public T get() {
    return valueOf(resolved());
  }

  @Override
  public void set(T value) {
    writer()
        .write(
            new Write.SetValue(
                address, stored(value, " cannot be null; reset() removes the user's value")));
  }

  @Override
  public T update(UnaryOperator<T> change) {
    Resolved updated =
        live()
            .edits()
            .editStored(
                address,
                draft -> {
                  Resolved current = draft.toUpdate(address);
                  requireNoBadItem(current);
                  if (live().stack.layers.isSavingOnFlush()) {
                    draft.apply(new Write.RequireUnchanged(address, current));
                  }
                  draft.apply(
                      new Write.SetValue(
                          address, stored(change.apply(valueOf(current)), " cannot be null")));
                  return draft.get(address);
                });
    return valueOf(updated);
  }

  @Override
  public void reset() {
    writer().write(new Write.Reset(address));
  }

  @Override
  public boolean isLocked() {
    return resolved().lock() != null;
  }

  @Override
  public boolean isSecret() {
    return address.isSecret();
  }

  @Override
  public boolean isSet() {
    return resolved().usersCandidate() != null;
  }

  @Override
  public Origin origin() {
    return resolved().origin();
  }

  @Override
  public List<Origin> shadowed() {
    return Explanation.shadowedBy(resolved()).stream().map(Candidate::origin).toList();
  }

  @Override
  public Optional<Problem> problem() {
    Resolved setting = resolved();
    return setting.problem() == null && setting.isMissing()
        ? Optional.of(Problem.error(userLocation(), Messages.missing(address)))
        : Optional.ofNullable(setting.problem());
  }

  @Override
  public String text() {
    Resolved setting = resolved();
    Object value = setting.value();
    try {
      return value == null ? "" : typeInText().format(value);
    } catch (RuntimeException e) {
      throw setting.withoutSecret(e);
    }
  }

  @Override
  public String format(T value) {
    try {
      Object checked = stored(value, " cannot be null");
      ValueType<Object> type = typeInText();
      type.write(checked); // Refuses a value whose text would be read as another.
      return type.format(checked);
    } catch (BadValueException e) {
      throw new ConfigException(userLocation(), Messages.badValue(address, e));
    }
  }

  @Override
  public T parse(String text) {
    try {
      return forCaller(typeInText().parse(text));
    } catch (BadValueException e) {
      throw new ConfigException(userLocation(), Messages.badValue(address, e));
    }
  }

  /** Returns the type, which escapes and expands variables and references if the layers do. */
  private ValueType<Object> typeInText() {
    ValueType<Object> type = address.member().type();
    LiveConfiguration live = liveOrNull();
    boolean expandsPaths = live != null && live.stack.layers.isResolvingPaths();
    type = expandsPaths ? type.withPaths(System::getenv, null) : type;
    return live != null && live.stack.layers.isExpandingReferences()
        ? type.withReferences(
            name ->
                live.locked(
                        () ->
                            Optional.ofNullable(
                                valuesInForce(live).referencesOf(address).valueOf(name)))
                    .orElse(null))
        : type;
  }

  /** Returns the values that {@link #setText} would find, under the configuration's lock. */
  private static Lookup valuesInForce(LiveConfiguration live) {
    return live.edits().isRunning()
        ? live.edits().current().draft().values()
        : live.stack.inForce(live.root());
  }

  @Override
  public void setText(String text) {
    writer().write(Write.SetValue.ofText(address, text));
  }

  @Override
  public Optional<Problem> check(String text) {
    if (liveOrNull() != null) {
      return live().edits().check(Write.SetValue.ofText(address, text));
    }
    try {
      address.member().type().parse(text);
      return Optional.empty();
    } catch (BadValueException e) {
      return Optional.of(Problem.error(userLocation(), Messages.badValue(address, e)));
    }
  }

  @Override
  public Subscription onChange(Consumer<? super T> listener) {
    requireNonNull(listener);
    return listen(
        (before, now) ->
            !now.isMissing() && (before == null || !Comparison.sameValues(before, now)),
        now -> listener.accept(valueOf(now)));
  }

  @Override
  public Subscription onLockChange(Consumer<? super Boolean> listener) {
    requireNonNull(listener);
    return listen(
        (before, now) -> (before != null && before.lock() != null) != (now.lock() != null),
        now -> listener.accept(now.lock() != null));
  }

  @Override
  public String toString() {
    Resolved setting = reader().find(address);
    return Messages.oneLine(name())
        + " = "
        + (setting == null ? "(removed)" : Explanation.brief(setting));
  }

  /**
   * Refuses to update a list in which the user has a bad item. Another layer's list is then in
   * force, and storing a change to that would erase the user's good items.
   */
  private void requireNoBadItem(Resolved setting) {
    Candidate users = setting.usersCandidate();
    if (users != null && users.value() == null && address.member().type().hasItems()) {
      String cause =
          setting.problem() != null
              ? requireNonNull(setting.problem()).message()
              : name() + ": is bad";
      throw new ConfigException(
          users.origin().location(),
          cause + "; an update would lose the other items, so mend it, or set or reset the list");
    }
  }

  private Object stored(@Nullable T value, String ifNull) {
    return address.member().isNullable()
        ? Optional.ofNullable(value)
        : requireNonNull(value, () -> name() + ifNull);
  }

  private T valueOf(Resolved setting) {
    return forCaller(setting.valueForCaller());
  }

  // The generated accessor declares the member's own type, which says whether it takes null.
  @SuppressWarnings({"unchecked", "NullAway"})
  private T forCaller(Object value) {
    return (T) (address.member().isNullable() ? ((Optional<?>) value).orElse(null) : value);
  }

  private String userLocation() {
    return liveOrNull() != null ? live().stack.userLocation() : name();
  }

  private Resolved resolved() {
    return reader().get(address);
  }
}
