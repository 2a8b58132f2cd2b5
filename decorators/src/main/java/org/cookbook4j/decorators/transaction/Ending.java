package org.cookbook4j.decorators.transaction;

import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.List;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.CallTimeoutException;
import org.cookbook4j.decorators.UnknownOutcomeException;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Alarm;
import org.cookbook4j.decorators.run.Commits;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Commits or rolls back, closes the connection, and tells the callers what was stored.
 *
 * @param around the scope in which the transaction began
 * @param running the statements that other threads have not finished
 * @param idle whether no thread is in the driver
 */
record Ending(Call call, Scope around, Session session, List<Execution> running, boolean idle) {
  private interface Step {
    void run() throws SQLException;
  }

  /**
   * Commits if there is no {@code failure}, and returns the call's failure, or null if all is
   * stored. An interrupt has to wait, since it would leave a virtual thread without the answer.
   */
  @Nullable Throwable decide(@Nullable Throwable failure) {
    Alarm alarm = Alarm.ofThisThread(around);
    if (alarm != null) {
      alarm.holdOff(() -> {});
    }
    boolean interrupted = Thread.interrupted();
    try {
      Throwable outcome = failure == null ? commit() : rollBackWork(failure);
      running.forEach(Execution::end);
      close(outcome);
      return outcome;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (alarm != null) {
        alarm.letGo();
      }
    }
  }

  private @Nullable Throwable commit() {
    if (!session.isOpen()) {
      return null;
    }
    boolean stores;
    try {
      if (Alarm.isTimeUpIn(around)) {
        throw new CallTimeoutException(
            "a caller's time was up before " + name() + " could commit", null);
      }
      session.integrity().requireWhole();
      if (session.isReadOnly()) {
        session.integrity().requireNoWrites();
      }
      stores = stores();
    } catch (Throwable obstacle) {
      return rollBackWork(obstacle);
    }
    try {
      session.commit();
    } catch (Throwable refusal) {
      return afterFailedCommit(refusal, stores);
    }
    if (stores) {
      noteStored();
    }
    return null;
  }

  /** It can cost a question, which is worth it only if a caller's policy depends on the answer. */
  private boolean stores() throws SQLException {
    boolean callerAsks = !around.all(Commits.class).stream().allMatch(each -> each.isAt(call));
    return !session.isReadOnly() && (!callerAsks || session.integrity().hasWritten());
  }

  /** A refusal is certain only if it came from a database that still answers, or says so itself. */
  private Throwable afterFailedCommit(Throwable refusal, boolean stores) {
    boolean answers = attempt(session::rollBack, refusal);
    boolean certain =
        SqlStates.isRollback(refusal)
            || (answers && !(refusal instanceof SQLException sql && SqlStates.losesTheAnswer(sql)));
    if (certain || !stores) {
      return refusal;
    }
    noteStored();
    return new UnknownOutcomeException(
        "it is not known whether " + name() + " has committed: " + refusal.getMessage(), refusal);
  }

  private Throwable rollBackWork(Throwable cause) {
    if (session.isOpen()) {
      running.forEach(execution -> execution.cancel(() -> {}));
      attempt(() -> reportEarlyEnd(cause), cause);
      attempt(session::rollBack, cause);
    }
    return cause;
  }

  private void reportEarlyEnd(Throwable cause) {
    if (session.integrity().endedEarly()) {
      noteStored();
      cause.addSuppressed(
          new SQLException(
              "part of the work of "
                  + name()
                  + " may be stored: a statement, such as a change of schema, ended its transaction"));
    }
  }

  /** Returns whether a step worked. If not, its failure goes along with the cause. */
  private static boolean attempt(Step step, Throwable cause) {
    try {
      step.run();
      return true;
    } catch (Throwable failure) {
      addTo(cause, failure);
      return false;
    }
  }

  private void close(@Nullable Throwable outcome) {
    try {
      session.close(idle);
    } catch (Throwable failure) {
      if (outcome == null) { // The work is stored, so the call has succeeded.
        Transaction.log(Level.WARNING, "cannot close a connection after its commit", failure);
      } else {
        addTo(outcome, failure);
      }
    }
  }

  private void noteStored() {
    around.all(Commits.class).forEach(commits -> commits.noteStored(call));
  }

  private String name() {
    return Types.describe(call.method());
  }

  private static void addTo(Throwable cause, Throwable failure) {
    if (!failure.equals(cause)) {
      cause.addSuppressed(failure);
    }
  }
}
