package dev.inlay.binding;

import dev.inlay.MapSection;
import dev.inlay.RepeatedSection;
import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.internal.live.Handles;
import dev.inlay.internal.live.LiveConfiguration;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Explanation;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.Snapshot;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of each generated class. That class has a volatile field for each value, so that a
 * getter is a field read. Every index is that of a member in the section's {@link Shape}.
 *
 * <p>A field that is null or 0 sends its getter to the immutable state, which always knows. That is
 * so during an edit, while a new state is being published, and for a value that is missing or must
 * be copied.
 */
@SuppressWarnings("exports") // Generated code compiles without the nullness annotations.
public abstract class BoundSection {
  /**
   * Flips bits of each primitive so that a common value does not pack to 0. The one that does is
   * merely slower to read. The low half is clear, so an {@code int} unpacks by a cast.
   */
  private static final long MARK = 0x7FF5_A5A5L << 32;

  private final Scope scope;

  /**
   * Binds the new object, which may call {@link #showValues} at once.
   *
   * @param scope its section
   */
  protected BoundSection(Scope scope) {
    this.scope = scope;
    attach(
        new BiConsumer<>() { // Not a lambda, whose first use is slow.
          @Override
          public void accept(BoundSection section, @Nullable Object[] values) {
            section.showValues(values);
          }
        });
  }

  /**
   * Binds the new object, and may fill its fields at once.
   *
   * @param scope its section
   * @param fields does what {@link #showValues} would, out of the reach of the application's code
   */
  protected BoundSection(Scope scope, BiConsumer<BoundSection, @Nullable Object[]> fields) {
    this.scope = scope;
    attach(fields);
  }

  /**
   * Fills the fields, in a class that gives the constructor no other way to.
   *
   * @param values for each member its value, or null if its getter has to ask
   */
  protected void showValues(@Nullable Object[] values) {}

  /**
   * Prepares an object for its field.
   *
   * @param <T> the type of the setting
   * @param value one of those given to {@link #showValues}
   * @return the same value
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected static <T> @Nullable T packObject(@Nullable Object value) {
    return (T) value;
  }

  /**
   * Prepares a primitive for its field.
   *
   * @param value one of those given to {@link #showValues}
   * @return its packed bits, or 0 for null
   */
  protected static long packPrimitive(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return MARK ^ Double.doubleToRawLongBits(((Number) value).doubleValue());
    } else if (value instanceof Number number) {
      return MARK ^ number.longValue();
    } else if (value instanceof Character character) {
      return MARK ^ character;
    } else if (value instanceof Boolean truth) {
      return MARK ^ (truth ? 1 : 0);
    }
    return 0;
  }

  /**
   * Reads an object.
   *
   * @param <T> the type of the setting
   * @param index the member
   * @param field what its field holds
   * @return the value
   */
  @SuppressWarnings("unchecked")
  protected final <T> T valueAt(int index, @Nullable T field) {
    return field != null ? field : (T) lookUp(index);
  }

  /**
   * Reads a {@code boolean}.
   *
   * @param index the member
   * @param field what its field holds
   * @return the value
   */
  protected final boolean booleanAt(int index, long field) {
    return intAt(index, field) != 0;
  }

  /**
   * Reads a {@code byte}, {@code short}, {@code char} or {@code int}.
   *
   * @param index the member
   * @param field what its field holds
   * @return the value
   */
  protected final int intAt(int index, long field) {
    return (int) packed(index, field);
  }

  /**
   * Reads a {@code long}.
   *
   * @param index the member
   * @param field what its field holds
   * @return the value
   */
  protected final long longAt(int index, long field) {
    return MARK ^ packed(index, field);
  }

  /**
   * Reads a {@code float} or a {@code double}.
   *
   * @param index the member
   * @param field what its field holds
   * @return the value
   */
  protected final double doubleAt(int index, long field) {
    return Double.longBitsToDouble(longAt(index, field));
  }

  /**
   * Makes the handle of a setting.
   *
   * @param <T> the type of the setting
   * @param index the member
   * @return the handle
   */
  protected final <T> Setting<T> settingAt(int index) {
    return Handles.setting(scope.state, scope.address.child(index));
  }

  /**
   * Makes the handle of a section with free keys.
   *
   * @param <T> the type of its values
   * @param index the member
   * @return the handle
   */
  protected final <T> MapSection<T> mapSectionAt(int index) {
    return handleOf(this, index);
  }

  /**
   * Makes the handle of a repeated section.
   *
   * @param <E> the generated type of its entries
   * @param index the member
   * @return the handle
   */
  protected final <E> RepeatedSection<E> repeatedSectionAt(int index) {
    return handleOf(this, index);
  }

  /**
   * Makes the handle of any section with entries. It is static, so that it takes no name from the
   * methods of an application's interface.
   *
   * @param <H> the type of the handle that suits the member
   * @param section the section that has the member
   * @param index the member
   * @return the handle
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected static <H> H handleOf(BoundSection section, int index) {
    return (H) Handles.container(section.scope.state, section.scope.address.child(index));
  }

  /**
   * Runs an edit.
   *
   * @param body gets this section as the edit sees it
   */
  protected final void editScope(Consumer<Scope> body) {
    Handles.edit(scope.state, scope.address, edit -> body.accept(new Scope(edit, scope.address)));
  }

  /** {@return this section as it is now, for good} */
  protected final Scope snapshotScope() {
    return new Scope(new Snapshot(scope.state.reveal(scope.address)), scope.address);
  }

  /** {@return the untyped view of the root} */
  protected final Settings scopeSettings() {
    return Handles.settings(scope.state, scope.address);
  }

  /** Compares snapshots by their values, and anything that can change by identity. */
  @Override
  public final boolean equals(Object other) {
    return this == other
        || (other instanceof BoundSection that
            && getClass() == that.getClass()
            && scope.state instanceof Snapshot
            && that.scope.state instanceof Snapshot
            && Comparison.sameValues(resolved(), that.resolved()));
  }

  @Override
  public final int hashCode() {
    return scope.state instanceof Snapshot
        ? Comparison.hash(resolved())
        : System.identityHashCode(this);
  }

  /** Lists the values, with secrets masked. */
  @Override
  public final String toString() {
    Resolved section = scope.state.find(scope.address);
    return (section == null ? scope.address : section.address()).name()
        + (section == null || section.isOrphaned() ? " (removed)" : Explanation.brief(section));
  }

  private void attach(BiConsumer<BoundSection, @Nullable Object[]> fields) {
    if (scope.state instanceof LiveConfiguration live && scope.address.isFixed()) {
      live.attach(scope.address, this, fields);
    } else if (scope.state instanceof Snapshot) {
      fields.accept(this, resolved().values());
    }
  }

  private long packed(int index, long field) {
    return field != 0 ? field : packPrimitive(lookUp(index));
  }

  private Resolved resolved() {
    return scope.state.get(scope.address);
  }

  private Object lookUp(int index) {
    return scope.state.valueAt(scope.address.child(index));
  }
}
