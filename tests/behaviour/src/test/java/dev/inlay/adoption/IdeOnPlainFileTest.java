package dev.inlay.adoption;

import static dev.inlay.adoption.Pair.optional;
import static dev.inlay.adoption.Pair.pair;
import static dev.inlay.adoption.Values.between;
import static dev.inlay.adoption.Values.file;
import static dev.inlay.adoption.Values.listOf;
import static dev.inlay.adoption.Values.oneOf;
import static dev.inlay.adoption.Values.text;
import static dev.inlay.adoption.Values.truth;
import static dev.inlay.adoption.Values.word;

import dev.inlay.Settings;
import dev.inlay.adoption.IdeConfig.LineEnd;
import dev.inlay.adoption.IdeConfig.Warnings;
import dev.inlay.adoption.OldIdePreferences.OpenSketch;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;

/** A file of key=value lines, in which a backslash, a quote and a later {@code #} are mere text. */
class IdeOnPlainFileTest extends UpgradeContract<InlayIdeConfig> {
  private static final List<Pair<InlayIdeConfig, ?>> PAIRS =
      List.of(
          pair("path", c -> c.pathSetting(), file()),
          pair("title", c -> c.titleSetting(), text()),
          optional("author", c -> c.authorSetting(), text()),
          pair("checksForUpdates", c -> c.checksForUpdatesSetting(), truth()),
          pair("lastUpdate", c -> c.lastUpdateSetting(), Random::nextLong),
          pair("classpath", c -> c.classpathSetting(), listOf(file(), 12)),
          pair("fontSize", c -> c.editor().sizeSetting(), between(6, 72)),
          pair("font", c -> c.editor().fontSetting(), text()),
          pair("tabSize", c -> c.editor().tabSizeSetting(), between(1, 8)),
          pair("expandsTabs", c -> c.editor().expandsTabsSetting(), truth()),
          pair("lineNumbers", c -> c.editor().linenumbersSetting(), truth()),
          pair("lineEnd", c -> c.editor().lineEndSetting(), oneOf(LineEnd.values())),
          pair("spacing", c -> c.editor().spacingSetting(), Random::nextDouble),
          pair(
              "blink",
              c -> c.editor().blinkSetting(),
              between(0, 5000).andThen(Duration::ofMillis)),
          pair("rulers", c -> c.editor().rulersSetting(), listOf(between(1, 200), 4)),
          pair("tags", c -> c.editor().tagsSetting(), listOf(word(), 4)),
          pair("comment", c -> c.editor().commentSetting(), oneOf(new String[] {"#", ";", "--"})),
          pair("consoleVisible", c -> c.console().visibleSetting(), truth()),
          pair("consoleLines", c -> c.console().linesSetting(), between(1, 99)),
          pair("autoClear", c -> c.console().autoClearSetting(), truth()),
          pair("prompt", c -> c.console().promptSetting(), text()),
          pair("verbose", c -> c.build().verboseSetting(), truth()),
          pair("warnings", c -> c.build().warningsSetting(), oneOf(Warnings.values())),
          pair(
              "flags",
              c -> c.build().flagsSetting(),
              listOf(text(), 3).andThen(t -> String.join(" ", t))),
          optional("buildPath", c -> c.build().pathSetting(), file()),
          pair("libraries", c -> c.build().librariesSetting(), listOf(file(), 4)),
          pair("memory", c -> c.build().memorySetting(), between(16, 8192)),
          optional("proxyHost", c -> c.proxy().hostSetting(), word()),
          pair("proxyPort", c -> c.proxy().portSetting(), between(1, 65535)),
          pair("proxyUser", c -> c.proxy().userSetting(), word().andThen(w -> "CORP\\" + w)),
          new Pair<>(
              "sketches",
              listOf(r -> new OpenSketch(file().apply(r), r.nextInt(999)), 4),
              c -> c.sketches().stream().map(s -> new OpenSketch(s.path(), s.line())).toList(),
              IdeOnPlainFileTest::setSketches,
              c -> setSketches(c, List.of())));

  @TempDir Path folder;

  /** Closes the sketches from the first on, so that the others are numbered anew each time. */
  private static void setSketches(InlayIdeConfig config, List<OpenSketch> sketches) {
    for (int open = config.sketches().size(); open > 0; open--) {
      config.sketchesSection().remove(0);
    }
    for (OpenSketch sketch : sketches) {
      config
          .sketchesSection()
          .add(
              added -> {
                added.setPath(sketch.path());
                added.setLine(sketch.line());
              });
    }
  }

  @Override
  OldSettings newOld() {
    return new OldIdePreferences(folder.resolve("preferences.txt"));
  }

  @Override
  InlayIdeConfig open() {
    var file = Stores.ini(folder.resolve("preferences.txt"), IniDialect.PLAIN);
    return InlayIdeConfig.open(Layers.builder().user(Stores.flat(file)).build());
  }

  @Override
  Settings settingsOf(InlayIdeConfig config) {
    return config.settings();
  }

  @Override
  List<Pair<InlayIdeConfig, ?>> pairs() {
    return PAIRS;
  }
}
