package dev.inlay.registry;

import dev.inlay.Problem;
import dev.inlay.internal.text.MergeConflict;
import dev.inlay.internal.text.Names;
import dev.inlay.registry.RegStatement.Assignment;
import dev.inlay.registry.RegStatement.Data;
import dev.inlay.registry.RegStatement.Deleted;
import dev.inlay.registry.RegStatement.Header;
import dev.inlay.registry.RegStatement.Malformed;
import dev.inlay.registry.RegStatement.Other;
import dev.inlay.registry.RegStatement.Present;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the text of a .reg file into statements, which joined give the same text. */
final class RegParser {
  private static final Pattern DWORD =
      Pattern.compile("(?i)dword:[ \\t]*+(\\p{XDigit}{1,8}+)(?!\\p{XDigit})");
  private static final Pattern HEX = Pattern.compile("(?i)hex(?:\\((\\p{XDigit}{1,8})\\))?:");

  private final String text;
  private final RegEncoding encoding;
  private final String source;
  private final List<Problem> problems;

  private int at;
  private int line = 1;
  private boolean inKey;
  private final MergeConflict conflict = new MergeConflict();

  /** Whether the last header was in a conflict, so that its values may be another key's. */
  private boolean keyIsUndecided;

  RegParser(String text, RegEncoding encoding, String source, List<Problem> problems) {
    this.text = text;
    this.encoding = encoding;
    this.source = source;
    this.problems = problems;
  }

