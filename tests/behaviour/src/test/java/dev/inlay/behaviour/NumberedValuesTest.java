package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.SettingLockedException;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** Lists of values that have a numbered key for each item. */
class NumberedValuesTest extends WithFiles {
  private InlayWorkbench bench() {
    return InlayWorkbench.open(layers().build());
  }

  private InlayWorkbench benchWithKey() {
    return InlayWorkbench.open(layers().secretKey(new SecretKeySpec(new byte[16], "AES")).build());
  }

  @Test
  void eachFormIsWrittenAsDeclaredAndReadBack() {
    Path file = folder.resolve("user.properties");
    Layers layers = Layers.builder().user(Stores.properties(file)).build();
    InlayWorkbench bench = InlayWorkbench.open(layers);

    bench.setRecent(List.of("a,b", "c"));
    bench.setHosts(List.of("h"));
    bench.setClasspath(List.of("x.jar", "y.jar"));
    bench.setNames(new LinkedHashSet<>(List.of("n", "m")));
    bench.setPorts(List.of(1, 2));
    bench.setIpv4(List.of("10.0.0.1"));
    bench.net().setMirror(List.of("m"));

    assertThat(lines(file))
        .containsExactly(
            "recentProject0=a,b",
            "recentProject1=c",
            "Host1=h",
            "classpath.1=x.jar",
            "classpath.2=y.jar",
            "name_01=n",
            "name_02=m",
            "ports[0]=1",
            "ports[1]=2",
            "ipv41=10.0.0.1",
            "net.mirror1=m");
    InlayWorkbench again = InlayWorkbench.open(layers);
    assertThat(again.toString()).isEqualTo(bench.toString());
    assertThat(again.recent()).containsExactly("a,b", "c").inOrder();
    assertThat(problems(again.settings())).isEmpty();
  }

  @Test
  void itemsAreOrderedByNumberWithoutGapsAndBlanks() {
    write(user, "Host10 = d", "Host2 = b", "Host3 =", "Host0 = a", "Host7 = c, c");

    InlayWorkbench bench = bench();

    assertThat(bench.hosts()).containsExactly("a", "b", "c, c", "d").inOrder();
    assertThat(problems(bench.settings())).isEmpty();

    bench.setHosts(bench.hosts());
    assertThat(lines(user)).containsExactly("Host1 = a", "Host2 = b", "Host3 = c, c", "Host4 = d");
  }

  @Test
  void aHugeNumberIsAnItemAsLongAsItFitsALong() {
    write(user, "Host999999999999999999 = a", "Host99999999999999999999 = b");

    InlayWorkbench bench = bench();
    assertThat(bench.hosts()).containsExactly("a");
    assertThat(problems(bench.settings()).toString()).contains("user.ini:2: unknown key, kept");

    bench.setHosts(List.of("a", "c"));
    assertThat(lines(user))
        .containsExactly("Host1 = a", "Host2 = c", "Host99999999999999999999 = b");
  }

  @Test
  void itemsKeepTheirLinesAndComments() {
    write(
        user,
        "ports[0]=1",
        "; web",
        "ports[1]  = 0x50 ; plain",
        "; safe",
        "ports[4]=443",
        "tags=t");

    bench().setPorts(List.of(80, 443));

    assertThat(lines(user))
        .containsExactly("; web", "ports[0]  = 0x50 ; plain", "; safe", "ports[1]=443", "tags=t")
        .inOrder();
  }

  @Test
  void itemsThatChangePlacesTakeTheirCommentsAlong() {
    write(user, "; about a", "Host1 = a", "; about b", "Host2 = b", "tags = t");

    bench().setHosts(List.of("b", "x", "a"));

    assertThat(lines(user))
        .containsExactly(
            "; about b", "Host1 = b", "Host2 = x", "; about a", "Host3 = a", "tags = t")
        .inOrder();
  }

  @Test
  void aNewFirstItemStandsBelowTheCommentOfTheList() {
    for (Store store :
        List.of(Stores.ini(user), Stores.properties(user), Stores.flat(Stores.ini(user)))) {
      write(user, "# Servers", "Host1=a", "Host2=b", "Host3=c", "tags=t", "# The end");

      InlayWorkbench.open(Layers.builder().user(store).build())
          .setHosts(List.of("x", "c", "a", "b"));

      assertThat(lines(user))
          .containsExactly(
              "# Servers", "Host1=x", "Host2=c", "Host3=a", "Host4=b", "tags=t", "# The end")
          .inOrder();
    }
  }

