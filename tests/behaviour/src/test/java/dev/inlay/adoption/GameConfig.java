package dev.inlay.adoption;

import static dev.inlay.annotations.StoredAs.Constants.NAME;
import static dev.inlay.annotations.StoredAs.Constants.ORDINAL;
import static java.time.temporal.ChronoUnit.MINUTES;

import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import java.awt.Color;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings of a game table, which {@link OldGamePreferences} kept in one node. */
@Configuration
interface GameConfig {
  enum Diagonals {
    ONE_TWO_ONE,
    ONE_ONE_ONE,
    MANHATTAN,
    NO_DIAGONALS
  }

  enum GridShape {
    SQUARE,
    HEX_VERTICAL,
    HEX_HORIZONTAL
  }

  enum Sight {
    OFF,
    DAY_LIGHT,
    NIGHT
  }

  enum Tool {
    POINTER,
    FREE_HAND,
    MEASURE
  }

  /** A colour as {@code putInt(key, color.getRGB())} stores it. */
  final class Argb implements Converter<Color> {
    @Override
    public Color parse(String text) {
      return new Color(Integer.parseInt(text), true);
    }

    @Override
    public String format(Color color) {
      return Integer.toString(color.getRGB());
    }
  }

  @Default("Player")
  String playerName();

  @Default("")
  String greeting();

  Optional<File> exportFolder();

  @Default("true")
  boolean playSounds();

  @Default("false")
  boolean showAvatars();

  @Key("FitMapOnLoad")
  @Default("true")
  boolean fitMapOnLoad();

  @Key("chat_font_size")
  @Default("12")
  int chatFontSize();

  @Default("60")
  @Range(min = "1")
  int frameRate();

  @Default("0")
  long lastUpdateCheck();

  @Default("1.0")
  double zoom();

  @Default("0.5")
  float volume();

  @Default("5")
  @StoredAs(unit = MINUTES)
  Duration autoSave();

  @Default("ONE_TWO_ONE")
  @StoredAs(constants = NAME)
  Diagonals diagonals();

  @StoredAs(constants = NAME)
  Optional<Tool> lastTool();

  @StoredAs(constants = NAME, separator = ",")
  List<Tool> toolbar();

  @Default("1")
  @StoredAs(constants = ORDINAL)
  Sight sight();

  @Default("-16776961")
  @Convert(Argb.class)
  Color chatColor();

  @StoredAs(numbered = "0")
  List<File> recentCampaign();

  @Key("Host")
  @StoredAs(numbered = "1")
  List<String> hosts();

  @Key("swatch")
  @StoredAs(numbered = "_1")
  @Convert(Argb.class)
  List<Color> swatches();

  @Section("key")
  @StoredAs(constants = NAME)
  Map<Tool, String> keys();

  @Section
  Grid grid();

  @Section
  Fog fog();

  @Section
  Window window();

  interface Grid {
    @Default("SQUARE")
    @StoredAs(constants = NAME)
    GridShape shape();

    @Default("50")
    int size();

    @Default("true")
    boolean snap();

    @Default("-16777216")
    @Convert(Argb.class)
    Color color();
  }

  interface Fog {
    @Default("false")
    boolean enabled();

    @Default("-2147483648")
    @Convert(Argb.class)
    Color color();
  }

  interface Window {
    @Default("0")
    int x();

    @Default("0")
    int y();

    @Default("1024")
    int width();

    @Default("768")
    int height();

    @Default("false")
    boolean maximized();
  }
}
