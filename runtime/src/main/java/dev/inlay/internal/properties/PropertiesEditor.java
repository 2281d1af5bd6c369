package dev.inlay.internal.properties;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.internal.text.LineEnds;
import dev.inlay.internal.text.MergeConflict;
import dev.inlay.internal.text.NumberedLines;
import dev.inlay.internal.text.Quoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Applies changes to the text of a .properties file, and leaves every other character as it is. A
 * key's section is its name up to the last dot.
 *
 * <p>In a file with {@code net.port = 80} and then {@code ui.font = Serif}, a new {@code net.host}
 * goes right below {@code net.port}, with the same {@code " = "}. If the last key of {@code ui} is
 * removed, the line {@code ui.@section =} records that the section still exists.
 */
public final class PropertiesEditor {
  private static final Pattern LINE =
      Pattern.compile("(?:[ \t\f]*+(?:\r\n?|\n))++|[^\r\n]++(?:\r\n?|\n)?");
  private static final Pattern NEWLINE = Pattern.compile("\r\n?|\n");
  private static final Pattern SEPARATOR = Pattern.compile("(?<![\\\\ ]) ?[=:] ?\\z");
  private static final Pattern COMMENTED_KEY =
      Pattern.compile("[ \t]*+[#!][ \t]*+([^\\s=:]++)[ \t]*+=");

  /** How many enclosing sections are tracked, so that countless dots cost no quadratic time. */
  private static final int MAX_DEPTH = 16;

  /** A property, a comment or some blank lines, in a linked list. A removed one has no text. */
  private static final class Piece {
    /** A property's text up to its value, or null for anything else. */
    @Nullable String head;

    String rest;
    @Nullable Piece next;

    /** Whether the line is one of those that {@linkplain SpringDocuments part documents}. */
    boolean isSeparator;

    /** Whether a change has added the line. */
    boolean isNew;

    Piece(@Nullable String head, String rest) {
      this.head = head;
      this.rest = rest;
    }
  }

  private final PropertiesFile file;
  private final PropertySpelling spelling;
  private final PropertySpelling commentSpelling;
  private final String newline;
  private String separator = "=";

  private final Piece first = new Piece(null, "");
  private Piece last = first;

  /** The lines of each key, by section. */
  private final Map<String, Map<String, List<Piece>>> sections = new HashMap<>();

  /** The latest line in or below each section. */
  private final Map<String, Piece> endOfSection = new HashMap<>();

  /** The comment lines by their text. */
  private final Map<String, Piece> comments = new HashMap<>();

  /** The commented-out keys, such as {@code # port=80}, by key. */
  private final Map<String, Piece> suggestions = new HashMap<>();

  /** Sections that need a line of their own if they end up without keys. */
  private final Set<String> sectionsToKeep = new LinkedHashSet<>();

  private final Set<String> written = new HashSet<>();

  /** The lists whose items have got other numbers. */
  private final Set<String> renumbered = new LinkedHashSet<>();

  private PropertiesEditor(PropertiesFile file) {
    this.file = file;
    this.spelling = new PropertySpelling(file.isReadAsUnicode());
    this.commentSpelling = new PropertySpelling(file.isUnicode());
    Matcher lineEnd = NEWLINE.matcher(file.text);
    this.newline = lineEnd.find() ? lineEnd.group() : System.lineSeparator();
    int at = 0;
    for (Property property : file.properties) {
      addOtherLines(at, property.start());
      at = property.next();
      String head = file.text.substring(property.start(), property.valueStart());
      index(
          property.key(), insertAfter(last, head, file.text.substring(property.valueStart(), at)));
      Matcher style = SEPARATOR.matcher(head);
      separator = style.find() ? style.group() : separator;
    }
    addOtherLines(at, file.text.length());
  }

  /** Returns the changed file, or throws {@link ConfigException} if it cannot hold a change. */
  public static PropertiesFile apply(PropertiesFile file, List<StoreChange> changes) {
    var editor = new PropertiesEditor(withSwallowedLinesFreed(file, changes));
    changes.forEach(editor::apply);
    return editor.finish();
  }

  /**
   * Removes the {@linkplain SwallowedLine accidental backslash} from each value that is about to
   * go, so that the next line survives. This comes first, since a change may concern that line.
   */
  private static PropertiesFile withSwallowedLinesFreed(
      PropertiesFile file, List<StoreChange> changes) {
    List<Property> swallowing =
        file.properties.stream().filter(each -> SwallowedLine.backslashIn(each) >= 0).toList();
    var text = new StringBuilder();
    int at = 0;
    for (Property property : swallowing) {
      if (changes.stream().anyMatch(change -> discardsValue(change, property))) {
        int backslash = SwallowedLine.backslashIn(property);
        text.append(file.text, at, backslash);
        at = backslash + 1;
      }
    }
    return at == 0
        ? file
        : withSwallowedLinesFreed(file.withText(text + file.text.substring(at)), changes);
  }

