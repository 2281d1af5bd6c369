package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelConstantsTest {
  enum Side {
    NO_SIDE,
    LEFT
  }

  static final class Letter implements Converter<Side> {
    @Override
    public Side parse(String text) {
      return text.isEmpty() ? Side.NO_SIDE : Side.LEFT;
    }

    @Override
    public String format(Side side) {
      return side == Side.LEFT ? "l" : "";
    }
  }

  @Configuration
  interface Dock {
    @StoredAs(constants = StoredAs.Constants.NAME)
    @Default("left")
    Side named();

    @StoredAs(constants = StoredAs.Constants.ORDINAL)
    @Default("left")
    Side index();

    @Convert(value = Letter.class, takesBlank = true)
    @Default("l")
    Side letter();

    @Section
    @StoredAs(constants = StoredAs.Constants.ORDINAL)
    Map<Side, String> titles();
  }

  @Test
  void everyFormOfAnEnumIsChosenInWordsAndStoredAsDeclared(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("dock"), "titles.1=a\n");
    var dock =
        InlayPanelConstantsTest_Dock.open(Layers.builder().user(Stores.properties(file)).build());
    SettingsPanel panel = SwingThread.call(() -> SettingsPanel.builder(dock.settings()).build());
    var tree = new Tree(panel);

    tree.choose("Named", "NO_SIDE");
    tree.choose("Index", "0");
    tree.choose("Letter", "");
    tree.typeInCell("Titles", 0, 1, "b");

    for (String name : new String[] {"Named", "Index", "Letter"}) {
      JComboBox<?> box = tree.find(JComboBox.class, name);
      assertThat(shownIn(box)).isEqualTo(name.equals("Letter") ? "None" : "No side");
    }
    assertThat(panel.apply()).isTrue();
    assertThat(Files.readAllLines(file))
        .containsExactly("titles.1=b", "named=NO_SIDE", "index=0", "letter=");
  }

  private static <E> String shownIn(JComboBox<E> box) {
    return SwingThread.call(
        () -> {
          E item = box.getItemAt(box.getSelectedIndex());
          var cell =
              box.getRenderer().getListCellRendererComponent(new JList<>(), item, 0, false, false);
          return ((JLabel) cell).getText();
        });
  }
}
