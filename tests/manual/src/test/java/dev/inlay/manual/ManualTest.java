package dev.inlay.manual;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "the pages show Linux's places and shell")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManualTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"guide.md", "command-line.md", "moving.md"})
  void aPageWorksFromTopToBottom(String page) throws Exception {
    new Reader(home).follow(Block.of(page));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void eachRecipeWorksAlone(List<Block> recipe) throws Exception {
    new Reader(home).follow(recipe);
  }

  static Stream<Named<List<Block>>> recipes() throws IOException {
    return Block.of("recipes.md").stream()
        .collect(groupingBy(Block::heading, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(recipe -> named(recipe.getKey(), recipe.getValue()));
  }
}
