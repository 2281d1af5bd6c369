package dev.inlay.picocli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import dev.inlay.store.Layers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The member {@code data} of a setting's JSON. */
class TypedDataTest extends CommandFixture {
  @BeforeEach
  void open() {
    useEditor(Layers.Builder::lenient);
  }

  @Test
  void numbersBooleansAndListsHaveTheirTypes() {
    write(
        "editor.ini",
        """
        files = "a, b", 1, true
        rulers = 0x10, 80
        searchPath = a,b:c
        [View]
        wordWrap = yes
        """);
    assertThat(data("View.column")).isEqualTo("80");
    assertThat(data("View.wordWrap")).isEqualTo("true");
    assertThat(data("eol")).isEqualTo("\"lf\"");
    assertThat(data("files")).isEqualTo("[\"a, b\",\"1\",\"true\"]");
    assertThat(data("searchPath")).isEqualTo("[\"a,b\",\"c\"]");
    assertThat(data("rulers")).isEqualTo("[16,80]");
    assertThat(data("delays")).isEqualTo("[\"30s\",\"1m\"]");
    assertThat(data("folders")).isEqualTo("[]");
    assertThat(data("View.zoom")).isEqualTo("null");
  }

  @Test
  void aNumberIsExactAndOneThatJsonLacksIsText() {
    write(
        "editor.ini",
        """
        [Numbers]
        whole = 9223372036854775807
        decimal = 0.10000000000000000000000000000010
        single = 0.1
        doubles = NaN, Infinity, -Infinity, 1e300, -0.0
        """);
    assertThat(data("Numbers.whole")).isEqualTo("9223372036854775807");
    assertThat(data("Numbers.decimal")).isEqualTo("0.10000000000000000000000000000010");
    assertThat(data("Numbers.single")).isEqualTo("0.1");
    assertThat(data("Numbers.doubles"))
        .isEqualTo("[\"NaN\",\"Infinity\",\"-Infinity\",1.0E300,-0.0]");
  }

  @Test
  void aSecretOrAMissingValueHasNoData() {
    write("editor.ini", "tokens = a, b\n[profile.1]\neol = lf\n");
    assertThat(data("tokens")).isEqualTo("null");
    assertThat(data("Numbers.pin")).isEqualTo("null");
    assertThat(config("get", "Numbers.pin", "--json", "--reveal").out()).contains("\"data\": null");
    assertThat(config("explain", "profile.1.name", "--json").out()).contains("\"data\": null");
  }

  /** Returns the data, which {@code get}, {@code list} and {@code explain} must agree on. */
  private String data(String name) {
    JsonObject got = json("get", name, "--json").getAsJsonObject();
    assertThat(json("list", "--json").getAsJsonArray().asList()).contains(got);
    assertThat(json("explain", name, "--json").getAsJsonObject().get("data"))
        .isEqualTo(got.get("data"));
    return got.get("data").toString();
  }
}
