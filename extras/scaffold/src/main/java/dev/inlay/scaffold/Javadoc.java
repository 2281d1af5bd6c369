package dev.inlay.scaffold;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the comments of a file into Javadoc, in which any text stays text. */
final class Javadoc {
  private static final int WIDTH = 90;

  /** Shorter values turn up in any prose. */
  private static final int SHORTEST_SECRET = 4;

  private static final Pattern BANNER =
      Pattern.compile("^[-=*#;~/_+\\h]{3,}+|[-=*#;~_]{3,}+\\h*+$");

  /** The values that no comment may repeat. */
  private final List<String> secrets;

  private final DisabledSettings disabled;

  Javadoc(SampleFile file) {
    secrets =
        file.root()
            .allKeys()
            .filter(key -> Secrets.mayBeSecret(key, file.name()))
            // A password may be followed by roles: "hunter2, admin".
            .flatMap(key -> Stream.of(key.text(), key.text().split(",", 2)[0].strip()))
            .filter(text -> text.length() >= SHORTEST_SECRET)
            .distinct()
            .toList();
    disabled = new DisabledSettings(file.root());
  }

  /**
   * Returns the text without the stars, or "" if the comment has nothing to say.
   *
   * @param subject the stored name of the key or section below the comment
   */
  String of(String comment, String subject) {
    var paragraphs = new ArrayList<String>();
    String text =
        disabled.removeFrom(comment.lines().map(Javadoc::undecorated).toList(), subject).stream()
            .map(line -> tellsSecret(line) ? "" : line)
            .collect(joining("\n"));
    for (String paragraph : text.split("\n{2,}", -1)) {
      if (!paragraph.isBlank()) {
        paragraphs.add(
            paragraph.strip().lines().map(l -> wrap(JavaText.html(l))).collect(joining("\n")));
      }
    }
    return String.join("\n\n<p>", paragraphs);
  }

  private static String undecorated(String line) {
    return BANNER.matcher(line.strip()).replaceAll("").replaceFirst("^[#;]+", "").strip();
  }

  private boolean tellsSecret(String line) {
    return Secrets.holdsSecret(line)
        || secrets.stream().anyMatch(line::contains)
        || Stream.of(line.split(" ", -1)).anyMatch(Secrets::looksRandom);
  }

  private static String wrap(String line) {
    List<String> lines = new ArrayList<>();
    var current = new StringBuilder();
    for (String word : line.split(" +", -1)) {
      if (!current.isEmpty() && current.length() + 1 + word.length() > WIDTH) {
        lines.add(current.toString());
        current.setLength(0);
      }
      current.append(current.isEmpty() ? "" : " ").append(word);
    }
    lines.add(current.toString());
    return String.join("\n", lines);
  }
}
