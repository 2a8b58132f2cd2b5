package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Calls a method again when it fails, after a growing pause. {@link Retrying} has the rules. A
 * predicate, function or listener that is named here needs a constructor without parameters.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfRetry.class)
public @interface Retry {
  /** The largest number of calls to make, including the first. */
  int attempts() default 3;

  /** The pause after the first attempt. */
  long delayMillis() default 100;

  /** The factor by which each pause is longer than the one before. */
  double backoff() default 2;

  /** The longest pause. By default there is none. */
  long maxDelayMillis() default Long.MAX_VALUE;

  /**
   * The largest fraction, from 0 to 1, by which each pause is shortened at random.
   *
   * @since 0.2.0
   */
  double jitter() default 0;

  /** The exceptions to retry, including their subclasses, also when they are only the cause. */
  Class<? extends Throwable>[] on() default Exception.class;

  /**
   * The exceptions never to retry, also when they are only the cause.
   *
   * @since 0.3.0
   */
  Class<? extends Throwable>[] except() default {};

  /**
   * The predicates, such as {@link TransientSql}, of which a failure must also pass one, if any are
   * given.
   *
   * @since 0.3.0
   */
  Class<? extends Predicate<? super Throwable>>[] when() default {};

  /**
   * The predicates that pick the results to retry, as in {@link Retrying#whenResult}.
   *
   * @since 0.2.0
   */
  Class<? extends Predicate<?>>[] onResult() default {};

  /**
   * The functions that find the pause in a failure, as in {@link Retrying#withDelayFrom}. The first
   * answer counts.
   *
   * @since 0.3.0
   */
  Class<? extends Function<? super Throwable, Optional<Duration>>>[] delayFrom() default {};

  /**
   * The listeners that hear of each retry.
   *
   * @since 0.3.0
   */
  Class<? extends Retrying.Listener>[] listener() default {};

  /**
   * Whether to repeat also a call that has committed work, as in {@link Retrying#evenAfterCommit}.
   *
   * @since 0.3.0
   */
  boolean evenAfterCommit() default false;
}
