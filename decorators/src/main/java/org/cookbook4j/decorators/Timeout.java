package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fails a call that takes too long. {@link TimeLimit} has the rules.
 *
 * @since 0.2.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfTimeout.class)
public @interface Timeout {
  /** The time allowed for a call, or for each attempt of a {@link Retry}. */
  long millis();
}
