package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import dev.inlay.Settings;
import dev.inlay.picocli.Tool.Run;
import dev.inlay.store.Layers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands in this process, on real files. */
abstract class CommandFixture {
  @TempDir Path folder;
  Supplier<Settings> supplier = () -> Tool.open(Tool.layers(folder).lenient().build());
  private String userFile = "tool.ini";

  /** Makes the commands work on an {@link EditorConfig}, and not on a {@link ToolConfig}. */
  final void useEditor(UnaryOperator<Layers.Builder> options) {
    userFile = "editor.ini";
    supplier =
        () -> InlayEditorConfig.open(options.apply(Editor.layers(folder)).build()).settings();
  }

  final Run config(String... args) {
    return Tool.run(
        Tool.commandLine(new ConfigCommand(supplier)),
        Stream.concat(Stream.of("config"), Stream.of(args)).toArray(String[]::new));
  }

  final Run piped(byte[] input, String... args) {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(input));
    try {
      return config(args);
    } finally {
      System.setIn(before);
    }
  }

  final JsonElement json(String... args) {
    String out = config(args).out();
    assertThat(out).matches("[\n -~]+");
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonElement.class);
  }

  final void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final String saved() {
    try {
      return Tool.unix(Files.readString(folder.resolve(userFile)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
