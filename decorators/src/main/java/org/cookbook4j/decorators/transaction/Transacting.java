package org.cookbook4j.decorators.transaction;

import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.Transactional;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.decorators.Transactional.Propagation;
import org.cookbook4j.decorators.UnknownOutcomeException;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Attempt;
import org.cookbook4j.decorators.run.Commits;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.transaction.Provisionals.Provisional;
import org.jspecify.annotations.Nullable;

/** Begins a transaction for a call, or joins the one that is open on the same database. */
public record Transacting(JoiningSource database, Options options) implements Policy {
  /** An annotation on its way through an interceptor of the user's, which chooses the database. */
  private record Stated(Call call, Transactional annotation) {}

  /** Gives the annotation's elements to the interceptor that was bound for it. */
  public static Interceptor asStated(Interceptor bound, Transactional annotation) {
    if (bound instanceof Transacting plain) {
      return new Transacting(plain.database, plain.options.with(annotation));
    }
    return Options.DEFAULT.with(annotation).equals(Options.DEFAULT)
        ? bound
        : call ->
            Scope.current().with(new Stated(call, annotation)).run(() -> bound.intercept(call));
  }

  @Override
  public Kind kind() {
    return Kind.TRANSACTIONAL;
  }

  /** Returns the connection of the calling thread's transaction. */
  public Connection connection() throws SQLException {
    return current().connection();
  }

  /** Runs an action if the calling thread's transaction commits the work that is being done now. */
  public void afterCommit(Runnable action) {
    Transaction transaction = current();
    transaction.noteUse();
    transaction.provisionals().keep(new Object(), action::run);
  }

  private Transaction current() {
    Transaction transaction = database.transactionIn(Scope.current());
    if (transaction == null) {
      throw new IllegalStateException(
          "this thread is in no transaction: is the method decorated, and the object made by a DecoratorSet?");
    }
    return transaction;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Scope scope = Scope.current();
    Options asked = options;
    for (Stated stated : scope.all(Stated.class)) {
      asked = Frame.isSameCall(stated.call, call) ? asked.with(stated.annotation) : asked;
    }
    Transaction outer = database.transactionIn(scope);
    return outer == null || asked.propagation() == Propagation.REQUIRES_NEW
        ? begin(call, scope, asked)
        : join(outer, call, asked);
  }

  private static @Nullable Object join(Transaction outer, Call call, Options asked)
      throws Throwable {
    outer.noteUse();
    return Futures.endWith(
        call,
        () -> {
          requireIsolation(outer, call, asked);
          return call.proceed();
        },
        (result, failure) -> {
          if (failure != null) {
            outer.doom(failure);
            throw failure;
          }
          return result;
        });
  }

  private static void requireIsolation(Transaction outer, Call call, Options asked) {
    try {
      if (asked.isolation() != Isolation.DEFAULT && outer.alone(Session::level) < asked.level()) {
        throw new IllegalStateException(
            Types.describe(call.method())
                + " needs the isolation "
                + asked.isolation()
                + ", and its caller's transaction has less; raise the caller's, or use REQUIRES_NEW");
      }
    } catch (SQLException failure) {
      throw new UndeclaredSqlException("cannot join a transaction in ", call.method(), failure);
    }
  }

  private @Nullable Object begin(Call call, Scope scope, Options asked) throws Throwable {
    Transaction transaction = new Transaction(database, call, new Session(database, asked));
    scope.all(Attempt.class).forEach(attempt -> attempt.noteTransactionOf(call));
    List<Commits> records = asked.readOnly() ? List.of() : scope.all(Commits.class);
    records.forEach(Commits::noteBegun);
    return Futures.endWith(
        call,
        () -> scope.with(transaction).run(call::proceed),
        (result, failure) -> {
          Ending ending = transaction.end(scope);
          Throwable outcome = ending.decide(failure != null ? failure : obstacleIn(transaction));
          records.forEach(Commits::noteEnded);
          List<Provisional> waiting = transaction.provisionals().end();
          if (outcome != null) {
            waiting.forEach(Provisional::discard);
            throw failure != null ? failure : forCaller(call, outcome);
          }
          waiting.forEach(this::confirm);
          return result;
        });
  }

  private static @Nullable Throwable obstacleIn(Transaction transaction) {
    Throwable doom = transaction.doom();
    return doom == null
        ? null
        : new IllegalStateException("rolled back, because a nested call failed: " + doom, doom);
  }

  /**
   * Runs outside a caller's transaction, which may yet roll back. A failure is only logged, since
   * the work is stored.
   */
  private void confirm(Provisional provisional) {
    try {
      Scope.current()
          .without(entry -> entry instanceof Transaction other && other.belongsTo(database))
          .run(
              () -> {
                provisional.confirm();
                return null;
              });
    } catch (Throwable failure) {
      Transaction.log(Level.ERROR, "an action failed after its transaction had committed", failure);
    }
  }

  private static Throwable forCaller(Call call, Throwable failure) {
    Method method = call.method();
    if (!(failure instanceof SQLException checked)
        || Futures.isDeclaredBy(call)
        || Types.mayThrow(method, failure)) {
      return failure;
    }
    return checked instanceof UnknownOutcomeException unknown
        ? new UnknownOutcomeException.Unchecked(unknown)
        : new UndeclaredSqlException("cannot end the transaction of ", method, checked);
  }
}
