package dev.inlay.scaffold;

import dev.inlay.StoreEntry;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What looks like a password or a token. There are two degrees. What <em>is</em> a secret is
 * declared as one. What <em>may be</em> one only loses its default, so that test casts a wide net:
 * a false alarm costs a default, and a miss publishes a password.
 *
 * <p>The patterns for names match their words in lower case, each with a space before it.
 */
final class Secrets {
  private static final String SECRET_WORD =
      "(pass ?(word|wd|phrase|code)|secret|credential|token"
          + "| (pass|pwd?|pin|psk|salt|auth|authorization|requirepass|masterauth)"
          + "|(api|app|access|private|shared|licen[cs]e|encryption|signing|master|auth|secret"
          + "|cipher|crypto?|aes|hmac) ?key)s?";

  /** The last word says what a name stands for: a {@code passwordStorage} is a storage. */
  private static final Pattern NAME =
      Pattern.compile(SECRET_WORD + "( (\\d+|hash|value|base|hex|encrypted|plain|text))*$");

  private static final Pattern DOUBTFUL_NAME =
      Pattern.compile(SECRET_WORD + "( |$)|pass ?w|secret| (webhook|dsn|cookie|community)$");

  /** Most such names are of keys on the keyboard, whose values are short. */
  private static final Pattern ANY_KEY = Pattern.compile("key( \\d+)?$");

  private static final int SHORTEST_KEY = 6;

  /** The names that only speak of a secret, and the keys that are no cryptographic ones. */
  private static final Pattern HARMLESS_NAME =
      Pattern.compile(
          " (file|path|dir|url|uri|endpoint|length|size|timeout|ttl|lifetime|expiry|days|seconds"
              + "|prompt|helper|command|program|policy|type|method|algorithm|header|level"
              + "|storage|scheme|format|encoding|mode|class|provider"
              + "|(sort|primary|foreign|partition|routing|cache|public|hot|shortcut) ?key)$");

  private static final Pattern SECTION = Pattern.compile(" (passwords|secrets|tokens|api ?keys)$");

  /** A section or a file in which any key may name the owner of a password. */
  private static final Pattern DOUBTFUL_PLACE =
      Pattern.compile(
          " (users|accounts|logins|realm|keys|(password|passwd|secret|token|credential)s?)( |$)");

  private static final Pattern NOT_RANDOM =
      Pattern.compile(" (public|hash|sha\\w*|md5|checksum|commit|fingerprint|id|uuid|guid)( |$)");

  private static final Pattern VALUE =
      Pattern.compile(
          "://[^/\\s:@]{0,99}:[^/\\s@]{1,999}@|-----BEGIN [A-Z ]{0,30}PRIVATE|^inlay:v\\d"
              + "|(?i:(password|passwd|pwd|secret|token|api[-_]?key) ?= ?[^\\s;&])"
              + "|\\b(gh[pousr]_|github_pat_|glpat-|xox[abpr]-|[sr]k[-_]|AKIA|AIza|eyJ|Bearer )"
              + "[\\w-]{12}");

  /** Bytes in Base64 or hexadecimal, and the usual forms of a hashed or obscured password. */
  private static final Pattern DOUBTFUL_VALUE =
      Pattern.compile(
          "[A-Za-z0-9+/]{14,}==?$|0x\\p{XDigit}{17}|\\$\\w{1,12}\\$\\S{8}"
              + "|\\{[A-Za-z][\\w-]{1,12}}[\\w+/$.=]{8}|ENC\\(|(OBF|MD5|CRYPT):");

  private Secrets() {}

  static boolean isSecret(String name, String value) {
    // Nobody's password is "no", but many a setting says whether to ask for one.
    return (NAME.matcher(spaced(name)).find()
            && !TypeGuess.isTruth(value)
            && !value.matches("[01]"))
        || holdsSecret(value)
        || (looksRandom(value) && !NOT_RANDOM.matcher(spaced(name)).find());
  }

  /** Returns true if a key of a file is a secret, or could be one. */
  static boolean mayBeSecret(StoredKey key, String fileName) {
    String value = key.text();
    String plain = key.isText() ? value : ""; // All binary data would look random.
    if (key.standsAlone() || value.isBlank()) {
      return false;
    }
    if (isSecret(key.name(), plain)
        || DOUBTFUL_VALUE.matcher(plain).lookingAt()
        || isLinkWithToken(plain)) {
      return true;
    }
    String words = spaced(key.name());
    if (isSwitchOrCount(value) || HARMLESS_NAME.matcher(words).find()) {
      return false;
    }
    return DOUBTFUL_NAME.matcher(words).find()
        || (ANY_KEY.matcher(words).find() && value.length() >= SHORTEST_KEY)
        || DOUBTFUL_PLACE.matcher(spaced(placeOf(key.entry(), fileName))).find();
  }

  static boolean mayNameSecret(String name) {
    return DOUBTFUL_NAME.matcher(spaced(name)).find()
        && !HARMLESS_NAME.matcher(spaced(name)).find();
  }

  /** Returns the name of the section that a key is directly in, or else that of the file. */
  private static String placeOf(StoreEntry entry, String fileName) {
    String fullName = entry.section().isEmpty() ? entry.key() : entry.section() + ".key";
    String[] parts = fullName.split("[.\\\\]", -1);
    return parts.length > 1 ? parts[parts.length - 2] : fileName;
  }

  /**
   * Returns true if the name of a section says that all its keys are secret, as in {@code
   * [passwords]}.
   */
  static boolean isSecretSection(String name) {
    return SECTION.matcher(spaced(name)).find();
  }

  /**
   * Returns true if a section gives each user's password, as Shiro's {@code [users]} does, and
   * false if it holds settings about users.
   */
  static boolean isListOfLogins(String section, Stream<String> values) {
    return section.equalsIgnoreCase("users") && values.noneMatch(Secrets::isSwitchOrCount);
  }

  private static boolean isSwitchOrCount(String value) {
    return TypeGuess.isTruth(value) || value.matches("-?\\d{1,3}");
  }

  private static boolean isLinkWithToken(String text) {
    return text.contains("://")
        && Stream.of(text.split("[/?&=]", -1)).anyMatch(Secrets::looksRandom);
  }

  static boolean holdsSecret(String text) {
    return VALUE.matcher(text).find();
  }

  /**
   * Returns true if the text is long Base64 or hexadecimal, in which digits and letters keep taking
   * turns.
   */
  static boolean looksRandom(String text) {
    return text.length() >= 24
        && text.matches("[\\w+/=-]+")
        && !TypeGuess.isUuid(text)
        && Pattern.compile("\\d[A-Za-z]").matcher(text).results().count() >= 3;
  }

  private static String spaced(String name) {
    return " " + String.join(" ", JavaNames.words(name));
  }
}
