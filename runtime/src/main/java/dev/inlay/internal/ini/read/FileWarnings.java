package dev.inlay.internal.ini.read;

import dev.inlay.Problem;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.text.LineEnds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects a document's warnings in file order. They give line numbers, and quote nothing. */
public final class FileWarnings {
  private final Index index;
  private final DecodedFile file;
  private final TreeMap<Integer, List<String>> byOffset = new TreeMap<>();

  /** Starts with what is wrong with the encoding and with single lines. */
  public FileWarnings(Index index) {
    this.index = index;
    file = index.file;
    for (Map.Entry<Integer, String> flaw : index.flaws.entrySet()) {
      add(flaw.getKey(), flaw.getValue());
    }
    if (file.dialect.has(Dialect.GRAMMAR)) {
      for (Map.Entry<Integer, String> found :
          UnsupportedBytes.in(file, file.dialect.grammar()).entrySet()) {
        add(found.getKey(), found.getValue());
      }
    }
    int zero = file.firstNul();
    if (zero >= 0) {
      add(zero, "the line holds a NUL character, so the file may be damaged");
    }
    int endMark = file.text.indexOf(DecodedFile.END_OF_FILE);
    if (endMark >= 0) {
      add(endMark, "the line holds a Ctrl-Z, which is read as text since the file goes on");
    }
    if (file.isDamaged(file.text)) {
      add(
          file.text.indexOf(DecodedFile.UNDECODABLE),
          "bytes here, and perhaps below, are not valid "
              + file.charset
              + "; if the file has another encoding, name it with IniDialect.withCharset");
    }
  }

  /** Adds the keys that are repeated, unless that is how the dialect writes lists. */
  public FileWarnings withRepeatedKeys() {
    if (file.dialect.has(Dialect.REPEATS_FOR_LISTS)) {
      return this;
    }
    String winner = file.dialect.has(Dialect.FIRST_COUNTS) ? "first" : "last";
    for (SectionPart part : index.parts) {
      for (int row = part.start; row < part.end; row++) {
        if (part.keys().isRepeat(row) && !index.isItem(row)) {
          add(index.offset(row), "the key is repeated, and its " + winner + " value counts");
        }
      }
    }
    return this;
  }

  /** Adds the doubts of each value, read as text, if the dialect has quotes or a grammar. */
  public FileWarnings withDoubts() {
    for (int row = 0;
        file.dialect.has(Dialect.QUOTES | Dialect.GRAMMAR) && row < index.size();
        row++) {
      int offset = index.offset(row);
      index.value(row).doubt(Form.TEXT).ifPresent(doubt -> add(offset, doubt));
    }
    return this;
  }

  public List<Problem> problems() {
    String location = index.location;
    var problems = new ArrayList<Problem>();
    if (file.isGuessed) {
      problems.add(
          Problem.warning(
              location,
              "not UTF-8, so read as "
                  + file.charset
                  + "; name the file's encoding with IniDialect.withCharset"));
    }
    int line = 1;
    int counted = 0;
    for (Map.Entry<Integer, List<String>> found : byOffset.entrySet()) {
      line += LineEnds.count(file.text, counted, found.getKey());
      counted = found.getKey();
      if (problems.size() >= Index.MAX_FLAWS) {
        problems.add(Problem.warning(location + ":" + line, "further problems are not listed"));
        break;
      }
      for (String message : found.getValue()) {
        problems.add(Problem.warning(location + ":" + line, message));
      }
    }
    return List.copyOf(problems);
  }

  private void add(int offset, String message) {
    var messages = new ArrayList<>(byOffset.getOrDefault(offset, List.of()));
    messages.add(message);
    byOffset.put(offset, messages);
    if (byOffset.size() > Index.MAX_FLAWS + 1) {
      byOffset.pollLastEntry();
    }
  }
}
