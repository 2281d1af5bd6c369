package dev.inlay.internal.store.jdbc;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.ConfigException;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.Set;
import java.util.regex.Pattern;

/** Classifies a database's failure. SQLite has no SQLSTATE, so its messages are read. */
final class SqlFailures {
  /** X/Open's state; PostgreSQL's; H2's for an empty database; Derby's for a table and a schema. */
  private static final Set<String> MISSING_TABLE =
      Set.of("42S02", "42P01", "42S04", "42X05", "42Y07");

  /** The table or its row type was created meanwhile, or the wait for a lock was cut short. */
  private static final Set<String> CONTENTION =
      Set.of("42P07", "42710", "42S01", "42504", "X0Y32", "X0Y68", "57014", "55P03");

  /** SQLSTATE classes for connections, rights, names and resources. They never show a value. */
  private static final Set<String> SAFE_TO_SHOW =
      Set.of("", "08", "25", "28", "3D", "3F", "40", "42", "53", "55", "57");

  private SqlFailures() {}

  /** SQLite says the same of a view that has lost its table, but names that table. */
  static boolean isMissingTable(SQLException e, String table) {
    return MISSING_TABLE.contains(state(e))
        || says(e, "no such table: " + Pattern.quote(table) + "(?![\\w.])");
  }

  /**
   * HSQLDB has one state for denied and missing. A table that another writer creates just after the
   * failure therefore looks denied, and only a second try shows that it is not.
   */
  static boolean mayHaveAppeared(SQLException e) {
    return state(e).equals("42501") && firstLine(e).contains("not found");
  }

  static boolean isDuplicate(SQLException e) {
    return state(e).equals("23505") || state(e).equals("23000");
  }

  static boolean isContention(SQLException e) {
    return e instanceof SQLTimeoutException
        || isDuplicate(e)
        || state(e).startsWith("40")
        || CONTENTION.contains(state(e))
        || says(e, "SQLITE_BUSY")
        || says(e, "already exists");
  }

  /** Leaves out the database's message, and the cause, if they could reveal a stored value. */
  static ConfigException report(String location, String outcome, SQLException e) {
    String state = state(e);
    return SAFE_TO_SHOW.contains(state.substring(0, Math.min(2, state.length())))
        ? new ConfigException(location, outcome + ": " + firstLine(e), e)
        : new ConfigException(location, outcome + ": the database refused with SQLSTATE " + state);
  }

  private static boolean says(SQLException e, String regex) {
    return state(e).isEmpty() && Pattern.compile(regex).matcher(firstLine(e)).find();
  }

  private static String state(SQLException e) {
    return requireNonNullElse(e.getSQLState(), "");
  }

  private static String firstLine(SQLException e) {
    return requireNonNullElse(e.getMessage(), e.toString()).lines().findFirst().orElse("");
  }
}
