package dev.inlay.keychain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.keychain.internal.AbstractSocketProvider;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freedesktop.dbus.connections.BusAddress;
import org.freedesktop.dbus.connections.IDisconnectCallback;
import org.freedesktop.dbus.connections.impl.DBusConnection;
import org.freedesktop.dbus.connections.impl.DBusConnectionBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.utils.AddressBuilder;

/** Finds the user's session bus, and connects to it. */
final class SessionBus {
  private static final String VARIABLE = "DBUS_SESSION_BUS_ADDRESS";

  private SessionBus() {}

  /** Returns a connection that nothing else in this JVM shares. */
  static DBusConnection connect(IDisconnectCallback callback) throws IOException {
    var failure = new IOException(VARIABLE + " names no bus");
    for (String address : addresses().split(";", -1)) {
      if (address.isEmpty()) {
        continue;
      }
      try {
        DBusConnectionBuilder builder = DBusConnectionBuilder.forAddress(parse(address));
        builder.transportConfig().withTimeout(0); // Or it would try an absent bus for ten seconds.
        return builder.withShared(false).withDisconnectCallback(callback).build();
      } catch (DBusException | RuntimeException | LinkageError e) {
        failure = new IOException(address + ": " + e.getMessage(), e);
      }
    }
    throw failure;
  }

  /** Returns the addresses to try, with semicolons between them. */
  private static String addresses() throws IOException {
    // dbus-java lets a system property stand in for the variable.
    String named = System.getProperty(VARIABLE, System.getenv(VARIABLE));
    if (named != null) {
      return named;
    }
    String folder = System.getenv("XDG_RUNTIME_DIR");
    if (folder != null && Files.exists(Path.of(folder, "bus"))) {
      return "unix:path=" + URLEncoder.encode(folder + "/bus", UTF_8).replace("+", "%20");
    }
    try {
      // This reads the file that dbus-launch leaves for an X display.
      return AddressBuilder.getSessionConnection(null).toString();
    } catch (RuntimeException e) {
      throw new IOException(VARIABLE + " is not set", e);
    }
  }

  /** dbus-java leaves the escapes in an address, and its transport knows no abstract sockets. */
  private static BusAddress parse(String text) {
    BusAddress address = BusAddress.of(text);
    if (address.isBusType("unix") && address.hasParameter("abstract")) {
      return AbstractSocketProvider.address(unescape(address.getParameterValue("abstract")));
    }
    return address.hasParameter("path")
        ? address.addParameter("path", unescape(address.getParameterValue("path")))
        : address;
  }

  private static String unescape(String value) {
    return URLDecoder.decode(value.replace("+", "%2b"), UTF_8);
  }
}
