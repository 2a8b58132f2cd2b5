package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.decorators.Transactional.Propagation;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.run.LambdaCall;
import org.cookbook4j.decorators.transaction.JoiningSource;
import org.cookbook4j.decorators.transaction.Options;
import org.cookbook4j.decorators.transaction.Transacting;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that gives each call a connection and a transaction. It commits when the method
 * returns, rolls back when it throws anything, and always closes the connection. If the method
 * returns a future, the transaction ends when that completes; a cancellation rolls it back.
 *
 * <p>The connection is opened at the first call of {@link #connection}. A nested call joins the
 * transaction of its thread. If a nested call fails, the whole transaction is rolled back even when
 * its caller catches the failure, and the outermost call then throws: half of the nested work is
 * never committed. A nested call with a retry or a fallback rolls back to a savepoint instead.
 *
 * <p>If the method catches an {@link SQLException} with which the database gave up the transaction,
 * as PostgreSQL does at any failure and MySQL at a deadlock, the commit fails with that failure's
 * SQL state.
 *
 * <p>A failure to commit is thrown as the {@link SQLException} if the method declares that
 * exception or returns a future, and otherwise as the cause of an {@link IllegalStateException}. If
 * it leaves the outcome unknown, as a lost connection does, it is an {@link
 * UnknownOutcomeException}. A failure to close after the commit is logged, and the call succeeds.
 * Instances are immutable and thread-safe, and each thread has its own transaction.
 */
public final class Transactions implements Interceptor {
  /**
   * Work with a result, for {@link #call}.
   *
   * @param <T> the type of the result
   * @param <X> a further exception that it throws
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object, X extends Exception> {
    /** Does the work on the transaction's connection. */
    T apply(Connection connection) throws SQLException, X;
  }

  /**
   * Work without a result, for {@link #run}.
   *
   * @param <X> a further exception that it throws
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Action<X extends Exception> {
    /** Does the work on the transaction's connection. */
    void accept(Connection connection) throws SQLException, X;
  }

  private static final Method APPLY = Stream.of(Work.class.getMethods()).findFirst().orElseThrow();

  private final Transacting transacting;

  private Transactions(JoiningSource database, Options options) {
    transacting = new Transacting(database, options);
  }

  /**
   * Returns an interceptor that takes its connections from {@code source}. Nested calls share a
   * transaction only if they use this object, or one that its options return.
   */
  public static Transactions of(DataSource source) {
    return new Transactions(new JoiningSource(requireNonNull(source, "source")), Options.DEFAULT);
  }

  /**
   * Sets the isolation level, and gives the connection its own back afterwards. A call that would
   * join a transaction of a weaker level throws an {@link IllegalStateException}.
   *
   * @since 0.3.0
   */
  public Transactions withIsolation(Isolation isolation) {
    Options old = transacting.options();
    return with(
        new Options(requireNonNull(isolation, "isolation"), old.readOnly(), old.propagation()));
  }

  /**
   * Begins transactions that only read. PostgreSQL and MariaDB then refuse a write, and on H2 the
   * commit fails. A call that joins a transaction leaves it as it is.
   *
   * @since 0.3.0
   */
  public Transactions readOnly() {
    Options old = transacting.options();
    return with(new Options(old.isolation(), true, old.propagation()));
  }

  /**
   * Sets whether a nested call joins its caller's transaction. One that does not needs a second
   * connection, and must not touch the rows that its caller has locked.
   *
   * @since 0.3.0
   */
  public Transactions withPropagation(Propagation propagation) {
    Options old = transacting.options();
    return with(
        new Options(old.isolation(), old.readOnly(), requireNonNull(propagation, "propagation")));
  }

  private Transactions with(Options options) {
    return new Transactions(transacting.database(), options);
  }

  /**
   * Does {@code work} in a transaction, as if it were a decorated method, and returns its result.
   *
   * @since 0.3.0
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The result and the failure are those of the work.
  public <T extends @Nullable Object, X extends Exception> T call(Work<T, X> work)
      throws SQLException, X {
    requireNonNull(work, "work");
    try {
      return (T) intercept(new LambdaCall(work, APPLY, () -> work.apply(connection())));
    } catch (Error error) {
      throw error;
    } catch (Throwable failure) {
      throw (X) failure;
    }
  }

  /**
   * Does what {@link #call} does, for work that has no result.
   *
   * @since 0.3.0
   */
  public <X extends Exception> void run(Action<X> action) throws SQLException, X {
    requireNonNull(action, "action");
    this.<Boolean, X>call(
        connection -> {
          action.accept(connection);
          return true;
        });
  }

  /**
   * Returns the connection of this thread's transaction. Work that goes on in another thread must
   * be handed it.
   *
   * <p>The method cannot end the transaction through it: {@code close}, {@code commit} and {@code
   * setAutoCommit} do nothing, and {@code rollback()} and SQL such as {@code COMMIT} throw.
   * Savepoints work. The {@code getConnection} of its statements returns this guarded connection
   * too, but {@code unwrap} with one of the driver's own types gives the unguarded object.
   *
   * @throws IllegalStateException outside a call that this interceptor is around
   */
  public Connection connection() throws SQLException {
    return transacting.connection();
  }

  /**
   * Returns a source for libraries such as JdbcTemplate, JDBI and jOOQ. Inside a transaction it
   * gives that transaction's guarded connection, and outside one an ordinary connection. If a
   * library tries to roll back, the transaction fails as it does for a nested call.
   *
   * @since 0.3.0
   */
  public DataSource dataSource() {
    return transacting.database();
  }

  /**
   * Runs {@code action} once this thread's transaction has committed and closed its connection,
   * outside any transaction on this database. Actions run in the order of adding, and not after a
   * rollback, also one by {@code Connection.rollback} to an earlier savepoint, or an unknown
   * outcome. If one throws, that is logged, the others run, and the call succeeds.
   *
   * @throws IllegalStateException outside a call that this interceptor is around
   * @since 0.3.0
   */
  public void afterCommit(Runnable action) {
    transacting.afterCommit(requireNonNull(action, "action"));
  }

  @Override
  public Interceptor bind(Method method) {
    Futures.requireReplaceable(method);
    return transacting;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return transacting.intercept(call);
  }

  @Override
  public String toString() {
    return "transactions";
  }
}
