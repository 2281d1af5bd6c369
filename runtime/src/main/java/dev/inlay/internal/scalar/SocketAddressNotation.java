package dev.inlay.internal.scalar;

import java.net.InetSocketAddress;

/** {@code host:port}, with an IPv6 address in brackets. The host is never resolved. */
public final class SocketAddressNotation implements Notation<InetSocketAddress> {
  public static final Notation<InetSocketAddress> INSTANCE = new SocketAddressNotation();
  private static final int HIGHEST_PORT = 65_535;

  @Override
  public InetSocketAddress parse(String text) {
    if (text.contains("://")) {
      throw new IllegalArgumentException("leave out the protocol");
    }
    int colon = text.lastIndexOf(':');
    if (colon <= text.lastIndexOf(']') || colon == text.length() - 1) {
      throw new IllegalArgumentException("the port is missing");
    }
    return InetSocketAddress.createUnresolved(
        host(text.substring(0, colon)), port(text.substring(colon + 1)));
  }

  private static String host(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("the host is missing; 0.0.0.0 is any of this machine");
    }
    if (text.startsWith("[") && text.endsWith("]")) {
      String address = text.substring(1, text.length() - 1);
      if (!address.matches(InetAddressNotation.IPV6)) {
        throw new IllegalArgumentException("only an IPv6 address stands in brackets");
      }
      return address;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':') {
        throw new IllegalArgumentException("put an IPv6 address in brackets: [::1]:443");
      }
      if (!Character.isLetterOrDigit(c) && "-._".indexOf(c) < 0) {
        throw new IllegalArgumentException("a host has only letters, digits, dots and hyphens");
      }
    }
    return text;
  }

  private static int port(String text) {
    if (text.length() > 5 || !Digits.isDigits(text) || Integer.parseInt(text) > HIGHEST_PORT) {
      throw new IllegalArgumentException("a port is a number up to " + HIGHEST_PORT);
    }
    return Integer.parseInt(text);
  }

  @Override
  public String format(InetSocketAddress value) {
    String host = value.getHostString();
    boolean needsBrackets = host.contains(":") && !host.startsWith("[");
    return (needsBrackets ? "[" + host + "]" : host) + ":" + value.getPort();
  }

  /** An address that a program has resolved is the same setting as one that it has not. */
  @Override
  public boolean comparesByText() {
    return true;
  }
}
