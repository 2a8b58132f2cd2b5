package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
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
 * interrupt flag stays set. Instances are immutable and thread-safe.
 */
public final class Retrying implements Interceptor {
  /** Waits between attempts. Tests replace it in order not to wait. */
  @FunctionalInterface
  public interface Sleeper {
    /** Waits for {@code pause}. */
    void sleep(Duration pause) throws InterruptedException;
  }

  /** The pauses, in nanoseconds. */
  private record Pauses(long first, double backoff, long longest, double jitter) {
    Duration after(int attempt) {
      double full =
          first == 0 ? 0 : Math.min(first * Math.pow(backoff, attempt - 1), (double) longest);
      return Duration.ofNanos(
          Math.round(full * (1 - jitter * ThreadLocalRandom.current().nextDouble())));
    }
  }

  private final int attempts;
  private final Pauses pauses;
  private final Predicate<? super Throwable> worthRetrying;
  private final Sleeper sleeper;

  private Retrying(
      int attempts, Pauses pauses, Predicate<? super Throwable> worthRetrying, Sleeper sleeper) {
    this.attempts = attempts;
    this.pauses = pauses;
    this.worthRetrying = worthRetrying;
    this.sleeper = sleeper;
  }

  /** Makes at most {@code attempts} calls, the first included. */
  public static Retrying ofAttempts(int attempts) {
    return new Retrying(
        requirePositive(attempts, "attempts"),
        new Pauses(Duration.ofMillis(100).toNanos(), 2, Long.MAX_VALUE, 0),
        Exception.class::isInstance,
        pause -> TimeUnit.NANOSECONDS.sleep(pause.toNanos()));
  }

  /** Sets the first pause, which may be zero. */
  public Retrying withDelay(Duration delay) {
    return with(new Pauses(nanos(delay, "delay"), pauses.backoff, pauses.longest, pauses.jitter));
  }

  /** Sets what each pause is multiplied by to give the next: 1 or more. */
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

  /** Shortens each pause by a random share of up to {@code share}, so that clients spread out. */
  public Retrying withJitter(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the jitter must be from 0 to 1: " + share);
    }
    return with(new Pauses(pauses.first, pauses.backoff, pauses.longest, share));
  }

  /** Retries only the failures that pass {@code test}. */
  public Retrying when(Predicate<? super Throwable> test) {
    return new Retrying(attempts, pauses, requireNonNull(test, "test"), sleeper);
  }

  /** Waits with {@code sleeper}. */
  public Retrying withSleeper(Sleeper sleeper) {
    return new Retrying(attempts, pauses, worthRetrying, requireNonNull(sleeper, "sleeper"));
  }

  private Retrying with(Pauses changed) {
    return new Retrying(attempts, changed, worthRetrying, sleeper);
  }

  private static long nanos(Duration duration, String name) {
    if (requireNonNull(duration, name).isNegative()) {
      throw new IllegalArgumentException(name + " must not be negative: " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    for (int attempt = 1; ; attempt++) {
      try {
        return call.proceed();
      } catch (Throwable failure) {
        if (attempt == attempts
            || failure instanceof InterruptedException
            || !worthRetrying.test(failure)
            || !pause(attempt, failure)) {
          throw failure;
        }
      }
    }
  }

  /** Returns false if the thread was interrupted. */
  private boolean pause(int attempt, Throwable failure) {
    try {
      // A pause of zero would not notice the flag.
      if (Thread.interrupted()) {
        throw new InterruptedException("interrupted before attempt " + (attempt + 1));
      }
      sleeper.sleep(pauses.after(attempt));
      return true;
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      failure.addSuppressed(interrupt);
      return false;
    }
  }

  @Override
  public String toString() {
    return "retrying(" + attempts + ")";
  }
}
