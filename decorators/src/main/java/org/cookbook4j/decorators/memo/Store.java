package org.cookbook4j.decorators.memo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.decorators.future.Futures;
import org.jspecify.annotations.Nullable;

/** Results by their keys. A plain result is held as it is, and any other in an {@link Entry}. */
public final class Store {
  /**
   * How many results are kept, and for how long.
   *
   * @param expiryNanos {@link #NEVER} if they do not expire
   * @param clock gives nanoseconds since any fixed time
   */
  public record Limits(int maxSize, long expiryNanos, LongSupplier clock) {
    /** The expiry of results that stay. */
    public static final long NEVER = Long.MAX_VALUE;
  }

  private record Written(Object key, Entry entry) {}

  private final Limits limits;
  private final SingleFlight<Object, Void> flights;
  private final Map<Object, Object> results;

  /** Lets a store of no fixed size drop expired results that nobody asks for again. */
  private final Deque<Written> oldestFirst = new ArrayDeque<>(0);

  Store(Limits limits, SingleFlight<Object, Void> flights) {
    this.limits = limits;
    this.flights = flights;
    results =
        limits.maxSize == Integer.MAX_VALUE
            ? new ConcurrentHashMap<>()
            : leastRecentlyUsed(limits.maxSize);
  }

  private static Map<Object, Object> leastRecentlyUsed(int maxSize) {
    return Collections.synchronizedMap(
        new LinkedHashMap<Object, Object>(16, 0.75f, true) {
          private static final long serialVersionUID = 1;

          @Override
          protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
            return this.size() > maxSize;
          }
        });
  }

  SingleFlight<Object, Void> flights() {
    return flights;
  }

  @Nullable Object get(Object key) {
    return results.get(key);
  }

  /** Drops a result, and lets the next caller compute it without waiting for a stale one. */
  void remove(Object key) {
    results.remove(key);
    flights.abandon(key);
  }

  int size() {
    return results.size();
  }

  Object holding(@Nullable Object result) {
    boolean plain =
        result != null && !(result instanceof Future) && limits.expiryNanos == Limits.NEVER;
    return plain ? requireNonNull(result) : new Entry(result, null);
  }

  Object holdingFuture(SharedFuture future) {
    return new Entry(null, future);
  }

  void put(Object key, Object held) {
    results.put(key, held);
    if (held instanceof Entry entry) {
      if (entry.future == null) {
        dropExpired(key, entry);
      } else {
        Futures.onEnd(
            entry.future.source(),
            (result, failure) -> {
              if (failure == null) {
                dropExpired(key, entry);
              } else {
                results.remove(key, entry);
              }
            });
      }
    }
  }

  private void dropExpired(Object key, Entry newest) {
    if (limits.expiryNanos != Limits.NEVER && limits.maxSize == Integer.MAX_VALUE) {
      synchronized (oldestFirst) {
        while (!oldestFirst.isEmpty() && oldestFirst.getFirst().entry.hasExpired()) {
          Written expired = oldestFirst.removeFirst();
          results.remove(expired.key, expired.entry);
        }
        oldestFirst.add(new Written(key, newest));
      }
    }
  }

  /** A result that is null, can expire, or can still turn out to be a failure. */
  final class Entry {
    private final @Nullable Object value;
    private final @Nullable SharedFuture future;
    private final boolean isPlain;
    private volatile long endedAt;
    private volatile boolean ended;

    private Entry(@Nullable Object value, @Nullable SharedFuture future) {
      this.value = value;
      this.future = future;
      isPlain = future == null && !(value instanceof Future);
      if (future == null) {
        startAging();
      } else {
        Futures.onEnd(future.source(), (result, failure) -> startAging());
      }
    }

    @Nullable Object answerOr(Object absent) {
      if (hasExpired() || (value instanceof Future<?> foreign && hasFailed(foreign))) {
        return absent;
      }
      return future == null ? value : future.shareOr(absent);
    }

    /** Returns the result if it is still good and no future, and otherwise null. */
    @Nullable Object plainAnswer() {
      return isPlain && !hasExpired() ? value : null;
    }

    private void startAging() {
      if (limits.expiryNanos != Limits.NEVER) {
        endedAt = limits.clock.getAsLong();
        ended = true;
      }
    }

    private boolean hasExpired() {
      return ended && limits.clock.getAsLong() - endedAt >= limits.expiryNanos;
    }
  }

  /** A future that cannot be followed is shared as it is, until it is seen to have failed. */
  private static boolean hasFailed(Future<?> future) {
    try {
      if (future.isDone()) {
        future.get();
      }
      return false;
    } catch (ExecutionException | CancellationException failure) {
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
