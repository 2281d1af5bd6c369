package dev.inlay.families;

import dev.inlay.ByteSize;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

class MysqlValuesTest extends TypedValues {
  @Configuration
  interface Config {
    @Section
    Server mysqld();

    interface Server {
      @Key("local-infile")
      @Default("true")
      boolean localInfile();

      @Key("expensive-subquery-limit")
      @Default("1")
      long expensiveSubqueryLimit();

      @Key("max-join-size")
      @Default("1")
      ByteSize maxJoinSize();

      @Key("long-query-time")
      @Default("10")
      double longQueryTime();
    }
  }

  MysqlValuesTest() {
    super(
        "my.cnf", IniDialect.MYSQL, layers -> InlayMysqlValuesTest_Config.open(layers).settings());
  }

  @RealProgram
  void booleans() throws IOException {
    assertAgreement(
        new Subject<>(
            "mysqld",
            "local-infile",
            TypedValues::truthText,
            Random::nextBoolean,
            file -> server(file, "local-infile").map(Boolean::valueOf)));
  }

  @RealProgram
  void wholeNumbers() throws IOException {
    assertAgreement(
        new Subject<>(
            "mysqld",
            "expensive-subquery-limit",
            TypedValues::wholeText,
            TypedValues::amount,
            file -> server(file, "expensive-subquery-limit").map(Long::valueOf)));
  }

  @RealProgram
  void sizes() throws IOException {
    assertAgreement(
        new Subject<>(
            "mysqld",
            "max-join-size",
            // The server reads 1G 512M as 1G, which nobody means, and Inlay refuses it.
            random -> sizeText(random).replace("1G 512", "512"),
            random -> ByteSize.ofBytes(amount(random)),
            file -> server(file, "max-join-size").map(Long::valueOf).map(ByteSize::ofBytes)));
  }

  @RealProgram
  void fractions() throws IOException {
    assertAgreement(
        new Subject<>(
            "mysqld",
            "long-query-time",
            TypedValues::fractionText,
            random -> random.nextInt(10_000) / 10_000.0,
            file -> server(file, "long-query-time").map(Double::valueOf)));
  }

  /** Has the server print its options and end, which needs no database. */
  static Optional<String> server(Path file, String option) {
    Output output =
        run(
            "/usr/sbin/mariadbd",
            "--defaults-file=" + file,
            "--datadir=" + file.resolveSibling("none"),
            "--help",
            "--verbose");
    return output.succeeded() && !output.text().contains("wasn't recognized")
        ? Optional.of(after(option + "  ", output))
        : Optional.empty();
  }
}
