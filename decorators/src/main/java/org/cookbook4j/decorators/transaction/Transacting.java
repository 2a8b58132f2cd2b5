package org.cookbook4j.decorators.transaction;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Attempt;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/** Begins a transaction for a call, or joins the one that is open on the same database. */
public final class Transacting implements Policy {
  private final DataSource source;

  /** Only the calls that share this object share a transaction. */
  public Transacting(DataSource source) {
    this.source = source;
  }

  @Override
  public Kind kind() {
    return Kind.TRANSACTIONAL;
  }

  /** Returns the connection of the calling thread's transaction. */
  public Connection connection() throws SQLException {
    Transaction transaction = current(Scope.current());
    if (transaction == null) {
      throw new IllegalStateException(
          "this thread is in no transaction: is the method decorated, and the object made by a DecoratorSet?");
    }
    return transaction.connection();
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Scope scope = Scope.current();
    Transaction outer = current(scope);
    return outer == null ? begin(call, scope) : join(outer, call);
  }

  private @Nullable Transaction current(Scope scope) {
    for (Transaction transaction : Transaction.openIn(scope)) {
      if (transaction.belongsTo(this)) {
        return transaction;
      }
    }
    return null;
  }

  private static @Nullable Object join(Transaction outer, Call call) throws Throwable {
    outer.noteUse();
    return Futures.endWith(
        call,
        call::proceed,
        (result, failure) -> {
          if (failure != null) {
            outer.doom(failure);
            throw failure;
          }
          return result;
        });
  }

  private @Nullable Object begin(Call call, Scope scope) throws Throwable {
    Transaction transaction = new Transaction(this, call, new Session(source));
    List<Attempt> attempts = scope.all(Attempt.class);
    List<Attempt> atThisCall = attempts.stream().filter(attempt -> attempt.isAt(call)).toList();
    atThisCall.forEach(Attempt::markTransactional);
    return Futures.endWith(
        call,
        () -> scope.with(transaction).run(call::proceed),
        (result, failure) -> {
          if (failure != null) {
            transaction.rollBack(failure);
            throw failure;
          }
          try {
            transaction.commit();
          } catch (Throwable refusal) {
            if (transaction.mayHaveCommitted()) {
              attempts.forEach(Attempt::makeLast);
            }
            throw forCaller(call, refusal);
          }
          atThisCall.forEach(Attempt::makeLast); // Whatever fails from here on, the work is stored.
          return result;
        });
  }

  private static Throwable forCaller(Call call, Throwable failure) {
    Method method = call.method();
    if (!(failure instanceof SQLException)
        || Futures.isDeclaredBy(call)
        || Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(failure))) {
      return failure;
    }
    return new IllegalStateException(
        "cannot end the transaction of " + Types.describe(method) + ": " + failure.getMessage(),
        failure);
  }
}
