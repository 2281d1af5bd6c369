package dev.inlay.binding;

import dev.inlay.convert.BadValueException;
import dev.inlay.text.Quoting;

/** The wording that reading and writing share. Every message about a value is masked here. */
final class Messages {
  static final String MASK = "********";

  private static final int LONGEST_NAME = 200;

  private Messages() {}

  static String badValue(Address setting, BadValueException e) {
    return setting.name() + ": " + (setting.isSecret() ? e.maskedMessage() : e.getMessage());
  }

  static String missing(Address setting) {
    return setting.name() + ": expected " + setting.member().type().expected() + ", found no value";
  }

  /** Returns a value for people to read. */
  static String shown(Address setting, Object value) {
    String text = setting.member().type().format(value);
    if (setting.isSecret() && !text.isEmpty()) {
      return MASK;
    }
    boolean plain = !text.isEmpty() && text.strip().equals(text) && !Quoting.needsEscapes(text);
    return plain ? text : Quoting.quote(text);
  }

  /** Keeps a name from a file from flooding or forging the lines of a log. */
  static String oneLine(String name) {
    String cut = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    return Quoting.needsEscapes(cut) ? Quoting.quote(cut) : cut;
  }
}
