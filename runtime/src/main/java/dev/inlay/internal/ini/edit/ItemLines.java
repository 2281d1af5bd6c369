package dev.inlay.internal.ini.edit;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.MultiLine;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.ListQuoting;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Lays out a list that replaces a value of several lines, one item a line. An item that stays keeps
 * its spelling, and the comments and blank lines above it.
 */
final class ItemLines {
  private final List<String> items;
  private final ValueStyle style;
  private final Dialect dialect;
  private final boolean isBlock;
  private final boolean startsBelowKey;
  private final boolean hasCommas;
  private final boolean hasLastComma;
  private final String indent;

  private final Map<String, String> oldSpellings = new HashMap<>();
  private final Map<String, List<String>> linesAbove = new HashMap<>();
  private final List<String> unplaced = new ArrayList<>();

  ItemLines(Line entry, List<String> items, ValueStyle style, Dialect dialect) {
    this.items = items;
    this.style = style;
    this.dialect = dialect;
    RawValue old = entry.value();
    String list = old.read(Form.TEXT_LIST);
    List<String> lines = LineEnds.split(old.isBlock ? MultiLine.body(old.written) : old.written);
    String first = lines.get(0);
    isBlock = old.isBlock;
    startsBelowKey = first.isEmpty();
    hasCommas = !Names.trim(list).isEmpty() && !ListText.hasItemPerLine(list);
    hasLastComma = Names.trim(list).endsWith(",");
    indent =
        isBlock
            ? first.substring(0, dialect.skipSpaces(first, 0, first.length()))
            : entry.indent() + style.step();
    readOldLines(lines);
  }

  /**
   * Puts an old value's comment lines back above the lines that the new text shares with it, and
   * removes those that it has placed from {@code comments}.
   */
  static String withComments(String spelling, RawValue old, List<String> comments) {
    var pending = new ArrayList<String>();
    var above = new HashMap<String, List<String>>();
    Set<String> isComment = new HashSet<>(comments);
    for (String line : LineEnds.split(old.written)) {
      if (isComment.contains(line)) {
        pending.add(line);
      } else if (!line.isBlank()) {
        above.putIfAbsent(line.strip(), List.copyOf(pending));
        pending.clear();
      }
    }
    var lines = new ArrayList<String>();
    for (String line : LineEnds.split(spelling)) {
      List<String> its = lines.isEmpty() ? null : above.remove(line.strip());
      if (its != null) {
        lines.addAll(its);
        its.forEach(comments::remove);
      }
      lines.add(line);
    }
    return String.join("\n", lines);
  }

  /** Returns spellings to try, the plainest first, with {@code \n} for a line end. */
  List<String> spellings() {
    UnaryOperator<String> plain = item -> oldSpellings.getOrDefault(item, plain(item));
    return List.of(
        spell(plain, startsBelowKey), spell(plain, true), spell(ListQuoting::quoteIfNeeded, true));
  }

  /** Returns the old value's comment lines that no item of the new one follows. */
  List<String> unplacedComments() {
    return unplaced.stream().filter(line -> !Names.trim(line).isEmpty()).toList();
  }

  private void readOldLines(List<String> lines) {
    Set<String> wanted = new HashSet<>(items);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int start = dialect.skipSpaces(line, 0, line.length());
      if (start == line.length() || (!isBlock && dialect.markerLength(line, start) > 0)) {
        if (i > 0) {
          unplaced.add(line);
        }
        continue;
      }
      String written = Names.trim(line);
      written = written.substring(0, written.length() - (written.endsWith(",") ? 1 : 0));
      String item = ListText.unquoted(written);
      if (wanted.remove(item)) {
        oldSpellings.put(item, written);
        linesAbove.put(item, List.copyOf(unplaced));
        unplaced.clear();
      }
    }
  }

  private String spell(UnaryOperator<String> spelling, boolean belowKey) {
    var above = new HashMap<>(linesAbove);
    var lines = new ArrayList<String>();
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i);
      lines.addAll(above.getOrDefault(item, List.of()));
      above.remove(item);
      boolean endsInComma = hasCommas && (hasLastComma || i + 1 < items.size());
      lines.add(indent + spelling.apply(item) + (endsInComma ? "," : ""));
    }
    String text = String.join("\n", lines);
    if (isBlock) {
      return style.block(text);
    }
    boolean opensWithItem = linesAbove.getOrDefault(items.get(0), List.of()).isEmpty();
    return belowKey || !opensWithItem ? "\n" + text : text.substring(indent.length());
  }

  /** Quotes an item only if it must, since Python would read the quotes as part of it. */
  private String plain(String item) {
    boolean standsBare =
        !hasCommas
            && !ListQuoting.needsQuotesOnOwnLine(item)
            && (isBlock ? !MultiLine.looksLikeList(item) : dialect.markerLength(item, 0) == 0);
    return standsBare ? item : ListQuoting.quoteIfNeeded(item);
  }
}
