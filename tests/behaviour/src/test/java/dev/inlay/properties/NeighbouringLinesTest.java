package dev.inlay.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A write to one key of a .properties file leaves the lines that only seem to belong to it. */
class NeighbouringLinesTest {
  private static final String SWALLOWED = "joins the next line to this value";

  @TempDir Path folder;

  private Layers.Builder layers(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("shop.properties"), text);
    return Layers.builder().user(Stores.properties(file));
  }

  private InlayShop open(String text) throws IOException {
    return InlayShop.open(layers(text).build());
  }

  private String saved() throws IOException {
    return Files.readString(folder.resolve("shop.properties"));
  }

  private static List<String> messages(InlayShop shop) {
    return shop.settings().problems().stream().map(Problem::message).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title=a\n.title=b\n",
        ".title=b\ntitle=a\n",
        "title=a\ntitle.=b\nti.tle=c\n$title=d\n",
        "title.=b\n.title=a\n"
      })
  void keysThatDifferInPunctuationAreDifferentKeys(String text) throws IOException {
    InlayShop shop = open(text);
    assertThat(shop.title()).isEqualTo("a");
    assertThat(messages(shop).get(0)).contains("unknown key, kept but not used");

    shop.setTitle("z");
    assertThat(saved()).isEqualTo(text.replace("=a", "=z"));
  }

  @Test
  void aListDoesNotTakeTheItemsOfItsNamesakeAndAResetLeavesThem() throws IOException {
    InlayShop shop = InlayShop.open(layers("tags=a, b\n.tags=c\n").ignoreUnknown().build());
    assertThat(shop.tags()).containsExactly("a", "b");
    assertThat(messages(shop)).isEmpty();

    shop.tagsSetting().reset();
    assertThat(saved()).isEqualTo(".tags=c\n");
  }

  @Test
  void aLoneKeyWithOtherPunctuationIsTheSetting() throws IOException {
    InlayShop shop = open(".title=b\nmax.items=3\n");
    assertThat(shop.title()).isEqualTo("b");
    assertThat(shop.maxItems()).isEqualTo(3);
    assertThat(messages(shop)).isEmpty();

    shop.setTitle("z");
    assertThat(saved()).isEqualTo(".title=z\nmax.items=3\n");
  }

  @Test
  void otherCaseAndDashesStillSpellOneKey() throws IOException {
    InlayShop shop = open("maxItems=1\nmax-items=2\n");
    assertThat(shop.maxItems()).isEqualTo(2);

    shop.setMaxItems(3);
    assertThat(saved()).isEqualTo("max-items=3\n");
  }

  @Test
  void aNamesakeWithinAnEntryOutlastsAWriteButNotTheEntry() throws IOException {
    InlayShop shop = open("server.eu.port=1\nserver.eu.port.=2\n");

    shop.settings().setText("server.eu.port", "3");
    assertThat(saved()).isEqualTo("server.eu.port=3\nserver.eu.port.=2\n");

    shop.serversSection().remove("eu");
    assertThat(saved()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\files\\\nmaxItems=3\n",
        "C:\\\n  maxItems 3\n",
        "\\\\host\\share\\\r\nmaxItems: 3\r\n",
        "%HOME%\\\nmaxItems = 3",
        "files\\\n# How many\nmaxItems=3\n",
        "C:\\files\\\n\nmaxItems=3\n",
        "C:\\files\\\nother=D:\\data\\\n\nmaxItems=3\n"
      })
  void aLineThatABackslashSwallowedDrawsAWarningAndOutlastsAWrite(String rest) throws IOException {
    String after = rest.substring(rest.indexOf(rest.contains("\r") ? '\r' : '\n'));
    InlayShop shop = open("title=" + rest);
    assertThat(shop.settings().problems().get(0).location()).endsWith("shop.properties:1");
    assertThat(messages(shop).get(0)).contains(SWALLOWED);

    shop.setTitle("z");
    assertThat(saved()).isEqualTo("title=z" + after);
    assertThat(shop.maxItems()).isEqualTo(3);

    open("title=" + rest).titleSetting().reset();
    assertThat(saved()).isEqualTo(after.substring(after.indexOf('\n') + 1));
  }

  @Test
  void aBackslashAfterTheLastItemOfAnIndentedListSwallowsALineToo() throws IOException {
    InlayShop shop = open("tags=a,\\\n  b,\\\nmaxItems=3\n");
    assertThat(shop.settings().problems().get(0).location()).endsWith("shop.properties:2");

    shop.setTags(List.of("c"));
    assertThat(saved()).isEqualTo("tags=c\nmaxItems=3\n");
  }

  @Test
  void anEditReachesTheLineThatItFrees() throws IOException {
    InlayShop shop = open("title=C:\\files\\\nserver.eu.host=D:\\data\\\nmaxItems=3\n");

    shop.edit(
        edited -> {
          edited.setMaxItems(4);
          edited.serversSection().add("eu");
          edited.settings().setText("server.eu.host", "h");
          edited.setTitle("z");
        });

    assertThat(saved()).isEqualTo("title=z\nserver.eu.host=h\nmaxItems=4\n");
  }

  @Test
  void aWriteToAnotherKeyLeavesTheSwallowedLineAsItIsRead() throws IOException {
    String text = "title=C:\\files\\\nmaxItems=3\n";
    InlayShop shop = open(text);
    assertThat(shop.title()).isEqualTo("C:\filesmaxItems=3");

    shop.setMaxItems(4);
    assertThat(saved()).isEqualTo(text + "maxItems=4\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xmx1g \\\n-Dmode=fast",
        "a=1,\\\nb=2",
        "db://h?a=1&\\\nb=2",
        "\\\nb=2",
        "one\\n\\\ntwo=2",
        "QUJD\\\nREVGRw==",
        "abc\\\n  def=2",
        "C:\\\\files\\\\\\\n  more",
        "C:\\lib\\a.jar;\\\n  C:\\lib\\b.jar"
      })
  void aValueThatIsContinuedOnPurposeIsReplacedWhole(String value) throws IOException {
    InlayShop shop = open("title=" + value + "\nmaxItems=3\n");
    assertThat(messages(shop).toString()).doesNotContain(SWALLOWED);

    shop.setTitle("z");
    assertThat(saved()).isEqualTo("title=z\nmaxItems=3\n");
  }
}
