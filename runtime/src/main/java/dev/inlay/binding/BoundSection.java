package dev.inlay.binding;

import dev.inlay.MapSection;
import dev.inlay.RepeatedSection;
import dev.inlay.Setting;
import dev.inlay.Settings;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of each generated class. It holds the values of its section, so that a getter is a read
 * from an array that never changes. Every index is that of a member in the section's {@link Shape}.
 */
public abstract class BoundSection {
  private final Scope scope;

  // Null sends a getter to the view, which always knows: during an edit, while a new state is being
  // published, and for values that are missing or must be copied.
  private volatile @Nullable Object @Nullable [] values;
  private volatile long @Nullable [] bits;

  /**
   * Binds the new object.
   *
   * @param scope its section
   */
  protected BoundSection(Scope scope) {
    this.scope = scope;
    scope.view.attach(this);
  }

  /**
   * Reads an object.
   *
   * @param <T> the type of the setting
   * @param index the member
   * @return the value
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected final <T> T valueAt(int index) {
    @Nullable Object[] shown = values;
    Object value = shown == null ? null : shown[index];
    return (T) (value != null ? value : lookUp(index));
  }

  /**
   * Reads a {@code boolean}.
   *
   * @param index the member
   * @return the value
   */
  protected final boolean booleanAt(int index) {
    return longAt(index) != 0;
  }

  /**
   * Reads a {@code byte}, {@code short}, {@code char} or {@code int}.
   *
   * @param index the member
   * @return the value
   */
  protected final int intAt(int index) {
    return (int) longAt(index);
  }

  /**
   * Reads a {@code long}.
   *
   * @param index the member
   * @return the value
   */
  protected final long longAt(int index) {
    long[] shown = bits;
    return shown != null ? shown[index] : Resolved.bitsOf(lookUp(index));
  }

  /**
   * Reads a {@code float} or a {@code double}.
   *
   * @param index the member
   * @return the value
   */
  protected final double doubleAt(int index) {
    return Double.longBitsToDouble(longAt(index));
  }

  /**
   * Makes the handle of a setting.
   *
   * @param <T> the type of the setting
   * @param index the member
   * @return the handle
   */
  protected final <T> Setting<T> settingAt(int index) {
    return SettingHandle.of(scope.view, scope.address.child(index));
  }

  /**
   * Makes the handle of a section with free keys.
   *
   * @param <T> the type of its values
   * @param index the member
   * @return the handle
   */
  protected final <T> MapSection<T> mapSectionAt(int index) {
    return EntriesHandle.ofMap(scope.section(index));
  }

  /**
   * Makes the handle of a repeated section.
   *
   * @param <E> the generated type of its entries
   * @param index the member
   * @return the handle
   */
  protected final <E> RepeatedSection<E> repeatedSectionAt(int index) {
    return EntriesHandle.ofRepeated(scope.section(index));
  }

  /**
   * Runs an edit.
   *
   * @param body gets this section as the edit sees it
   */
  protected final void editScope(Consumer<Scope> body) {
    scope.view.edit(
        scope.address,
        draft -> {
          body.accept(new Scope(draft, scope.address));
          return true;
        });
  }

  /** {@return this section as it is now, for good} */
  protected final Scope snapshotScope() {
    return Snapshot.scopeOf(resolved());
  }

  /** {@return the untyped view of the root} */
  protected final Settings scopeSettings() {
    return SettingsHandle.of(scope);
  }

  /** Compares snapshots by their values, and anything that can change by identity. */
  @Override
  public final boolean equals(Object other) {
    return this == other
        || (other instanceof BoundSection that
            && getClass() == that.getClass()
            && scope.view instanceof Snapshot
            && that.scope.view instanceof Snapshot
            && Comparison.sameValues(resolved(), that.resolved()));
  }

  @Override
  public final int hashCode() {
    return scope.view instanceof Snapshot
        ? Comparison.hash(resolved())
        : System.identityHashCode(this);
  }

  /** Lists the values, with secrets masked. */
  @Override
  public final String toString() {
    Resolved section = scope.view.find(scope.address);
    return scope.address.name() + (section == null ? " (removed)" : Explanation.brief(section));
  }

  final Address address() {
    return scope.address;
  }

  final void show(Resolved section) {
    values = section.values();
    bits = section.bits();
  }

  final void hide() {
    values = null;
    bits = null;
  }

  private Resolved resolved() {
    return scope.view.get(scope.address);
  }

  private Object lookUp(int index) {
    return scope.view.get(scope.address.child(index)).valueForCaller();
  }
}