  private static boolean discardsValue(StoreChange change, Property property) {
    String key = property.key();
    if (change instanceof StoreChange.Put put) {
      return key.equals(fullName(put.section(), put.key()))
          && !readsAs(
              property.text().substring(property.valueStart(), property.next()), textOf(put));
    }
    return change instanceof StoreChange.Remove remove
        ? key.equals(fullName(remove.section(), remove.key()))
        : change instanceof StoreChange.RemoveSection && change.section().equals(sectionOf(key));
  }

  private void apply(StoreChange change) {
    String section = change.section();
    if (change instanceof StoreChange.Put put) {
      put(put);
    } else if (change instanceof StoreChange.Remove remove) {
      if (remove(fullName(section, remove.key()))) {
        sectionsToKeep.add(section);
      }
    } else if (change instanceof StoreChange.AddSection) {
      sectionsToKeep.add(section);
    } else if (change instanceof StoreChange.RemoveSection) {
      List.copyOf(keysOf(section).keySet()).forEach(this::remove);
      sectionsToKeep.remove(section);
    } else if (change instanceof StoreChange.Move move) {
      rename(fullName(section, move.key()), fullName(move.newSection(), move.newKey()));
    } else if (change instanceof StoreChange.Suggest suggest) {
      suggest(suggest.example());
    }
  }

  private void put(StoreChange.Put put) {
    String key = fullName(put.section(), put.key());
    if (put.key().isEmpty()
        || key.endsWith(Property.SECTION_MARK)
        || put.value().kind() == StoreValue.Kind.NONE) {
      throw new ConfigException(
          file.location, "cannot hold the key " + Quoting.quote(key) + " with that value");
    }
    written.add(key);
    Piece line = lineOf(key);
    if (line == null) {
      line =
          insertAfter(
              placeFor(key, put.description()),
              spelling.key(key) + separator,
              valueOf(put) + newline);
      line.isNew = true;
      index(key, line);
    } else if (!readsAs(line.rest, textOf(put))) {
      var cursor = new PropertyCursor(requireNonNull(line.head), 0);
      cursor.findKey();
      cursor.key();
      // A key that stood alone needs a separator first.
      line.head += cursor.offset() == line.head.length() ? separator : "";
      line.rest = valueOf(put) + LineEnds.atEnd(line.rest);
    }
  }

  private static boolean readsAs(String written, String text) {
    var cursor = new PropertyCursor(written, 0);
    return cursor.value().equals(text) && !cursor.hasBadEscape();
  }

  private void suggest(StoreChange.Put example) {
    String key = fullName(example.section(), example.key());
    String spelled = spelling.key(key);
    if (lineOf(key) == null && !suggestions.containsKey(spelled)) {
      String shown = ("# " + spelled + separator + valueOf(example)).stripTrailing();
      Piece line = insertAfter(placeFor(key, example.description()), null, shown + newline);
      suggestions.put(spelled, line);
      noteEnd(key, line);
    }
  }

  private boolean remove(String key) {
    List<Piece> lines = keysOf(sectionOf(key)).remove(key);
    for (Piece line : lines == null ? List.<Piece>of() : lines) {
      line.head = null;
      line.rest = "";
    }
    return lines != null;
  }

  /** Renames a key in place, so that it stays below its comments. */
  private void rename(String key, String newKey) {
    Piece line = lineOf(key);
    if (line != null && lineOf(newKey) == null) {
      requireNonNull(keysOf(sectionOf(key)).get(key)).remove(line);
      remove(key);
      line.head = spelling.key(newKey) + separator;
      index(newKey, line);
      Optional.ofNullable(NumberedLines.listOf(key, newKey)).ifPresent(renumbered::add);
    }
  }

  /**
   * Lists the lines, with renumbered items in order unless one might leave its part of the file.
   */
  private List<Piece> linesInOrder() {
    var lines = new ArrayList<Piece>();
    for (Piece piece = first; piece != null; piece = piece.next) {
      if (piece.head != null || !piece.rest.isEmpty()) {
        lines.add(piece);
      }
    }
    if (renumbered.isEmpty()
        || lines.stream().anyMatch(line -> line.isSeparator)
        || file.text.contains("<<<<<<<")) {
      return lines;
    }
    return new NumberedLines<Piece>() {
      @Override
      protected @Nullable String keyOf(Piece line) {
        if (line.head == null) {
          return null;
        }
        var cursor = new PropertyCursor(line.head, 0);
        cursor.findKey();
        return cursor.key();
      }

      @Override
      protected boolean isComment(Piece line) {
        return line.head == null && !line.rest.isBlank();
      }

      @Override
      protected boolean isNew(Piece line) {
        return line.isNew;
      }
    }.sorted(lines, renumbered);
  }

