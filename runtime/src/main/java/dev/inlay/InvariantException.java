package dev.inlay;

import java.util.List;

/**
 * A write was refused because it would break an {@code @Invariant}. Nothing has changed. If it
 * would break several, the methods here describe the first.
 */
public final class InvariantException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /** What the rule said. */
  private final String reason;

  /** What the rule read. */
  private final String[] settingNames;

  /**
   * Reports a refused write.
   *
   * @param problems an error for each broken rule
   * @param reason what the first rule said
   * @param settingNames the full names of what it read
   */
  public InvariantException(List<Problem> problems, String reason, List<String> settingNames) {
    super(problems);
    this.reason = reason;
    this.settingNames = settingNames.toArray(new String[0]);
  }

  /**
   * {@return the message that the rule threw, with no place and no name of a method} If the rule
   * gave none, or has read a secret, this is empty.
   */
  public String reason() {
    return reason;
  }

  /**
   * {@return the full names of what the rule read, in that order} Each is a setting, or a map or
   * another container of entries that the rule read as a whole.
   */
  public List<String> settingNames() {
    return List.of(settingNames);
  }
}
