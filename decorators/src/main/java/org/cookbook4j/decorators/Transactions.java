package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that gives each call a connection and a transaction. It commits when the method
 * returns, rolls back when it throws anything, and always closes the connection.
 *
 * <p>The connection is opened when {@link #connection} is first asked for it. A nested call joins
 * the transaction of its thread. If a nested call fails, the whole transaction is rolled back even
 * when its caller catches the failure, and the outermost call then throws: half of the nested work
 * is never committed. So put a retry outside the transaction, not inside.
 *
 * <p>A failure to commit or close is thrown as the {@link SQLException} if the method declares
 * that, and otherwise as the cause of an {@link IllegalStateException}. Instances are thread-safe,
 * and each thread has its own transaction.
 */
public final class Transactions implements Interceptor {
  private final DataSource source;

  @SuppressWarnings("ThreadLocalUsage") // Each database has its own current transaction.
  private final ThreadLocal<Transaction> current = new ThreadLocal<>();

  private Transactions(DataSource source) {
    this.source = source;
  }

  /**
   * Takes connections from {@code source}. Only calls that share the result share a transaction.
   */
  public static Transactions of(DataSource source) {
    return new Transactions(requireNonNull(source, "source"));
  }

  /**
   * Returns the connection of this thread's transaction. Closing it does nothing, so it may be used
   * in {@code try}-with-resources.
   *
   * @throws IllegalStateException outside a call that this interceptor is around
   */
  public Connection connection() throws SQLException {
    Transaction transaction = current.get();
    if (transaction == null) {
      throw new IllegalStateException(
          "this thread is in no transaction: is the method decorated, and the object made by a DecoratorSet?");
    }
    return transaction.connection();
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Transaction outer = current.get();
    return outer == null ? begin(call) : join(outer, call);
  }

  private static @Nullable Object join(Transaction outer, Call call) throws Throwable {
    try {
      return call.proceed();
    } catch (Throwable failure) {
      outer.doom(failure);
      throw failure;
    }
  }

  private @Nullable Object begin(Call call) throws Throwable {
    boolean returned = false;
    try (Transaction transaction = new Transaction(source)) {
      current.set(transaction);
      Object result = call.proceed();
      returned = true;
      transaction.commit();
      return result;
    } catch (SQLException failure) {
      if (!returned || declares(call.method(), failure)) {
        throw failure;
      }
      throw new IllegalStateException(
          "cannot end the transaction of "
              + Types.describe(call.method())
              + ": "
              + failure.getMessage(),
          failure);
    } finally {
      current.remove();
    }
  }

  private static boolean declares(Method method, Exception failure) {
    return Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(failure));
  }

  @Override
  public String toString() {
    return "transactions";
  }
}
