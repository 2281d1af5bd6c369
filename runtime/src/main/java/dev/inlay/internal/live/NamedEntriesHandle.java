package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.EnumMapSection;
import dev.inlay.EnumRepeatedSection;
import dev.inlay.MapSection;
import dev.inlay.NamedEntries;
import dev.inlay.RepeatedSection;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.state.State;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A map or a repeated section as a program reads and writes it. */
abstract class NamedEntriesHandle extends ContainerHandle implements NamedEntries {
  private NamedEntriesHandle(State state, Address address) {
    super(state, address);
  }

  static NamedEntries of(State state, Address address) {
    boolean isEnumKeyed = address.member().keyType() != null;
    if (address.member().isMap()) {
      return isEnumKeyed ? new OfEnumSettings<>(state, address) : new OfSettings<>(state, address);
    }
    return isEnumKeyed ? new OfEnumSections<>(state, address) : new OfSections<>(state, address);
  }

  @Override
  public Set<String> names() {
    return address.member().keyType() == null
        ? namesIn(reader().valueAt(address))
        : namesOf(reader().get(address));
  }

  @Override
  public boolean remove(String name) {
    return entryOrNull(name) != null && writer().write(new Write.Remove(entry(name)));
  }

  @Override
  public void hide(String name) {
    writer().write(new Write.Hide(entry(name)));
  }

  @Override
  public boolean isLocked(String name) {
    Address entry = entryOrNull(name);
    return entry == null ? isClosed() : reader().lockOfEntry(entry) != null;
  }

  @Override
  public boolean isClosed() {
    return reader().lockOfContainer(address) != null;
  }

  @Override
  public Subscription onChange(Consumer<? super Set<String>> listener) {
    requireNonNull(listener);
    return onAnyChange(
        now ->
            listener.accept(
                address.member().keyType() == null ? namesIn(now.valueForCaller()) : namesOf(now)));
  }

  /** The map's own keys find a name in any case. */
  @SuppressWarnings("unchecked")
  private static Set<String> namesIn(Object map) {
    return ((Map<String, ?>) map).keySet();
  }

  private static Set<String> namesOf(Resolved container) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(keysOf(container)));
  }

  private static class OfSettings<T> extends NamedEntriesHandle implements MapSection<T> {
    OfSettings(State state, Address address) {
      super(state, address);
    }

    @Override
    public Optional<Setting<T>> get(String name) {
      return existing(name).map(entry -> new SettingHandle<>(state, entry));
    }

    @Override
    public void put(String name, T value) {
      new SettingHandle<T>(state, entry(name)).set(value);
    }
  }

  private static class OfSections<E> extends NamedEntriesHandle implements RepeatedSection<E> {
    OfSections(State state, Address address) {
      super(state, address);
    }

    @Override
    public Optional<E> get(String name) {
      return existing(name).map(entry -> bind(reader(), entry));
    }

    @Override
    public E add(String name) {
      return add(name, entry -> {});
    }

    @Override
    public E add(String name, Consumer<? super E> values) {
      return addSection(name, values);
    }
  }

  private static final class OfEnumSettings<K extends Enum<K>, T> extends OfSettings<T>
      implements EnumMapSection<K, T> {
    OfEnumSettings(State state, Address address) {
      super(state, address);
    }
  }

  private static final class OfEnumSections<K extends Enum<K>, E> extends OfSections<E>
      implements EnumRepeatedSection<K, E> {
    OfEnumSections(State state, Address address) {
      super(state, address);
    }
  }
}
