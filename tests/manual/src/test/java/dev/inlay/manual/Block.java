package dev.inlay.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of a page.
 *
 * @param place the page and the line, for messages
 * @param heading that of the section in which it stands
 * @param intro the last line of the text before it
 * @param kind what follows the opening fence
 */
record Block(String place, String heading, String intro, String kind, List<String> lines) {
  private static final String FENCE = "```";

  static List<Block> of(String page) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("..", "..", "docs", page));
    var blocks = new ArrayList<Block>();
    String heading = page;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("## ")) {
        heading = line.substring(3);
      } else if (line.startsWith(FENCE)) {
        List<String> rest = lines.subList(i + 1, lines.size());
        List<String> body = rest.subList(0, rest.indexOf(FENCE));
        String kind = line.substring(FENCE.length());
        blocks.add(new Block(page + ":" + (i + 1), heading, lines.get(i - 2), kind, body));
        i += body.size() + 1;
      }
    }
    return blocks;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
