package dev.inlay.whole;

import dev.inlay.ConfigException;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.binding.BoundSection;
import dev.inlay.binding.Member;
import dev.inlay.binding.Schema;
import dev.inlay.binding.Scope;
import dev.inlay.binding.Shape;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.store.Layers;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The declaration that a developer might write for a file which exists already. */
final class GuessedDeclaration {
  private final Schema schema;

  /**
   * Guesses.
   *
   * @param asMaps whether a section without subsections is a map of text, or has typed settings
   */
  GuessedDeclaration(StoreContents contents, boolean asMaps) {
    var root = new Node("");
    for (StoreEntry entry : contents.entries()) {
      Node section = root;
      if (!entry.section().isEmpty() && !entry.section().equals("DEFAULT")) {
        for (String part : entry.section().split(Pattern.quote(contents.separator()), -1)) {
          section = section.sections.computeIfAbsent(loose(part), name -> new Node(part));
        }
      }
      section.keys.putIfAbsent(loose(entry.key()), entry);
    }
    schema = new Schema("Guessed", "", "", root.shape(asMaps));
  }

  Settings open(Store store) {
    return new Root(schema.open(Layers.builder().user(store).lenient().build())).settings();
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  private static boolean canBeDeclared(String name) {
    return name.matches("\\w([\\w -]*\\w)?") && !loose(name).isEmpty();
  }

  private static ValueType<?> typeOf(StoreEntry entry) {
    StoreValue value;
    try {
      value = entry.value(StoreValue.Form.TEXT);
    } catch (ConfigException undecodable) {
      return Types.optionalOf(Types.ofString());
    }
    String text = value.text();
    if (value.kind() == StoreValue.Kind.ITEMS || text.contains(",")) {
      return text.matches("[-\\d, ]+")
          ? Types.listOf(Types.ofLong())
          : Types.listOf(Types.ofString());
    } else if (text.matches("(?i)[01]|on|off|yes|no|true|false")) {
      return Types.optionalOf(Types.ofBoolean());
    } else if (text.matches("(?i)-?\\d+|0x\\p{XDigit}+")) {
      return Types.optionalOf(Types.ofLong());
    } else if (text.matches("-?\\d*\\.\\d+")) {
      return Types.optionalOf(Types.ofBigDecimal());
    } else if (text.contains("/") || text.contains("\\")) {
      return Types.optionalOf(Types.ofPath());
    }
    return Types.optionalOf(Types.ofString());
  }

  private static final class Node {
    final String name;
    final Map<String, Node> sections = new LinkedHashMap<>();
    final Map<String, StoreEntry> keys = new LinkedHashMap<>();

    Node(String name) {
      this.name = name;
    }

    Shape shape(boolean asMaps) {
      var shape = new Shape();
      for (StoreEntry entry : keys.values()) {
        if (canBeDeclared(entry.key()) && !sections.containsKey(loose(entry.key()))) {
          shape.add(Member.setting(entry.key(), typeOf(entry)));
        }
      }
      for (Node section : sections.values()) {
        if (canBeDeclared(section.name)) {
          shape.add(
              asMaps && section.sections.isEmpty()
                  ? Member.map(section.name, Types.ofString())
                  : Member.section(section.name, section.shape(asMaps)));
        }
      }
      return shape;
    }
  }

  private static final class Root extends BoundSection {
    Root(Scope scope) {
      super(scope, (section, values) -> {});
    }

    Settings settings() {
      return scopeSettings();
    }
  }
}
