package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.internal.items.Item;
import dev.inlay.internal.items.ItemFinder.Purpose;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Resolved;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One change that a program asks of the user's layer. It is an object and not a call, so that a
 * deferred one can be applied again, to whatever the store holds when it is saved.
 */
public sealed interface Write {
  /** Returns the address that the program used. */
  Address target();

  /** Makes the change at the address where the target is now. Only a {@link Draft} calls this. */
  Result applyAt(Address address, Operations operations);

  default Purpose purpose() {
    return Purpose.OTHER_WRITE;
  }

  /**
   * What came of a write.
   *
   * @param toRepeat the write that has the same effect when it is applied again
   * @param hasRemoved whether a {@link Remove} found its entry in the user's store
   */
  record Result(Write toRepeat, boolean hasRemoved) {}

  /** Gives a setting a value. If only the text that somebody typed is given, that is parsed. */
  record SetValue(Address target, @Nullable Object value, @Nullable String typed) implements Write {
    public SetValue(Address setting, Object value) {
      this(setting, value, null);
    }

    public static SetValue ofText(Address setting, String typed) {
      return new SetValue(setting, null, requireNonNull(typed));
    }

    @Override
    public Result applyAt(Address address, Operations operations) {
      // Repeat the stored value, since the caller may go on changing a list that it has passed.
      return new Result(new SetValue(target, operations.set(address, value, typed), typed), false);
    }

    @Override
    public Purpose purpose() {
      return purposeFor(target);
    }

    static Purpose purposeFor(Address setting) {
      return setting.isSecret() ? Purpose.OTHER_WRITE : Purpose.SET_PLAIN_VALUE;
    }

    /** Leaves out the value, which may be a secret. */
    @Override
    public String toString() {
      return "set " + target.name();
    }
  }

  /**
   * Changes nothing, but refuses its edit unless a setting still has the value that was seen. It
   * stands before the write of an {@code update} that waits for a flush.
   */
  record RequireUnchanged(Address target, Resolved seen) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      Operations.requireUnlocked(operations.space.lookup(), address);
      Resolved now = operations.space.lookup().find(address);
      // A default that is computed may differ each time, and nothing is stored in either case.
      if (now == null
          || !((isDefault(seen) && isDefault(now)) || Comparison.sameValues(seen, now))) {
        throw new ConfigException(
            operations.space.stack.userLocation(),
            Messages.oneLine(address.name())
                + ": has been changed by someone else since its update");
      }
      return new Result(this, false);
    }

    @Override
    public Purpose purpose() {
      return SetValue.purposeFor(target);
    }

    private static boolean isDefault(Resolved setting) {
      return !setting.isMissing() && setting.winner().layer() == Layer.APPLICATION_DEFAULT;
    }
  }

  /** Removes the user's value of a setting. */
  record Reset(Address target) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      operations.reset(address);
      return new Result(this, false);
    }
  }

  /** Adds an entry, or appends to a list. A repeated write names the item that it first added. */
  record Add(Address target, @Nullable Item item) implements Write {
    public Add(Address target) {
      this(target, null);
    }

    @Override
    public Result applyAt(Address address, Operations operations) {
      return new Result(new Add(target, operations.add(address, item)), false);
    }

    @Override
    public Purpose purpose() {
      return Purpose.ADD;
    }
  }

  /** Removes the user's entry, so that a default one of that name shows again. */
  record Remove(Address target) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      return new Result(this, operations.remove(address));
    }
  }

  /** Removes the user's entry, and hides a default one of that name. */
  record Hide(Address target) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      operations.hide(address);
      return new Result(this, false);
    }
  }

  /** Moves an item to another position in its list. */
  record Move(Address target, int to) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      operations.move(address, to);
      return new Result(this, false);
    }
  }

  /**
   * Removes all the user's values in a group. A repeated write removes only those that it first
   * found.
   */
  record ResetAll(Address target, @Nullable Set<Address> found) implements Write {
    public ResetAll(Address root) {
      this(root, null);
    }

    @Override
    public Result applyAt(Address address, Operations operations) {
      return new Result(new ResetAll(target, new FullReset(operations, found).run(address)), false);
    }
  }

  /** Adds a comment for each setting that the user's store lacks. */
  record AddTemplate(Address target) implements Write {
    @Override
    public Result applyAt(Address address, Operations operations) {
      Template.write(operations.space);
      return new Result(this, false);
    }
  }
}
