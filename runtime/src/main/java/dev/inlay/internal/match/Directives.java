package dev.inlay.internal.match;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys that say something about a container, and are no entry of it:
 *
 * <ul>
 *   <li>{@code @closed = true} in policy keeps others from adding entries.
 *   <li>{@code aliases@hidden = a, b} hides those entries of the administrator's defaults.
 *   <li>A blank {@code profile =} makes a list or an optional section empty.
 * </ul>
 *
 * <p>The last two stand beside the container, in its parent section. So does the {@code @closed} of
 * an inline section, which has no header.
 */
public final class Directives {
  private static final String HIDDEN = "@hidden";

  private Directives() {}

  /** Returns the key that hides the entries of a container. */
  public static String hidingKey(Address container) {
    return container.key() + (container.member().hasNamedEntries() ? HIDDEN : "");
  }

  /** Returns the names that a key hides. */
  public static List<String> hiddenNames(@Nullable StoredKey hiding) {
    var names = new ArrayList<String>();
    for (StoredKey key : hiding == null ? List.<StoredKey>of() : hiding.all()) {
      names.addAll(namesIn(key.entry()));
    }
    return names;
  }

  /** Returns the container that a key in a section is a directive for, if it is one. */
  static @Nullable NameMatch containerOf(NameMatch section, String key) {
    NameMatch inline = section.inline();
    if (inline != null && (closes(key) || key.equalsIgnoreCase(hidingKey(inline.address())))) {
      return inline;
    }
    boolean isNamed = Names.fold(key).endsWith(HIDDEN);
    String name = isNamed ? key.substring(0, key.length() - HIDDEN.length()) : key;
    int index = section.address().member().members().indexOf(name, false);
    Declaration member = index < 0 ? null : section.address().child(index).member();
    if (member == null || !member.isContainer() || member.hasNamedEntries() != isNamed) {
      return null;
    }
    NameMatch match = section.member(index, name);
    return member.isOptionalSection() ? match.parent() : match;
  }

  static boolean closes(String key) {
    return Names.fold(key).endsWith(Names.CLOSED);
  }

  /** Returns true if a key that is named like a directive also has the value of one. */
  static boolean fits(StoreEntry entry, Address container) {
    try {
      return container.member().hasNamedEntries()
          ? closes(entry.key()) || namesIn(entry) != null
          : entry.value(StoreValue.Form.WORD).kind() == StoreValue.Kind.TEXT
              && entry.value(StoreValue.Form.WORD).text().isBlank();
    } catch (BadValueException | ConfigException unreadable) {
      return false;
    }
  }

  private static List<String> namesIn(StoreEntry entry) {
    return Types.listOf(Types.ofString()).read(List.of(entry.value(StoreValue.Form.TEXT_LIST)));
  }
}
