package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.SettingInfo;
import dev.inlay.Settings;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What an editor that knows only {@link Settings} can learn and do. */
class GenericEditorTest extends WithFiles {
  private InlayStudio studio() {
    return InlayStudio.open(layers().build());
  }

  @Test
  void infoTellsWhatIsDeclared() {
    var config = open();
    SettingInfo port = config.network().portSetting().info();
    SettingInfo proxy = config.network().proxyHostSetting().info();

    assertThat(
            List.of(
                port.type(),
                port.section(),
                port.min(),
                port.max(),
                port.defaultText(),
                port.isOptional()))
        .containsExactly(
            Integer.class,
            "Network",
            Optional.of("1"),
            Optional.of("65535"),
            Optional.of("8080"),
            false)
        .inOrder();
    assertThat(List.of(proxy.type(), proxy.isOptional(), proxy.isList()))
        .containsExactly(String.class, true, false)
        .inOrder();
    assertThat(config.pluginsSetting().info().isList()).isTrue();
    assertThat(config.themeSetting().info().choices()).containsExactly("light", "dark").inOrder();
    assertThat(InlayAccount.inMemory().login().pinCodeSetting().info().defaultText()).isEmpty();
  }

  @Test
  void labelsAreWordsButFreeKeysStay() {
    write(user, "[shortcuts]", "OPEN_FILE = o", "[aliases]", "myLs = ls");

    assertThat(studio().settings().all().stream().map(setting -> setting.info().label()))
        .containsAtLeast("Base URL", "Open file", "Min width");
    assertThat(open().aliasesSection().get("myls").orElseThrow().info().label()).isEqualTo("myLs");
  }

  @Test
  void aSettingTellsWhetherItIsSetAndWhatIsWrongWithIt() {
    write(policy, "theme = dark");
    write(user, "theme = light", "[Network]", "port = 80x");
    var config = openLeniently();

    assertThat(config.settings().all().stream().filter(Setting::isSet).map(Setting::name))
        .containsExactly("theme", "Network.port");
    assertThat(config.network().portSetting().problem())
        .hasValue(config.settings().problems().get(0));
    assertThat(config.themeSetting().problem()).isEmpty();
    assertThat(config.themeSetting().shadowed().stream().map(Origin::layer))
        .containsExactly(Layer.USER, Layer.APPLICATION_DEFAULT)
        .inOrder();
    assertThat(InlayAccount.inMemory().userSetting().problem().orElseThrow().message())
        .contains("found no value");
  }

  @Test
  void checkTellsWhatSetTextWouldRefuseAndChangesNothing() {
    write(policy, "cores = 2");
    var studio = studio();
    Setting<Integer> width = studio.window().widthSetting();

    for (String text : List.of("wide", "50")) {
      assertThat(relative(width.check(text).orElseThrow().toString()))
          .isEqualTo(failure(() -> width.setText(text)) + " [error]");
    }
    assertThat(studio.coresSetting().check("3").orElseThrow().message())
        .contains("locked by mandated policy");
    assertThat(width.check("300")).isEmpty();
    assertThat(width.isSet()).isFalse();
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void setTextCreatesTheEntriesThatANameNeeds() {
    Settings settings = studio().settings();
    settings.edit(
        () -> {
          settings.setText("profile.1.port", "1");
          settings.setText("profile.1.name", "a");
          settings.setText("TLS.certificate", "c");
          settings.setText("shortcuts.SAVE", "F2");
          assertThat(settings.find("profile.1.port").orElseThrow().text()).isEqualTo("1");
        });

    assertThat(studio().toString())
        .contains(
            "profile={1={name=a, port=1, token=\"\"}}, tls={certificate=c, strict=false}, shortcuts={save=F2}");
    assertThat(failure(() -> settings.setText("profile.3.name", "c")))
        .contains("the next number is 2");
    assertThat(failure(() -> settings.setText("window.widht", "1")))
        .contains("no such setting; did you mean window.width?");
  }

  @Test
  void oneCallNamesAllThatANewStateChanges() {
    var config = open();
    var seen = new ArrayList<Set<String>>();
    config.settings().onChange(seen::add);
    config.edit(
        c -> {
          c.setDebug(true);
          c.setTheme(Editor.Theme.LIGHT);
          c.aliasesSection().put("a", "1");
        });
    config.settings().reload();
    write(policy, "theme = light", "[aliases]", "@closed");
    config.settings().reload();

    assertThat(seen)
        .containsExactly(Set.of("debug", "aliases.a"), Set.of("theme", "aliases", "aliases.a"))
        .inOrder();
  }

  @Test
  void groupsLeadToEverySectionAndChangeItsEntries() {
    var studio = studio();
    List<SettingGroup> groups = studio.settings().root().groups();
    assertThat(groups.stream().map(group -> group.label() + " " + group.kind()))
        .containsExactly("Profile LIST", "Tls OPTIONAL", "Shortcuts MAP", "Window DECLARED")
        .inOrder();
    SettingGroup profiles = groups.get(0);
    Setting<?> port = profiles.template().settings().get(1);
    assertThat(List.of(port.text(), port.check("x").isPresent()))
        .containsExactly("22", true)
        .inOrder();
    assertThat(groups.get(2).template().settings().get(0).info().type()).isEqualTo(String.class);
    assertThat(groups.get(2).keyChoices()).containsExactly("open-file", "save");

    studio
        .settings()
        .edit(
            () -> {
              List.of("a", "b", "c")
                  .forEach(name -> profiles.add("").settings().get(0).setText(name));
              profiles.move(2, 0);
              profiles.remove("2");
              groups.get(1).add("").settings().get(0).setText("pem");
              groups.get(2).put("save", "F2");
            });
    assertThat(studio().profiles().stream().map(Studio.Profile::name))
        .containsExactly("c", "b")
        .inOrder();
    assertThat(groups.stream().map(SettingGroup::keys))
        .containsExactly(List.of("1", "2"), List.of(""), List.of("save"), List.of())
        .inOrder();
    assertThrows(UnsupportedOperationException.class, () -> groups.get(3).add("x"));
  }

  @Test
  void anEditorHearsOfAChangeThatLeavesEveryValueAsItWas() {
    var config = open();
    var isSet = new ArrayList<Boolean>();
    config.settings().root().onUpdate(() -> isSet.add(config.debugSetting().isSet()));
    config.setDebug(false);
    config.debugSetting().reset();

    assertThat(isSet).containsExactly(true, false).inOrder();
  }

  @Test
  void anExportCanLeaveOutSecretsEvenUnreadableOnes() {
    write(user, "user = ann", "[Login]", "password = inlay:v1:x", "[tokens]", "a = hunter2");
    Path copy = folder.resolve("copy.ini");
    InlayAccount.open(layers().lenient().build())
        .settings()
        .copyTo(Stores.ini(copy), setting -> !setting.isSecret());

    assertThat(lines(copy)).containsExactly("user = ann");
  }
}
