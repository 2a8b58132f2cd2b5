package org.cookbook4j.decorators;

import java.lang.System.Logger.Level;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Logs how long each call took to the {@link System.Logger} that is named after the method's class.
 * {@link Interceptors#timed} sends the times elsewhere.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfTimed.class)
public @interface Timed {
  /** The level to log at. */
  Level value() default Level.INFO;
}
