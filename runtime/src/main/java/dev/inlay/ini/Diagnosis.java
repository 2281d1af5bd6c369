package dev.inlay.ini;

import dev.inlay.Problem;
import dev.inlay.StoreValue.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects a document's warnings in file order. They give line numbers, and quote nothing. */
final class Diagnosis {
  private final Index index;
  private final Source source;
  private final TreeMap<Integer, List<String>> byOffset = new TreeMap<>();

  /** Starts with what is wrong with the encoding and with single lines. */
  Diagnosis(Index index) {
    this.index = index;
    source = index.source;
    for (Map.Entry<Integer, String> flaw : index.flaws.entrySet()) {
      add(flaw.getKey(), flaw.getValue());
    }
    int zero = source.firstNul();
    if (zero >= 0) {
      add(zero, "the line holds a NUL character, so the file may be damaged");
    }
    int endMark = source.text.indexOf(Source.END_OF_FILE);
    if (endMark >= 0) {
      add(endMark, "the line holds a Ctrl-Z, which is read as text since the file goes on");
    }
    if (source.isDamaged(source.text)) {
      add(
          source.text.indexOf(Source.UNDECODABLE),
          "bytes here, and perhaps below, are not valid "
              + source.charset
              + "; if the file has another encoding, name it with IniDialect.withCharset");
    }
  }

  /** Adds the keys that another occurrence overrides. */
  Diagnosis withRepeatedKeys() {
    String winner = source.dialect.isWindows() ? "first" : "last";
    for (int row = 0; row < index.size(); row++) {
      if (index.isKey(row) && !index.isFirst(row) && !index.isItem(row)) {
        add(index.offset(row), "the key is repeated, and its " + winner + " value counts");
      }
    }
    return this;
  }

  /** Adds the values that may not be what their writer meant, read as text. */
  Diagnosis withDoubts() {
    for (int row = 0; row < index.size(); row++) {
      int offset = index.offset(row);
      if (index.isKey(row)) {
        index.value(row).doubt(Form.TEXT).ifPresent(doubt -> add(offset, doubt));
      }
    }
    return this;
  }

  List<Problem> problems(String location) {
    var problems = new ArrayList<Problem>();
    if (source.isGuessed) {
      problems.add(
          Problem.warning(
              location,
              "not UTF-8, so read as "
                  + source.charset
                  + "; name the file's encoding with IniDialect.withCharset"));
    }
    int line = 1;
    int counted = 0;
    for (Map.Entry<Integer, List<String>> found : byOffset.entrySet()) {
      line += LineScanner.countLineEnds(source.text, counted, found.getKey());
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
