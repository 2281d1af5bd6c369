package dev.inlay.internal.program;

import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * A key of MySQL, taken apart as in {@code loose-} + {@code skip-} + {@code ssl}. To the server,
 * all keys with the same {@link #option} are one, and the last of them wins. Immutable.
 */
public final class OptionName {
  /** With this prefix, an unknown option draws a warning from the server instead of an error. */
  private static final String LOOSE = "loose-";

  private static final String ENABLE = "enable-";
  private static final List<String> SWITCHES = List.of("skip-", "disable-", ENABLE);

  private final String key;
  private final int looseEnd;
  private final int switchEnd;

  public OptionName(String key) {
    this.key = key;
    String canonical = canonical(key);
    looseEnd = canonical.startsWith(LOOSE) ? LOOSE.length() : 0;
    int end = looseEnd;
    for (String prefix : SWITCHES) {
      end = canonical.startsWith(prefix, looseEnd) ? looseEnd + prefix.length() : end;
    }
    switchEnd = end;
  }

  /** Returns a key without the differences of case and of dashes, which the server ignores. */
  static String canonical(String key) {
    return Names.fold(key).replace('_', '-');
  }

  /** Returns the name that all spellings of the option have in common. */
  public String option() {
    OptionName name = this;
    // An option's own name may begin with a switch, which gives skip-skip-name-resolve.
    for (int i = 0; i < 2; i++) {
      name = new OptionName(name.withoutPrefixes());
    }
    return canonical(name.key);
  }

  /** Returns the usual keys of the option, with and without each prefix. */
  public List<String> synonyms() {
    String option = option();
    var synonyms = new ArrayList<>(List.of(option, LOOSE + option));
    for (String prefix : SWITCHES) {
      synonyms.add(prefix + option);
      synonyms.add(LOOSE + prefix + option);
    }
    return synonyms;
  }

  public String withoutLoose() {
    return key.substring(looseEnd);
  }

  public String withoutSwitch() {
    return key.substring(0, looseEnd) + withoutPrefixes();
  }

  public String withoutPrefixes() {
    return key.substring(switchEnd);
  }

  /** Returns true if this key's switch turns its option on. Only the value 0 reverses it. */
  public boolean turnsOn(String value) {
    return canonical(key).startsWith(ENABLE, looseEnd) != value.equals("0");
  }
}
