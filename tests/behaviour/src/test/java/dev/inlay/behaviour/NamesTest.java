package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Setting;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.behaviour.Editor.Theme;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NamesTest extends WithFiles {
  @Test
  void namesMatchInAnySpellingAndLocaleAndAWriteKeepsTheSpelling() {
    write(user, "WINDOW_TITLE=a", "[net-work.TLS]", "Enabled=no");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      var config = open();
      assertThat(config.windowTitle()).isEqualTo("a");
      config.setWindowTitle("b");
      config.network().tls().setEnabled(true);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(lines(user)).containsExactly("WINDOW_TITLE=b", "[net-work.TLS]", "Enabled=yes");
  }

  @Test
  void aSpellingThatDiffersOnlyInCaseIsPreferredAndAResetRemovesAll() {
    write(user, "windowtitle = near", "window_title = far");
    var config = open();
    assertThat(config.windowTitle()).isEqualTo("near");
    assertThat(problems(config.settings()))
        .containsExactly("user.ini:2: windowTitle: repeated at user.ini:1, which wins [warning]");
    config.windowTitleSetting().reset();
    assertThat(config.windowTitle()).isEqualTo("untitled");
  }

  @Test
  void aRepeatedKeyWarnsUnlessItIsAList() {
    write(
        user, "theme = light", "theme = dark", "plugins = a, b", "plugins = c", "plugins[] = d, e");
    var config = open();
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.plugins()).containsExactly("a", "b", "c", "d, e").inOrder();
    assertThat(problems(config.settings())).hasSize(1);
    config.setPlugins(List.of("z"));
    assertThat(open().plugins()).containsExactly("z");
  }

  @Test
  void quotesRoundAWholeListAreADoubtButWhatInlayWritesIsNot() {
    write(user, "plugins = \"a, b\" ; both");
    var config = open();
    assertThat(config.plugins()).containsExactly("a, b");
    assertThat(problems(config.settings()).get(0)).contains("the quotes make one item");
    config.setPlugins(List.of("c, d"));
    assertThat(config.plugins()).containsExactly("c, d");
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void formerNamesAreReadWithAWarningAndReplacedOnWrite() {
    write(user, "caption = old", "[Net]", "port = 1", "timeout = 2s");
    var config = open();
    assertThat(config.windowTitle()).isEqualTo("old");
    assertThat(problems(config.settings())).hasSize(3);

    config.setWindowTitle("new");
    config.network().setPort(2);

    var saved = IniDocument.read(user);
    assertThat(saved.keys("")).containsExactly("windowTitle");
    assertThat(saved.keys("Net")).containsExactly("timeout");
    assertThat(saved.get("Network", "port")).hasValue("2");
    assertThat(config.network().timeout()).isEqualTo(Duration.ofSeconds(2));
  }

  @Test
  void commentsFollowASettingFromItsFormerName() {
    write(user, "; Mine.", "caption = 'a' ; short", "[Net]", "# VPN.", "port = 1 ; odd", "x = 1");
    var config = open();

    config.setWindowTitle("b");
    config.network().setPort(2);

    assertThat(lines(user))
        .containsExactly(
            "; Mine.",
            "windowTitle = 'b' ; short",
            "[Net]",
            "x = 1",
            "[Network]",
            "# VPN.",
            "port = 2 ; odd")
        .inOrder();
  }

  @Test
  void anUnknownKeyIsKeptAndNamesTheNearest() {
    write(user, "timeout = 1s", "[Network]", "prot = 1", "[Other]", "zzz = 1");
    var config = open();
    config.setDebug(true);
    config.settings().resetAll();
    assertThat(problems(config.settings()))
        .containsExactly(
            "user.ini:1: timeout: unknown key, kept but not used; did you mean Network.timeout? [warning]",
            "user.ini:3: Network.prot: unknown key, kept but not used; did you mean Network.port? [warning]",
            "user.ini:5: Other.zzz: unknown key, kept but not used [warning]");
  }

  @Test
  void aProblemIsLoggedOnce() {
    write(user, "zzz = 1");
    open().settings().reload();
    assertThat(log).hasSize(1);
  }

  @Test
  void aCommentAfterAValueDependsOnTheTypeAndSurvivesAnEdit() {
    write(user, "windowTitle = Issue #42", "[Network]", "port = 80 ; http");
    var config = open();
    assertThat(config.windowTitle()).isEqualTo("Issue #42");
    assertThat(problems(config.settings()).get(0)).startsWith("user.ini:1: windowTitle: ");
    config.network().setPort(443);
    assertThat(lines(user)).contains("port = 443 ; http");
  }

  @Test
  void windowsKeepsTheRootInASectionNamedAfterTheApplication() {
    var layers = Layers.builder().user(Stores.ini(user, IniDialect.WINDOWS)).build();
    InlayEditor.open(layers).setTheme(Theme.DARK);
    assertThat(IniDocument.read(user, IniDialect.WINDOWS).get("inlay-behaviour", "theme"))
        .hasValue("dark");
    assertThat(InlayEditor.open(layers).theme()).isEqualTo(Theme.DARK);
  }

  @Test
  void pythonSectionsInheritWhatTheRootDoesNotDeclareAndMapsNothing() {
    write(user, "[DEFAULT]", "theme = dark", "port = 7", "[aliases]", "[server.a]", "host = h");
    var config =
        InlayEditor.open(Layers.builder().user(Stores.ini(user, IniDialect.PYTHON)).build());
    assertThat(config.theme()).isEqualTo(Theme.DARK);
    assertThat(config.network().port()).isEqualTo(7);
    assertThat(config.aliases()).isEmpty();
    assertThat(config.settings().problems()).isEmpty();

    config.network().setPort(8);
    assertThat(config.servers().get("a").port()).isEqualTo(7);
  }

  @Test
  void settingsAreListedInOrderAndFoundByAnySpelling() {
    write(user, "[aliases]", "a.b = c", "[server.db.example.org]", "host = h");
    var settings = open().settings();
    assertThat(settings.all().stream().map(Setting::name))
        .containsAtLeast(
            "theme", "Network.Proxy", "aliases.a.b", "server.db.example.org.tls.enabled")
        .inOrder();
    for (Setting<?> setting : settings.all()) {
      assertThat(settings.find(setting.name().toUpperCase(Locale.ROOT))).hasValue(setting);
    }
    for (String name : List.of("", "Network", "aliases.x", "server.x.host", "aliases.@closed")) {
      assertThat(settings.find(name)).isEmpty();
    }
  }

  @Test
  void aRootSettingThatASectionOfTheSameNameHidesIsNotWrittenInItsPlace() {
    var layers = Layers.builder().user(Stores.ini(user, IniDialect.WINDOWS)).build();
    var config = InlayNamesTest_Proxy.open(layers);
    assertThat(failure(() -> config.setPort(9))).contains("that of another setting");
    config.proxy().setPort(3);
    assertThat(config.port()).isEqualTo(1);
  }

  @Test
  void aDottedKeyOutsideItsSectionIsToldWhereToGoIfItCannotCountThere() {
    write(user, "[inlay-behaviour]", "network.port=1");
    var config = InlayEditor.open(layers().user(Stores.ini(user, IniDialect.SYSTEMD)).build());
    assertThat(problems(config.settings()).get(0)).contains("port in the section Network?");
  }

  @Test
  void aPythonEntryInheritsWhetherOrNotTheFileHasItsSection() {
    write(defaults, "[server.a]", "host = h");
    write(user, "[DEFAULT]", "port = 9");
    var config = InlayEditor.open(layers().user(Stores.ini(user, IniDialect.PYTHON)).build());
    assertThat(config.servers().get("a").port()).isEqualTo(9);
  }

  @Test
  void anInheritedValueRefersToTheKeysOfTheSectionThatInheritsIt() {
    write(
        user, "[DEFAULT]", "port = 1", "host = h%(port)s", "[server.a]", "port = 2", "[server.b]");
    var dialect = IniDialect.PYTHON.withBasicInterpolation();

    var config = InlayEditor.open(Layers.builder().user(Stores.ini(user, dialect)).build());

    assertThat(config.servers().get("a").host()).isEqualTo("h2");
    assertThat(config.servers().get("b").host()).isEqualTo("h1");
  }

  @Configuration(name = "proxy")
  interface Proxy {
    @Default("1")
    int port();

    @Section
    Editor.Network proxy();
  }
}
