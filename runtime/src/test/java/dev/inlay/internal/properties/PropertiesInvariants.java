package dev.inlay.internal.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.text.Doubt;
import dev.inlay.internal.text.MergeConflict;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;

/**
 * What must hold for any .properties file and any edit, as judged by {@link Properties}. The
 * property test and the fuzzer share it.
 */
public final class PropertiesInvariants {
  private final byte[] bytes;

  public PropertiesInvariants(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Checks that the file comes back and has the JDK's values. Returns false if it is damaged, or
   * has a bad escape, which makes the JDK refuse it.
   */
  public boolean checkReading() {
    PropertiesFile file;
    try {
      file = parse();
    } catch (ConfigException e) {
      assertThat(e).hasMessageThat().containsMatch("binary|one encoding|not valid");
      return false;
    }
    assertThat(file.toBytes()).isEqualTo(bytes);
    boolean isFaulty = file.properties.stream().anyMatch(property -> property.fault() != null);
    if (file.contents().problems().toString().contains(MergeConflict.MARKER)) {
      return false;
    }
    try {
      assertWithMessage("%s", file.text).that(readByJdk(file)).isEqualTo(values(file));
    } catch (IllegalArgumentException badEscape) {
      assertWithMessage("a fault in %s", file.text).that(isFaulty).isTrue();
      return false;
    }
    return true;
  }

  public List<String> keys() {
    return values(parse()).keySet().stream().sorted().toList();
  }

  /** Checks each kind of edit, and returns how many were accepted. */
  public int checkEdits(String key, String otherKey, String value) {
    var put = new Put("", key, StoreValue.ofText(value), Form.TEXT, otherKey);
    var removal = new StoreChange.Remove("", otherKey);
    var move = new StoreChange.Move("", otherKey, "", key);
    Consumer<Map<String, String>> replaced =
        values -> {
          values.remove(otherKey);
          values.put(key, value);
        };
    return check(List.of(put), values -> values.put(key, value))
        + check(List.of(removal), values -> values.remove(otherKey))
        + check(List.of(removal, put), replaced)
        + check(List.of(move, removal, put), replaced)
        + check(List.of(new StoreChange.Suggest(put)), values -> {});
  }

  private int check(List<StoreChange> changes, Consumer<Map<String, String>> effect) {
    PropertiesFile file = parse();
    PropertiesFile saved;
    try {
      saved = PropertiesFile.parse(PropertiesEditor.apply(file, changes).toBytes(), "f");
    } catch (ConfigException refusal) {
      return 0;
    }
    Map<String, String> expected = values(file);
    effect.accept(expected);
    String story = file.text + " became " + saved.text;
    if (file.contents().problems().toString().contains(Doubt.SWALLOWED_LINE.warning())) {
      // A line that the edit has freed may add any key, or give one another value.
      assertWithMessage("%s", story)
          .that(values(saved).keySet())
          .containsAtLeastElementsIn(expected.keySet());
      expected = values(saved);
      effect.accept(expected);
    }
    assertWithMessage("%s", story).that(values(saved)).isEqualTo(expected);
    assertWithMessage("%s", story).that(readByJdk(saved)).isEqualTo(expected);
    return 1;
  }

  private static Map<String, String> values(PropertiesFile file) {
    var values = new HashMap<String, String>();
    for (Property property : file.properties) {
      values.put(property.key(), property.value(Form.TEXT).text());
    }
    return withoutEmptyKey(values);
  }

  private static Map<String, String> readByJdk(PropertiesFile file) {
    var properties = new Properties();
    try {
      properties.load(new StringReader(file.text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    var values = new HashMap<String, String>();
    properties.forEach((key, value) -> values.put((String) key, (String) value));
    return withoutEmptyKey(values);
  }

  /** The JDK makes an empty key of a lone backslash at the very end. */
  private static Map<String, String> withoutEmptyKey(Map<String, String> values) {
    values.remove("");
    return values;
  }

  private PropertiesFile parse() {
    return PropertiesFile.parse(bytes, "f");
  }
}
