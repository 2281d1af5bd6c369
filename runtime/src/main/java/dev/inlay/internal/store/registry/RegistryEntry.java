package dev.inlay.internal.store.registry;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.Doubt;
import dev.inlay.registry.RegistryValue;
import java.util.Optional;

/** A registry value as the entry of a store. It converts between the two kinds of value. */
record RegistryEntry(String section, String key, RegistryValue stored, String location)
    implements StoreEntry {

  /** Throws {@link IllegalArgumentException} for a value that would not read back. */
  static RegistryValue encode(StoreValue value) {
    if (value.template().isPresent()) {
      return RegistryValue.ofExpandableText(value.template().get());
    }
    return switch (value.kind()) {
      case TEXT -> RegistryValue.ofText(value.text());
      case BOOLEAN, INT32 -> RegistryValue.ofDword((int) value.number());
      case INT64 -> RegistryValue.ofQword(value.number());
      case BYTES -> RegistryValue.ofBytes(value.bytes());
      case ITEMS ->
          value.items().stream().anyMatch(item -> item.isEmpty() || item.contains("\0"))
              ? RegistryValue.ofText(value.spelling().orElse(value.text()))
              : RegistryValue.ofItems(value.items());
      case NONE -> throw new IllegalArgumentException("the registry has no name without a value");
    };
  }

  /** Returns true for the empty default value that {@code reg add} leaves in a new key. */
  boolean isBlankDefault() {
    return key.isEmpty() && stored.type() == RegistryValue.Type.SZ && stored.text().isEmpty();
  }

  @Override
  public StoreValue value(StoreValue.Form form) {
    return switch (stored.type()) {
      case SZ -> StoreValue.ofText(stored.text());
      case EXPAND_SZ -> StoreValue.ofText(stored.expandedText()).withTemplate(stored.text());
      case DWORD -> StoreValue.ofInt32((int) stored.number());
      case QWORD -> StoreValue.ofInt64(stored.number());
      case BINARY -> StoreValue.ofBytes(stored.bytes());
      case MULTI_SZ -> StoreValue.ofItems(stored.items());
      case OTHER ->
          throw new ConfigException(
              location,
              "expected a string, a DWORD of 4 bytes, a QWORD of 8, a multi-string or binary"
                  + " data, found "
                  + stored);
    };
  }

  @Override
  public boolean canSettleDoubt(StoreValue.Form form) {
    boolean hasQuotedItems = form.isList() && stored.type() == RegistryValue.Type.SZ;
    return hasQuotedItems || doubt(form).isPresent();
  }

  @Override
  public Optional<String> doubt(StoreValue.Form form) {
    if (stored.type() == RegistryValue.Type.SZ || stored.type() == RegistryValue.Type.EXPAND_SZ) {
      byte[] bytes = stored.bytes();
      for (int i = 2 * stored.text().length(); i < bytes.length; i++) {
        if (bytes[i] != 0) {
          return Optional.of(Doubt.DATA_AFTER_TERMINATOR.warning());
        }
      }
    }
    return Optional.empty();
  }
}
