package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cookbook4j.decorators.builtin.Exhaustions;
import org.cookbook4j.decorators.builtin.Failures;
import org.cookbook4j.decorators.builtin.ResultCheck;
import org.cookbook4j.decorators.builtin.RetryLoop;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.run.LambdaCall;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that calls a method again when it fails, after a growing pause.
 *
 * <pre>{@code
 * jshell> var tries = new java.util.concurrent.atomic.AtomicInteger();
 * jshell> var patient = Retrying.ofAttempts(5).withSleeper(System.out::println);
 * jshell> Decorators.supplier(() -> 6 / (tries.incrementAndGet() / 3), patient).get()
 * PT0.1S
 * PT0.2S
 * 6
 * }</pre>
 *
 * <p>By default any {@code Exception} is retried, and the pause starts at 100 ms and doubles. The
 * last failure reaches the caller unchanged. An interrupt ends the attempts: the caller gets the
 * last failure, with the {@link InterruptedException} as a suppressed one, and the thread's
 * interrupt flag stays set.
 *
 * <p>A {@link CompletableFuture} that fails is retried too. No thread waits during its pauses.
 * Later attempts start in a daemon thread, without the caller's thread-local values, and cancelling
 * the returned future ends them.
 *
 * <p>When one retry covers several methods of an object, and they call each other, their attempts
 * do not multiply: once one method has used up its attempts, its callers make no more, unless a
 * fallback has answered for it. A call is not repeated once a transaction inside it has stored
 * work, or may have; the failure then says so in a suppressed exception. Instances are immutable
 * and thread-safe, and serializable if the functions that they were given are.
 */
@SuppressWarnings("serial") // As in the JDK's collections, it depends on what the caller gave.
public final class Retrying implements Interceptor, Serializable {
  private static final long serialVersionUID = 1;

  /** Waits between attempts. Tests replace it in order not to wait. */
  @FunctionalInterface
  public interface Sleeper {
    /** Waits for {@code pause}. */
    void sleep(Duration pause) throws InterruptedException;
  }

