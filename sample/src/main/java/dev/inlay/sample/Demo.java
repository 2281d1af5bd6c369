package dev.inlay.sample;

import dev.inlay.Setting;
import dev.inlay.SettingLockedException;
import dev.inlay.sample.QuillConfig.Theme;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Takes one setting through the layers. */
final class Demo {
  private final Path folder;
  private final Path policy;
  private final Path user;
  private final Path defaults;

  private Demo(Path folder) {
    this.folder = folder;
    policy = folder.resolve("policy.ini");
    user = folder.resolve("quill.ini");
    defaults = folder.resolve("defaults.ini");
  }

  static void run() throws IOException {
    var demo = new Demo(Files.createTempDirectory("quill"));
    try {
      demo.tell();
    } finally {
      for (Path path : List.of(demo.policy, demo.user, demo.defaults, demo.folder)) {
        Files.deleteIfExists(path);
      }
    }
  }

  private void tell() throws IOException {
    var config =
        InlayQuillConfig.open(
            Layers.builder()
                .mandated(Stores.ini(policy))
                .user(Stores.ini(user))
                .adminDefaults(Stores.ini(defaults))
                .build());
    Setting<Integer> port = config.network().portSetting();
    step("1. With no files, the application's default answers.", port);

    Files.writeString(defaults, "[Network]\nport = 3128\n");
    config.settings().reload();
    step("2. An administrator suggests another port.", port);

    Files.writeString(
        user,
        """
        # My settings. Hands off my comments!
        [Network]
        port    = 8000   ; the office proxy
        timeout = 1m
        """);
    print("3. The user has written this file by hand:", Files.readString(user));
    config.edit(
        c -> {
          c.setTheme(Theme.DARK);
          c.network().setPort(9090);
        });
    print("   Quill saves a theme and a port, and all else stays:", Files.readString(user));

    Files.writeString(policy, "[Network]\nport = 443\n");
    config.settings().reload();
    step("4. The administrator mandates a port.", port);
    try {
      config.network().setPort(1234);
    } catch (SettingLockedException e) {
      print("   Now a write is refused:", String.valueOf(e.getMessage()));
    }

    print("5. explain() shows who decided what.", config.settings().explain());
  }

  private void step(String title, Setting<?> setting) {
    print(title, setting + ", from " + setting.origin());
  }

  private void print(String title, String text) {
    System.out.println(title);
    System.out.println(text.replace(folder + folder.getFileSystem().getSeparator(), "").indent(6));
  }
}
