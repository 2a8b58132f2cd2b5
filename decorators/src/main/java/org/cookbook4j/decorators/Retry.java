package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Calls a method again when it fails, after a growing pause. {@link Retrying} has the rules. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfRetry.class)
public @interface Retry {
  /** The most calls to make, the first included. */
  int attempts() default 3;

  /** The first pause. */
  long delayMillis() default 100;

  /** What each pause is multiplied by to give the next. */
  double backoff() default 2;

  /** The longest pause. */
  long maxDelayMillis() default Long.MAX_VALUE;

  /** The failures that are worth another attempt, with their subclasses. */
  Class<? extends Throwable>[] on() default Exception.class;
}
