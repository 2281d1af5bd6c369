package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Problem;
import dev.inlay.Settings;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems come and go with a deferred write, before it is saved. */
class DeferredProblemsTest extends WithCampus {
  private InlayStudio lenientStudio() {
    return InlayStudio.open(layers().lenient().saveAfter(Duration.ofDays(1)).build());
  }

  @ParameterizedTest
  @CsvSource({
    "'cores = many', cores, 1",
    "'[window]\nwidth = 1', window.width, 100",
    "'[tls]\nstrict = true', tls.certificate, c",
    "'[profile.1]\nname = a\nport = high', profile.1.port, 1"
  })
  void aProblemGoesAsSoonAsItIsMended(String stored, String name, String text) {
    write(user, stored);
    Settings settings = lenientStudio().settings();
    assertThat(settings.problems()).hasSize(1);

    settings.setText(name, text);
    List<Problem> beforeTheSave = settings.problems();
    settings.flush();

    assertThat(beforeTheSave).isEmpty();
  }

  @Test
  void aWriteShowsThoughTheRestOfTheFileIsHeldBack() {
    var campus = deferred(layers());
    write(user, "[server.a]", "host = h", "port = high");
    campus.settings().reload();

    campus.setTitle("mine");

    assertThat(campus.title()).isEqualTo("mine");
  }

  @Test
  void whatTheFormatCannotHoldIsRefusedAtOnce() {
    var campus = deferred(Layers.builder().user(Stores.ini(user, IniDialect.WINDOWS)));

    assertThat(campus.titleSetting().check("two\nlines")).isPresent();
    assertThat(failure(() -> campus.setTitle("two\nlines"))).contains("line break");
    assertThat(campus.title()).isEmpty();
  }

  @Test
  void anErrorOutranksAWarningAboutTheSameSetting() {
    write(policy, "cores = many");
    write(user, "cores = several");
    write(defaults, "cores = few");

    Problem worst = lenientStudio().coresSetting().problem().orElseThrow();

    assertThat(relative(worst.location())).isEqualTo("policy.ini:1");
  }

  @Test
  void aRuleThatAWriteMendsIsNoLongerListedAndOtherProblemsStay() {
    write(user, "cores = many", "[window]", "width = 1");
    InlayStudio studio = lenientStudio();

    studio.window().setMinWidth(1);
    List<String> beforeTheSave = problems(studio.settings());
    studio.settings().flush();

    assertThat(beforeTheSave).hasSize(1);
    assertThat(beforeTheSave.get(0)).contains("cores");
  }

  @Test
  void aRequiredValueIsMissedAsSoonAsItsEntryIsAdded() {
    var campus = deferred(layers().lenient());

    campus.serversSection().add("a");

    assertThat(problems(campus.settings()).toString()).contains("server.a.host");
  }
}
