package dev.inlay.internal.state;

import static java.util.Objects.requireNonNull;

import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the getter of a map or a repeated section returns, as a view of the resolved entries. It
 * finds a name in any case, since the spelling may come from any layer.
 */
public class EntryMap extends AbstractMap<Object, Object> {
  private final Resolved container;
  private volatile int size = -1;

  protected EntryMap(Resolved container) {
    this.container = container;
  }

  /** Returns what a getter gives for a container, or for an entry that is a section. */
  static Object bind(Resolved node) {
    Address address = node.address();
    if (address.isEntry()) {
      return address.parent().member().newEntry(new Snapshot(node), address);
    }
    if (address.member().hasNamedEntries()) {
      return Collections.unmodifiableMap(new EntryMap(node));
    }
    var entries = new ArrayList<Object>();
    for (Resolved entry : node.children()) {
      if (!entry.isAbsent()) {
        entries.add(entry.valueForCaller());
      }
    }
    if (address.member().isSectionList()) {
      return List.copyOf(entries);
    }
    return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(0));
  }

  /** Returns the entry that a name means, even if it {@linkplain Resolved#isAbsent is absent}. */
  protected @Nullable Resolved lookUp(String name) {
    return container.entry(name);
  }

  /** Lists the entries that are present. */
  protected List<Resolved> present() {
    return container.present();
  }

  @Override
  public int size() {
    int known = size;
    if (known < 0) {
      known = present().size();
      size = known;
    }
    return known;
  }

  @Override
  public final @Nullable Object get(@Nullable Object key) {
    Resolved entry = entryOf(key);
    return entry == null ? null : entry.valueForCaller();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return entryOf(key) != null;
  }

  @Override
  public final Set<Entry<Object, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<Object, Object>> iterator() {
        return present().stream()
            .map(entry -> Map.entry(keyOf(entry), entry.valueForCaller()))
            .iterator();
      }

      @Override
      public int size() {
        return EntryMap.this.size();
      }
    };
  }

  @Override
  public final String toString() {
    var shown = new LinkedHashMap<>(this);
    for (Resolved entry : container.present()) {
      Address address = entry.address();
      if (address.member().isSetting() && (address.isSecret() || entry.holdsSecret())) {
        shown.put(keyOf(entry), Messages.MASK);
      }
    }
    return shown.toString();
  }

  private @Nullable Resolved entryOf(@Nullable Object key) {
    ValueType<Object> keyType = container.address().member().keyType();
    Resolved entry;
    if (keyType == null) {
      entry = key instanceof String name ? lookUp(name) : null;
    } else {
      entry =
          keyType.itemClass().isInstance(key) ? lookUp(keyType.format(requireNonNull(key))) : null;
    }
    return entry == null || entry.isAbsent() ? null : entry;
  }

  private Object keyOf(Resolved entry) {
    ValueType<Object> keyType = container.address().member().keyType();
    return keyType == null ? entry.address().key() : keyType.parse(entry.address().key());
  }
}