  /**
   * Hears of each failure that is to be retried, for a log or a metric.
   *
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Listener {
    /**
     * Called after an attempt, counted from 1, has been rolled back, and before the pause. If this
     * throws, there is no further attempt, and the failure reaches the caller with that exception
     * as a suppressed one.
     */
    void beforeRetry(Call call, int attempt, Throwable failure, Duration pause);
  }

  /**
   * Code to retry that has a result.
   *
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object, X extends Exception> {
    /** Makes one attempt. */
    T call() throws X;
  }

  /**
   * Code to retry that has no result.
   *
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Action<X extends Exception> {
    /** Makes one attempt. */
    void run() throws X;
  }

  private static final Method CALL = Work.class.getMethods()[0];

  /** The options, with times in nanoseconds. Only a copy that nobody else has yet is changed. */
  private static final class Options implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    long delay = Duration.ofMillis(100).toNanos();
    double backoff = 2;
    long maxDelay = Long.MAX_VALUE;
    double jitter;
    Class<?>[] on = {};
    Class<?>[] except = {};
    boolean evenAfterCommit;
    @Nullable Function<? super Throwable, Optional<Duration>> delayFrom;
    @Nullable Predicate<? super Throwable> failureTest;
    @Nullable Predicate<@Nullable Object> resultTest;
    @Nullable Sleeper sleeper;
    @Nullable Listener listener;

    Options copy() {
      try {
        return (Options) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final int attempts;
  private final Options options;

  /** Serves {@link #call}. Threads may race to make it, since any one of theirs will do. */
  private transient @Nullable RetryLoop forLambdas;

  private Retrying(int attempts, Options options) {
    this.attempts = attempts;
    this.options = options;
  }

  /** Returns an interceptor that makes at most {@code attempts} calls, including the first. */
  public static Retrying ofAttempts(int attempts) {
    return new Retrying(requirePositive(attempts, "attempts"), new Options());
  }

  /** Sets the first pause, which may be zero. */
  public Retrying withDelay(Duration delay) {
    return with(copy -> copy.delay = nanos(delay, "delay"));
  }

  /** Sets the factor, 1 or more, by which each pause is longer than the one before. */
  public Retrying withBackoff(double factor) {
    if (!(factor >= 1)) {
      throw new IllegalArgumentException("the backoff factor must be at least 1: " + factor);
    }
    return with(copy -> copy.backoff = factor);
  }

  /** Sets the longest pause. */
  public Retrying withMaxDelay(Duration maxDelay) {
    return with(copy -> copy.maxDelay = nanos(maxDelay, "maxDelay"));
  }

  /**
   * Shortens each pause by a random fraction of up to {@code share}, which is from 0 to 1, so that
   * many clients do not all retry at the same moment.
   */
  public Retrying withJitter(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the jitter must be from 0 to 1: " + share);
    }
    return with(copy -> copy.jitter = share);
  }

  /**
   * Takes the pause from the failure where {@code delay} finds one in it, as in a {@code
   * Retry-After} header. That pause is not shortened: if it is longer than the {@linkplain
   * #withMaxDelay longest}, there is no further attempt. An unwanted result comes as a {@link
   * RejectedResultException}.
   *
   * @since 0.3.0
   */
  public Retrying withDelayFrom(Function<? super Throwable, Optional<Duration>> delay) {
    return with(copy -> copy.delayFrom = requireNonNull(delay, "delay"));
  }

  /**
   * Retries only the failures that are of one of these types, or have such a cause at any depth.
   *
   * @since 0.3.0
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final Retrying on(Class<? extends Throwable>... types) {
    if (requireNonNull(types, "types").length == 0) {
      throw new IllegalArgumentException("types must name a failure to retry");
    }
    return with(copy -> copy.on = copyOf(types));
  }

  /**
   * Never retries the failures that are of one of these types, or have such a cause.
   *
   * @since 0.3.0
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public final Retrying except(Class<? extends Throwable>... types) {
    return with(copy -> copy.except = copyOf(types));
  }

  private static Class<?>[] copyOf(Class<?>[] types) {
    return List.of(requireNonNull(types, "types")).toArray(Class<?>[]::new);
  }

  /** Retries only the failures that pass {@code test}, such as a {@link TransientSql}. */
  public Retrying when(Predicate<? super Throwable> test) {
    return with(copy -> copy.failureTest = requireNonNull(test, "test"));
  }

  /**
   * Also retries the results that pass {@code test}; for a future, it tests the value. Such a
   * result counts as a failure: it is not committed or remembered, and after the last attempt the
   * caller gets a {@link RejectedResultException} that holds it.
   *
   * @param <T> the type of the results, which nothing checks before the first call
   * @since 0.2.0
   */
  @SuppressWarnings("unchecked") // An interceptor is not tied to one type of result.
  public <T extends @Nullable Object> Retrying whenResult(Predicate<T> test) {
    return with(
        copy -> copy.resultTest = (Predicate<@Nullable Object>) requireNonNull(test, "test"));
  }

  /**
   * Repeats also a call that has committed work, or may have. That is right only if doing the work
   * twice is harmless.
   *
   * @since 0.3.0
   */
  public Retrying evenAfterCommit() {
    return with(copy -> copy.evenAfterCommit = true);
  }

  /**
   * Tells {@code listener} of each retry.
   *
   * @since 0.3.0
   */
  public Retrying withListener(Listener listener) {
    return with(copy -> copy.listener = requireNonNull(listener, "listener"));
  }

  /** Lets {@code sleeper} do the waiting. For a future, it is called in a background thread. */
  public Retrying withSleeper(Sleeper sleeper) {
    return with(copy -> copy.sleeper = requireNonNull(sleeper, "sleeper"));
  }

  private Retrying with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new Retrying(attempts, copy);
  }

  private static long nanos(Duration duration, String name) {
    if (requireNonNull(duration, name).isNegative()) {
      throw new IllegalArgumentException(name + " must not be negative: " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }

  /**
   * Does {@code work} now, with these retries, and returns its result or throws its last failure.
   * This costs far less than decorating a lambda that is called only once.
   *
   * @since 0.3.0
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The result and the failure are those of the work.
  public <T extends @Nullable Object, X extends Exception> T call(Work<T, X> work) throws X {
    requireNonNull(work, "work");
    RetryLoop loop = forLambdas;
    if (loop == null) {
      loop = (RetryLoop) bind(CALL);
      forLambdas = loop;
    }
    try {
      return (T) loop.intercept(new LambdaCall(work, CALL, work::call));
    } catch (Error error) {
      throw error;
    } catch (Throwable failure) {
      throw (X) failure;
    }
  }

  /**
   * Does what {@link #call} does, for work that has no result.
   *
   * @since 0.3.0
   */
  public <X extends Exception> void run(Action<X> action) throws X {
    requireNonNull(action, "action");
    this.<Boolean, X>call(
        () -> {
          action.run();
          return true;
        });
  }

  @Override
  public Interceptor bind(Method method) {
    Futures.requireReplaceable(method);
    return new RetryLoop(
        new RetryLoop.Settings(
            attempts,
            this::pauseAfter,
            this::isWorthRetrying,
            options.evenAfterCommit,
            options.sleeper,
            options.listener),
        this,
        new Exhaustions(),
        options.resultTest == null ? null : new ResultCheck(options.resultTest));
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return bind(call.method()).intercept(call);
  }

  private Optional<Duration> pauseAfter(int attempt, Throwable failure) {
    Optional<Duration> asked =
        options.delayFrom == null ? Optional.empty() : options.delayFrom.apply(failure);
    if (asked.isPresent()) {
      return asked
          .map(pause -> pause.isNegative() ? Duration.ZERO : pause)
          .filter(pause -> TimeUnit.NANOSECONDS.convert(pause) <= options.maxDelay);
    }
    double grown = options.delay == 0 ? 0 : options.delay * Math.pow(options.backoff, attempt - 1);
    double share = 1 - options.jitter * ThreadLocalRandom.current().nextDouble();
    return Optional.of(
        Duration.ofNanos(Math.round(Math.min(grown, (double) options.maxDelay) * share)));
  }

  private boolean isWorthRetrying(Throwable failure) {
    if (options.resultTest != null && failure instanceof RejectedResultException) {
      return true;
    }
    if (Failures.isCausedBy(options.except, failure)) {
      return false;
    }
    Predicate<? super Throwable> test = options.failureTest;
    boolean named =
        options.on.length > 0
            ? Failures.isCausedBy(options.on, failure)
            : test != null || failure instanceof Exception;
    return named && (test == null || Failures.passes(failure, test));
  }

  @Override
  public String toString() {
    return "retrying(" + attempts + ")";
  }
}
