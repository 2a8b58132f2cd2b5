package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets another method of the object answer when this one fails. {@link FallingBack} has the rules.
 *
 * <pre>{@code
 * jshell> class Rates {
 *    ...>   @Fallback("stored") double rate(String code) throws IOException { throw new IOException(); }
 *    ...>   private double stored(String code) { return 1.1; }
 *    ...> }
 * jshell> Decorators.create(Rates.class).rate("USD")
 * 1.1
 * }</pre>
 *
 * <p>The other method may be private or static. It takes this method's arguments or none, and may
 * take the failure after them. Among overloads, the one with the nearest type of failure runs; a
 * failure that none takes reaches the caller. If this method returns a future, the other may return
 * a future or the value itself.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Fallback {
  /** The name of the other method. */
  String value();

  /** The failures to answer, with their subclasses. */
  Class<? extends Throwable>[] on() default Exception.class;
}
