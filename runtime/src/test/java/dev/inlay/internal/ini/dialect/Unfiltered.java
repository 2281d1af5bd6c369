package dev.inlay.internal.ini.dialect;

import dev.inlay.StoreValue.Form;
import java.util.Optional;

/** Lets tests in other packages call the checks of this one without their quick filters. */
public final class Unfiltered {
  private Unfiltered() {}

  public static Optional<String> doubt(RawValue value, Form form) {
    return Optional.ofNullable(new IniDoubts(value, form).find());
  }

  /** Returns what is wrong with a line that holds one key, given where that key ends. */
  public static Optional<String> flaw(String line, int keyEnd, Dialect dialect) {
    int delimiter = dialect.skipSpaces(line, keyEnd, line.length());
    return Optional.ofNullable(MalformedLines.flaw(line, delimiter, dialect));
  }
}
