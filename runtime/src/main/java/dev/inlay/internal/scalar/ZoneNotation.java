package dev.inlay.internal.scalar;

import java.time.DateTimeException;
import java.time.ZoneId;

/** A region of the time zone database, or an offset. */
public final class ZoneNotation implements Notation<ZoneId> {
  public static final Notation<ZoneId> INSTANCE = new ZoneNotation();

  @Override
  public ZoneId parse(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(null, e);
    }
  }
}
