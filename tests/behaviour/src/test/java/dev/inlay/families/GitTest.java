package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.StoreValue.Form;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GitTest extends WithFile {
  @Configuration
  interface GitConfig {
    @Section
    Core core();

    @Section("remote")
    Map<String, Remote> remotes();

    @Section("alias")
    Map<String, String> aliases();

    @Section
    Credential credential();

    interface Core {
      @Default("false")
      boolean bare();

      @Default("false")
      boolean fileMode();

      Optional<String> editor();
    }

    interface Remote {
      String url();

      List<String> fetch();
    }

    interface Credential {
      List<String> helper();
    }
  }

  GitTest() {
    super(
        "config",
        IniDialect.GIT,
        """
        # Mine.
        [core]
        \tfilemode
        \tbare = no ; so far
        [remote "origin"]
        \turl = https://example.org/a.git
        \tfetch = +refs/heads/*:refs/remotes/origin/*
        [alias]
        \tlg = log --format=\\"%h, %s\\" \\
        --graph
        [credential]
        \thelper =
        \thelper = cache
        """);
  }

  private void change() {
    var git = InlayGitTest_GitConfig.open(layers());
    git.core().setBare(true);
    git.core().setEditor("C:\\Program Files\\ed.exe #1");
    var origin = git.remotesSection().get("origin").orElseThrow();
    origin.setFetch(List.of(origin.fetch().get(0), "+refs/tags/*:refs/tags/*"));
    git.remotesSection().add("Up.stream", remote -> remote.setUrl("../b, c.git"));
    git.remotesSection().add("Origin", remote -> remote.setUrl("other"));
    git.credential().setHelper(List.of("", "store"));
  }

  @Test
  void readsSubsectionsEscapesAndRepeatedKeys() {
    var git = InlayGitTest_GitConfig.open(layers());

    assertThat(git.core().fileMode()).isTrue();
    assertThat(git.remotes().get("origin").fetch())
        .containsExactly("+refs/heads/*:refs/remotes/origin/*");
    assertThat(git.aliases()).containsExactly("lg", "log --format=\"%h, %s\" --graph");
    assertThat(git.credential().helper()).containsExactly("", "cache").inOrder();
    assertThat(git.settings().problems()).isEmpty();
  }

  @Test
  void changesLookAsGitWouldWriteThem() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith(
                "no ; so far\n", "yes ; so far\n\teditor = \"C:\\\\Program Files\\\\ed.exe #1\"\n",
                "origin/*\n", "origin/*\n\tfetch = +refs/tags/*:refs/tags/*\n",
                "cache\n",
                    "store\n[remote \"Up.stream\"]\n\turl = ../b, c.git\n[remote \"Origin\"]\n\turl = other\n"));
  }

  @RealProgram
  void gitReadsTheChanges() throws Exception {
    change();

    assertThat(run("git", "config", "-f", file, "--list").lines())
        .containsAtLeast(
            "core.bare=yes",
            "core.editor=C:\\Program Files\\ed.exe #1",
            "remote.origin.url=https://example.org/a.git",
            "remote.origin.fetch=+refs/tags/*:refs/tags/*",
            "credential.helper=",
            "credential.helper=store",
            "remote.Up.stream.url=../b, c.git",
            "remote.Origin.url=other")
        .inOrder();
  }

  @RealProgram
  void gitReadsAwkwardValuesAndNames() throws Exception {
    String section = "s.A \"b\" \\ ] ;#é.c";
    Map<String, String> written = setAll(section, awkwardTexts(1, 1000));

    assertThat(written.size()).isGreaterThan(800);
    assertThat(run("git", "config", "-f", file, "--list", "-z").split("\0"))
        .asList()
        .isEqualTo(
            written.entrySet().stream()
                .map(e -> section + "." + e.getKey() + "\n" + e.getValue())
                .toList());
  }

  @RealProgram
  void awkwardLinesAreReadAsGitReadsThem() throws Exception {
    // Before 2.45, git turns a tab outside quotes into a space.
    List<String> lines =
        awkwardLines(3, 2000, Form.TEXT).stream().filter(line -> !line.contains("\t")).toList();
    Files.writeString(file, "[s]\nk=" + String.join("\nk=", lines) + "\n");

    assertThat(lines.size()).isGreaterThan(1000);
    assertThat(document().getAll("s", "k"))
        .isEqualTo(List.of(run("git", "config", "-f", file, "-z", "--get-all", "s.k").split("\0")));
  }

  @RealProgram
  void awkwardValuesThatGitWroteAreRead() throws Exception {
    // git leaves a carriage return as it is, and to the scanner that ends a line.
    List<String> texts =
        awkwardTexts(2, 200).stream().filter(text -> !text.contains("\r")).toList();
    Files.writeString(folder.resolve("texts"), String.join("\0", texts) + "\0");
    run(
        "xargs",
        "-0",
        "-a",
        "texts",
        "-n",
        "1",
        "git",
        "config",
        "-f",
        file,
        "--add",
        "s.A \"b\\.k");

    assertThat(document().getAll("s.A \"b\\", "k")).isEqualTo(texts);
    assertThat(document().problems().stream().filter(p -> !p.message().contains("no-break space")))
        .isEmpty();
  }
}
