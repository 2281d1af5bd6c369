package dev.inlay.scaffold;

import dev.inlay.ConfigException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that no store reads. As INI, any text has keys, and these would give nonsense. */
final class OtherFormats {
  /** A format, and how a file of it starts. */
  private record Format(String name, Pattern start) {
    Format(String name, String start) {
      this(name, Pattern.compile("\\s*+(" + start + ")"));
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("XML", "<(\\?xml|!--|!DOCTYPE|[\\w:.-]++(\\s[^<>]*+)?/?>(?!\\h*[=:]))"),
          new Format("JSON", "(\\[\\s*+)?\\{\\s*+[\"}]"),
          new Format("YAML", "%YAML|---\\h*\\R"));

  private static final int BYTES_TO_LOOK_AT = 4_096;

  private OtherFormats() {}

  static void refuse(Path file) {
    String text = FileText.start(file, BYTES_TO_LOOK_AT);
    for (Format format : FORMATS) {
      if (format.start().matcher(text).lookingAt()) {
        throw refusal(file, format.name());
      }
    }
    // YAML need not start with anything of its own.
    if (file.toString().matches("(?is).*\\.ya?ml")) {
      throw refusal(file, "YAML");
    }
  }

  private static ConfigException refusal(Path file, String format) {
    return new ConfigException(
        file.toString(), "it is " + format + ", but must be an INI, .properties or .reg file");
  }
}
