package dev.inlay.internal.schema;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.text.Quoting;
import java.util.Optional;

/** The wording that reading and writing share. Every message about a value is masked here. */
public final class Messages {
  public static final String MASK = "********";

  private static final int LONGEST_NAME = 200;

  private Messages() {}

  public static String badValue(Address setting, BadValueException e) {
    return badValue(setting, e, false);
  }

  /** Returns the message for a bad value, masked if it is a secret or derived from one. */
  public static String badValue(Address setting, BadValueException e, boolean isFromSecret) {
    boolean isMasked = isFromSecret || setting.isSecret();
    return setting.name() + ": " + (isMasked ? e.maskedMessage() : e.getMessage());
  }

  public static String missing(Address setting) {
    String remedy = setting.isFixed() ? "" : "; give it one, or remove the entry";
    String expected = setting.member().type().expected();
    return setting.name() + ": expected " + expected + ", found no value" + remedy;
  }

  /** Returns the warning about a key that would name a setting, but for a reason. */
  public static String unknownKey(StoreEntry entry, String reason) {
    String name = entry.section().isEmpty() ? entry.key() : entry.section() + "." + entry.key();
    return oneLine(name) + ": unknown key, kept but not used; " + reason;
  }

  /** Returns the refusal to read what lies in an entry that does not exist. */
  public static ConfigException removed(Address address) {
    return new ConfigException(address.name(), "this entry has been removed, or is not saved yet");
  }

  /** Returns true for the value of a secret, unless it is a blank, which gives nothing away. */
  public static boolean isSecret(Address setting, Object value) {
    return setting.isSecret() && !setting.member().type().blank().equals(Optional.of(value));
  }

  /** Returns a value for people to read. */
  public static String shown(Address setting, Object value) {
    if (isSecret(setting, value)) {
      return MASK;
    }
    String text = setting.member().type().format(value);
    boolean plain = !text.isEmpty() && text.strip().equals(text) && !Quoting.needsEscapes(text);
    return plain ? text : Quoting.quote(text);
  }

  /** Shortens and quotes a stored name, so that it cannot flood a log or forge lines in it. */
  public static String oneLine(String name) {
    String cut = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    return Quoting.needsEscapes(cut) ? Quoting.quote(cut) : cut;
  }
}
