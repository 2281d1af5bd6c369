package dev.inlay.convert;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.StoreValue;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColdStartTest {
  /** Reads one of each common type. */
  static final class Program {
    public static void main(String[] args) {
      Types.ofBoolean().parse("yes");
      Types.range(Types.ofInt(), "1", "65535").parse("8080");
      Types.ofLong().parse("0x10");
      Types.ofDouble().parse("1.5");
      Types.optionalOf(Types.ofString()).parse("proxy");
      Types.ofEnum(DayOfWeek.values()).parse("monday");
      Types.ofDuration().format(Types.ofDuration().parse("1m 30s"));
      Types.listOf(Types.ofPath()).parse("a, b");
      Types.listOf(Types.ofPath()).doubt(StoreValue.ofText("~/a, /b"));
    }

    private Program() {}
  }

  @Test
  void commonTypesLoadFewClassesAndNothingSlow() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-Xlog:class+load::none", "-cp", classPath, Program.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> loaded =
        new String(process.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split(" ", 2)[0])
            .dropWhile(name -> !name.equals(Types.class.getName()))
            .toList();

    assertThat(process.waitFor()).isEqualTo(0);
    assertThat(loaded.stream().filter(name -> name.startsWith("dev.inlay.convert.")).toList())
        .containsExactlyElementsIn(
            List.of(
                    Types.class,
                    ValueType.class,
                    BooleanType.class,
                    IntegerType.class,
                    FloatingType.class,
                    StringType.class,
                    PathType.class,
                    WrapperType.class,
                    ConstrainedType.class,
                    OptionalType.class,
                    EnumType.class,
                    DurationType.class,
                    CollectionType.class)
                .stream()
                .map(Class::getName)
                .toList());
    assertThat(String.join("\n", loaded)).doesNotContainMatch("internal\\.(scalar|list)\\.");
    assertThat(String.join("\n", loaded)).doesNotContainMatch("regex|time\\.format|\\$\\$Lambda");
  }
}
