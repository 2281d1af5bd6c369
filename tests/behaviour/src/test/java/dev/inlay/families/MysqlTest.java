package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MysqlTest extends WithFile {
  @Configuration
  interface MyCnf {
    @Section
    Server mysqld();

    interface Server {
      @Default("3306")
      int port();

      @Key("sql-mode")
      List<String> sqlMode();

      @Default("false")
      boolean skipNameResolve();

      @Default("128M")
      ByteSize innodbBufferPoolSize();

      Optional<String> tmpdir();

      @Key("init-connect")
      Optional<String> initConnect();

      @StoredAs(repeatedKeys = true)
      List<String> replicateDoDb();
    }
  }

  MysqlTest() {
    super(
        "my.cnf",
        IniDialect.MYSQL,
        """
        [mysqld]
        port=3307 # not the usual
        sql-mode=ANSI_QUOTES,NO_ZERO_DATE
        skip-name-resolve
        innodb_buffer_pool_size=1G
        replicate-do-db=shop
        tmpdir="D:\\\\my files"
        """);
  }

  private void change() {
    var server = InlayMysqlTest_MyCnf.open(layers()).mysqld();
    server.setPort(3308);
    server.setSqlMode(List.of("ANSI_QUOTES", "STRICT_ALL_TABLES"));
    server.setSkipNameResolve(false);
    server.setInnodbBufferPoolSize(ByteSize.ofBytes(2L << 30));
    server.setReplicateDoDb(List.of("shop", "a,b"));
    server.setTmpdir("C:\\temp");
    server.setInitConnect("a#b");
  }

  @Test
  void readsListsFlagsAndEscapes() {
    var config = InlayMysqlTest_MyCnf.open(layers());

    assertThat(config.mysqld().port()).isEqualTo(3307);
    assertThat(config.mysqld().sqlMode()).containsExactly("ANSI_QUOTES", "NO_ZERO_DATE");
    assertThat(config.mysqld().skipNameResolve()).isTrue();
    assertThat(config.mysqld().innodbBufferPoolSize().bytes()).isEqualTo(1 << 30);
    assertThat(config.mysqld().tmpdir()).hasValue("D:\\my files");
    assertThat(config.settings().problems()).isEmpty();
  }

  @Test
  void changesAreSpelledForTheServer() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            """
            [mysqld]
            port=3308 # not the usual
            sql-mode=ANSI_QUOTES,STRICT_ALL_TABLES
            skip-name-resolve=0
            innodb_buffer_pool_size=2G
            replicate-do-db=shop
            replicate-do-db=a,b
            tmpdir="C:\\\\temp"
            init-connect="a#b"
            """);
  }

  @RealProgram
  void theServersReaderSeesTheChanges() throws Exception {
    change();

    assertThat(options("mysqld").lines())
        .containsAtLeast(
            "--port=3308",
            "--sql-mode=ANSI_QUOTES,STRICT_ALL_TABLES",
            "--replicate-do-db=a,b",
            "--tmpdir=C:\\temp",
            "--init-connect=a#b");
  }

  @RealProgram
  void theServersReaderSeesAwkwardValues() throws Exception {
    Map<String, String> written = setAll("s", awkwardTexts(1, 1000));

    assertThat(written).hasSize(1000);
    assertThat(options("s")).isEqualTo(printed(written));
  }

  @RealProgram
  void awkwardLinesAreReadAsTheServerReadsThem() throws Exception {
    var text = new StringBuilder("[s]\n");
    List<String> lines = awkwardTexts(2, 2000);
    for (int i = 0; i < lines.size(); i++) {
      text.append("k" + i + " = " + lines.get(i).replaceAll("[\r\n\b\u00a0]", "") + "\n");
    }
    Files.writeString(file, text);

    assertThat(printed(document().toMap().get("s"))).isEqualTo(options("s"));
  }

  private String options(String group) throws Exception {
    return run("my_print_defaults", "--defaults-file=" + file, group);
  }

  private static String printed(Map<String, String> options) {
    var text = new StringBuilder();
    options.forEach((key, value) -> text.append("--" + key + "=" + value + "\n"));
    return text.toString();
  }
}
