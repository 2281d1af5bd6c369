package dev.inlay.internal.scalar;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;

/** An absolute URI of a protocol that this Java runtime knows. */
public final class UrlNotation implements Notation<URL> {
  public static final Notation<URL> INSTANCE = new UrlNotation();

  @Override
  public URL parse(String text) {
    URI uri = UriNotation.INSTANCE.parse(text);
    if (!uri.isAbsolute()) {
      throw new IllegalArgumentException("begin it with a protocol, such as https://");
    }
    try {
      return uri.toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** {@link URL#equals} and {@link URL#hashCode} look up the host. */
  @Override
  public boolean comparesByText() {
    return true;
  }
}
