package dev.inlay.windows;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.windows.DeskProgram.java;
import static dev.inlay.windows.DeskProgram.pathOf;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.WinNT;
import dev.inlay.Store;
import dev.inlay.registry.RegistryValue;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.WINDOWS, disabledReason = "needs Windows, or the Maven profile wine")
class PackagingWindowsTest {
  private static final String PROGRAM = DeskProgram.class.getName();

  @RegisterExtension final DeskKeys keys = new DeskKeys();

  @Test
  void withoutEitherJarOfJnaTheMessageNamesTheDependency() throws Exception {
    for (Class<?> extra : new Class<?>[] {Store.class, Native.class, WinNT.class}) {
      String output = java(Map.of(), "-cp", pathOf(Desk.class, Store.class, extra), PROGRAM);
      assertThat(output).contains("add the dependency net.java.dev.jna:jna-platform");
      assertThat(output).startsWith("Exception in thread \"main\" dev.inlay.ConfigException: HK");
    }
  }

  @Test
  void noPropertyOrVariableGetsPastPolicy() throws Exception {
    DeskKeys.set(DeskKeys.MACHINE_POLICY, "title", RegistryValue.ofText("fixed"));
    String path = pathOf(Desk.class, Store.class, Native.class, WinNT.class);
    var variables = Map.of("INLAY_DESK_TITLE", "mine", "ProgramData", "C:\\elsewhere");
    assertThat(java(variables, "-Dinlay-desk.title=mine", "-cp", path, PROGRAM))
        .endsWith("fixed 9090");

    // This keeps JNA from loading. Even a lenient program then stops, rather than do without
    // policy.
    assertThat(java(Map.of(), "-Dos.name=Linux", "-cp", path, PROGRAM))
        .contains("ConfigException: " + DeskKeys.MACHINE_POLICY + ": the registry needs JNA");
  }

  @Test
  void aNamedModuleUsesTheRegistry(@TempDir Path app) throws Exception {
    // The JVM under Wine has no javac. ecj finds no module in a folder, as the runtime may be, so
    // that one is required on the command line.
    Path descriptor =
        Files.writeString(
            app.resolve("module-info.java"), "module app { requires com.sun.jna.platform; }");
    String libraries = pathOf(Store.class, Native.class, WinNT.class);
    String[] options = {"-17", "-proc:none", "--module-path", libraries, descriptor.toString()};
    var messages = new StringWriter();
    var out = new PrintWriter(messages);
    boolean compiled = BatchCompiler.compile(options, out, out, null);
    assertWithMessage("%s", messages).that(compiled).isTrue();

    Path classes = Files.createDirectories(app.resolve("dev/inlay/windows"));
    Path ours = Path.of(pathOf(Desk.class), "dev/inlay/windows");
    try (var files = Files.newDirectoryStream(ours, "*Desk*.class")) {
      for (Path file : files) {
        Files.copy(file, classes.resolve(file.getFileName()));
      }
    }

    String modules = app + File.pathSeparator + libraries;
    String output =
        java(
            Map.of(),
            "--module-path=" + modules,
            "--add-modules=dev.inlay.runtime",
            "--add-reads=app=dev.inlay.runtime",
            "--module=app/" + PROGRAM);
    assertThat(output).endsWith("desk 9090");
    assertThat(DeskKeys.get(DeskKeys.USER.resolve("Network"), "port"))
        .isEqualTo(RegistryValue.ofDword(9090));
  }
}
