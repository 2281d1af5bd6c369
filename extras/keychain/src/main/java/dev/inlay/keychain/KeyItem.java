package dev.inlay.keychain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;

/**
 * The item of a credential store that holds an application's key. It is filed under a service and
 * an account. Neither name may ever change, or stored keys would be lost.
 */
record KeyItem(String application) {
  static final String ACCOUNT = "inlay-secret-key";

  /** Returns the application's name in ASCII, since Windows is called with 8-bit names. */
  String service() {
    return URLEncoder.encode(application, UTF_8);
  }

  ConfigException failure(String message) {
    return new ConfigException(location(), message);
  }

  ConfigException failure(String message, Throwable cause) {
    return new ConfigException(location(), message, cause);
  }

  void warn(String message) {
    System.getLogger("dev.inlay").log(Level.WARNING, location() + ": " + message);
  }

  private String location() {
    return "credential store of " + application;
  }
}
