package dev.inlay.binding;

import static java.util.Objects.requireNonNull;

import dev.inlay.MapSection;
import dev.inlay.NamedEntries;
import dev.inlay.RepeatedSection;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A map or a repeated section as one view sees it. */
abstract sealed class EntriesHandle implements NamedEntries {
  final View view;
  final Address address;

  private EntriesHandle(Scope scope) {
    view = scope.view;
    address = scope.address;
  }

  static <T> MapSection<T> ofMap(Scope scope) {
    return new OfSettings<>(scope);
  }

  static <E> RepeatedSection<E> ofRepeated(Scope scope) {
    return new OfSections<>(scope);
  }

  @Override
  public Set<String> names() {
    return namesIn(view.get(address));
  }

  @Override
  public boolean remove(String name) {
    Address entry = address.entry(name);
    return view.edit(entry, draft -> draft.removeEntry(entry));
  }

  @Override
  public boolean isLocked(String name) {
    return view.lockOfEntry(address.entry(name)) != null;
  }

  @Override
  public boolean isClosed() {
    return view.closureOf(address) != null;
  }

  @Override
  public Subscription onChange(Consumer<? super Set<String>> listener) {
    requireNonNull(listener);
    return view.live()
        .listeners()
        .add(
            address,
            (before, now) -> before == null || !Comparison.sameValuesAndLocks(before, now),
            now -> listener.accept(namesIn(now)));
  }

  @Override
  public String toString() {
    return address.name() + names();
  }

  /** Returns the address of an entry that exists, spelled as its layer has it. */
  final Optional<Address> existing(String name) {
    return Optional.ofNullable(view.find(address.entry(name)))
        .filter(entry -> !entry.isMissing())
        .map(Resolved::address);
  }

  @SuppressWarnings("unchecked") // The value of named entries is an EntryMap.
  private static Set<String> namesIn(Resolved section) {
    return ((Map<String, ?>) section.valueForCaller()).keySet();
  }

  private static final class OfSettings<T> extends EntriesHandle implements MapSection<T> {
    OfSettings(Scope scope) {
      super(scope);
    }

    @Override
    public Optional<Setting<T>> get(String name) {
      return existing(name).map(entry -> new SettingHandle<>(view, entry));
    }

    @Override
    public void put(String name, T value) {
      new SettingHandle<T>(view, address.entry(name)).set(value);
    }
  }

  private static final class OfSections<E> extends EntriesHandle implements RepeatedSection<E> {
    OfSections(Scope scope) {
      super(scope);
    }

    @Override
    public Optional<E> get(String name) {
      return existing(name).map(entry -> bind(view, entry));
    }

    @Override
    public E add(String name) {
      return add(name, entry -> {});
    }

    @Override
    public E add(String name, Consumer<? super E> values) {
      Address entry = address.entry(name);
      boolean isPartOfEdit = view.live().isEditing();
      return view.edit(
          entry,
          draft -> {
            draft.addEntry(entry);
            values.accept(bind(draft, entry));
            return bind(isPartOfEdit ? draft : view, entry);
          });
    }

    @SuppressWarnings("unchecked") // The generated accessor declares the factory's own type.
    private E bind(View through, Address entry) {
      return (E) address.member().newEntry(new Scope(through, entry));
    }
  }
}
