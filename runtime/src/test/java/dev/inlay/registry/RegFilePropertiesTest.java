package dev.inlay.registry;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RegFilePropertiesTest {
  private static final RegistryPath APP = RegistryPath.of("HKCU\\App");

  @Provide
  Arbitrary<String> damage() {
    return Arbitraries.of(
            "[HKCU\\App]",
            "[-HKCU\\App]",
            "[",
            "]",
            "\"",
            "\"a\"=",
            "@=",
            "\\",
            "\n",
            "\n",
            "\r",
            ";",
            "hex:",
            "dword:",
            "01",
            ",",
            "-",
            " ")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("aA\"\\=;@[] é").ofMaxLength(4);
  }

  @Provide
  Arbitrary<RegistryValue> values() {
    return Arbitraries.oneOf(
        List.of(
            Arbitraries.strings()
                .withChars("a\"\\; \t\r\n\u2028\ud800é")
                .ofMaxLength(6)
                .map(RegistryValue::ofText),
            Arbitraries.integers()
                .between(-1, 12)
                .flatMap(
                    type ->
                        Arbitraries.bytes()
                            .array(byte[].class)
                            .ofMaxSize(60)
                            .map(bytes -> RegistryValue.of(type, bytes)))));
  }

  @Provide
  Arbitrary<String> keyNames() {
    return Arbitraries.strings().withChars("a[]; \u00a0").ofMinLength(1).ofMaxLength(6);
  }

  @Property(seed = "1", tries = 2000)
  void aKeyReadsBackOrIsRefused(@ForAll("keyNames") String name) {
    RegFile file = RegFile.empty();
    RegistryPath key = APP.resolve(name);
    if (name.matches(".*\\]\\h+;.*")) {
      assertThrows(ConfigException.class, () -> file.create(key));
    } else {
      file.create(key);
      assertThat(RegFile.parse(file.toBytes(), "a.reg").keys()).containsExactly(key);
    }
  }

  @Property(seed = "1", tries = 3000)
  void aValueReadsBackFromAnyFile(
      @ForAll("damage") String damage,
      @ForAll("names") String name,
      @ForAll("values") RegistryValue value) {
    RegFile file = RegFile.parse(("\ufeffREGEDIT4\n" + damage).getBytes(UTF_16LE), "a.reg");
    file.set(APP, name, value);
    assertThat(RegFile.parse(file.toBytes(), "a.reg").get(APP, name)).hasValue(value);
  }
}
