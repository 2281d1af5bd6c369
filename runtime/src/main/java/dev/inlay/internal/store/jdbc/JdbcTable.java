package dev.inlay.internal.store.jdbc;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.StoreValue;
import dev.inlay.internal.store.plain.PlainSections;
import dev.inlay.internal.store.plain.TextLimits;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of the settings table. A row with an empty setting name only records that its section
 * exists. Writers lock the row in which both names are empty.
 */
final class JdbcTable {
  static final TextLimits LIMITS = new TextLimits(255, 255, Integer.MAX_VALUE, c -> c != 0);

  private static final String ROW = " WHERE section_name = ? AND setting_name = ?";

  private record Row(String section, String key) {}

  private final Connection connection;
  private final SqlDialect dialect;
  private final String name;

  /**
   * The rows as they were last read. Only these are updated or deleted, one by one, since a wider
   * statement could hit other rows in a database that ignores case.
   */
  private final Set<Row> rows = new LinkedHashSet<>();

  /** The name must have been validated, since SQL takes no parameter in its place. */
  JdbcTable(Connection connection, String name) throws SQLException {
    this.connection = connection;
    this.dialect = SqlDialect.of(connection);
    this.name = name;
  }

  void create() throws SQLException {
    Sql.execute(
        connection,
        "CREATE TABLE "
            + name
            + " (section_name VARCHAR(255) DEFAULT '' NOT NULL,"
            + " setting_name VARCHAR(255) NOT NULL,"
            + (" setting_value " + dialect.textType + ",")
            + " PRIMARY KEY (section_name, setting_name))"
            + dialect.tableOptions);
  }

  boolean isMissing(SQLException failure) throws SQLException {
    return dialect.isMissing(failure, connection, name);
  }

  /** Blocks every other writer until the transaction ends. */
  void lock() throws SQLException {
    var row = new Row("", "");
    if (update(row, null) > 0) {
      return;
    }
    if (Sql.query(connection, "SELECT 1 FROM " + name + ROW, "", "").isEmpty()) {
      insert(row, null);
    } else {
      update(row, null); // Either the driver did not count it, or it was just inserted.
    }
  }

  PlainSections readIfPresent() throws SQLException {
    try {
      return read();
    } catch (SQLException e) {
      if (isMissing(e)) {
        return new PlainSections();
      }
      if (SqlFailures.mayHaveAppeared(e)) {
        return read();
      }
      throw e;
    }
  }

  PlainSections read() throws SQLException {
    var sections = new PlainSections();
    String query =
        "SELECT section_name, setting_name, setting_value FROM " + name + " ORDER BY 1, 2";
    rows.clear();
    for (List<@Nullable String> columns : Sql.query(connection, query + dialect.readOptions)) {
      var row =
          new Row(requireNonNullElse(columns.get(0), ""), requireNonNullElse(columns.get(1), ""));
      String value = columns.get(2);
      rows.add(row);
      Map<String, StoreValue> values = sections.open(row.section);
      if (!row.key.isEmpty() && value != null) {
        values.put(row.key, StoreValue.ofText(value));
      }
    }
    return sections;
  }

  /** Touches only the rows that differ, so that an administrator's other rows and columns stay. */
  void write(PlainSections before, PlainSections after) throws SQLException {
    for (Row row : rows) {
      if (!after.names().contains(row.section)) {
        delete(row);
      }
    }
    for (PlainSections.Difference change : after.since(before)) {
      var row = new Row(change.section(), change.key());
      StoreValue value = change.value();
      if (value != null) {
        put(row, value.text());
      } else if (after.names().contains(row.section)) {
        delete(row);
      }
    }
    for (String section : after.names()) {
      if (after.isEmpty(section) && !before.isEmpty(section)) {
        put(new Row(section, ""), null);
      }
    }
  }

  private void put(Row row, @Nullable String value) throws SQLException {
    if (rows.contains(row)) {
      update(row, value);
    } else {
      insert(row, value);
    }
  }

  private int update(Row row, @Nullable String value) throws SQLException {
    return Sql.execute(
        connection, "UPDATE " + name + " SET setting_value = ?" + ROW, value, row.section, row.key);
  }

  private void insert(Row row, @Nullable String value) throws SQLException {
    String columns = " (section_name, setting_name, setting_value)";
    Sql.execute(
        connection,
        "INSERT INTO " + name + columns + " VALUES (?, ?, ?)",
        row.section,
        row.key,
        value);
  }

  private void delete(Row row) throws SQLException {
    Sql.execute(connection, "DELETE FROM " + name + ROW, row.section, row.key);
  }
}
