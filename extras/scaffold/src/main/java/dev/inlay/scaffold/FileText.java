package dev.inlay.scaffold;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of a file, for what its store does not tell. */
final class FileText {
  private FileText() {}

  static String of(Path file) {
    return start(file, Integer.MAX_VALUE);
  }

  static String start(Path file, int bytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readNBytes(bytes));
    } catch (IOException e) {
      throw new ConfigException(file.toString(), "cannot read the file: " + e.getMessage(), e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length > 0 && (bytes[0] & 0xfe) == 0xfe) {
      return new String(bytes, UTF_16);
    }
    String text = new String(bytes, UTF_8);
    if (text.startsWith("\ufeff")) {
      return text.substring(1);
    }
    return text.contains("\ufffd") ? new String(bytes, ISO_8859_1) : text;
  }
}
