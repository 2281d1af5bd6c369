package dev.inlay.internal.scalar;

import java.net.InetAddress;
import java.net.UnknownHostException;

/** A literal IP address. Nothing is ever looked up. */
public final class InetAddressNotation implements Notation<InetAddress> {
  public static final Notation<InetAddress> INSTANCE = new InetAddressNotation();
  private static final String IPV4 =
      "((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  static final String IPV6 = "(\\p{XDigit}{0,4}:){2,8}(\\p{XDigit}{0,4}|" + IPV4 + ")(%[\\w.-]+)?";

  @Override
  public InetAddress parse(String text) {
    boolean hasBrackets = text.startsWith("[") && text.endsWith("]");
    String inner = hasBrackets ? text.substring(1, text.length() - 1) : text;
    try {
      if (text.matches(IPV4)) {
        return InetAddress.getByName(text);
      }
      if (inner.matches(IPV6)) {
        // In brackets, text that is no address is refused and not looked up.
        return InetAddress.getByName("[" + inner + "]");
      }
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(inner.contains("%") ? e.getMessage() : null, e);
    }
    if (text.matches("[\\d.]+")) {
      throw new IllegalArgumentException("write four numbers up to 255, without leading zeros");
    }
    throw new IllegalArgumentException(text.contains(":") ? null : "host names are not looked up");
  }

  @Override
  public String format(InetAddress value) {
    return value.getHostAddress();
  }

  @Override
  public String formatLike(InetAddress value, String oldText) {
    return oldText.startsWith("[") ? "[" + format(value) + "]" : format(value);
  }
}
