package dev.inlay.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Settings;
import dev.inlay.store.Layers;
import dev.inlay.whole.SpelledFile.Format;
import dev.inlay.whole.SpelledFile.Span;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A write changes no more of a file than it must, however the file is spelled. */
@ExtendWith(QuietLog.class)
class FidelityTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void settingEveryValueToItselfChangesNoByte(Format format) {
    Seeds.forEach(
        20,
        seed -> {
          var random = new Random(seed);
          var file = new SpelledFile(format, random);
          Settings settings = writeAndOpen(file, format, random);

          for (Span span : file.spans()) {
            Forms.resubmit(settings.find(span.name()).orElseThrow());
          }
          settings.flush();

          assertThat(saved(file)).isEqualTo(file.text());
        });
  }

  @ParameterizedTest
  @EnumSource
  void oneChangeAmongThemTouchesOneValue(Format format) {
    Seeds.forEach(
        40,
        seed -> {
          var random = new Random(seed);
          var file = new SpelledFile(format, random);
          Settings settings = writeAndOpen(file, format, random);
          Span span = file.spans().get(random.nextInt(file.spans().size()));
          var changed = settings.find(span.name()).orElseThrow();
          Map<String, String> expected = Forms.texts(settings);

          settings.edit(
              () -> {
                file.spans().forEach(s -> Forms.resubmit(settings.find(s.name()).orElseThrow()));
                changed.setText(span.otherValue());
              });
          settings.flush();

          String saved = saved(file);
          String oldText = expected.put(changed.name(), changed.text());
          assertThat(changed.text()).isNotEqualTo(oldText);
          assertThat(Forms.texts(InlaySpelled.open(layers(format).build()).settings()))
              .isEqualTo(expected);
          String before = file.text().substring(0, span.start());
          String after = file.text().substring(span.end());
          String old = file.text().substring(span.start(), span.end());
          assertWithMessage("%s was %s", span.name(), old).that(saved).startsWith(before);
          assertWithMessage("%s was %s", span.name(), old).that(saved).endsWith(after);
          assertThat(saved.lines().count()).isAtMost(file.text().lines().count() + 1);
        });
  }

  private Settings writeAndOpen(SpelledFile file, Format format, Random random) {
    TextFiles.write(folder.resolve("user"), file.text().getBytes(file.charset()));
    Layers.Builder layers = layers(format);
    if (random.nextBoolean()) {
      layers.saveAfter(Duration.ofDays(1));
    }
    return InlaySpelled.open(layers.build()).settings();
  }

  private Layers.Builder layers(Format format) {
    return Layers.builder().user(format.store(folder.resolve("user")));
  }

  private String saved(SpelledFile file) {
    return new String(TextFiles.read(folder.resolve("user")), file.charset());
  }
}
