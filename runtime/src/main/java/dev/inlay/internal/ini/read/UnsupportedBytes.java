package dev.inlay.internal.ini.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.internal.ini.dialect.Grammar;
import dev.inlay.internal.ini.dialect.LineScanner;
import java.util.HashMap;
import java.util.Map;

/** Finds encodings, byte-order marks and line ends that Inlay reads but a file's program cannot. */
final class UnsupportedBytes {
  private UnsupportedBytes() {}

  /** Returns a warning for the first of each kind, by its offset in the text. */
  static Map<Integer, String> in(DecodedFile file, Grammar grammar) {
    if (StepwiseDecoder.isUnicode(file.charset) && !file.charset.equals(UTF_8)) {
      return Map.of(0, grammar.program + " does not read " + file.charset + "; save it as UTF-8");
    }
    var found = new HashMap<Integer, String>();
    String aboutBom =
        grammar.program + " does not skip a byte-order mark here; save the file without one";
    if (file.hasBom && !grammar.skipsBom(true)) {
      found.put(0, aboutBom);
    }
    int lineBeforeBom = file.text.indexOf("\n" + LineScanner.BOM);
    if (lineBeforeBom >= 0 && !grammar.skipsBom(false)) {
      found.put(lineBeforeBom + 1, aboutBom);
    }
    int loneReturn = grammar.endsLinesAtCarriageReturns() ? -1 : loneReturn(file.text);
    if (loneReturn >= 0) {
      found.put(
          loneReturn,
          "a carriage return alone ends no line for "
              + grammar.program
              + "; save the file with line feeds");
    }
    return found;
  }

  private static int loneReturn(String text) {
    int at = text.indexOf('\r');
    while (at >= 0 && text.startsWith("\n", at + 1)) {
      at = text.indexOf('\r', at + 1);
    }
    return at;
  }
}
