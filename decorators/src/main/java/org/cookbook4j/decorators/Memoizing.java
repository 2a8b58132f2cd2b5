package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.TimeUnit;
import org.cookbook4j.common.Timers;
import org.cookbook4j.decorators.builtin.Binding;
import org.cookbook4j.decorators.memo.Memoizer;
import org.cookbook4j.decorators.memo.Store;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that remembers results as {@link Memoize} does, separately for each method of each
 * object.
 *
 * <pre>{@code
 * jshell> var hourly = Memoizing.standard().withExpiry(java.time.Duration.ofHours(1));
 * jshell> var token = Decorators.supplier(UUID::randomUUID, hourly);
 * jshell> token.get().equals(token.get())
 * true
 * }</pre>
 *
 * <p>The options are immutable and thread-safe. The results belong to the decorated objects, and
 * are not serialized with the options.
 *
 * @since 0.2.0
 */
public final class Memoizing implements Interceptor, Serializable {
  private static final long serialVersionUID = 1;
  private static final Memoizing STANDARD =
      new Memoizing(Integer.MAX_VALUE, Store.Limits.NEVER, null);

  /**
   * What a memoized method has done, from {@link Decorators#statistics}.
   *
   * @param hits the calls that got a result without running the method
   * @param misses the calls that ran it, failed ones included
   * @param size the results held now, which may include expired ones
   * @since 0.3.0
   */
  @DefaultSerializer(JavaSerializer.class)
  public record Statistics(long hits, long misses, long size) implements Serializable {}

  private final int maxSize;
  private final long expiryNanos;

  @SuppressWarnings("serial") // The JDK's clocks are serializable.
  private final @Nullable InstantSource clock;

  /** Serves an interceptor of the user's that calls this one without binding it. */
  private transient @Nullable Binding unbound;

  private Memoizing(int maxSize, long expiryNanos, @Nullable InstantSource clock) {
    this.maxSize = maxSize;
    this.expiryNanos = expiryNanos;
    this.clock = clock;
  }

  /** Returns an interceptor that keeps every result for as long as its object lives. */
  public static Memoizing standard() {
    return STANDARD;
  }

  /** Keeps the {@code maxSize} results that were used last. */
  public Memoizing withMaxSize(int maxSize) {
    return new Memoizing(requirePositive(maxSize, "maxSize"), expiryNanos, clock);
  }

  /** Forgets each result this long after its call ended. Using a result does not renew it. */
  public Memoizing withExpiry(Duration expiry) {
    return new Memoizing(
        maxSize, TimeUnit.NANOSECONDS.convert(requirePositive(expiry, "expiry")), clock);
  }

  /** Measures expiry by {@code clock}, and not by the JVM's own timer. */
  public Memoizing withClock(InstantSource clock) {
    return new Memoizing(maxSize, expiryNanos, requireNonNull(clock, "clock"));
  }

  @Override
  public Interceptor bind(Method method) {
    return new Memoizer(method, new Store.Limits(maxSize, expiryNanos, Timers.of(clock)));
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return unbound().intercept(call);
  }

  private synchronized Binding unbound() {
    if (unbound == null) {
      unbound = new Binding(toString(), this::bind);
    }
    return unbound;
  }

  @Override
  public String toString() {
    return "memoized";
  }
}
