package org.cookbook4j.common;

import static java.util.Objects.requireNonNull;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread compute each key while the others that want it wait. It keeps no results.
 *
 * <p>No lock is held during a computation, so one may ask for other keys. Threads whose keys need
 * each other get an error that names the cycle, and do not wait for ever.
 *
 * @param <K> the keys
 * @param <R> what a computation hands to the threads that waited for it
 */
public final class SingleFlight<K, R> {
  /** What a lock finder returns for a thread that waits for no lock. No thread has this id. */
  public static final long NOBODY = -1;

  /** Nothing tells a waiter that another thread has blocked on a lock, so it looks this often. */
  private static final long LONGEST_NAP_MILLIS = 128;

  private static final int MOST_NAMED_KEYS = 20;

  /** Each thread's innermost turn, in an array so that an idle thread pins no class loader. */
  private static final ThreadLocal<@Nullable Object[]> INNERMOST =
      ThreadLocal.withInitial(() -> new Object[1]);

  /** What each waiting thread waits for, by its id. A cycle may pass through several instances. */
  private static final Map<Long, Wait> WAITS = new ConcurrentHashMap<>();

  private record Wait(
      SingleFlight<?, ?>.@Nullable Turn innermost, SingleFlight<?, ?>.Turn wanted) {}

  private final Map<K, Turn> turns = new ConcurrentHashMap<>();
  private final Function<? super K, String> names;
  private final int reentries;

  /**
   * Starts with no computation.
   *
   * @param names shows a key in the error about a cycle
   * @param reentries how often a computation may ask for its own key before that is a cycle
   */
  public SingleFlight(Function<? super K, String> names, int reentries) {
    this.names = names;
    this.reentries = reentries;
  }

  /** Does what {@link #enter(Object, ToLongFunction)} does, and knows of no locks. */
  public Turn enter(K key) {
    return enter(key, thread -> NOBODY);
  }

  /**
   * Waits until another thread has shared a result or a failure for the key, or it is this thread's
   * turn to compute it.
   *
   * @param lockHolders gives the id of the thread whose lock a thread waits for; if the computation
   *     needs a lock that the caller holds, the caller gets a turn beside it
   * @throws IllegalStateException if the key depends on itself
   * @throws CancellationException if the wait is interrupted; the thread's flag stays set
   */
  public Turn enter(K key, ToLongFunction<Thread> lockHolders) {
    Turn mine = new Turn(key);
    try {
      Turn other;
      while ((other = turns.putIfAbsent(key, mine)) != null) {
        if (!other.ended && (isReentry(mine) || !await(mine.outer, other, lockHolders))) {
          break;
        }
        if ((other.shared != null || other.failure != null) && !other.abandoned) {
          mine.shared = other.shared;
          mine.failure = other.failure;
          break;
        }
        turns.remove(key, other); // Its owner may have had no stack left to do so.
      }
      mine.innermost[0] = mine;
      return mine;
    } catch (Throwable failure) {
      mine.ended = true;
      throw failure;
    }
  }

  /** Lets the next caller compute the key afresh, even if a computation is under way. */
  public void abandon(K key) {
    Turn turn = turns.remove(key);
    if (turn != null) {
      turn.abandoned = true;
    }
  }

  /** Tells whether the calling thread is computing the key. */
  public boolean isComputing(K key) {
    Turn turn = turns.get(key);
    return turn != null && !turn.ended && turn.owner.equals(Thread.currentThread());
  }

  private boolean isReentry(Turn mine) {
    int found = 0;
    for (SingleFlight<?, ?>.Turn turn = mine.outer; turn != null; turn = turn.outer) {
      if (turn.isFor(this, mine.key) && ++found > reentries) {
        SingleFlight<?, ?>.Turn nearest = mine.outer;
        while (!requireNonNull(nearest).isFor(this, mine.key)) {
          nearest = nearest.outer;
        }
        throw cycle(List.of(new Wait(mine.outer, nearest)));
      }
    }
    return found > 0;
  }

  /** Returns false if waiting would deadlock on a lock that this thread holds. */
  private static boolean await(
      SingleFlight<?, ?>.@Nullable Turn innermost,
      SingleFlight<?, ?>.Turn wanted,
      ToLongFunction<Thread> lockHolders) {
    Wait wait = new Wait(innermost, wanted);
    Long self = Thread.currentThread().getId();
    try {
      WAITS.put(self, wait);
      for (long nap = 1; !wanted.ended; nap = Math.min(2 * nap, LONGEST_NAP_MILLIS)) {
        // Asking about locks is slow, and most waits are over before the first nap is.
        if (wouldDeadlock(wait, self, nap == 1 ? thread -> NOBODY : lockHolders)) {
          return false;
        }
        wanted.nap(nap);
      }
      return true;
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      CancellationException cancelled =
          new CancellationException("interrupted while waiting for another thread's result");
      cancelled.initCause(interrupt);
      throw cancelled;
    } finally {
      WAITS.remove(self);
    }
  }

