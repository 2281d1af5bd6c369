package dev.inlay.adoption;

import static java.util.stream.Collectors.joining;

import dev.inlay.adoption.GameConfig.Diagonals;
import dev.inlay.adoption.GameConfig.GridShape;
import dev.inlay.adoption.GameConfig.Sight;
import dev.inlay.adoption.GameConfig.Tool;
import java.awt.Color;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.Stream;

/** A game table's settings in one {@code Preferences} node. */
@SuppressWarnings("EnumOrdinal") // Storing an ordinal is one of the old habits under test.
final class OldGamePreferences implements OldSettings {
  private final Preferences node;

  String playerName = "Player";
  String greeting = "";
  File exportFolder;
  boolean playSounds = true;
  boolean showAvatars;
  boolean fitMapOnLoad = true;
  int chatFontSize = 12;
  int frameRate = 60;
  long lastUpdateCheck;
  double zoom = 1;
  float volume = 0.5f;
  Duration autoSave = Duration.ofMinutes(5);
  Diagonals diagonals = Diagonals.ONE_TWO_ONE;
  Tool lastTool;
  List<Tool> toolbar = List.of();
  Sight sight = Sight.DAY_LIGHT;
  Color chatColor = Color.BLUE;
  List<File> recentCampaigns = List.of();
  List<String> hosts = List.of();
  List<Color> swatches = List.of();
  Map<Tool, String> keys = new EnumMap<>(Tool.class);
  GridShape gridShape = GridShape.SQUARE;
  int gridSize = 50;
  boolean gridSnap = true;
  Color gridColor = Color.BLACK;
  boolean fogEnabled;
  Color fogColor = new Color(0, 0, 0, 128);
  int windowX;
  int windowY;
  int windowWidth = 1024;
  int windowHeight = 768;
  boolean windowMaximized;

  OldGamePreferences(Preferences node) {
    this.node = node;
  }

  @Override
  public void load() {
    playerName = node.get("playerName", playerName);
    greeting = node.get("greeting", greeting);
    String folder = node.get("exportFolder", null);
    exportFolder = folder == null ? null : new File(folder);
    playSounds = node.getBoolean("playSounds", playSounds);
    showAvatars = node.getBoolean("showAvatars", showAvatars);
    fitMapOnLoad = node.getBoolean("FitMapOnLoad", fitMapOnLoad);
    chatFontSize = node.getInt("chat_font_size", chatFontSize);
    frameRate = node.getInt("frameRate", frameRate);
    lastUpdateCheck = node.getLong("lastUpdateCheck", lastUpdateCheck);
    zoom = node.getDouble("zoom", zoom);
    volume = node.getFloat("volume", volume);
    autoSave = Duration.ofMinutes(node.getLong("autoSave", autoSave.toMinutes()));
    diagonals = Diagonals.valueOf(node.get("diagonals", diagonals.name()));
    String tool = node.get("lastTool", null);
    lastTool = tool == null ? null : Tool.valueOf(tool);
    String tools = node.get("toolbar", "");
    toolbar = tools.isEmpty() ? List.of() : Stream.of(tools.split(",")).map(Tool::valueOf).toList();
    sight = Sight.values()[node.getInt("sight", sight.ordinal())];
    chatColor = getColor("chatColor", chatColor);
    recentCampaigns = getList("recentCampaign", 0, File::new);
    hosts = getList("Host", 1, host -> host);
    swatches = getList("swatch_", 1, rgb -> new Color(Integer.parseInt(rgb), true));
    for (Tool each : Tool.values()) {
      keys.compute(each, (key, unused) -> node.get("key." + key.name(), null));
    }
    gridShape = GridShape.valueOf(node.get("grid.shape", gridShape.name()));
    gridSize = node.getInt("grid.size", gridSize);
    gridSnap = node.getBoolean("grid.snap", gridSnap);
    gridColor = getColor("grid.color", gridColor);
    fogEnabled = node.getBoolean("fog.enabled", fogEnabled);
    fogColor = getColor("fog.color", fogColor);
    windowX = node.getInt("window.x", windowX);
    windowY = node.getInt("window.y", windowY);
    windowWidth = node.getInt("window.width", windowWidth);
    windowHeight = node.getInt("window.height", windowHeight);
    windowMaximized = node.getBoolean("window.maximized", windowMaximized);
  }

  @Override
  public void save() {
    node.put("playerName", playerName);
    node.put("greeting", greeting);
    putOrRemove("exportFolder", exportFolder);
    node.putBoolean("playSounds", playSounds);
    node.putBoolean("showAvatars", showAvatars);
    node.putBoolean("FitMapOnLoad", fitMapOnLoad);
    node.putInt("chat_font_size", chatFontSize);
    node.putInt("frameRate", frameRate);
    node.putLong("lastUpdateCheck", lastUpdateCheck);
    node.putDouble("zoom", zoom);
    node.putFloat("volume", volume);
    node.putLong("autoSave", autoSave.toMinutes());
    node.put("diagonals", diagonals.name());
    putOrRemove("lastTool", lastTool);
    node.put("toolbar", toolbar.stream().map(Tool::name).collect(joining(",")));
    node.putInt("sight", sight.ordinal());
    node.putInt("chatColor", chatColor.getRGB());
    putList("recentCampaign", 0, recentCampaigns);
    putList("Host", 1, hosts);
    putList("swatch_", 1, swatches.stream().map(Color::getRGB).toList());
    for (Tool each : Tool.values()) {
      putOrRemove("key." + each.name(), keys.get(each));
    }
    node.put("grid.shape", gridShape.name());
    node.putInt("grid.size", gridSize);
    node.putBoolean("grid.snap", gridSnap);
    node.putInt("grid.color", gridColor.getRGB());
    node.putBoolean("fog.enabled", fogEnabled);
    node.putInt("fog.color", fogColor.getRGB());
    node.putInt("window.x", windowX);
    node.putInt("window.y", windowY);
    node.putInt("window.width", windowWidth);
    node.putInt("window.height", windowHeight);
    node.putBoolean("window.maximized", windowMaximized);
  }

  @Override
  public void restoreDefaults() throws BackingStoreException {
    node.clear();
  }

  private Color getColor(String key, Color fallback) {
    return new Color(node.getInt(key, fallback.getRGB()), true);
  }

  /** Reads up to the first number that is missing. */
  private <T> List<T> getList(String prefix, int first, Function<String, T> parser) {
    var items = new ArrayList<T>();
    for (int i = first; node.get(prefix + i, null) != null; i++) {
      items.add(parser.apply(node.get(prefix + i, null)));
    }
    return items;
  }

  private void putList(String prefix, int first, List<?> items) {
    for (int i = 0; i < 12; i++) {
      putOrRemove(prefix + (first + i), i < items.size() ? items.get(i) : null);
    }
  }

  private void putOrRemove(String key, Object value) {
    if (value == null) {
      node.remove(key);
    } else {
      node.put(key, value.toString());
    }
  }
}
