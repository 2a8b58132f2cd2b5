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
  /** The most calls to make, the first included. */
  int attempts() default 3;

  /** The pause after the first attempt. */
  long delayMillis() default 100;

  /** What each pause is multiplied by to give the next. */
  double backoff() default 2;

  /** The longest pause. */
  long maxDelayMillis() default Long.MAX_VALUE;

  /** The most by which a pause is shortened at random, as a share from 0 to 1. */
  double jitter() default 0;

  /** The failures that are worth another attempt, with their subclasses. */
  Class<? extends Throwable>[] on() default Exception.class;

  /**
   * Tests for results that are worth another attempt, as in {@link Retrying#whenResult}. Each needs
   * a constructor without parameters.
   */
  Class<? extends Predicate<?>>[] onResult() default {};
}
