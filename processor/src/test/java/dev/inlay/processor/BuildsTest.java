package dev.inlay.processor;

import static com.google.common.truth.Truth.assertThat;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Advapi32;
import dev.inlay.Setting;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The processor among jars, modules and dependencies. */
class BuildsTest {
  private static final String MANAGED =
      """
      package app;

      @dev.inlay.annotations.Configuration(name = "app", registry = "Acme\\\\App")
      public interface Managed {}
      """;

  private static final String BASE =
      """
      package base;

      import dev.inlay.annotations.*;

      public interface Base<T> {
        @Description("From the jar.") @Key("Limit") @Default("5") @Range(max = "9") T limit();

        void setLimit(T limit);

        @Default("1,2") Size size();

        @Section Logging logging();

        interface Logging {
          @Default("true") boolean isOn();
        }

        record Size(int width, int height) {
          public static Size of(String square) {
            return new Size(square.length(), square.length());
          }
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void settingsAreInheritedFromAJar(Tool tool) throws Exception {
    Project project =
        new Project(folder)
            .library(jarOf(BASE))
            .source(
                "App.java",
                """
                public class App implements java.util.concurrent.Callable<String> {
                  @dev.inlay.annotations.Configuration
                  interface Config extends base.Base<Long> {}

                  @Override
                  public String call() {
                    var config = InlayApp_Config.inMemory();
                    config.setLimit(config.limit() + 1);
                    var limit = config.limitSetting();
                    return limit.name() + " " + limit.get() + " " + limit.description() + " "
                        + config.size() + " " + config.logging().isOn();
                  }
                }
                """);

    project.compile(tool).assertClean();

    assertThat(project.call("App")).isEqualTo("Limit 6 From the jar. Size[width=1, height=2] true");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aMistakeInAJarIsReportedOnTheInterfaceThatInheritsIt(Tool tool) throws Exception {
    Project project =
        new Project(folder)
            .library(jarOf(BASE))
            .source(
                "Config.java",
                "\n@dev.inlay.annotations.Configuration interface Config extends base.Base<java.util.Locale> {}");

    assertThat(project.compile(tool).text())
        .contains(
            "Config.java:2: error: in base.Base.limit(): @Range needs a Comparable type, and Locale is not one");
  }

  @ParameterizedTest
  @EnumSource
  void theBoundsOfAnEnumFromAClassFileFollowItsDeclaredOrder(Tool tool) throws Exception {
    Project project =
        new Project(folder)
            .source(
                "App.java",
                """
                import dev.inlay.annotations.*;

                public class App implements java.util.concurrent.Callable<Object> {
                  @Configuration
                  interface Config {
                    @Default("tuesday") @Range(min = "monday", max = "friday") java.time.DayOfWeek day();
                  }

                  @Override
                  public Object call() {
                    return InlayApp_Config.inMemory().day();
                  }
                }
                """);

    project.compile(tool).assertClean();

    assertThat(project.call("App")).isEqualTo("TUESDAY");
  }

  private Path jarOf(String base) throws Exception {
    Project library = new Project(folder.resolve("library")).source("base/Base.java", base);
    library.compile(Tool.JAVAC).assertClean();
    return library.pack(library.classes());
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "JAVAC_25"})
  void aNamedModuleNeedsOnlyTheAnnotationsAndTheRuntime(Tool tool) throws Exception {
    Project project =
        module("exports quill;")
            .sourcesFrom("quill")
            .source(
                "quill/Main.java",
                """
                package quill;

                class Main {
                  public static void main(String[] arguments) {
                    var config = InlayQuillConfig.open(java.nio.file.Path.of(arguments[0]));
                    config.network().setPort(config.network().port() + 1);
                    System.out.print(config.network().port());
                  }
                }
                """);
    project.compile(tool).assertClean();

    Tool.Output output =
        Tool.java(
            "--module-path",
            Project.pathOf(List.of(project.classes(), Project.homeOf(Setting.class))),
            "--module",
            "app/quill.Main",
            folder.resolve("quill.ini").toString());

    assertThat(output).isEqualTo(new Tool.Output(true, "8081"));
  }

  @Test
  void aRegistryWithoutJnaShowsTheDependency() throws Exception {
    String output =
        new Project(folder).source("app/Managed.java", MANAGED).compile(Tool.JAVAC).text();

    String version = Project.homeOf(Advapi32.class).getParent().getFileName().toString();
    assertThat(output.replaceAll("\\s+", " "))
        .contains(
            "<groupId>net.java.dev.jna</groupId> <artifactId>jna-platform</artifactId> <version>"
                + version
                + "</version>");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aRegistryCompilesWithJnaOnTheClassPath(Tool tool) throws Exception {
    withJna(new Project(folder)).compile(tool).assertClean();
  }

  @Test
  void aRegistryCompilesInAModuleThatRequiresJna() throws Exception {
    withJna(module("requires com.sun.jna.platform;"))
        .compile(Tool.JAVAC, "-Xlint:-requires-automatic")
        .assertClean();
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, ''", "JAVAC, requires static com.sun.jna.platform;", "ECJ, ''"})
  void aModuleThatCouldRunWithoutJnaIsRefused(Tool tool, String directive) throws Exception {
    assertThat(withJna(module(directive)).compile(tool).text())
        .contains(
            "Managed.java:3: error: registry needs JNA when the program runs on Windows; add"
                + " \"requires com.sun.jna.platform;\" (not static) to the module app, and the"
                + " dependency net.java.dev.jna:jna-platform:5.19.1");
  }

  /** A look-up that depends on ecj's order of modules goes wrong in about one compile of five. */
  @Test
  void theEclipseCompilerGivesAModuleTheSameMessagesEveryTime() throws Exception {
    Project project =
        withJna(module(""))
            .source(
                "app/Plain.java",
                "package app; class Plain { @dev.inlay.annotations.Key(\"a\") void run() {} }");

    for (int run = 0; run < 40; run++) {
      String text = project.compile(Tool.ECJ).text();
      assertThat(text).contains("Managed.java:3: error: registry needs JNA");
      assertThat(text).contains("Plain.java:1: error: @Key");
    }
  }

  @Test
  void aMissingRuntimeIsReportedOnTheInterface() throws Exception {
    Project project = new Project(folder).sourcesFrom("quill");
    project.libraries().remove(Project.homeOf(Setting.class));

    assertThat(project.compile(Tool.JAVAC).text())
        .contains(
            "QuillConfig.java:8: error: generated code needs dev.inlay:inlay-runtime; add that dependency, and in a named module \"requires dev.inlay.runtime;\"");
  }

  @Test
  void aModuleThatDoesNotReadTheRuntimeIsToldSo() throws Exception {
    Project project =
        new Project(folder)
            .sourcesFrom("quill")
            .source("module-info.java", "module app { requires static dev.inlay.annotations; }");

    assertThat(project.compile(Tool.JAVAC, "--add-modules", "dev.inlay.runtime").text())
        .contains("QuillConfig.java:8: error: generated code needs dev.inlay:inlay-runtime");
  }

  private Project module(String directive) throws Exception {
    return new Project(folder)
        .source(
            "module-info.java",
            "module app { requires static transitive dev.inlay.annotations; requires dev.inlay.runtime; "
                + directive
                + " }");
  }

  private static Project withJna(Project project) throws Exception {
    return project
        .library(Project.homeOf(Native.class))
        .library(Project.homeOf(Advapi32.class))
        .source("app/Managed.java", MANAGED);
  }
}
