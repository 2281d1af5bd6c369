package dev.inlay.processor;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/** Puts the user's text into Java source so that it stays text. */
final class JavaText {
  /** A class file holds 65,535 bytes in one constant, and takes up to three for a character. */
  private static final int LONGEST_CONSTANT = 20_000;

  private static final int COMMENT_WIDTH = 88;
  private static final Pattern PLAIN_CODE = Pattern.compile("[ -~&&[^{}@*\\\\]]+");

  private JavaText() {}

  /** Returns an expression for a string of any length. */
  static CodeBlock string(String text) {
    if (text.length() <= LONGEST_CONSTANT) {
      return CodeBlock.of("$L", quote(text));
    }
    var pieces = new ArrayList<CodeBlock>();
    for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
      pieces.add(string(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT))));
    }
    return CodeBlock.of("$T.join(\"\",\n$L)", String.class, CodeBlock.join(pieces, ",\n"));
  }

  /** Returns a string literal. */
  static String quote(String text) {
    var literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(escape));
      } else {
        literal.append(isControl(c) ? unicodeEscape(c) : String.valueOf(c));
      }
    }
    return literal.append('"').toString();
  }

  /** Returns source that means the same in whatever encoding the compiler writes and reads. */
  static String ascii(String source) {
    var ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append(unicodeEscape(c));
      }
    }
    return ascii.toString();
  }

  /** JavaPoet starts a new line at the Unicode separators too. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
  }

  private static String unicodeEscape(char c) {
    return String.format(Locale.ROOT, "\\u%04x", (int) c);
  }

  /** Returns Javadoc for plain text, keeping its paragraphs and lines. */
  static String prose(String text) {
    String lines = String.join("\n", text.strip().lines().map(String::strip).toList());
    return html(lines).replaceAll("(?<!\n)\n(?!\n)", "<br>\n").replaceAll("\n{2,}", "\n\n<p>");
  }

  /** Returns Javadoc that shows text as code. */
  static String code(String text) {
    String shown = text.isBlank() || text.contains("\n") ? quote(text) : text;
    return PLAIN_CODE.matcher(shown).matches()
        ? "{@code " + shown + "}"
        : "<code>" + html(shown) + "</code>";
  }

  private static String html(String text) {
    var html = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        // These start a tag or a Unicode escape, or are part of the comment's frame.
        case '@', '\\', '*' -> html.append("&#").append((int) c).append(';');
        default -> html.append(c != '\n' && isControl(c) ? ' ' : c);
      }
    }
    return html.toString();
  }

  /** Makes a doc comment of Javadoc, whose long lines it breaks. */
  static CodeBlock comment(String javadoc) {
    var wrapped = new StringBuilder();
    for (String line : javadoc.lines().toList()) {
      int start = 0;
      while (line.length() - start > COMMENT_WIDTH) {
        int end = breakAfter(line, start);
        if (end < 0) {
          break;
        }
        wrapped.append(line, start, end).append('\n');
        start = end + 1;
      }
      wrapped.append(line, start, line.length()).append('\n');
    }
    return CodeBlock.of("$L", wrapped.toString());
  }

  private static int breakAfter(String line, int start) {
    int space = line.lastIndexOf(' ', start + COMMENT_WIDTH);
    return space > start ? space : line.indexOf(' ', start + COMMENT_WIDTH);
  }

  static String capitalize(String name) {
    return changeFirst(name, Character::toUpperCase);
  }

  static String uncapitalize(String name) {
    return changeFirst(name, Character::toLowerCase);
  }

  private static String changeFirst(String name, IntUnaryOperator change) {
    int first = name.codePointAt(0);
    return Character.toString(change.applyAsInt(first))
        + name.substring(Character.charCount(first));
  }
}
