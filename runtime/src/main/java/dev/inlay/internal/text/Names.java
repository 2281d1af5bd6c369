package dev.inlay.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** How names are compared, the same in every locale. */
public final class Names {
  /** The key with which policy forbids further entries in a map or a repeated section. */
  public static final String CLOSED = "@closed";

  private Names() {}

  /** Returns a form in which names that differ only in case are equal. */
  public static String fold(String name) {
    if (isAscii(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    var folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c)));
      i += Character.charCount(c);
    }
    return folded.toString();
  }

  /**
   * Returns a form that also ignores {@code -}, {@code _}, spaces and how accents are composed.
   * Encrypted secrets are bound to it, so it can never change.
   */
  public static String normalize(String name) {
    if (isAsciiWord(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String folded = fold(compose(name));
    var kept = new StringBuilder(folded.length());
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (c != '-' && c != '_' && !isSpace(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /**
   * Returns the form in which a name is sought among variables and properties, where a dot and an
   * underscore are the same. Two settings whose full names are equal in it share a variable.
   */
  public static String flatten(String name) {
    String normal = normalize(name);
    var kept = new StringBuilder(normal.length());
    for (int i = 0; i < normal.length(); ) {
      int c = normal.codePointAt(i);
      if (Character.isLetterOrDigit(c)) {
        kept.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return kept.length() == 0 ? normal : kept.toString();
  }

  /** Spells a name as a variable: {@code quill.recentFiles} gives {@code QUILL_RECENT_FILES}. */
  public static String variable(String name) {
    String composed = compose(name);
    var variable = new StringBuilder();
    int previous = '_';
    for (int i = 0; i < composed.length(); ) {
      int c = composed.codePointAt(i);
      if (Character.isLetterOrDigit(c)) {
        boolean startsWord =
            !Character.isLetterOrDigit(previous)
                || (Character.isUpperCase(c) && Character.isLowerCase(previous));
        if (startsWord && variable.length() > 0) {
          variable.append('_');
        }
        variable.appendCodePoint(Character.toUpperCase(c));
      }
      previous = c;
      i += Character.charCount(c);
    }
    return variable.toString();
  }

  /** Returns true for white space, no-break spaces included. */
  public static boolean isSpace(char c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == '\u0085';
  }

  /** Removes {@linkplain #isSpace white space} from both ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns the candidate that a misspelled name most likely means, if any is close. */
  public static Optional<String> nearest(String name, Iterable<String> candidates) {
    return nearest(name, candidates, 2);
  }

  /** Returns true if a name is so close to a candidate that it can hardly be another word. */
  public static boolean isSlip(String name, Iterable<String> candidates) {
    return nearest(name, candidates, 4).isPresent();
  }

  private static Optional<String> nearest(
      String name, Iterable<String> candidates, int lettersPerFault) {
    String sought = normalize(name);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String known = normalize(candidate);
      int allowed = Math.max(1, Math.min(known.length() / lettersPerFault, 4));
      // Names with no letter in common are never close, however short they are.
      allowed = Math.min(allowed, Math.min(known.length(), sought.length()) - 1);
      if (Math.abs(known.length() - sought.length()) <= allowed) {
        int distance = distance(sought, known);
        if (distance <= allowed && distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    var cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static String compose(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Walks an array, because each {@code charAt} is four calls until the JIT compiler has run. */
  @SuppressWarnings("LoopOverCharArray")
  private static boolean isAsciiWord(String name) {
    for (char c : name.toCharArray()) {
      if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'))) {
        return false;
      }
    }
    return true;
  }

  /** Returns true if text has no character beyond ASCII. */
  public static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
