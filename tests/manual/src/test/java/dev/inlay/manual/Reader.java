package dev.inlay.manual;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Does what the blocks of a page say, and checks that what they show happens.
 *
 * <ul>
 *   <li>{@code java} is a source file, which is run at once if it is a test.
 *   <li>{@code diff} changes the one source file that has its old lines.
 *   <li>{@code ini} or {@code properties} is the file whose name ends the text before it.
 *   <li>{@code console} has commands after {@code $}, each followed by all that it prints.
 *   <li>{@code text compiler} is what the compiler says of the last change, which is then undone.
 *   <li>{@code kotlin} is an excerpt of the Kotlin project that {@code installation} builds.
 *   <li>{@code sh} is not run: it needs Maven or root.
 * </ul>
 */
final class Reader {
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public )?(?:class|interface) (\\w+)");
  private static final Pattern FILE = Pattern.compile("`([^`]+)`:$");
  private static final Path KOTLIN =
      Path.of("../installation/src/tools/kotlin/src/main/kotlin/Notes.kt");

  private final Workspace workspace;

  Reader(Path home) throws IOException {
    workspace = new Workspace(home);
  }

  void follow(List<Block> blocks) throws Exception {
    for (Block block : blocks) {
      switch (block.kind()) {
        case "java" -> addSource(block);
        case "diff" -> change(block);
        case "ini", "properties" -> addFile(block);
        case "console" -> type(block);
        case "text compiler" -> {
          assertWithMessage(block.place()).that(workspace.compile()).isEqualTo(block.lines());
          workspace.revert();
        }
        case "kotlin" ->
            assertWithMessage(block.place())
                .that(Files.readAllLines(KOTLIN))
                .containsAtLeastElementsIn(block.lines())
                .inOrder();
        default -> assertWithMessage(block.place()).that(block.kind()).isEqualTo("sh");
      }
    }
    compile(blocks.get(blocks.size() - 1));
  }

  private void addSource(Block block) throws Exception {
    Matcher type = TYPE.matcher(block.text());
    assertWithMessage("%s declares a type", block.place()).that(type.find()).isTrue();
    workspace.write(type.group(1) + ".java", block.text());
    if (type.group(1).endsWith("Test")) {
      compile(block);
      TestExecutionSummary summary = workspace.test(type.group(1));
      assertWithMessage(block.place())
          .that(summary.getFailures().stream().map(failure -> failure.getException()).toList())
          .isEmpty();
      assertWithMessage(block.place()).that(summary.getTestsSucceededCount()).isGreaterThan(0);
    }
  }

  private void addFile(Block block) throws IOException {
    Matcher name = FILE.matcher(block.intro());
    assertWithMessage("the text before %s names a file", block.place()).that(name.find()).isTrue();
    workspace.write(name.group(1), block.text());
  }

  private void change(Block block) throws IOException {
    String before = side(block, "+");
    List<Map.Entry<Path, String>> sources =
        workspace.sources().entrySet().stream()
            .filter(source -> source.getValue().contains(before))
            .toList();
    assertWithMessage("the sources that %s fits", block.place()).that(sources).hasSize(1);
    Files.writeString(
        sources.get(0).getKey(), sources.get(0).getValue().replace(before, side(block, "-")));
  }

  private static String side(Block diff, String omitted) {
    return diff.lines().stream()
        .filter(line -> !line.startsWith(omitted))
        .map(line -> line.isEmpty() ? "\n" : line.substring(1) + "\n")
        .collect(joining());
  }

  private void type(Block block) throws Exception {
    compile(block);
    var shown = new StringBuilder();
    for (String line : block.lines()) {
      if (line.startsWith("$ ")) {
        shown.append(line).append('\n').append(workspace.run(line.substring(2)));
      }
    }
    assertWithMessage(block.place()).that(shown.toString()).isEqualTo(block.text());
  }

  private void compile(Block block) throws IOException {
    assertWithMessage("compiling, by %s", block.place()).that(workspace.compile()).isEmpty();
  }
}
