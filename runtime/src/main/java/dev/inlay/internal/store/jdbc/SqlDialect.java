package dev.inlay.internal.store.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What differs between databases. The statements are otherwise the same for all. */
enum SqlDialect {
  USUAL("TEXT", "", ""),

  /** The default collation would take {@code cote} and {@code côte} for one name. */
  MYSQL("MEDIUMTEXT", " CHARACTER SET utf8mb4 COLLATE utf8mb4_bin", ""),

  /** A plain query unlocks each row that it has passed, and so could see half of an update. */
  DERBY("CLOB", "", " WITH RS"),

  /** HSQLDB gives the same error for a denied table and a missing one. */
  HSQLDB("LONGVARCHAR", "", "") {
    @Override
    boolean isMissing(SQLException failure, Connection connection, String table)
        throws SQLException {
      if (!"42501".equals(failure.getSQLState())) {
        return false;
      }
      String upper = table.toUpperCase(Locale.ROOT);
      int dot = upper.indexOf('.');
      String schema = dot < 0 ? connection.getSchema() : upper.substring(0, dot);
      // Only the owner of a schema finds it here, and the owner sees all of its tables.
      String query =
          "SELECT 1 FROM INFORMATION_SCHEMA.SCHEMATA WHERE SCHEMA_NAME = ? AND NOT EXISTS (SELECT 1"
              + " FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = SCHEMA_NAME AND TABLE_NAME = ?)";
      return !Sql.query(connection, query, schema, upper.substring(dot + 1)).isEmpty();
    }
  },

  /** PostgreSQL silently skips a schema that the role may not use, so its tables seem missing. */
  POSTGRESQL("TEXT", "", "") {
    @Override
    boolean isMissing(SQLException failure, Connection connection, String table)
        throws SQLException {
      if (!super.isMissing(failure, connection, table)) {
        return false;
      }
      if (!connection.getAutoCommit()) {
        connection.rollback(); // The failure has aborted the transaction.
      }
      String query =
          """
          SELECT nspname FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
          WHERE relname = lower(?) AND NOT has_schema_privilege(n.oid, 'USAGE') AND lower(nspname) IN (
            SELECT lower(replace(btrim(entry, ' "'), '$user', current_user))
            FROM unnest(string_to_array(current_setting('search_path'), ',')) entry)
          """;
      List<List<@Nullable String>> denied = Sql.query(connection, query, table);
      if (!denied.isEmpty()) {
        throw new SQLException("permission denied for schema " + denied.get(0).get(0), "42501");
      }
      return true;
    }
  };

  final String textType;
  final String tableOptions;
  final String readOptions;

  SqlDialect(String textType, String tableOptions, String readOptions) {
    this.textType = textType;
    this.tableOptions = tableOptions;
    this.readOptions = readOptions;
  }

  static SqlDialect of(Connection connection) throws SQLException {
    return switch (connection.getMetaData().getDatabaseProductName()) {
      case "MariaDB", "MySQL" -> MYSQL;
      case "Apache Derby" -> DERBY;
      case "HSQL Database Engine" -> HSQLDB;
      case "PostgreSQL" -> POSTGRESQL;
      default -> USUAL;
    };
  }

  /** Returns true if a statement failed because the table is missing, rather than denied. */
  boolean isMissing(SQLException failure, Connection connection, String table) throws SQLException {
    return SqlFailures.isMissingTable(failure, table);
  }
}
