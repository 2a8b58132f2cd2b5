package org.cookbook4j.decorators.transaction;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/** One transaction, with what depends on how it ends. Threads may use it one after another. */
public final class Transaction {
  /** Something that holds only if the transaction commits. */
  public interface Provisional {
    /** Called after the commit. */
    void confirm();

    /** Called when the work that it came from is rolled back. */
    void discard();
  }

  /** How far the transaction had come at some time. */
  record Mark(long uses, int provisionals, @Nullable Throwable doom, Session.Point point) {}

  private final Transacting owner;
  private final Call call;
  private final Session session;
  private final Map<Object, Provisional> provisionals = new HashMap<>();
  private final List<Object> provisionalKeys = new ArrayList<>();
  private final IdentityHashMap<Savepoint, Integer> provisionalsAtSavepoint =
      new IdentityHashMap<>();
  private @Nullable Connection lent;
  private @Nullable Throwable doom;
  private long uses;
  private int running;
  private volatile boolean ended;

  Transaction(Transacting owner, Call call, Session session) {
    this.owner = owner;
    this.call = call;
    this.session = session;
  }

  /** Returns the transactions of a scope that have not ended, innermost first. */
  public static List<Transaction> openIn(Scope scope) {
    List<Transaction> open = scope.all(Transaction.class);
    open.removeIf(transaction -> transaction.ended);
    return open;
  }

  /** Returns a count that grows whenever something relies on this transaction. */
  public synchronized long uses() {
    return uses;
  }

  /** Keeps something until the transaction ends, under a key. */
  public synchronized void keep(Object key, Provisional provisional) {
    if (!ended) {
      provisionals.put(key, provisional);
      provisionalKeys.add(key);
    }
  }

  /** Returns what is kept under a key, if anything; the caller then relies on the transaction. */
  public synchronized @Nullable Provisional kept(Object key) {
    Provisional provisional = provisionals.get(key);
    uses += provisional == null ? 0 : 1;
    return provisional;
  }

  boolean belongsTo(Transacting transacting) {
    return owner.equals(transacting);
  }

  /** Whether the transaction ends with that very call, so that no other code runs in it. */
  boolean endsWith(Call other) {
    return Frame.isSameCall(call, other);
  }

  synchronized Connection connection() throws SQLException {
    uses++;
    if (lent == null) {
      lent = Loan.of(session.open(), this);
    }
    return lent;
  }

  synchronized void noteUse() {
    uses++;
  }

  /** Comes before each call to the driver, and {@link #afterDriverCall} after it. */
  synchronized void beforeDriverCall() throws SQLException {
    if (ended) {
      throw new SQLException("the transaction of " + Types.describe(call.method()) + " has ended");
    }
    session.beforeWork();
    uses++;
    running++;
  }

  synchronized void afterDriverCall() {
    running--;
  }

  synchronized void noteUnwatchedAccess() {
    session.noteUnwatchedAccess();
  }

  synchronized void noteSavepoint(Savepoint savepoint) {
    provisionalsAtSavepoint.put(savepoint, provisionalKeys.size());
  }

  synchronized void noteRollbackTo(Savepoint savepoint) {
    discardFrom(provisionalsAtSavepoint.getOrDefault(savepoint, 0));
  }

  synchronized void doom(Throwable failure) {
    if (doom == null) {
      doom = failure;
    }
  }

  synchronized Mark mark() {
    return new Mark(uses, provisionalKeys.size(), doom, session.point());
  }

  synchronized void release(Mark mark) {
    if (!ended) {
      session.release(mark.point);
    }
  }

  /** Takes back all that happened since a mark. */
  synchronized void undo(Mark mark) throws SQLException {
    if (ended) {
      throw new SQLException("the transaction has ended");
    }
    session.rollBackTo(mark.point);
    discardFrom(mark.provisionals);
    doom = mark.doom;
  }

  /** Commits and closes; or rolls back, closes and throws. */
  synchronized void commit() throws SQLException {
    try {
      if (doom != null) {
        throw new IllegalStateException("rolled back, because a nested call failed: " + doom, doom);
      }
      session.commit();
    } catch (Throwable failure) {
      rollBack(failure);
      throw failure;
    }
    ended = true;
    provisionals.values().forEach(Provisional::confirm);
    session.closeAfterCommit(running == 0);
  }

  /** Rolls back and closes. What goes wrong on the way is added to {@code failure}. */
  synchronized void rollBack(Throwable failure) {
    ended = true;
    discardFrom(0);
    session.rollBackAndClose(failure, running == 0);
  }

  /** Whether a commit failed in a way that leaves its outcome unknown. */
  synchronized boolean mayHaveCommitted() {
    return session.mayHaveCommitted();
  }

  private void discardFrom(int count) {
    while (provisionalKeys.size() > count) {
      Provisional provisional =
          provisionals.remove(provisionalKeys.remove(provisionalKeys.size() - 1));
      if (provisional != null) {
        provisional.discard();
      }
    }
  }
}