  @Test
  void aMigrationSeesEachItemAsAKey() {
    write(
        user,
        "cp = a,b",
        "Host1 = c,d",
        "secret = hush",
        "[last.sketch0]",
        "path = p",
        "tab.1 = t");
    Layers layers =
        layers()
            .secretKey(new SecretKeySpec(new byte[16], "AES"))
            .migration(
                1,
                stored -> {
                  stored.put("classpath.1", stored.remove("cp"));
                  stored.put("token1", stored.remove("secret"));
                  stored.put("Host1", stored.get("Host1") + ",e");
                  stored.put("last.sketch.1.tab.2", stored.get("last.sketch.1.tab.1") + "2");
                  stored.put("last.sketch.2.path", "q");
                })
            .build();

    InlayWorkbench.open(layers).setTags(List.of("saved"));

    assertThat(lines(user))
        .containsAtLeast(
            "classpath.1 = a,b", "Host1 = c,d,e", "tab.2 = t2", "[last.sketch1]", "path = q");
    assertThat(lines(user).toString()).doesNotContain("hush");
    assertThat(InlayWorkbench.open(layers).token()).containsExactly("hush");
  }

  @Test
  void aChangedItemKeepsItsLine() {
    write(user, "; first", "Host1 = a", "; second", "Host2 = b", "Host3 = \"c\"");

    bench().setHosts(List.of("a", "x", "c"));

    assertThat(lines(user))
        .containsExactly("; first", "Host1 = a", "; second", "Host2 = x", "Host3 = \"c\"")
        .inOrder();
  }

  @Test
  void aBadItemIsReportedOnItsOwnLine() {
    write(user, "ports[0] = 1", "ports[1] = 70000", "ports[2] = 3");

    assertThat(failure(this::bench))
        .isEqualTo("user.ini:2: ports: expected a whole number of at most 65535, found \"70000\"");
  }

  @Test
  void aBlankItemIsRefused() {
    assertThat(failure(() -> bench().setHosts(List.of("a", ""))))
        .isEqualTo(
            "user.ini: Host: item 2 is blank, and a numbered list skips blank items; leave it out");
    assertThat(Files.exists(user)).isFalse();
  }

  @Test
  void anEmptyListHasNoKeyUnlessItHidesAnother() {
    write(defaults, "recentProject0 = theirs");
    write(user, "Host4 = a", "ports[0] = 1", "recentProject0 = mine");
    InlayWorkbench bench = bench();

    bench.setHosts(List.of());
    bench.setPorts(List.of());
    bench.setRecent(List.of());

    assertThat(lines(user)).containsExactly("ports =", "recentProject =");
    assertThat(bench().ports()).isEmpty();
    assertThat(bench().recent()).isEmpty();

    bench.setHosts(List.of("b"));
    bench.setPorts(List.of(2));
    bench.recentSetting().reset();
    assertThat(lines(user)).containsExactly("Host1 = b", "ports[0] = 2");
    assertThat(bench.recent()).containsExactly("theirs");
  }

  @Test
  void thePlainKeyIsReadUntilAWriteNumbersIt() {
    write(user, "Host = a, b");
    InlayWorkbench bench = bench();
    assertThat(bench.hosts()).containsExactly("a", "b").inOrder();
    assertThat(problems(bench.settings())).isEmpty();

    bench.setHosts(List.of("a", "b"));

    assertThat(lines(user)).containsExactly("Host1 = a", "Host2 = b").inOrder();
  }

  @Test
  void numberedKeysWinOverThePlainOneAndTheDeclaredFormOverOthers() {
    write(user, "Host1 = a", "Host = x, y", "ports =", "ports[0] = 1", "Host.1 = z", "Host[2] = b");

    InlayWorkbench bench = bench();

    assertThat(bench.hosts()).containsExactly("a", "b").inOrder();
    assertThat(bench.ports()).containsExactly(1);
    assertThat(problems(bench.settings()))
        .containsExactly(
            "user.ini:2: Host: repeated at user.ini:6, which wins [warning]",
            "user.ini:5: Host: repeated at user.ini:1, which wins [warning]");
  }

  @Test
  void aStraySpellingDoesNotSpreadToOtherItems() {
    write(user, "Host1 = a", "Host.2 = b", "_recentProject0 = p");
    InlayWorkbench bench = bench();

    bench.setHosts(List.of("a", "b", "c"));
    bench.setRecent(List.of("p", "q"));

    assertThat(lines(user))
        .containsExactly(
            "Host1 = a", "Host2 = b", "Host3 = c", "recentProject0 = p", "recentProject1 = q");
  }

  @Test
  void aListComesWholeFromOneLayerAndPolicyLocksIt() {
    write(policy, "Host1 = mandated");
    write(user, "Host1 = a", "Host2 = b");
    InlayWorkbench bench = bench();

    assertThat(bench.hosts()).containsExactly("mandated");
    assertThrows(SettingLockedException.class, () -> bench.setHosts(List.of()));
    assertThat(relative(bench.settings().explain())).contains("policy.ini:1");
  }

