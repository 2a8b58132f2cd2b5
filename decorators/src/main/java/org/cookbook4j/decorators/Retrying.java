package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.cookbook4j.decorators.builtin.ResultCheck;
import org.cookbook4j.decorators.builtin.RetryLoop;
import org.cookbook4j.decorators.future.Futures;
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
 * fallback has answered for it. A call is not repeated once its transaction has committed, or may
 * have. Instances are immutable and thread-safe, and serializable if the functions that they were
 * given are.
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

  /** The pauses, in nanoseconds. */
  private static final class Pauses implements Serializable {
    private static final long serialVersionUID = 1;

    final long first;
    final double backoff;
    final long longest;
    final double jitter;

    Pauses(long first, double backoff, long longest, double jitter) {
      this.first = first;
      this.backoff = backoff;
      this.longest = longest;
      this.jitter = jitter;
    }

    Duration after(int attempt) {
      double full =
          first == 0 ? 0 : Math.min(first * Math.pow(backoff, attempt - 1), (double) longest);
      return Duration.ofNanos(
          Math.round(full * (1 - jitter * ThreadLocalRandom.current().nextDouble())));
    }
  }

  private final int attempts;
  private final Pauses pauses;
  private final @Nullable Predicate<? super Throwable> failureTest;
  private final @Nullable Predicate<@Nullable Object> resultTest;
  private final @Nullable Sleeper sleeper;

  private Retrying(
      int attempts,
      Pauses pauses,
      @Nullable Predicate<? super Throwable> failureTest,
      @Nullable Predicate<@Nullable Object> resultTest,
      @Nullable Sleeper sleeper) {
    this.attempts = attempts;
    this.pauses = pauses;
    this.failureTest = failureTest;
    this.resultTest = resultTest;
    this.sleeper = sleeper;
  }

  /** Returns an interceptor that makes at most {@code attempts} calls, including the first. */
  public static Retrying ofAttempts(int attempts) {
    return new Retrying(
        requirePositive(attempts, "attempts"),
        new Pauses(Duration.ofMillis(100).toNanos(), 2, Long.MAX_VALUE, 0),
        null,
        null,
        null);
  }

  /** Sets the first pause, which may be zero. */
  public Retrying withDelay(Duration delay) {
    return with(new Pauses(nanos(delay, "delay"), pauses.backoff, pauses.longest, pauses.jitter));
  }

  /** Sets the factor, 1 or more, by which each pause is longer than the one before. */
  public Retrying withBackoff(double factor) {
    if (!(factor >= 1)) {
      throw new IllegalArgumentException("the backoff factor must be at least 1: " + factor);
    }
    return with(new Pauses(pauses.first, factor, pauses.longest, pauses.jitter));
  }

  /** Sets the longest pause. */
  public Retrying withMaxDelay(Duration maxDelay) {
    return with(
        new Pauses(pauses.first, pauses.backoff, nanos(maxDelay, "maxDelay"), pauses.jitter));
  }

  /**
   * Shortens each pause by a random fraction of up to {@code share}, which is from 0 to 1, so that
   * many clients do not all retry at the same moment.
   */
  public Retrying withJitter(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the jitter must be from 0 to 1: " + share);
    }
    return with(new Pauses(pauses.first, pauses.backoff, pauses.longest, share));
  }

  /** Retries only the failures that pass {@code test}. */
  public Retrying when(Predicate<? super Throwable> test) {
    return new Retrying(attempts, pauses, requireNonNull(test, "test"), resultTest, sleeper);
  }

  /**
   * Also retries the results that pass {@code test}; for a future, it tests the value. Such a
   * result counts as a failure: it is not committed or remembered, and after the last attempt the
   * caller gets a {@link RejectedResultException} that holds it.
   *
   * @param <T> the type of the results, which nothing checks before the first call
   */
  @SuppressWarnings("unchecked") // An interceptor is not tied to one type of result.
  public <T extends @Nullable Object> Retrying whenResult(Predicate<T> test) {
    return new Retrying(
        attempts,
        pauses,
        failureTest,
        (Predicate<@Nullable Object>) requireNonNull(test, "test"),
        sleeper);
  }

  /** Lets {@code sleeper} do the waiting. For a future, it is called in a background thread. */
  public Retrying withSleeper(Sleeper sleeper) {
    return new Retrying(
        attempts, pauses, failureTest, resultTest, requireNonNull(sleeper, "sleeper"));
  }

  private Retrying with(Pauses changed) {
    return new Retrying(attempts, changed, failureTest, resultTest, sleeper);
  }

  private static long nanos(Duration duration, String name) {
    if (requireNonNull(duration, name).isNegative()) {
      throw new IllegalArgumentException(name + " must not be negative: " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }

  @Override
  public Interceptor bind(Method method) {
    Futures.requireReplaceable(method);
    return new RetryLoop(
        new RetryLoop.Settings(attempts, pauses::after, this::isWorthRetrying, sleeper),
        this,
        resultTest == null ? null : new ResultCheck(resultTest));
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return bind(call.method()).intercept(call);
  }

  private boolean isWorthRetrying(Throwable failure) {
    if (resultTest != null && failure instanceof RejectedResultException) {
      return true;
    }
    return failureTest == null ? failure instanceof Exception : failureTest.test(failure);
  }

  @Override
  public String toString() {
    return "retrying(" + attempts + ")";
  }
}
