package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/** Calls a method again when it fails, after a growing pause. {@link Retrying} has the rules. */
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

  /** The longest pause. */
  long maxDelayMillis() default Long.MAX_VALUE;

  /** The largest fraction, from 0 to 1, by which each pause is shortened at random. */
  double jitter() default 0;

  /** The exceptions to retry, including their subclasses. */
  Class<? extends Throwable>[] on() default Exception.class;

  /**
   * The predicates that pick the results to retry, as in {@link Retrying#whenResult}. Each needs a
   * constructor without parameters.
   */
  Class<? extends Predicate<?>>[] onResult() default {};
}