  /**
   * Follows who waits for whom. A round of keys alone is an error; one with a lock in it is not.
   */
  private static boolean wouldDeadlock(Wait own, long self, ToLongFunction<Thread> lockHolders) {
    List<Wait> round = new ArrayList<>();
    boolean onlyKeys = true;
    for (Wait wait = own; wait != null && !round.contains(wait); ) {
      round.add(wait);
      long next = wait.wanted.owner.getId();
      boolean byLock = next != self && !WAITS.containsKey(next);
      next = byLock ? lockHolders.applyAsLong(wait.wanted.owner) : next;
      onlyKeys &= !byLock;
      // The steps were seen one after another, so they form a round only if all still hold.
      if (next == self && round.stream().noneMatch(each -> each.wanted.ended)) {
        if (onlyKeys) {
          throw cycle(round);
        }
        return byLock;
      }
      wait = WAITS.get(next);
    }
    return false;
  }

  private static boolean isRequestToStop(Throwable failure) {
    return failure instanceof InterruptedException
        || failure instanceof CancellationException
        || failure.getClass() == InterruptedIOException.class;
  }

  /** Each wait's turn is in the stack of the thread that makes the next wait. */
  private static IllegalStateException cycle(List<Wait> round) {
    List<SingleFlight<?, ?>.Turn> path = new ArrayList<>();
    for (int i = 0; i < round.size(); i++) {
      int start = path.size();
      SingleFlight<?, ?>.Turn first = round.get(i).wanted;
      SingleFlight<?, ?>.Turn turn = round.get((i + 1) % round.size()).innermost;
      for (; turn != null && !turn.equals(first); turn = turn.outer) {
        path.add(turn);
      }
      path.add(first);
      Collections.reverse(path.subList(start, path.size()));
    }
    String first = path.get(0).name();
    String steps =
        path.stream()
            .limit(MOST_NAMED_KEYS)
            .map(turn -> turn.name())
            .collect(Collectors.joining(" -> "));
    return new IllegalStateException(
        "the result for "
            + first
            + " depends on itself, in the cycle "
            + steps
            + (path.size() > MOST_NAMED_KEYS ? " -> ... -> " : " -> ")
            + first);
  }

  /** One thread's go at one key. Closing it lets the waiting threads go on. */
  public final class Turn implements AutoCloseable {
    private final K key;
    private final Thread owner = Thread.currentThread();
    private final @Nullable Object[] innermost = INNERMOST.get();
    private final SingleFlight<?, ?>.@Nullable Turn outer = (SingleFlight<?, ?>.Turn) innermost[0];
    private volatile @Nullable R shared;
    private volatile @Nullable Exception failure;
    private volatile boolean ended;
    private volatile boolean abandoned;
    private volatile boolean awaited;

    private Turn(K key) {
      this.key = key;
    }

    /**
     * Returns the result of the thread that this one waited for, or null if this one must compute.
     */
    public @Nullable R shared() {
      return shared;
    }

    /** Hands a result to the waiting threads. Without one, the next of them gets a turn. */
    public void share(R result) {
      shared = result;
    }

    /**
     * Does what {@link #fail} does, unless this thread was asked to stop, as the others were not.
     */
    public void failUnlessStopped(Exception failure) {
      if (!owner.isInterrupted() && Causes.of(failure).noneMatch(SingleFlight::isRequestToStop)) {
        fail(failure);
      }
    }

    /** Hands a failure to the waiting threads, so that they do not each try in turn. */
    public void fail(Exception failure) {
      this.failure = failure;
    }

    /** Throws the failure of the thread that this one waited for, as it is, if there is one. */
    @SuppressWarnings("unchecked") // The waiter has called the same code as the thread that failed.
    public <X extends Exception> void throwSharedFailure() throws X {
      if (failure != null) {
        throw (X) failure;
      }
    }

    /** Tells whether this is the key's one computation, and not an abandoned or a second one. */
    public boolean isCurrent() {
      return equals(turns.get(key));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A call of equals would need stack.
    public void close() {
      // Plain writes come first, since they need no stack. They also end any inner turn that a
      // stack overflow left open.
      for (var turn = (SingleFlight<?, ?>.Turn) innermost[0];
          turn != null && turn != outer;
          turn = turn.outer) {
        turn.ended = true;
      }
      innermost[0] = outer;
      turns.remove(key, this);
      if (awaited) {
        synchronized (this) {
          notifyAll();
        }
      }
    }

    private boolean isFor(SingleFlight<?, ?> flights, Object otherKey) {
      return flights.equals(SingleFlight.this) && key.equals(otherKey);
    }

    private String name() {
      return names.apply(key);
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops, and looks for a deadlock in between.
    private synchronized void nap(long millis) throws InterruptedException {
      awaited = true;
      if (!ended) {
        wait(millis);
      }
    }
  }
}