  /** Parses everything. The first line that is not blank is the signature, checked before. */
  List<RegStatement> parse() {
    var statements = new ArrayList<RegStatement>();
    boolean hasSignature = false;
    while (at < text.length()) {
      int start = at;
      skipBlanks();
      if (hasSignature) {
        statements.add(statement(start));
      } else {
        hasSignature = !atLineEnd();
        statements.add(new Other(finishLine(start)));
      }
      for (int i = start; i < at; i++) {
        if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
          line++;
        }
      }
    }
    return statements;
  }

  private RegStatement statement(int start) {
    boolean wasInConflict = conflict.isOpen();
    if (conflict.takeMarker(text, start)) {
      if (!wasInConflict) {
        warn(MergeConflict.MARKER);
      }
      return new RegStatement.ConflictMarker(finishLine(start));
    }
    if (sees("[")) {
      return header(start);
    }
    try {
      if (!atCommentOrLineEnd() && !sees("#")) {
        return assignment(start);
      }
    } catch (IllegalArgumentException e) {
      warn("the line is ignored: " + e.getMessage());
    }
    return new Other(finishLine(start));
  }

  private Header header(int start) {
    String rest = text.substring(at + 1, lineEnd());
    int close = closingBracket(rest);
    boolean deletes = rest.startsWith("-");
    RegistryPath path = null;
    try {
      require(close >= 0, "expected ] after the key");
      at += close + 2;
      requireEnd("]");
      path = RegistryPath.of(rest.substring(deletes ? 1 : 0, close));
      if (rest.lastIndexOf("];", close - 1) >= 0) {
        warn("]; is read as part of the key's name; put a space before a comment");
      }
    } catch (IllegalArgumentException e) {
      warn("the key and its values are ignored: " + e.getMessage());
    }
    inKey = path == null || !deletes;
    keyIsUndecided = conflict.isOpen();
    return new Header(finishLine(start), deletes && keyIsUndecided ? null : path, deletes);
  }

  /**
   * Finds the bracket that ends a header, or returns -1. Names and comments may both have brackets,
   * so it is the first that the line's end or a spaced comment follows.
   */
  static int closingBracket(String line) {
    for (int close = line.indexOf(']'); close >= 0; close = line.indexOf(']', close + 1)) {
      int next = close + 1;
      while (next < line.length() && Names.isSpace(line.charAt(next))) {
        next++;
      }
      if (next == line.length() || (next > close + 1 && line.charAt(next) == ';')) {
        return close;
      }
    }
    int beforeComment = line.indexOf("];");
    return beforeComment >= 0 ? beforeComment : line.lastIndexOf(']');
  }

  private Assignment assignment(int start) {
    require(sees("@") || sees("\""), "expected [key], \"name\"=value or a comment after ;");
    String name = take("@") ? "" : quoted(lineEnd());
    RegistryPath.requireValueName(name);
    skipBlanks();
    require(take("="), "expected = after the name");
    require(inKey, "a value must come after a [key]");
    skipBlanks();

    int dataStart = at;
    Data data;
    try {
      data = data();
    } catch (IllegalArgumentException e) {
      warn(String.valueOf(e.getMessage()));
      data = new Malformed(String.valueOf(e.getMessage()));
      at = dataStart;
      skipContinuedLines();
    }
    if (conflict.isOpen() || keyIsUndecided) {
      data = new Malformed(MergeConflict.VALUE);
    }
    String spelling = text.substring(dataStart, at);
    return new Assignment(
        text.substring(start, dataStart), spelling, finishLine(at), line, name, data);
  }

  private Data data() {
    if (sees("\"")) {
      return new Present(string());
    }
    if (take("-")) {
      requireEnd("the minus sign");
      return new Deleted();
    }
    Matcher dword = DWORD.matcher(text).region(at, text.length());
    if (dword.lookingAt()) {
      at = dword.end();
      requireEnd("the hexadecimal digits");
      return new Present(RegistryValue.ofDword(HexFormat.fromHexDigits(dword.group(1))));
    }
    Matcher hex = HEX.matcher(text).region(at, text.length());
    require(
        hex.lookingAt(),
        "expected text in quotes, dword: and up to 8 hexadecimal digits, or hex: and bytes");
    at = hex.end();
    int type =
        hex.group(1) == null
            ? RegistryValue.Type.BINARY.code
            : HexFormat.fromHexDigits(hex.group(1));
    return new Present(encoding.fromHex(type, bytes()));
  }

  /** Windows exports a line break in a string as it is. */
  private RegistryValue string() {
    int firstLineEnd = lineEnd();
    String string = quoted(text.length());
    if (at > firstLineEnd) {
      require(atLineEnd(), "expected a closing quote");
      warn("the text runs over several lines, which Windows does not import");
    }
    requireEnd("the closing quote");
    return RegistryValue.ofText(string);
  }

  private String quoted(int limit) {
    var content = new StringBuilder();
    boolean breaks = false;
    for (int i = at + 1; i < limit; i++) {
      char c = text.charAt(i);
      if (c == '"') {
        if (breaks) {
          warn("\\n and \\r are read as line breaks; write \\\\ for a backslash");
        }
        at = i + 1;
        return content.toString();
      }
      if (c == '\\') {
        int escape = ++i < limit ? "\\\"nr".indexOf(text.charAt(i)) : -1;
        require(escape >= 0, "a backslash within quotes must be written \\\\");
        c = "\\\"\n\r".charAt(escape);
        breaks |= Character.isISOControl(c);
      }
      content.append(c);
    }
    throw new IllegalArgumentException("expected a closing quote");
  }

  private byte[] bytes() {
    var bytes = new ByteArrayOutputStream();
    int end = at;
    while (true) {
      skipBlanks();
      if (take("\\")) {
        require(moveToContinuation(), "expected more bytes on the line after the backslash");
      }
      int start = at;
      while (at < start + 2 && seesHexDigit()) {
        at++;
      }
      if (at == start) {
        break;
      }
      bytes.write(HexFormat.fromHexDigits(text, start, at));
      end = at;
      skipBlanks();
      if (!take(",")) {
        break;
      }
      end = at;
    }
    require(atCommentOrLineEnd(), "expected hexadecimal bytes with commas between them");
    at = end;
    return bytes.toByteArray();
  }

  /** Moves from after a backslash to the next bytes, if only comments and blanks come between. */
  private boolean moveToContinuation() {
    int from = at;
    skipBlanks();
    boolean endsLine = atCommentOrLineEnd();
    while (at < text.length() && atCommentOrLineEnd()) {
      finishLine(at);
      skipBlanks();
    }
    if (endsLine && seesHexDigit()) {
      return true;
    }
    at = from;
    return false;
  }

  private void skipContinuedLines() {
    do {
      at = lineEnd();
    } while (text.charAt(at - 1) == '\\' && moveToContinuation());
  }

  private void requireEnd(String after) {
    int end = at;
    skipBlanks();
    require(atCommentOrLineEnd(), "expected the end of the line after " + after);
    at = end;
  }

  /** Moves to the next line, and returns the text from an earlier place up to there. */
  private String finishLine(int from) {
    at = lineEnd();
    take("\r");
    take("\n");
    return text.substring(from, at);
  }

  private int lineEnd() {
    int end = at;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private void skipBlanks() {
    while (!atLineEnd() && Names.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private boolean atLineEnd() {
    return at == text.length() || sees("\n") || sees("\r");
  }

  private boolean atCommentOrLineEnd() {
    return atLineEnd() || sees(";");
  }

  private boolean seesHexDigit() {
    return at < text.length() && HexFormat.isHexDigit(text.charAt(at));
  }

  private boolean sees(String token) {
    return text.startsWith(token, at);
  }

  private boolean take(String token) {
    boolean found = sees(token);
    at += found ? token.length() : 0;
    return found;
  }

  private void warn(String message) {
    problems.add(Problem.warning(source + ":" + line, message));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
