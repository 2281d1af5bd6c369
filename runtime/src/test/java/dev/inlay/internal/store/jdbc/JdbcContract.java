package dev.inlay.internal.store.jdbc;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.internal.store.Changes.apply;
import static dev.inlay.internal.store.Changes.put;
import static dev.inlay.internal.store.Changes.texts;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.store.Changes;
import dev.inlay.internal.store.StoreContract;
import dev.inlay.store.Stores;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the JDBC store promises on every database. */
abstract class JdbcContract extends StoreContract {
  final String table = "t" + UUID.randomUUID().toString().replace('-', '_');

  abstract String url();

  DataSource source() {
    return new DriverSource(url());
  }

  @Override
  protected Store open() {
    return Stores.jdbc(source(), table);
  }

  /** Returns true if a table that a transaction has created goes with its rollback. */
  boolean undoesCreation() {
    return true;
  }

  @Override
  protected boolean exists() throws SQLException {
    if (!hasTable()) {
      return false;
    }
    try (Connection connection = source().getConnection()) {
      return undoesCreation() || !Sql.query(connection, "SELECT 1 FROM " + table).isEmpty();
    }
  }

  private boolean hasTable() throws SQLException {
    try (Connection connection = source().getConnection()) {
      DatabaseMetaData database = connection.getMetaData();
      String name = database.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
      try (ResultSet tables = database.getTables(null, null, name, null)) {
        return tables.next();
      }
    }
  }

  /** Runs a statement in which {@code $} is the table. */
  void execute(String sql) throws SQLException {
    try (Connection connection = source().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql.replace("$", table));
    }
  }

  @AfterEach
  void dropTable() throws SQLException {
    if (hasTable()) {
      execute("DROP TABLE $");
    }
  }

  @Test
  void theRowsAreAsDocumented() throws Exception {
    apply(open(), put("Network.Tls", "port", "443"), new StoreChange.AddSection("a"));

    var rows = new ArrayList<String>();
    String query = "SELECT section_name, setting_name, setting_value FROM " + table;
    try (Connection connection = source().getConnection();
        Statement statement = connection.createStatement();
        ResultSet found = statement.executeQuery(query)) {
      while (found.next()) {
        rows.add(found.getString(1) + "|" + found.getString(2) + "|" + found.getString(3));
      }
    }
    assertThat(rows).containsExactly("||null", "Network.Tls|port|443", "a||null");
  }

  @Test
  void anAdministratorsRowsAreReadAndANullIsNoValue() throws Exception {
    apply(open(), put("", "k", "v"));
    execute("DELETE FROM $");
    execute("INSERT INTO $ VALUES ('Network', 'port', '443'), ('Network', 'unset', NULL)");
    execute("INSERT INTO $ (setting_name, setting_value) VALUES ('theme', 'dark')");

    assertThat(texts(open())).containsExactly("|theme", "dark", "Network|port", "443");
    assertThat(open().read().entries().get(1).location())
        .isEqualTo("table " + table + ", row ('Network', 'port')");
    assertThat(texts(apply(open(), put("Network", "unset", "set")))).hasSize(3);
  }

  /** Each has a data source of its own, so that only the database makes them take turns. */
  @Test
  void connectionsThatStartWithoutATableLoseNothing() throws Exception {
    var writers = new ArrayList<FutureTask<?>>();
    for (int i = 0; i < 3; i++) {
      Store store = Stores.jdbc(new DriverSource(url(), i), table);
      var writer =
          new FutureTask<>(
              () -> IntStream.range(0, 25).forEach(n -> Changes.increment(store)), null);
      writers.add(writer);
      new Thread(writer).start();
    }
    for (FutureTask<?> writer : writers) {
      writer.get();
    }

    assertThat(Changes.count(open().read())).isEqualTo(75);
  }

  @Test
  void aSpellingIsWhatIsStored() {
    StoreValue value = StoreValue.ofBoolean(true).spelledAs("yes");

    assertThat(texts(apply(open(), new StoreChange.Put("", "k", value, Form.BOOLEAN, ""))))
        .containsExactly("|k", "yes");
  }

  @Test
  void aRowThatTheDatabaseRefusesUndoesTheUpdateAndIsNotQuoted() throws Exception {
    execute(
        "CREATE TABLE $ (section_name VARCHAR(9), setting_name VARCHAR(9),"
            + " setting_value VARCHAR(9) CHECK (length(setting_value) < 5))");

    var failure =
        assertThrows(
            ConfigException.class, () -> apply(open(), put("", "a", "1"), put("", "b", "hunter2")));

    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      assertThat(cause).hasMessageThat().doesNotContain("hunter2");
    }
    assertThat(texts(open())).isEmpty();
  }

  @Test
  void aTableWithOtherColumnsIsAnError() throws Exception {
    execute("CREATE TABLE $ (other INT)");

    assertThat(assertThrows(ConfigException.class, open()::read))
        .hasMessageThat()
        .ignoringCase()
        .contains("section_name");
  }

  @Test
  void aTableNameIsNeverSql() {
    for (String name : List.of("", "t; DROP TABLE t", "t--", "\"t\"", "a.b.c", "1t", "t\n")) {
      assertThrows(IllegalArgumentException.class, () -> Stores.jdbc(source(), name));
    }
  }
}
