package dev.inlay.keychain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import dev.inlay.ConfigException;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A program of its own JVM, which prints an application's key, or why there is none. */
final class KeyProgram {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String MODULES =
      ".*/(classes|(inlay|dbus-java|slf4j|jna|java-keyring|jkeychain)-[^/]*jar)";

  private final Process process;

  public static void main(String[] args) {
    try {
      System.out.println(Base64.getEncoder().encodeToString(Keychain.key(args[0]).getEncoded()));
    } catch (ConfigException e) {
      System.out.println(e.getMessage());
    }
  }

  KeyProgram(String application, Path home, Map<String, String> variables) throws IOException {
    this(home, variables, "-cp", CLASS_PATH, KeyProgram.class.getName(), application);
  }

  private KeyProgram(Path home, Map<String, String> variables, String... arguments)
      throws IOException {
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home);
    builder.command().addAll(List.of(arguments));
    // The bus of whoever runs the tests is to be left alone.
    builder.environment().remove("DBUS_SESSION_BUS_ADDRESS");
    builder.environment().putAll(variables);
    process = builder.redirectError(Redirect.DISCARD).start();
  }

  /** Starts such a program with the keychain and its dependencies on the module path. */
  static KeyProgram asModule(String application, Path home, Map<String, String> variables)
      throws IOException {
    String modules =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(MODULES))
            .collect(joining(File.pathSeparator));
    String source =
        """
        class Main {
          public static void main(String[] args) {
            byte[] key = dev.inlay.keychain.Keychain.key(args[0]).getEncoded();
            System.out.println(java.util.Base64.getEncoder().encodeToString(key));
          }
        }
        """;
    String main = Files.writeString(home.resolve("Main.java"), source).toString();
    return new KeyProgram(
        home, variables, "-p", modules, "--add-modules=dev.inlay.keychain", main, application);
  }

  /** Waits for the JVM to end, which no thread of a library may prevent. */
  String output() throws IOException, InterruptedException {
    try {
      assertWithMessage("ended").that(process.waitFor(60, SECONDS)).isTrue();
      return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Starts three programs at once, and returns the one key that they all print. */
  static String race(String application, Path home, Map<String, String> variables)
      throws IOException, InterruptedException {
    var programs = new ArrayList<KeyProgram>();
    for (int i = 0; i < 3; i++) {
      programs.add(new KeyProgram(application, home, variables));
    }
    var keys = new HashSet<String>();
    for (KeyProgram program : programs) {
      keys.add(program.output());
    }
    assertThat(keys).hasSize(1);
    String key = keys.iterator().next();
    assertThat(key).matches("[A-Za-z0-9+/]{43}=");
    return key;
  }
}
