package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Setting;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import dev.inlay.whole.Hand;
import dev.inlay.whole.Scratch;
import dev.inlay.whole.Seeds;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A store whose names are cut at random must behave as one that has them as they are declared. */
public class RandomCutsTest {
  private static final List<String> LINES =
      List.of(
          "title=t",
          "aliases.ll=ls",
          "server.a.host=a",
          "server.a.tls.enabled=true",
          "server.a.labels.x=1",
          "server.b.host=b",
          "server.b.port=2",
          "proxy.host=p",
          "profile.1.name=one",
          "profile.1.tls.enabled=true",
          "profile.1.route.1.target=r",
          "profile.1.route.2.target=s",
          "profile.2.name=two",
          "profile.5.name=five",
          "profile.5.route.3.target=u");

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "STANDARD", "WINDOWS", "REG_FILE", "PREFERENCES", "SQLITE"})
  void randomWritesHaveTheSameEffect(Scratch.Kind kind, @TempDir Path folder) throws Exception {
    try (var scratch = new Scratch(folder)) {
      Seeds.forEach(6, seed -> compare(seed, scratch.store(kind)));
    }
  }

  /** Fills a store with cut names, and writes to it and to a plain one alike. */
  public static void compare(long seed, Store cut) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    Store plain = new Hand("").write(Stores.memory(), LINES);
    cut.update(old -> LINES.stream().map(line -> cutAnywhere(line, old, random)).toList());
    for (int round = 0; round < 4; round++) {
      long choices = random.nextLong();
      write(plain, new Random(choices));
      write(cut, new Random(choices));
      InlayCampus reopened = InlayCampus.open(Layers.builder().user(cut).build());
      assertWithMessage("%s", new Hand("").read(cut))
          .that(reopened.snapshot())
          .isEqualTo(InlayCampus.open(Layers.builder().user(plain).build()).snapshot());
      assertThat(reopened.settings().problems()).isEmpty();
    }
  }

  private static StoreChange cutAnywhere(String line, StoreContents naming, Random random) {
    List<String> parts = List.of(line.split("=", 2)[0].split("\\.", -1));
    int cut = random.nextInt(parts.size());
    // The header of a list is an item by itself.
    cut -= cut > 0 && List.of("profile", "route").contains(parts.get(cut - 1)) ? 1 : 0;
    String root = naming.layout() == StoreContents.Layout.NAMED_ROOT ? "Campus" : "";
    return new StoreChange.Put(
        cut == 0 ? root : String.join(naming.separator(), parts.subList(0, cut)),
        String.join(".", parts.subList(cut, parts.size())),
        StoreValue.ofText(line.split("=", 2)[1]),
        StoreValue.Form.TEXT,
        "");
  }

  private static void write(Store store, Random random) {
    InlayCampus config =
        InlayCampus.open(Layers.builder().user(store).saveAfter(Duration.ofDays(1)).build());
    for (int i = 0; i < 3; i++) {
      int size = config.profiles().size();
      int item = random.nextInt(Math.max(1, size));
      String text = "v" + random.nextInt(100);
      switch (random.nextInt(size == 0 ? 4 : 9)) {
        case 0 -> config.profilesSection().add(profile -> profile.setName(text));
        case 1 -> config.serversSection().remove(random.nextBoolean() ? "a" : "b");
        case 2, 3 -> setOrReset(config, random);
        case 4 -> config.profilesSection().remove(item);
        case 5, 6 -> config.profilesSection().move(item, random.nextInt(size));
        default -> {
          var routes = config.profilesSection().get(item).routesSection();
          routes.add(route -> route.setTarget(text));
          routes.move(0, routes.size() - 1);
        }
      }
    }
    config.settings().flush();
  }

  private static void setOrReset(InlayCampus config, Random random) {
    List<Setting<?>> all = new ArrayList<>(config.settings().all());
    all.sort((a, b) -> a.name().compareTo(b.name()));
    Setting<?> setting = all.get(random.nextInt(all.size()));
    if (!setting.name().endsWith("enabled") && !setting.name().endsWith("port")) {
      setting.setText("w" + random.nextInt(100));
    } else if (random.nextBoolean()) {
      setting.reset();
    } else {
      setting.setText(random.nextBoolean() ? "1" : "0");
    }
  }
}
