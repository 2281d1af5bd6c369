package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Comparison;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the handles of maps, repeated sections, lists and optional sections share. */
class ContainerHandle implements Handle {
  final State state;
  final Address address;

  ContainerHandle(State state, Address address) {
    this.state = state;
    this.address = address;
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public Address address() {
    return address;
  }

  /** Returns the entry that a name means, or null if no constant of an enum has that name. */
  final @Nullable Address entryOrNull(String name) {
    String key = address.member().entryNamed(name);
    return key == null ? null : address.entry(key);
  }

  /** Returns the entry that a name means, which need not exist. */
  final Address entry(String name) {
    Address entry = entryOrNull(name);
    if (entry == null) {
      throw new ConfigException(
          address.name(),
          Messages.oneLine(name)
              + ": expected "
              + requireNonNull(address.member().keyType()).expected());
    }
    return entry;
  }

  /** Returns the address of an entry that exists, spelled as its layer has it. */
  final Optional<Address> existing(String name) {
    return Optional.ofNullable(entryOrNull(name))
        .map(reader()::find)
        .filter(entry -> !entry.isAbsent())
        .map(entry -> entry.address().below(address));
  }

  /** Adds an item, or an entry unless it exists. {@code fill} sets its values in the same edit. */
  final Address addEntry(String name, BiConsumer<State, Address> fill) {
    boolean isList = address.member().isSectionList();
    Address target = isList ? address : entry(name);
    Edits edits = writer();
    return edits.edit(
        target,
        draft -> {
          draft.apply(new Write.Add(target));
          Address added =
              isList
                  ? item(address, draft.items().countOf(address) - 1)
                  : requireNonNull(draft.find(target)).address().below(address);
          fill.accept(edits.current(), added);
          return added;
        });
  }

  /** Adds an entry as {@link #addEntry} does, and returns its generated object. */
  final <E> E addSection(String name, Consumer<? super E> values) {
    Address added = addEntry(name, (edit, entry) -> values.accept(this.<E>bind(edit, entry)));
    return bind(live().isEditing() ? writer().current() : state, added);
  }

  // The generated accessor declares the factory's own type.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  final <E> E bind(State through, Address entry) {
    return (E) address.member().newEntry(through, entry);
  }

  final void moveItem(int from, int to) {
    Address item = item(address, from);
    writer().write(new Write.Move(item, item(address, to).index()));
  }

  /** Calls a listener when anything in the container changes, with what the getter then gives. */
  final Subscription onAnyChange(Consumer<Resolved> listener) {
    return listen(
        (before, now) -> before == null || !Comparison.sameValuesAndLocks(before, now), listener);
  }

  static List<String> keysOf(Resolved container) {
    return container.present().stream().map(entry -> entry.address().key()).toList();
  }

  @Override
  public String toString() {
    return current(address).name()
        + (address.member().isContainer() ? keysOf(reader().get(address)) : "");
  }
}
