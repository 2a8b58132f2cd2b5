package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.Serializable;
import java.time.Duration;
import java.time.InstantSource;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cookbook4j.common.HitCount;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.common.Timers;
import org.jspecify.annotations.Nullable;

/**
 * A function that remembers its results.
 *
 * <pre>{@code
 * jshell> Memo<Integer, Long> fibonacci =
 *    ...>     Memo.recursive((self, n) -> n < 2 ? (long) n : self.apply(n - 1) + self.apply(n - 2));
 * jshell> fibonacci.apply(90)
 * 2880067194370816120
 * }</pre>
 *
 * <p>Keys are compared by {@code equals} and are not null; use a record for several arguments. A
 * null result is remembered, and a failure is not. Recursion uses the caller's stack.
 *
 * <p>Thread-safe. One thread computes a key while others that want it wait, and share its result or
 * its failure. An interrupt ends the wait with a {@link
 * java.util.concurrent.CancellationException}. Other keys are not held up. A key that needs its own
 * result throws an {@link IllegalStateException} that names the cycle, also when several threads
 * have entered it at different keys.
 */
public final class Memo<K, V extends @Nullable Object> implements Function<K, V> {
  private final BiFunction<? super Function<K, V>, ? super K, ? extends V> function;
  private final OptionalLong maximumSize;
  private final @Nullable Duration expiry;
  private final @Nullable InstantSource clock;

  /** Replaced as a whole, so that a computation that began before a reset cannot outlive it. */
  private volatile Store store;

  /**
   * What a memo has done since it was made or reset.
   *
   * @param hits the calls that were answered without running the function
   * @param misses the calls that ran it, failed ones included
   * @param size the results held now
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Statistics(long hits, long misses, long size) implements Serializable {}

  private Memo(
      BiFunction<? super Function<K, V>, ? super K, ? extends V> function,
      OptionalLong maximumSize,
      @Nullable Duration expiry,
      @Nullable InstantSource clock) {
    this.function = function;
    this.maximumSize = maximumSize;
    this.expiry = expiry;
    this.clock = clock;
    store = new Store();
  }

  /** Returns a memo of {@code function} that keeps every result. */
  public static <K, V extends @Nullable Object> Memo<K, V> of(
      Function<? super K, ? extends V> function) {
    requireNonNull(function, "function");
    return recursive((self, key) -> function.apply(key));
  }

  /** Returns a memo of a function that is handed the memo, to call in place of itself. */
  public static <K, V extends @Nullable Object> Memo<K, V> recursive(
      BiFunction<Function<K, V>, K, V> function) {
    return new Memo<>(requireNonNull(function, "function"), OptionalLong.empty(), null, null);
  }

  /**
   * Returns a new, empty memo that keeps at most {@code size} results, preferring those that were
   * used often and recently.
   *
   * @since 0.3.0
   */
  public Memo<K, V> withMaxSize(long size) {
    return new Memo<>(function, OptionalLong.of(requirePositive(size, "size")), expiry, clock);
  }

  /**
   * Does the same as {@link #withMaxSize}.
   *
   * @deprecated Use {@link #withMaxSize}, since every limit is named {@code withMax...}.
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public Memo<K, V> withMaximumSize(long size) {
    return withMaxSize(size);
  }

  /** Returns a new, empty memo that forgets each result this long after computing it. */
  public Memo<K, V> withExpiry(Duration expiry) {
    return new Memo<>(function, maximumSize, requirePositive(expiry, "expiry"), clock);
  }

  /**
   * Returns a new, empty memo that measures expiry by {@code clock}, not by the JVM's own timer.
   */
  public Memo<K, V> withClock(InstantSource clock) {
    return new Memo<>(function, maximumSize, expiry, requireNonNull(clock, "clock"));
  }

  @Override
  public V apply(K key) {
    requireNonNull(key, "key");
    Store current = store;
    Result<V> result = current.remembered(key);
    return (result != null ? result : current.computeOrAwait(key)).value;
  }

  /** Forgets the result for {@code key}, and that of a computation of it now under way. */
  public void forget(K key) {
    Store current = store;
    current.flights.abandon(requireNonNull(key, "key"));
    current.results.remove(key);
  }

  /** Forgets every result, and starts the statistics again. */
  public void reset() {
    store = new Store();
  }

  /** Returns the counts so far. */
  public Statistics statistics() {
    Store current = store;
    if (current.cache != null) {
      current.cache.cleanUp();
    }
    return new Statistics(current.hits.sum(), current.misses.sum(), current.results.size());
  }

  private record Result<V extends @Nullable Object>(V value) {}

  /** The function runs outside the cache, whose loaders may not call back into it. */
  private final class Store {
    /** Null if nothing is ever evicted, since a plain map then answers sooner. */
    final @Nullable Cache<K, Result<V>> cache;

    final ConcurrentMap<K, Result<V>> results;
    final SingleFlight<K, Result<V>> flights =
        new SingleFlight<>(key -> Messages.quote(key.toString()), 0);
    final HitCount hits = new HitCount();
    final LongAdder misses = new LongAdder();

    Store() {
      cache = maximumSize.isPresent() || expiry != null ? newCache() : null;
      results = cache != null ? cache.asMap() : new ConcurrentHashMap<>();
    }

    private Cache<K, Result<V>> newCache() {
      Caffeine<Object, Object> builder = Caffeine.newBuilder().executor(Runnable::run);
      if (maximumSize.isPresent()) {
        builder = builder.maximumSize(maximumSize.getAsLong());
      }
      if (expiry != null) {
        builder = builder.expireAfterWrite(expiry);
      }
      return builder.ticker(Timers.of(clock)::getAsLong).build();
    }

    @Nullable Result<V> remembered(K key) {
      Result<V> result = results.get(key);
      if (result != null) {
        hits.increment();
      }
      return result;
    }

    Result<V> computeOrAwait(K key) {
      try (SingleFlight<K, Result<V>>.Turn turn = flights.enter(key)) {
        Result<V> known = turn.shared() != null ? turn.shared() : results.get(key);
        if (known != null) {
          hits.increment();
          return known;
        }
        turn.throwSharedFailure();
        misses.increment();
        Result<V> result;
        try {
          result = new Result<>(function.apply(Memo.this, key));
        } catch (RuntimeException failure) {
          turn.failUnlessStopped(failure);
          throw failure;
        }
        results.compute(key, (same, held) -> turn.isCurrent() ? result : held);
        turn.share(result);
        return result;
      }
    }
  }
}
