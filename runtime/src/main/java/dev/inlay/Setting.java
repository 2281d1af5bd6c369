package dev.inlay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A handle on one setting, as generated {@code portSetting()} methods return it.
 *
 * <p>Any thread may use a handle. Reading never touches a store. Each write is saved before it
 * returns, unless it is part of an {@code edit} or the layers defer saves; one that throws has
 * changed nothing. Handles of a snapshot throw {@link UnsupportedOperationException} on a write or
 * a new listener.
 *
 * @param <T> the type of the value
 */
public interface Setting<T> {
  /**
   * Returns the full name.
   *
   * @return the sections and the key, such as {@code Network.port}
   */
  String name();

  /**
   * Returns the {@code @Description}, or else the Javadoc.
   *
   * @return plain text, which may be empty
   */
  String description();

  /**
   * Returns the value of the strongest layer that has one.
   *
   * @return the value
   * @throws ConfigException if the setting is required and has no value yet
   */
  T get();

  /**
   * Checks a value and saves it as the user's. If the user has an equal value, its text stays.
   *
   * @param value the new value; an empty {@code Optional} stores a blank, which hides lower layers
   * @throws SettingLockedException if the setting is locked, even by policy that has just arrived
   * @throws ConfigException if the value is not allowed or cannot be saved
   */
  void set(T value);

  /**
   * Replaces the value with one computed from it, atomically across threads and processes. Under
   * {@code saveOnFlush} the new value waits for {@link Settings#flush}, which refuses it if the
   * stored value has changed since.
   *
   * @param change gets the stored value, freshly read; it runs once, while the store is locked, or
   *     under {@code saveOnFlush} only the configuration
   * @return the new value, which is saved at once even under {@code saveAfter}
   * @throws ConfigException as {@link #set} does, or if the user's list has a bad item, since the
   *     good ones would be lost
   */
  T update(UnaryOperator<T> change);

  /**
   * Removes the user's value, so that a default answers again.
   *
   * @throws SettingLockedException if the setting is locked
   * @throws ConfigException if a required setting would be left without a value, or saving fails
   */
  void reset();

  /**
   * Returns true if policy or an override decides the value.
   *
   * @return true if a write would be refused
   */
  boolean isLocked();

  /**
   * Returns true if the setting is a {@code @Secret}.
   *
   * @return true if {@link #get} and {@link #text} should not be shown
   */
  boolean isSecret();

  /**
   * Returns where the value comes from.
   *
   * @return the layer and the place; for a locked setting, always those of the lock
   */
  Origin origin();

  /**
   * Returns the value as {@link #setText} accepts it. Like {@link #get}, and unlike {@code
   * toString}, this reveals a secret.
   *
   * @return the text, which is empty if a required setting has no value yet
   */
  String text();

  /**
   * Turns any value into the text that {@link #setText} takes for it, so that an editor can offer a
   * control that works with values, such as a colour chooser. Nothing is stored.
   *
   * @param value a value of the setting's type
   * @return its text
   * @throws ConfigException if the value is not allowed
   */
  default String format(T value) {
    throw new UnsupportedOperationException("format");
  }

  /**
   * Turns a text into its value, as {@link #setText} would. Nothing is stored, and neither locks
   * nor rules over several values are checked.
   *
   * @param text the value in the form that {@code @Default} takes
   * @return the value
   * @throws ConfigException if the text is no allowed value
   */
  default T parse(String text) {
    throw new UnsupportedOperationException("parse");
  }

  /**
   * Parses text, as from a form or a command line, and saves it as {@link #set} does. It is stored
   * as typed, so {@code ~/notes} stays portable.
   *
   * @param text the value in the form that {@code @Default} takes
   * @throws ConfigException if the text is no allowed value, or as {@link #set} does
   */
  void setText(String text);

  /**
   * Calls a listener with each new value, whether a write, a reload or a watch brought it.
   *
   * <p>Listeners run one at a time, in the order of the changes, with no lock held, on a thread
   * that made or noticed a change. They may write settings. What they throw is logged.
   *
   * @param listener gets the new value
   * @return what removes the listener
   */
  Subscription onChange(Consumer<? super T> listener);

  /**
   * Calls a listener when {@link #isLocked} changes, even if the value stays. It runs as those of
   * {@link #onChange} do.
   *
   * @param listener gets the new state
   * @return what removes the listener
   */
  Subscription onLockChange(Consumer<? super Boolean> listener);

  /** {@return the type, the bounds and the other facts that an editor needs} */
  default SettingInfo info() {
    throw new UnsupportedOperationException("info");
  }

  /** {@return whether the user has stored a value, even one that is bad or that a lock hides} */
  default boolean isSet() {
    return origin().layer() == Layer.USER;
  }

  /**
   * {@return where the values are that do not count, because they are outranked or bad; strongest
   * first}
   */
  default List<Origin> shadowed() {
    return List.of();
  }

  /** {@return what is wrong or doubtful in a stored value, or that a required one is missing} */
  default Optional<Problem> problem() {
    return Optional.empty();
  }

  /**
   * Returns true if {@link #setText} would refuse a text, without touching a store. A built-in
   * store's format is taken into account, as it was last read. A save can still fail, as when the
   * disk is full or a store of the application's own refuses the value.
   *
   * @param text the value in the form that {@code @Default} takes
   * @return the lock, the fault in the text, the rule that it would break, or why the store cannot
   *     hold it
   */
  default Optional<Problem> check(String text) {
    throw new UnsupportedOperationException("check");
  }
}
