package org.cookbook4j.decorators;

import java.lang.System.Logger.Level;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Logs each call and its result or failure to the {@link System.Logger} that is named after the
 * method's class. See {@link Interceptors#logged}, and {@link Secret} for what must stay out of the
 * log.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@DecoratedBy(StandardDecorators.OfLogged.class)
public @interface Logged {
  /** The level to log at. */
  Level value() default Level.INFO;
}
