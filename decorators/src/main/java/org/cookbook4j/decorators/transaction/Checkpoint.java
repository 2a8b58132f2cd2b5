package org.cookbook4j.decorators.transaction;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Scope;

/** The state of the open transactions before work that may be retried or replaced if it fails. */
public final class Checkpoint {
  /**
   * Serves every call that is in no transaction. All threads share it, so it must not be locked.
   */
  private static final Checkpoint IDLE = new Checkpoint();

  private final Map<Transaction, Transaction.Mark> marks = new LinkedHashMap<>();

  /** Transactions that the work used, and that have since gone on without it. */
  private final List<Transaction> outOfReach = new ArrayList<>();

  private Checkpoint() {}

  /** Marks the transactions that are open in a scope. It asks nothing of their databases yet. */
  public static Checkpoint of(Scope scope) {
    List<Transaction> open = scope.isEmpty() ? List.of() : Transaction.openIn(scope);
    if (open.isEmpty()) {
      return IDLE;
    }
    Checkpoint checkpoint = new Checkpoint();
    open.forEach(transaction -> checkpoint.marks.put(transaction, transaction.mark()));
    return checkpoint;
  }

  /** Returns a scope without the transactions that other code may use while this call goes on. */
  public static Scope forAnotherThread(Call call, Scope scope) {
    return scope.without(entry -> entry instanceof Transaction open && !open.endsWith(call));
  }

  /** Lets go of the callers' transactions, because the call has returned a future to them. */
  public void leaveCallers(Call call) {
    if (!equals(IDLE)) {
      releaseCallersOf(call);
    }
  }

  private synchronized void releaseCallersOf(Call call) {
    for (Transaction transaction : List.copyOf(marks.keySet())) {
      if (!transaction.endsWith(call)) {
        Transaction.Mark mark = requireNonNull(marks.remove(transaction));
        transaction.release(mark);
        if (transaction.uses() != mark.uses()) {
          outOfReach.add(transaction);
        }
      }
    }
  }

  /** Keeps the work. */
  public void release() {
    if (!equals(IDLE)) {
      synchronized (this) {
        marks.forEach(Transaction::release);
        marks.clear();
      }
    }
  }

  /**
   * Takes the failed work back. If that cannot be done, this returns false, adds the reason to the
   * failure, and sees to it that the work is not committed.
   */
  public boolean undo(Call call, Throwable failure) {
    return equals(IDLE) || rollBack(call, failure);
  }

  private synchronized boolean rollBack(Call call, Throwable failure) {
    try {
      if (!outOfReach.isEmpty()) {
        throw new SQLException("it returned a future inside the transaction of a caller");
      }
      for (Map.Entry<Transaction, Transaction.Mark> entry : marks.entrySet()) {
        entry.getKey().undo(entry.getValue());
      }
      return true;
    } catch (SQLException obstacle) {
      failure.addSuppressed(
          new IllegalStateException(
              "no retry or fallback for "
                  + Types.describe(call.method())
                  + ", since its work cannot be rolled back alone: "
                  + obstacle.getMessage(),
              obstacle));
      Stream.concat(outOfReach.stream(), marks.keySet().stream())
          .forEach(transaction -> transaction.doom(failure));
      return false;
    } finally {
      release();
    }
  }
}
