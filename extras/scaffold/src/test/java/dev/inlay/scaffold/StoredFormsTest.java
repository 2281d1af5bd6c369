package dev.inlay.scaffold;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * When the scaffold chooses numbered lists, a flat store, PLAIN and references. In the files here,
 * a slash between spaces ends a line. At the end, every result is compiled and opens its file.
 */
class StoredFormsTest {
  @TempDir static Path folder;

  private static Trial trial;

  @BeforeAll
  static void begin() {
    trial = new Trial(folder);
  }

  @AfterAll
  static void everyResultCompilesAndGivesItsValues() throws IOException {
    trial.check();
  }

  private static Run scaffold(String extension, String lines) throws IOException {
    String head = extension.equals("reg") ? "REGEDIT4\n" : "";
    Path file = Files.createTempFile(folder, "app", "." + extension);
    return trial.add(Files.writeString(file, head + lines.replace(" / ", "\n") + "\n"), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          properties | recentProject0=a / recentProject1=b           | 0   | List<String> recentProjects
          properties | Host2=b,c,d / Host1=a                         | 1   | List<String> hosts
          properties | w.classpath.1=/a / w.classpath.2=/b           | .1  | List<Path> classpaths
          properties | a.ports[0]=80                                 | [0] | List<Integer> aPorts
          properties | tokens[0]=a / tokens[1]=b                     | [0] | List<String> tokens
          properties | a.peer[0].url=a / a.peer[1].port=1 / a.x.y=1  | [0] | List<Peer> peers
          properties | p.a.peer[0].url=a / p.b.peer[0].url=b / p.a.n=1 / p.b.n=2 | [0] | List<Peer> peers
          properties | last.sketch0.path=/a / last.sketch1.path=/b   | 0   | List<Sketch> sketches
          properties | step.0.run=a / step.1.run=b                   | .0  | List<Step> steps
          ini        | [Recent] / File_1=/a / File_2=/b / max=9      | _1  | List<Path> files
          ini        | [app] / file.1=/a / file.2=/b                 | .1  | List<Path> files
          ini        | [hop 0] / mtu=1 / [hop 1] / mtu=2             | ' 0' | List<Hop> hops
          ini        | [hop.0] / mtu=1 / [hop.1] / mtu=2             | .0  | List<Hop> hops
          reg        | [HKEY_USERS\\A] / "File1"="a" / "File2"="b"   | 1   | List<String> files
          reg        | [HKEY_USERS\\A] / "n"="1" / [HKEY_USERS\\A\\hop\\0] / "a"="1" / [HKEY_USERS\\A\\hop\\1] / "a"="2" | .0 | List<Hop> hops
          """)
  void namesThatCountItemsAreANumberedList(
      String extension, String lines, String first, String getter) throws IOException {
    Run run = scaffold(extension, lines);

    assertThat(run.out()).contains("@StoredAs(numbered = \"" + first + "\")");
    assertThat(run.out()).contains(getter + "();");
    assertThat(run.err()).doesNotContain("left out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file1=a",
        "file1=a / file3=b",
        "file2=a / file3=b",
        "file1= / file2=b",
        "file01=a / file02=b",
        "file1=a / file_2=b",
        "file1=a / file2=b / file=c",
        "file1=a / file2=b / fileCount=2",
        "file1=a / file2=b / file3.size=2",
        "file.1=a / file.2=b / file.max=2",
        "host1=a / host2=b / port1=80 / port2=81",
        "hop1.mtu=1 / hop3.mtu=2",
        "hop0.mtu=1 / hop1.mtu=2 / hop.count=2",
        "server.web1.port=1 / server.web2.port=2",
        "a.one.file1=a / a.one.file2=b / a.two.file1=c / a.two.file2="
      })
  void namesStayAsTheyAreIfNumberingThemAnewCouldDoHarm(String lines) throws IOException {
    Run run = scaffold("properties", lines);

    assertThat(run.out()).doesNotContain("numbered");
    assertThat(run.err()).doesNotContain("left out");
  }

  @Test
  void numbersThatMayIdentifySomethingAreOnlyPointedOut() throws IOException {
    Run run = scaffold("properties", "server.1=a:1 / server.2=b:1");

    assertThat(run.out()).contains("Map<String, String> server();");
    assertThat(run.err())
        .contains(
            ":1: if the number in server.1 only counts items, declare one List with"
                + " @StoredAs(numbered = \".1\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path=C:\\temp\\x / editor.size=20    | Stores.flat(Stores.ini(path, IniDialect.PLAIN))
          path=/tmp/x / editor.size=20         | Stores.flat(Stores.ini(path))
          path=C:\\\\temp / editor.size=20     | Stores.flat(Stores.ini(path))
          path=C:\\temp / editor.font="Mono"   | Stores.flat(Stores.ini(path))
          a.b=1 / a.b=2                        |
          path=C:\\temp / size=20              |
          path=C:\\temp / a.b=1 / [editor]     |
          a.b[]=1 / a.c=2                      |
          """)
  void theStoreFollowsFromWhatTheFileShows(String lines, String store) throws IOException {
    String source = scaffold("txt", lines).out();

    if (store == null) {
      assertThat(source).doesNotContain("Layers");
    } else {
      assertThat(source).contains("user(" + store + ").build()");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          properties | dataDir=/srv / logDir=${dataDir}/log / file=${logDir}/a | Optional<Path> file
          properties | db.port=1 / db.password=a / port=${db.port}             | Optional<Integer> port
          properties | password=a / db.password=${password}                    | Optional<String> password
          properties | a=x / names=${a},y,z                                    | Optional<String> names
          properties | home=/a / path.1=${home}/b / path.2=/c                  | List<Path> paths
          properties | wait=90s / note=after ${wait}                           | Optional<String> note
          ini        | [db] / host=a / [web] / url=https://${db.host}/         | Optional<URI> url
          """)
  void referencesToTheFilesOwnKeysAreFollowed(String extension, String lines, String getter)
      throws IOException {
    Run run = scaffold(extension, lines);

    assertThat(run.out()).contains(".references().build()");
    assertThat(run.out()).contains(getter + "();");
    assertThat(run.out()).doesNotContain("${");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c=${user.home}",
        "c=${env:HOME}",
        "c=$${a}",
        "c=${a",
        "c=${file1} / file1=x / file2=y",
        "c=${${a}}",
        "c=${d} / d=${c}",
        "c=${password} / password=x",
        "c=${users.ann} / users.ann=x / users.bob=y"
      })
  void oneReferenceThatCouldFailLeavesAllAsText(String lines) throws IOException {
    Run run = scaffold("properties", "a=1 / b=${a} / " + lines);

    assertWithMessage(lines).that(run.out()).doesNotContain("references()");
    assertThat(run.out()).contains("@Default(\"${a}\")");
    assertThat(run.err()).contains(":3: all references stay text");
  }
}
