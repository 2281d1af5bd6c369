package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Converter;
import dev.inlay.SettingInfo;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.ShownAs;
import dev.inlay.store.Layers;
import dev.inlay.whole.Scratch;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Converters that take a blank, and the choices of converted enums. */
class ConvertedBlanksTest extends WithFiles {
  enum Side {
    NONE,
    @ShownAs(label = "Port")
    LEFT,
    RIGHT,
    UNSTORABLE
  }

  @SuppressWarnings("EnumOrdinal") // The letters are in the order of the constants.
  static final class Letter implements Converter<Side> {
    private static final List<String> LETTERS = List.of("", "l", "r");

    @Override
    public Side parse(String text) {
      return Side.values()[LETTERS.indexOf(text)];
    }

    @Override
    public String format(Side side) {
      return LETTERS.get(side.ordinal());
    }
  }

  static final class Bars implements Converter<List<String>> {
    @Override
    public List<String> parse(String text) {
      return text.isEmpty() ? List.of() : List.of(text.split("\\|"));
    }

    @Override
    public String format(List<String> items) {
      return String.join("|", items);
    }
  }

  @Configuration(name = "dock")
  interface Dock {
    @Convert(value = Bars.class, takesBlank = true)
    @Default("a|b")
    List<String> tools();

    @Convert(value = Bars.class, takesBlank = true)
    @Matches("[a-z|]*")
    @Default("")
    List<String> extras();

    @Convert(Bars.class)
    @Default("a|b")
    List<String> neverEmpty();

    @Convert(value = Letter.class, takesBlank = true)
    @Default("l")
    Side side();

    @Convert(Letter.class)
    Optional<Side> second();

    @Convert(Letter.class)
    @Range(min = "r")
    List<Side> sides();
  }

  private static InlayConvertedBlanksTest_Dock on(Store store) {
    return InlayConvertedBlanksTest_Dock.open(Layers.builder().user(store).build());
  }

  private InlayConvertedBlanksTest_Dock dock() {
    return InlayConvertedBlanksTest_Dock.open(layers().build());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REGISTRY")
  void aListThatIsConvertedWholeCanBeEmpty(Scratch.Kind kind) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Store store = scratch.store(kind);
      on(store).setTools(List.of());
      on(store).setSide(Side.NONE);

      var dock = on(store);

      assertThat(dock.tools()).isEmpty();
      assertThat(dock.extras()).isEmpty();
      assertThat(dock.side()).isEqualTo(Side.NONE);
      assertThat(dock.settings().problems()).isEmpty();
    }
  }

  @Test
  void withoutTheElementABlankIsNoValue() {
    write(user, "never-empty =");

    assertThat(dock().neverEmpty()).containsExactly("a", "b");
    assertThat(failure(() -> dock().setNeverEmpty(List.of()))).contains("found a blank");
  }

  @Test
  void aBlankInPolicyLocks() {
    write(policy, "tools =");
    write(user, "tools = x");

    assertThat(dock().tools()).isEmpty();
    assertThat(dock().toolsSetting().isLocked()).isTrue();
  }

  @Test
  void aConvertedEnumOffersTheConstantsThatCanBeStored() {
    var dock = dock();
    SettingInfo side = dock.sideSetting().info();

    assertThat(side.choices()).containsExactly("", "l", "r").inOrder();
    assertThat(side.choices().stream().map(side::labelOf).toList())
        .containsExactly("None", "Port", "Right");
    assertThat(dock.secondSetting().info().choices()).containsExactly("l", "r").inOrder();
    assertThat(dock.sidesSetting().info().choices()).containsExactly("r");
  }
}
