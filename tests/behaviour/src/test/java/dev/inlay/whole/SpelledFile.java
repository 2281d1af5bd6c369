package dev.inlay.whole;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import dev.inlay.Store;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Stores;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A random file of {@link Spelled} as a person might write it, and where its values stand. */
final class SpelledFile {
  /** A format, and the spellings that it has beside those that all share. */
  @SuppressWarnings("ImmutableEnumChecker") // Both fields are immutable, without the annotation.
  enum Format {
    STANDARD(
        IniDialect.STANDARD,
        Map.of(
            "someText", "\" a \"|'a'|e\"a\\tb\"|<<<END\na\n b\nEND|\"a \"\"b\"\"\"",
            "count", "\"7\"|'0x10'",
            "folder", "\"~/a b\"",
            "words", "<<<END\na\nb\nEND|\"a, b\",")),
    WINDOWS(IniDialect.WINDOWS, Map.of("someText", "\" a \"|'a'", "count", "\"7\"")),
    PYTHON(
        IniDialect.PYTHON,
        Map.of("someText", "\"a\"|a\n    b", "words", "\n    a\n    b", "ports", "1,\n    2")),
    PLAIN(IniDialect.PLAIN, Map.of("someText", "\"a\"|C:\\temp\\")),
    INTERPOLATING(
        IniDialect.STANDARD.withExtendedInterpolation(),
        Map.of(
            "someText", "${other:n} $$",
            "count", "${other:n}",
            "ports", "${other:n},2",
            "folder", "~/${other:n}")),
    REG(
        null,
        Map.of(
            "someText",
            "hex(2):" + hex("%HOME%\\a%PATH%\0"),
            "flag",
            "dword:00000001|dword:00000000",
            "count",
            "dword:0000001F|dword:ffffffff|hex(b):07,00,00,00,00,00,00,00",
            "total",
            "dword:00000007|hex(b):07,00,00,00,00,00,00,00",
            "folder",
            "hex(2):" + hex("%PATH%\0"),
            "blob",
            "hex:01,02,\\\n  FF",
            "words",
            "hex(7):" + hex("a\0b, c\0\0") + "|hex(2):" + hex("%PATH%,b\0"),
            "ports",
            "hex(7):" + hex("0x10\0" + "2\0\0") + "|dword:00000007"));

    private final IniDialect dialect;
    private final Map<String, String> ownSpellings;

    Format(IniDialect dialect, Map<String, String> ownSpellings) {
      this.dialect = dialect;
      this.ownSpellings = ownSpellings;
    }

    Store store(Path file) {
      return this == REG ? Stores.regFile(file, ROOT_KEY) : Stores.ini(file, dialect);
    }

    private static String hex(String text) {
      return HexFormat.ofDelimiter(",").formatHex(text.getBytes(UTF_16LE));
    }
  }

  /** The text of a setting's value, and a value that differs from it. */
  record Span(String name, int start, int end, String otherValue) {}

  private static final String ROOT_KEY = "HKEY_CURRENT_USER\\Software\\Spelled";

  /** For each key its spellings, and last a value that none of them means. */
  private static final Map<String, String> SPELLINGS =
      new TreeMap<>(
          Map.ofEntries(
              entry("someText", "|a|a  b|C#|C:\\logs\\|é€|a;b|`a`|[a]|a=b|a ; b|host;|new"),
              entry("flag", "1|0|yes|No|ON|off|True|FALSE|"),
              entry("count", "7|+7|0x1F|0X1f|-0||42"),
              entry("total", "7|0xFFFFFFFFF|-9|42"),
              entry("ratio", "1|1.50|.5|1e3|-0.0|2.25"),
              entry("pause", "90s|1m30s|PT90S|1h|1500ms|7d"),
              entry("size", "1024|64MiB|1.5 GB|2k|3"),
              entry("mode", "read-only|READ_ONLY|ReadOnly|read_only|full"),
              entry("locale", "en_US|en-us|de|fr"),
              entry("folder", "~/notes|~|a/./b/|a//b|$HOME/x|../a|new"),
              entry("link", "HTTP://Example.org/a%20b|mailto:a@example.org|new"),
              entry("corner", "1,2|0x10, +2|3, 4"),
              entry("blob", "AQID|AQI=|BAUG"),
              entry("words", "|a|a,b|a, b|a ,b,|a, \"b, c\"|[a, b]|a;b;|*.{js,ts}|x, y"),
              entry("ports", "1|0x10,+2|1 , 2,|8, 9"),
              entry("places", "~/a,~/b|a/, b//c|x, y"),
              entry("switches", "yes,no|On|1, 1|")));

