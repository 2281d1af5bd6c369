package dev.inlay.internal.store.jdbc;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.file.WriterQueue;
import dev.inlay.internal.store.plain.PlainSections;
import dev.inlay.internal.store.plain.PolledStore;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** Settings in a database table. Each update is one transaction on a connection of its own. */
public final class JdbcStore extends PolledStore {
  private static final Pattern TABLE_NAME =
      Pattern.compile("([A-Za-z_]\\w{0,62}\\.)?[A-Za-z_]\\w{0,62}");
  private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

  /**
   * The contents of the tables that this JVM has locked. Derby and HSQLDB make readers wait for a
   * writer, so a thread that reads during its own edit would otherwise wait for ever.
   */
  private static final Map<Object, PlainSections> LOCKED = new ConcurrentHashMap<>();

  private final DataSource source;
  private final String table;

  private JdbcStore(DataSource source, String table) {
    super(List.of(source, table.toLowerCase(Locale.ROOT)), "table " + table, POLL_INTERVAL);
    this.source = source;
    this.table = table;
  }

  public static Store of(DataSource source, String table) {
    if (!TABLE_NAME.matcher(table).matches()) {
      throw new IllegalArgumentException(
          "expected a table name like settings or app.settings, each part of up to 63 letters,"
              + " digits and underscores, found \""
              + table
              + '"');
    }
    return new JdbcStore(source, table);
  }

  @Override
  protected PlainSections load() {
    PlainSections locked = LOCKED.get(identity);
    if (locked != null) {
      return locked;
    }
    try (Connection connection = connect()) {
      return new JdbcTable(connection, table).readIfPresent();
    } catch (SQLException e) {
      throw SqlFailures.report(location(), "cannot be read", e);
    }
  }

  @Override
  protected void checkLimits(PlainSections before, PlainSections after) {
    JdbcTable.LIMITS.check(location(), before, after);
  }

  private List<StoreChange> changesOf(Edit edit, PlainSections before) {
    LOCKED.put(identity, before);
    try {
      return edit.changes(contents(before));
    } finally {
      LOCKED.remove(identity);
    }
  }

  @Override
  protected PlainSections save(Edit edit) {
    try (Connection connection = connect();
        var transaction = new Transaction(connection)) {
      var rows = new JdbcTable(connection, table);
      lock(rows, connection);
      PlainSections before = rows.read();
      PlainSections after = before.with(changesOf(edit, before)).asText();
      if (after.equals(before)) {
        return before;
      }
      checkLimits(before, after);
      PlainSections stored = write(rows, before, after);
      transaction.commit();
      return stored;
    } catch (SQLException e) {
      throw SqlFailures.report(location(), "cannot be saved", e);
    }
  }

  private PlainSections write(JdbcTable rows, PlainSections before, PlainSections after)
      throws SQLException {
    try {
      rows.write(before, after);
      PlainSections stored = rows.read();
      if (stored.equals(after)) {
        return stored;
      }
    } catch (SQLException e) {
      if (!SqlFailures.isDuplicate(e)) {
        throw e;
      }
    }
    throw new ConfigException(
        location(),
        "cannot be saved: the database would alter a name or a value, or take two names for one;"
            + " check the columns' types, lengths and collation");
  }

  /** Locks the table, and creates it if needed. Retries if another writer creates it first. */
  private void lock(JdbcTable rows, Connection connection) throws SQLException {
    long start = System.nanoTime();
    boolean missing = false;
    for (int tries = 1; ; tries++) {
      try {
        if (missing) {
          rows.create();
        }
        rows.lock();
        return;
      } catch (SQLException e) {
        missing = !missing && rows.isMissing(e);
        if (!missing
            && !SqlFailures.isContention(e)
            && !(tries == 1 && SqlFailures.mayHaveAppeared(e))) {
          throw e;
        }
        if (System.nanoTime() - start >= WriterQueue.TIMEOUT.toNanos()) {
          throw WriterQueue.timedOut(location(), "another connection");
        }
        connection.rollback();
      }
    }
  }

  private Connection connect() {
    try {
      return source.getConnection();
    } catch (SQLException e) {
      throw new ConfigException(location(), "cannot connect: " + e.getMessage(), e);
    }
  }

  @Override
  protected StoreContents contents(PlainSections sections) {
    return sections.contents(
        (section, key) -> location() + ", row ('" + section + "', '" + key + "')");
  }

  /** Rolls back unless committed, and leaves a pooled connection as it was found. */
  private static final class Transaction implements AutoCloseable {
    private final Connection connection;
    private final boolean autoCommit;
    private boolean committed;

    Transaction(Connection connection) throws SQLException {
      this.connection = connection;
      this.autoCommit = connection.getAutoCommit();
      connection.setAutoCommit(false);
    }

    void commit() throws SQLException {
      connection.commit();
      committed = true;
    }

    @Override
    public void close() throws SQLException {
      if (!committed) {
        connection.rollback();
      }
      connection.setAutoCommit(autoCommit);
    }
  }
}
