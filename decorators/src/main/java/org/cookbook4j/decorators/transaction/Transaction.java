package org.cookbook4j.decorators.transaction;

import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Epoch;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.transaction.Provisionals.Provisional;
import org.jspecify.annotations.Nullable;

/** One transaction while its method runs. Threads may use it one after another. */
public final class Transaction {
  /** How far the transaction had come at some time. */
  record Mark(long uses, int provisionals, @Nullable Throwable doom, Session.Point point) {}

  /** A step that has the session to itself. */
  interface Step<T extends @Nullable Object, X extends Throwable> {
    T apply(Session session) throws X;
  }

  private final JoiningSource database;
  private final Call call;
  private final Session session;
  private final long epoch = Epoch.now();
  private final Provisionals provisionals = new Provisionals();
  private final AtomicLong uses = new AtomicLong();

  /** Not a monitor, with which a virtual thread that waits would block others before JDK 24. */
  private final ReentrantLock lock = new ReentrantLock();

  private final List<Execution> executions = new ArrayList<>(1);
  private int driverCalls;
  private volatile @Nullable Connection lent;
  private volatile @Nullable Throwable doom;
  private volatile boolean ended;

  Transaction(JoiningSource database, Call call, Session session) {
    this.database = database;
    this.call = call;
    this.session = session;
  }

  /** Returns the transactions of a scope that have not ended, innermost first. */
  public static List<Transaction> openIn(Scope scope) {
    List<Transaction> open = scope.all(Transaction.class);
    open.removeIf(transaction -> transaction.ended);
    return open;
  }

  /** Leaves out the transactions that wait for a newer one on the same database. */
  public static List<Transaction> activeAmong(List<Transaction> open) {
    Set<JoiningSource> seen = new HashSet<>();
    return open.size() < 2 ? open : open.stream().filter(each -> seen.add(each.database)).toList();
  }

  /** Returns a count that grows whenever something relies on this transaction. */
  public long uses() {
    return uses.get();
  }

  /** Returns the {@link Epoch} of its start. What it reads may be as old as that. */
  public long epoch() {
    return epoch;
  }

  /** Whether it may hold something that other transactions need: a lock, or the connection. */
  public boolean hasConnection() {
    return lent != null;
  }

  /** Returns what waits for its end. */
  public Provisionals provisionals() {
    return provisionals;
  }

  /** Returns what is kept under a key, if anything; the caller then relies on the transaction. */
  public @Nullable Provisional kept(Object key) {
    Provisional provisional = provisionals.get(key);
    if (provisional != null) {
      noteUse();
    }
    return provisional;
  }

  boolean belongsTo(JoiningSource source) {
    return database.equals(source);
  }

  /** Whether the transaction ends with that very call, so that no other code runs in it. */
  boolean endsWith(Call other) {
    return Frame.isSameCall(call, other);
  }

  /** Tells the session something, unless the transaction has ended. */
  void tell(Consumer<Session> note) {
    lock.lock();
    try {
      if (!ended) {
        note.accept(session);
      }
    } finally {
      lock.unlock();
    }
  }

  <T extends @Nullable Object, X extends Throwable> T alone(Step<T, X> step) throws X {
    lock.lock();
    try {
      return step.apply(session);
    } finally {
      lock.unlock();
    }
  }

  Connection connection() throws SQLException {
    noteUse();
    return alone(
        own -> {
          Connection known = lent;
          if (known == null) {
            known = Loan.of(realConnection(), this, Loan.Borrower.METHOD);
            lent = known;
          }
          return known;
        });
  }

  Connection connectionForLibrary() throws SQLException {
    connection();
    return Loan.of(realConnection(), this, Loan.Borrower.LIBRARY);
  }

  private Connection realConnection() throws SQLException {
    return alone(
        own -> {
          requireOpen();
          return own.open();
        });
  }

  void noteUse() {
    uses.incrementAndGet();
  }

  /** Comes before each call to the driver, and {@link #afterDriverCall} after it. */
  void beforeDriverCall(@Nullable Execution execution) throws SQLException {
    lock.lock();
    try {
      requireOpen();
      session.beforeWork();
      noteUse();
      driverCalls++;
      if (execution != null) {
        executions.add(execution);
      }
    } finally {
      lock.unlock();
    }
  }

  void afterDriverCall(@Nullable Execution execution) {
    lock.lock();
    try {
      driverCalls--;
      executions.remove(execution);
    } finally {
      lock.unlock();
    }
  }

  private void requireOpen() throws SQLException {
    if (ended) {
      throw new SQLException("the transaction of " + Types.describe(call.method()) + " has ended");
    }
  }

  synchronized void doom(Throwable failure) {
    if (doom == null) {
      doom = failure;
    }
  }

  /** Returns the failure of a nested call that keeps the transaction from committing. */
  @Nullable Throwable doom() {
    return doom;
  }

  Mark mark() {
    return new Mark(uses(), provisionals.count(), doom, alone(Session::point));
  }

  void release(Mark mark) {
    tell(own -> own.release(mark.point));
  }

  /** Takes back all that happened since a mark. */
  void undo(Mark mark) throws SQLException {
    lock.lock();
    try {
      requireOpen();
      session.rollBackTo(mark.point);
      provisionals.discardFrom(mark.provisionals);
      doom = mark.doom;
    } finally {
      lock.unlock();
    }
  }

  /** Lets no further call reach the driver, and hands over the session with what still runs. */
  Ending end(Scope around) {
    return alone(
        own -> {
          ended = true;
          return new Ending(call, around, own, List.copyOf(executions), driverCalls == 0);
        });
  }

  static void log(Level level, String message, Throwable failure) {
    System.getLogger("org.cookbook4j.decorators.Transactions").log(level, message, failure);
  }
}