  @Test
  void variablesNumberItemsAlike() {
    Store pairs =
        Stores.map(
            "variables",
            Map.of(
                "PORTS_1", "2",
                "PORTS_0", "1",
                "RECENT_PROJECT_0", "a,b",
                "IPV4_1", "ip",
                "NET_MIRROR_1", "m",
                "LAST_SKETCH_0_PATH", "p",
                "LAST_SKETCH_0_TAB_1", "t"));
    Store variables =
        new Store() {
          @Override
          public String location() {
            return pairs.location();
          }

          @Override
          public StoreContents read() {
            return pairs.read().withNaming(StoreContents.Layout.FLAT, "_", true);
          }
        };

    InlayWorkbench bench = InlayWorkbench.open(layers().overrides(variables).build());

    assertThat(problems(bench.settings())).isEmpty();
    assertThat(bench.ports()).containsExactly(1, 2).inOrder();
    assertThat(bench.recent()).containsExactly("a,b");
    assertThat(bench.ipv4()).containsExactly("ip");
    assertThat(bench.net().mirror()).containsExactly("m");
    assertThat(bench.sketches().get(0).tab()).containsExactly("t");
  }

  @Test
  void formerNamesAreReadAndReplacedByAWrite() {
    write(user, "Server1 = a", "Server2 = b", "[old]", "mirror1 = m");
    InlayWorkbench bench = bench();
    assertThat(bench.hosts()).containsExactly("a", "b").inOrder();
    assertThat(bench.net().mirror()).containsExactly("m");

    bench.setHosts(List.of("a", "b"));
    bench.net().setMirror(List.of("m"));

    assertThat(lines(user))
        .containsAtLeast("Host1 = a", "Host2 = b", "[net]", "mirror1 = m")
        .inOrder();
    assertThat(problems(bench().settings())).isEmpty();
  }

  @Test
  void itemsOfTheFormerNameDoNotJoinThoseOfThePresentOne() {
    write(user, "Server1 = a", "Server2 = b", "Host1 = c");

    assertThat(bench().hosts()).containsExactly("c");
  }

  @Test
  void eachSecretItemIsEncryptedAndCanMove() {
    write(user, "token1 = first-secret");
    benchWithKey().setToken(List.of("first-secret", "second-secret"));
    assertThat(lines(user).toString()).doesNotContain("secret");
    String second = lines(user).get(1);

    benchWithKey().setToken(List.of("second-secret"));

    assertThat(lines(user)).containsExactly(second.replace("token2", "token1"));
    assertThat(benchWithKey().token()).containsExactly("second-secret");
  }

  @Test
  void aDeferredSaveReplacesWhatAnotherWriterHasAdded() {
    write(user, "Host1 = a");
    InlayWorkbench bench = InlayWorkbench.open(layers().saveAfter(Duration.ofHours(1)).build());
    bench.setHosts(List.of("b", "a"));
    bench.setHosts(List.of("c", "b"));
    bench().setHosts(List.of("x", "y", "z"));

    bench.settings().flush();

    assertThat(lines(user)).containsExactly("Host1 = c", "Host2 = b");
  }

  @Test
  void anItemKeepsItsReferenceWhenItMoves() {
    write(user, "base = 8", "ports[0] = 1", "ports[1] = ${base}", "Host1 = ${base}, x");
    Layers layers = layers().references().build();
    InlayWorkbench bench = InlayWorkbench.open(layers);

    bench.setPorts(List.of(8, 2));
    bench.setHosts(List.of("${literal}", "8, x"));

    assertThat(lines(user))
        .containsExactly(
            "base = 8",
            "ports[0] = ${base}",
            "ports[1] = 2",
            "Host1 = $${literal}",
            "Host2 = ${base}, x");
    assertThat(InlayWorkbench.open(layers).hosts()).containsExactly("${literal}", "8, x").inOrder();
  }

  @Test
  void aCopyIsNumberedAnew() {
    write(user, "Host3 = a", "Host5 = b", "ports =", "recentProject = p, q");
    Path copy = folder.resolve("copy.properties");

    bench().settings().copyTo(Stores.properties(copy));

    assertThat(lines(copy))
        .containsExactly("recentProject0=p", "recentProject1=q", "Host1=a", "Host2=b", "ports=");
  }

  @Test
  void aTemplateShowsNumberedKeys() {
    write(user, "Host2 = a");

    bench().settings().writeTemplate();

    assertThat(lines(user))
        .containsAtLeast("; recentProject0 =", "; ports[0] = 80", "; ports[1] = 443");
    assertThat(lines(user).toString()).doesNotContain("Host1");
  }

  @Test
  void theWarningAboutANumberedKeyOfAnotherListNamesTheElement() {
    write(user, "tags[0] = a");

    assertThat(problems(bench().settings()))
        .containsExactly(
            "user.ini:1: tags[0]: unknown key, kept but not used; give all items of tags in one"
                + " value, since numbered keys are read only if the program declares"
                + " @StoredAs(numbered) [warning]");
  }
}
