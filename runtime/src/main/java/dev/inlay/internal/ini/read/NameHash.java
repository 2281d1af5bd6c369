package dev.inlay.internal.ini.read;

import dev.inlay.internal.text.Names;

/** Hashes a name within a larger text, without making a string of it. */
public final class NameHash {
  /** Differs in each run, so that nobody can write a file whose names all collide. */
  private static final long SEED = System.nanoTime() * 0x9E3779B97F4A7C15L;

  private NameHash() {}

  /** Returns the hash of a range of the text. */
  public static int of(String text, int start, int end, boolean ignoresCase) {
    long hash = SEED;
    // Three characters at a time, since each multiplication must wait for the last.
    long group = 1;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (ignoresCase && c >= 0x80) {
        String folded = Names.fold(text.substring(start, end));
        return of(folded, 0, folded.length(), false);
      }
      group = group << 16 | (ignoresCase && c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
      if (group >= 1L << 48) {
        hash = mix(hash, group);
        group = 1;
      }
    }
    return (int) (mix(mix(hash, group), 0) >>> 32);
  }

  private static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) ^ value) * 0xD6E8FEB86659FD93L;
  }
}
