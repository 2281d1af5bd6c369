package dev.inlay.keychain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.types.Variant;

/**
 * The values in a reply or a signal, by their position. A variant counts as the value in it. A
 * missing value, or one of another type, is an {@link IOException}.
 *
 * @param member the method or signal, for messages
 */
record Reply(String member, List<?> values) {
  boolean truth(int index) throws IOException {
    return get(index, Boolean.class);
  }

  DBusPath path(int index) throws IOException {
    // dbus-java adds the sender to a path that it has received.
    return new DBusPath(get(index, DBusPath.class).getPath());
  }

  List<DBusPath> paths(int index) throws IOException {
    Reply array = struct(index);
    var paths = new ArrayList<DBusPath>();
    for (int i = 0; i < array.values.size(); i++) {
      paths.add(array.path(i));
    }
    return paths;
  }

  byte[] bytes(int index) throws IOException {
    if (get(index, Object.class) instanceof byte[] bytes) {
      return bytes;
    }
    Reply array = struct(index);
    var bytes = new byte[array.values.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = array.get(i, Byte.class);
    }
    return bytes;
  }

  /** Returns the fields of a struct, or the elements of an array. */
  Reply struct(int index) throws IOException {
    return get(index, Object.class) instanceof Object[] fields
        ? new Reply(member, Arrays.asList(fields))
        : new Reply(member, get(index, List.class));
  }

  private <T> T get(int index, Class<T> type) throws IOException {
    Object value = index < values.size() ? values.get(index) : null;
    if (value instanceof Variant<?> variant) {
      value = variant.getValue();
    }
    if (!type.isInstance(value)) {
      throw new IOException("the answer to " + member + " does not follow the specification");
    }
    return type.cast(value);
  }
}
