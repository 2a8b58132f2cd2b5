package org.cookbook4j.iterators.sql;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.iterators.SqlQuery;
import org.cookbook4j.iterators.UncheckedSqlException;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Failures;
import org.jspecify.annotations.Nullable;

/** One run of a query: it starts on demand, and lets go of everything as soon as it is over. */
public final class QueryCursor<T extends @Nullable Object>
    implements Derived.Step<T>, AutoCloseable {
  /** Runs the query, pushing each thing that it opens. */
  public interface Start {
    /** Returns the result. When the things are closed, {@code failed} tells how the run ended. */
    ResultSet run(Deque<AutoCloseable> opened, BooleanSupplier failed) throws SQLException;
  }

  private final SqlQuery.RowMapper<? extends T> mapper;
  private final Start start;
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private @Nullable ResultSet rows;
  private boolean closed;
  private boolean failed;

  /** Prepares a run that gives what {@code mapper} makes of each row. */
  public QueryCursor(SqlQuery.RowMapper<? extends T> mapper, Start start) {
    this.mapper = requireNonNull(mapper, "mapper");
    this.start = start;
  }

  /** Returns the rows. */
  public Stream<T> stream() {
    return Derived.stream(List.of(), this).onClose(this::close);
  }

  @Override
  public boolean emit(Consumer<? super T> action) {
    if (closed) {
      throw new IllegalStateException("the query was closed, or has failed");
    }
    try {
      if (emitRow(action)) {
        return true;
      }
    } catch (Throwable failure) {
      failed = true;
      try (this) {
        throw failure;
      }
    }
    close();
    return false;
  }

  private boolean emitRow(Consumer<? super T> action) {
    try {
      if (rows == null) {
        rows = start.run(opened, () -> failed);
      }
      if (!rows.next()) {
        return false;
      }
      action.accept(mapper.map(rows));
      return true;
    } catch (SQLException e) {
      throw new UncheckedSqlException(e);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Failures.closeAll(opened.stream().map(this::notingFailure).toList());
    }
  }

  /** A driver that reads ahead can report the statement's failure only when it is closed. */
  private AutoCloseable notingFailure(AutoCloseable resource) {
    return () -> {
      try {
        resource.close();
      } catch (Throwable failure) {
        failed = true;
        throw failure;
      }
    };
  }
}
