package dev.inlay.internal.scalar;

import dev.inlay.internal.text.Names;
import java.net.URI;
import java.net.URISyntaxException;

/** Any URI, relative ones included. */
public final class UriNotation implements Notation<URI> {
  public static final Notation<URI> INSTANCE = new UriNotation();

  @Override
  public URI parse(String text) {
    try {
      return new URI(Names.trim(text));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e.getReason(), e);
    }
  }
}
