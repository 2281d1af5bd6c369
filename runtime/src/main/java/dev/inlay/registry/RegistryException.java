package dev.inlay.registry;

import dev.inlay.ConfigException;

/** Windows refused an operation. The message has the path and the cause in Windows' own words. */
public final class RegistryException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /** The Win32 error code. */
  private final int errorCode;

  RegistryException(String location, String message, int errorCode) {
    super(location, message + " (Win32 error " + errorCode + ")");
    this.errorCode = errorCode;
  }

  /** {@return the Win32 error code, such as 5 when access is denied} */
  public int errorCode() {
    return errorCode;
  }
}
