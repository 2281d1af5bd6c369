package dev.inlay.adoption;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.adoption.Pair.optional;
import static dev.inlay.adoption.Pair.pair;
import static dev.inlay.adoption.Values.between;
import static dev.inlay.adoption.Values.color;
import static dev.inlay.adoption.Values.file;
import static dev.inlay.adoption.Values.listOf;
import static dev.inlay.adoption.Values.oneOf;
import static dev.inlay.adoption.Values.text;
import static dev.inlay.adoption.Values.truth;
import static dev.inlay.adoption.Values.word;

import dev.inlay.Settings;
import dev.inlay.adoption.GameConfig.Diagonals;
import dev.inlay.adoption.GameConfig.GridShape;
import dev.inlay.adoption.GameConfig.Sight;
import dev.inlay.adoption.GameConfig.Tool;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One {@code Preferences} node with dotted keys, enums for {@code valueOf} and numbered lists. */
class GameOnPreferencesTest extends UpgradeContract<InlayGameConfig> {
  private static final List<Pair<InlayGameConfig, ?>> PAIRS =
      List.of(
          pair("playerName", c -> c.playerNameSetting(), text()),
          pair("greeting", c -> c.greetingSetting(), r -> r.nextBoolean() ? "" : " Hi,\nall "),
          optional("exportFolder", c -> c.exportFolderSetting(), file()),
          pair("playSounds", c -> c.playSoundsSetting(), truth()),
          pair("showAvatars", c -> c.showAvatarsSetting(), truth()),
          pair("fitMapOnLoad", c -> c.fitMapOnLoadSetting(), truth()),
          pair("chatFontSize", c -> c.chatFontSizeSetting(), between(6, 72)),
          pair("frameRate", c -> c.frameRateSetting(), between(1, 240)),
          pair("lastUpdateCheck", c -> c.lastUpdateCheckSetting(), Random::nextLong),
          pair("zoom", c -> c.zoomSetting(), r -> Math.pow(10, r.nextDouble(-9, 9))),
          pair("volume", c -> c.volumeSetting(), Random::nextFloat),
          pair("autoSave", c -> c.autoSaveSetting(), between(0, 600).andThen(Duration::ofMinutes)),
          pair("diagonals", c -> c.diagonalsSetting(), oneOf(Diagonals.values())),
          optional("lastTool", c -> c.lastToolSetting(), oneOf(Tool.values())),
          pair("toolbar", c -> c.toolbarSetting(), listOf(oneOf(Tool.values()), 4)),
          pair("sight", c -> c.sightSetting(), oneOf(Sight.values())),
          pair("chatColor", c -> c.chatColorSetting(), color()),
          pair("recentCampaigns", c -> c.recentCampaignSetting(), listOf(file(), 8)),
          pair("hosts", c -> c.hostsSetting(), listOf(word(), 12)),
          pair("swatches", c -> c.swatchesSetting(), listOf(color(), 5)),
          new Pair<>(
              "keys",
              GameOnPreferencesTest::keys,
              InlayGameConfig::keys,
              GameOnPreferencesTest::setKeys,
              c -> setKeys(c, Map.of())),
          pair("gridShape", c -> c.grid().shapeSetting(), oneOf(GridShape.values())),
          pair("gridSize", c -> c.grid().sizeSetting(), between(10, 200)),
          pair("gridSnap", c -> c.grid().snapSetting(), truth()),
          pair("gridColor", c -> c.grid().colorSetting(), color()),
          pair("fogEnabled", c -> c.fog().enabledSetting(), truth()),
          pair("fogColor", c -> c.fog().colorSetting(), color()),
          pair("windowX", c -> c.window().xSetting(), between(-2000, 2000)),
          pair("windowY", c -> c.window().ySetting(), between(-2000, 2000)),
          pair("windowWidth", c -> c.window().widthSetting(), between(1, 4000)),
          pair("windowHeight", c -> c.window().heightSetting(), between(1, 4000)),
          pair("windowMaximized", c -> c.window().maximizedSetting(), truth()));

  private Scratch scratch;
  private Preferences node;

  private static Map<Tool, String> keys(Random random) {
    var keys = new EnumMap<Tool, String>(Tool.class);
    for (Tool tool : listOf(oneOf(Tool.values()), 3).apply(random)) {
      keys.put(tool, "ctrl " + word().apply(random));
    }
    return keys;
  }

  private static void setKeys(InlayGameConfig config, Map<Tool, String> keys) {
    config.keys().keySet().stream()
        .filter(tool -> !keys.containsKey(tool))
        .forEach(config.keysSection()::remove);
    keys.forEach(config.keysSection()::put);
  }

  @BeforeEach
  void makeNode(@TempDir Path folder) {
    scratch = new Scratch(folder);
    node = scratch.node("game");
  }

  @AfterEach
  void removeNode() throws BackingStoreException {
    String[] children = node.childrenNames();
    scratch.close();
    assertThat(children).isEmpty();
  }

  @Override
  OldSettings newOld() {
    return new OldGamePreferences(node);
  }

  @Override
  InlayGameConfig open() {
    return InlayGameConfig.open(
        Layers.builder().user(Stores.flat(Stores.preferences(node))).build());
  }

  @Override
  Settings settingsOf(InlayGameConfig config) {
    return config.settings();
  }

  @Override
  List<Pair<InlayGameConfig, ?>> pairs() {
    return PAIRS;
  }
}
