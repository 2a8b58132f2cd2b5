package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.cookbook4j.decorators.future.Futures;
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
 * <p>A failure to commit is thrown as the {@link SQLException} if the method declares that
 * exception or returns a future, and otherwise as the cause of an {@link IllegalStateException}. If
 * it leaves the outcome unknown, as a lost connection does, no retry repeats the call. A failure to
 * close after the commit is logged, and the call succeeds. Instances are thread-safe, and each
 * thread has its own transaction.
 */
public final class Transactions implements Interceptor {
  private final Transacting transacting;

  private Transactions(DataSource source) {
    transacting = new Transacting(source);
  }

  /**
   * Returns an interceptor that takes its connections from {@code source}. Nested calls share a
   * transaction only if they use the same {@code Transactions} object.
   */
  public static Transactions of(DataSource source) {
    return new Transactions(requireNonNull(source, "source"));
  }

  /**
   * Returns the connection of this thread's transaction. Work that goes on in another thread must
   * be handed it.
   *
   * <p>The method cannot end the transaction through it: {@code close}, {@code commit} and {@code
   * setAutoCommit} do nothing, and {@code rollback()} throws. Savepoints work. The {@code
   * getConnection} of its statements returns this guarded connection too, but {@code unwrap} with
   * one of the driver's own types gives the unguarded object.
   *
   * @throws IllegalStateException outside a call that this interceptor is around
   */
  public Connection connection() throws SQLException {
    return transacting.connection();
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