  private final Format format;
  private final Random random;
  private final String lineEnd;
  private final Charset charset;
  private final StringBuilder text = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();

  SpelledFile(Format format, Random random) {
    this.format = format;
    this.random = random;
    lineEnd = pick("\n|\r\n");
    charset = random.nextBoolean() ? UTF_8 : UTF_16LE;
    if (!charset.equals(UTF_8) || format == Format.WINDOWS || random.nextBoolean()) {
      text.append('\uFEFF');
    }
    switch (format) {
      case REG -> append("Windows Registry Editor Version 5.00\n\n[" + ROOT_KEY + "]\n");
      case WINDOWS -> header("spelled");
      case PYTHON -> append("[DEFAULT]\n");
      default -> remark();
    }
    value("", "topText", "someText");
    for (String section : shuffled(List.of("plain", "entry.a", "entry.b_2", "numbers", "other"))) {
      header(section);
      switch (section) {
        case "other" -> append(format == Format.REG ? "\"n\"=\"5\"\n" : "n = 5\n");
        case "numbers" -> List.of("a", "b.c").forEach(key -> value("numbers.", key, "total"));
        default ->
            shuffled(List.copyOf(SPELLINGS.keySet()))
                .subList(0, 6)
                .forEach(key -> value(section + ".", key, key));
      }
    }
    if (random.nextBoolean()) {
      text.setLength(text.length() - lineEnd.length());
    }
  }

  String text() {
    return text.toString();
  }

  Charset charset() {
    return charset;
  }

  List<Span> spans() {
    return spans;
  }

  private void header(String section) {
    remark();
    String name = format == Format.REG ? ROOT_KEY + "\\" + section.replace('.', '\\') : section;
    boolean shouts = random.nextInt(4) == 0 && format != Format.PLAIN;
    append("[" + (shouts ? name.toUpperCase(Locale.ROOT) : name) + "]\n");
  }

  private void value(String prefix, String key, String type) {
    String all = SPELLINGS.get(type);
    int last = all.lastIndexOf('|');
    String own = random.nextBoolean() ? format.ownSpellings.get(type) : null;
    String spelling = pick(own != null ? own : all.substring(0, last));
    String written = pick(key + "|" + key.replace("T", "_t") + "|" + key.toUpperCase(Locale.ROOT));
    remark();
    if (format == Format.REG) {
      append(quoted(written) + "=");
      spelling = own != null ? spelling : quoted(spelling);
    } else {
      append(
          written
              + pick(
                  format == Format.WINDOWS || format == Format.PLAIN ? "=| = " : "=| = |\t= |: "));
    }
    int start = text.length();
    // White space next to a blank, or to a value that begins on the next line, is part of it.
    while ((spelling.isEmpty() || spelling.startsWith("\n")) && text.charAt(start - 1) == ' ') {
      start--;
    }
    append(spelling);
    spans.add(new Span(prefix + key, start, text.length(), all.substring(last + 1)));
    boolean takesComment = format == Format.STANDARD && type.matches("total|ratio|pause|mode");
    append(takesComment ? pick("\n|  ; why\n| # why\n") : "\n");
  }

  private void remark() {
    String remark = pick("||||\n|; a remark\n|\n;count = 3\n");
    append(format == Format.PLAIN ? remark.replace(';', '#') : remark);
  }

  private void append(String lines) {
    text.append(lines.replace("\n", lineEnd));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private String pick(String choices) {
    String[] each = choices.split("\\|", -1);
    return each[random.nextInt(each.length)];
  }

  private List<String> shuffled(List<String> names) {
    var copy = new ArrayList<>(names);
    Collections.shuffle(copy, random);
    return copy;
  }
}
