package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Deque;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cookbook4j.iterators.sql.OwnConnection;
import org.cookbook4j.iterators.sql.QueryCursor;
import org.jspecify.annotations.Nullable;

/**
 * A query whose rows are read as a stream, a few at a time.
 *
 * <pre>{@code
 * jshell> SqlQuery.of("select name from city where size > ?").withParameters(9).withFetchSize(500)
 * select name from city where size > ?
 * }</pre>
 *
 * <p>The query runs when the first row is asked for. Whatever the stream opened is closed after the
 * last row, on a failure, and when the stream is closed; use {@code try}-with-resources in case you
 * stop early. Database errors are thrown as {@link UncheckedSqlException}.
 *
 * <p>Some drivers ignore the fetch size and load the whole result. <b>PostgreSQL</b> streams only
 * with auto-commit off: the methods that take a {@code DataSource} see to that, but a {@code
 * Connection} is used as it is. <b>MySQL</b> streams only with {@code useCursorFetch=true} in its
 * URL.
 *
 * <p>Instances are immutable and thread-safe, and serializable if their parameters are. Each stream
 * runs the query anew.
 */
public final class SqlQuery implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int USUAL_FETCH_SIZE = 1000;

  private final String sql;

  @SuppressWarnings("serial") // As in the JDK's collections, it depends on the values.
  private final @Nullable Object[] parameters;

  private final int fetchSize;

  private SqlQuery(String sql, @Nullable Object[] parameters, int fetchSize) {
    this.sql = sql;
    this.parameters = parameters;
    this.fetchSize = fetchSize;
  }

  /** Makes a value from the current row of a result, without moving or keeping the result. */
  @FunctionalInterface
  public interface RowMapper<T extends @Nullable Object> {
    /** Returns the value for the current row. */
    T map(ResultSet row) throws SQLException;
  }

  /** Returns a query that fetches 1,000 rows at a time. */
  public static SqlQuery of(CharSequence sql) {
    return new SqlQuery(requireNonNull(sql, "sql").toString(), new Object[0], USUAL_FETCH_SIZE);
  }

  /** Sets the values of the {@code ?} marks. They are bound, never pasted into the text. */
  public SqlQuery withParameters(@Nullable Object... values) {
    return new SqlQuery(sql, requireNonNull(values, "values").clone(), fetchSize);
  }

  /** Sets how many rows the driver should fetch at a time. */
  public SqlQuery withFetchSize(int rows) {
    return new SqlQuery(sql, parameters, requirePositive(rows, "rows"));
  }

  /** Returns copies of the rows, whose labels must differ. The connection stays open. */
  public Stream<QueryRow> stream(Connection connection) {
    return stream(connection, copyingRows());
  }

  /**
   * Returns a record for each row. A component takes the column whose label has its name, whatever
   * the case and underscores, converted as by {@link QueryRow#get(String, Class)}. NULL is null, or
   * an empty {@code Optional}; an {@code Optional} may also have no column. The connection stays
   * open.
   *
   * <p>The stream throws an {@code IllegalArgumentException} at a column that is missing, a value
   * that does not fit, and a NULL for a primitive.
   *
   * @since 0.3.0
   */
  public <R extends Record> Stream<R> records(Connection connection, Class<R> type) {
    return stream(connection).map(new RowRecords<>(type));
  }

  /**
   * Returns records as {@link #records(Connection, Class)} does, read as in {@link
   * #stream(DataSource, RowMapper)}.
   *
   * @since 0.3.0
   */
  public <R extends Record> Stream<R> records(DataSource database, Class<R> type) {
    return stream(database).map(new RowRecords<>(type));
  }

  /** Returns what {@code mapper} makes of each row. The connection stays open. */
  public <T extends @Nullable Object> Stream<T> stream(
      Connection connection, RowMapper<? extends T> mapper) {
    requireNonNull(connection, "connection");
    return new QueryCursor<T>(mapper, (opened, failed) -> execute(connection, opened)).stream();
  }

  /** Returns copies of the rows, read as in {@link #stream(DataSource, RowMapper)}. */
  public Stream<QueryRow> stream(DataSource database) {
    return stream(database, copyingRows());
  }

  /**
   * Returns what {@code mapper} makes of each row, on a connection of the stream's own. Auto-commit
   * is off while the rows are read. What the statement wrote, as {@code insert ... returning} does,
   * is committed after the last row or when the stream is closed, and rolled back if the stream
   * fails. A transaction of Spring or of a {@code Transactions} that the source joins is left to
   * its owner.
   */
  public <T extends @Nullable Object> Stream<T> stream(
      DataSource database, RowMapper<? extends T> mapper) {
    requireNonNull(database, "database");
    return new QueryCursor<T>(
            mapper,
            (opened, failed) -> execute(OwnConnection.open(database, sql, opened, failed), opened))
        .stream();
  }

  /** Returns the text of the query, without its parameters. */
  @Override
  public String toString() {
    return sql;
  }

  private ResultSet execute(Connection connection, Deque<AutoCloseable> opened)
      throws SQLException {
    PreparedStatement statement =
        connection.prepareStatement(sql, ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
    opened.push(statement);
    statement.setFetchSize(fetchSize);
    for (int i = 0; i < parameters.length; i++) {
      statement.setObject(i + 1, parameters[i]);
    }
    ResultSet rows = statement.executeQuery();
    opened.push(rows);
    return rows;
  }

  private static RowMapper<QueryRow> copyingRows() {
    return new RowMapper<>() {
      private @Nullable ColumnIndex columns;

      @Override
      public QueryRow map(ResultSet row) throws SQLException {
        if (columns == null) {
          columns = ColumnIndex.of(row.getMetaData());
        }
        return columns.read(row);
      }
    };
  }
}