  /**
   * Returns the line that a new key follows: the same key commented out, or else its description. A
   * missing description is added after the last key of the nearest section.
   */
  private Piece placeFor(String key, String description) {
    Piece shown = suggestions.get(spelling.key(key));
    if (shown != null) {
      return shown;
    }
    List<String> lines = description.lines().map(commentSpelling::comment).toList();
    Piece leftBehind = lines.isEmpty() ? null : comments.get(lines.get(lines.size() - 1));
    if (leftBehind != null && (leftBehind.next == null || leftBehind.next.head == null)) {
      return leftBehind;
    }
    Piece place = last;
    for (String section : sectionsAbove(key)) {
      place = endOfSection.getOrDefault(section, place);
    }
    for (String line : lines) {
      place = insertAfter(place, null, line + newline);
    }
    return place;
  }

  private PropertiesFile finish() {
    for (String section : sectionsToKeep) {
      if (!section.isEmpty() && keysOf(section).isEmpty()) {
        String key = section + Property.SECTION_MARK;
        index(
            key,
            insertAfter(placeFor(key, ""), spelling.key(key) + separator.stripTrailing(), newline));
      }
    }
    var text = new StringBuilder();
    String missing = "";
    Piece above = first;
    for (Piece piece : linesInOrder()) {
      text.append(missing)
          .append(hidesSeparator(above, piece) || hidesSeparator(piece, above) ? newline : "");
      text.append(requireNonNullElse(piece.head, "")).append(piece.rest);
      missing = missingLineEnds(piece);
      above = piece;
    }
    PropertiesFile changed = file.withText(text.toString());
    for (Property property : changed.properties) {
      if (MergeConflict.VALUE.equals(property.fault()) && written.contains(property.key())) {
        throw new ConfigException(property.location(), MergeConflict.VALUE);
      }
    }
    return changed;
  }

  /** Returns true if a comment line would turn its neighbour from a separator into a comment. */
  private static boolean hidesSeparator(Piece line, Piece neighbour) {
    return neighbour.isSeparator
        && line.head == null
        && SpringDocuments.isComment(line.rest, neighbour.rest.charAt(0));
  }

  /** Returns the line ends that a piece needs before another can follow it. */
  private String missingLineEnds(Piece piece) {
    String end = LineEnds.atEnd(piece.rest);
    int length = piece.rest.length() - end.length();
    boolean continues = piece.head != null && Quoting.followsBackslash(piece.rest, length);
    return end.isEmpty() ? newline.repeat(continues ? 2 : 1) : continues ? end : "";
  }

  private void addOtherLines(int start, int end) {
    for (Matcher line = LINE.matcher(file.text).region(start, end); line.find(); ) {
      Piece piece = insertAfter(last, null, line.group());
      piece.isSeparator = SpringDocuments.isSeparator(file.text, line.start());
      comments.put(piece.rest.strip(), piece);
      Matcher shown = COMMENTED_KEY.matcher(piece.rest);
      if (shown.lookingAt()) {
        suggestions.put(shown.group(1), piece);
      } else if (piece.rest.startsWith(">>>>>>>")) {
        endOfSection.clear(); // A new key must not land within the merge conflict above.
      }
    }
  }

  private Piece insertAfter(Piece place, @Nullable String head, String rest) {
    var piece = new Piece(head, rest);
    piece.next = place.next;
    place.next = piece;
    last = piece.next == null ? piece : last;
    return piece;
  }

  private void index(String key, Piece line) {
    keysOf(sectionOf(key)).computeIfAbsent(key, unused -> new ArrayList<>(1)).add(line);
    noteEnd(key, line);
  }

  private void noteEnd(String key, Piece line) {
    sectionsAbove(key).forEach(section -> endOfSection.put(section, line));
  }

  /** Returns the sections that enclose a key: {@code a} and {@code a.b} for {@code a.b.c}. */
  private static List<String> sectionsAbove(String key) {
    var above = new ArrayList<String>();
    for (int dot = key.indexOf('.');
        dot >= 0 && above.size() < MAX_DEPTH;
        dot = key.indexOf('.', dot + 1)) {
      above.add(key.substring(0, dot));
    }
    return above;
  }

  private Map<String, List<Piece>> keysOf(String section) {
    return sections.computeIfAbsent(section, unused -> new HashMap<>());
  }

  /** Returns the last line of a key, which is the one that readers use. */
  private @Nullable Piece lineOf(String key) {
    List<Piece> lines = keysOf(sectionOf(key)).get(key);
    return lines == null ? null : lines.get(lines.size() - 1);
  }

  private String valueOf(StoreChange.Put put) {
    String written = spelling.value(textOf(put), put.form());
    // The items of a list have quotes instead.
    boolean needsMark = put.value().isLiteral() && !put.form().isList();
    return needsMark ? PropertySpelling.asLiteral(written) : written;
  }

  private static String textOf(StoreChange.Put put) {
    return put.value().spelling().orElse(put.value().text());
  }

  private static String fullName(String section, String key) {
    return section.isEmpty() ? key : section + "." + key;
  }

  private static String sectionOf(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf('.')));
  }
}
