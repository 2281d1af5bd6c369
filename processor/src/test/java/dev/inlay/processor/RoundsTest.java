package dev.inlay.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The processor beside other processors, and under an incremental build. */
public class RoundsTest {
  /** Generates one type in each round, so that an interface has to wait again and again. */
  @SupportedAnnotationTypes("*")
  public static final class Latecomers extends AbstractProcessor {
    private final List<String> waiting =
        new ArrayList<>(
            List.of(
                "enum Level { LOW, HIGH }",
                "interface Parent { @dev.inlay.annotations.Default(\"3\") int inherited(); }",
                "class Constants { static final String PORT = \"80\"; }",
                "record Part(int x) { static Part parse(String s) { return new Part(s.length()); } @Override public String toString() { return \"x\".repeat(x); } }",
                "class Twice implements dev.inlay.Converter<Integer> { public Integer parse(String s) { return 2 * Integer.parseInt(s); } public String format(Integer n) { return \"\" + n / 2; } }"));

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!waiting.isEmpty()) {
        String source = waiting.remove(0);
        String name = "late." + source.split("[ (]", -1)[1];
        try (Writer file = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          file.write("package late; " + source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterfaceWaitsForTypesFromLaterRounds(Tool tool, @TempDir Path folder) throws Exception {
    Project project =
        new Project(folder)
            .source(
                "late/App.java",
                """
                package late;

                import dev.inlay.annotations.*;
                import java.util.List;

                public class App implements java.util.concurrent.Callable<List<?>> {
                  record Whole(Part part, int y) {}

                  @Configuration interface A { @Default("high") List<Level> levels(); }
                  @Configuration interface B extends Parent {}
                  @Configuration interface C { @Default(Constants.PORT) int port(); }
                  @Configuration interface D { @Default("xx,1") Whole whole(); }
                  @Configuration interface E { @Default("4") @Convert(Twice.class) int twice(); }

                  @Override
                  public List<?> call() {
                    return List.of(
                        InlayApp_A.inMemory().levels(), InlayApp_B.inMemory().inherited(),
                        InlayApp_C.inMemory().port(), InlayApp_D.inMemory().whole(),
                        InlayApp_E.inMemory().twice());
                  }
                }
                """);
    String processors = Latecomers.class.getName() + "," + InlayProcessor.class.getName();

    project.compile(tool, "-processor", processors).assertClean();

    assertThat(project.call("late.App")).isEqualTo("[[HIGH], 3, 80, Whole[part=xx, y=1], 8]");
  }

  @Test
  void aTypeThatNeverComesIsReportedWithTheOtherMistakes() {
    JavaFileObject source =
        JavaFileObjects.forSourceString(
            "Config",
            """
            @dev.inlay.annotations.Configuration
            interface Config {
              Missing missing();
              void nothing();
            }
            """);

    Compilation compilation = javac().withProcessors(new InlayProcessor()).compile(source);

    assertThat(compilation)
        .hadErrorContaining(
            "the type Missing cannot be found, and no other processor has generated it")
        .inFile(source)
        .onLine(3);
    assertThat(compilation)
        .hadErrorContaining("nothing() returns nothing")
        .inFile(source)
        .onLine(4);
  }

  @Test
  void aClassThatHasTheGeneratedNameIsReportedOnTheInterface() {
    JavaFileObject source =
        JavaFileObjects.forSourceString(
            "Config",
            "@dev.inlay.annotations.Configuration interface Config {}\nclass InlayConfig {}");

    assertThat(javac().withProcessors(new InlayProcessor()).compile(source))
        .hadErrorContainingMatch(
            "^InlayConfig cannot be generated \\(.+\\); if another type has that name, rename one of them")
        .inFile(source)
        .onLine(1);
  }

  @Test
  void gradleFindsTheProcessorListedAsIsolating() throws IOException {
    Path list =
        Project.homeOf(InlayProcessor.class)
            .resolve("META-INF/gradle/incremental.annotation.processors");

    assertThat(Files.readAllLines(list))
        .containsExactly(InlayProcessor.class.getName() + ",isolating");
  }

  @Test
  void everyFileHasItsInterfaceAsItsOneOrigin() throws IOException {
    var origins = new ArrayList<String>();
    String source = Files.readString(Project.resource("quill/QuillConfig.java.txt"));

    Compilation compilation =
        javac()
            .withProcessors(new Watched(origins))
            .compile(JavaFileObjects.forSourceString("quill.QuillConfig", source));

    assertThat(compilation).succeeded();
    assertThat(Set.copyOf(origins))
        .containsExactly(
            "createSourceFile [quill.QuillConfig]", "createResource [quill.QuillConfig]");
  }

  /** Gives the processor a wrapped environment, as Gradle does, whose filer notes each origin. */
  @SupportedAnnotationTypes("*")
  private static final class Watched extends AbstractProcessor {
    private final Processor processor = new InlayProcessor();
    private final List<String> origins;

    Watched(List<String> origins) {
      this.origins = origins;
    }

    @Override
    public synchronized void init(ProcessingEnvironment real) {
      Filer filer =
          proxy(
              Filer.class,
              (self, method, arguments) -> {
                var elements = (Element[]) arguments[arguments.length - 1];
                origins.add(method.getName() + " " + List.of(elements));
                return method.invoke(real.getFiler(), arguments);
              });
      processor.init(
          proxy(
              ProcessingEnvironment.class,
              (self, method, arguments) ->
                  method.getName().equals("getFiler") ? filer : method.invoke(real, arguments)));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      processor.process(annotations, round);
      return false;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
      return type.cast(
          Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
  }
}
