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
 * <p>The fallback method may be private or static. It takes either the same arguments as the
 * annotated method or none, and may take the exception as a last parameter. If it is overloaded,
 * the overload with the most specific type of exception runs, and an exception that no overload
 * takes reaches the caller. If the annotated method returns a future, the fallback may return a
 * future or the value itself.
 *
 * @since 0.2.0
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Fallback {
  /** The name of the fallback method. */
  String value();

  /** The exceptions for which the fallback answers, including their subclasses. */
  Class<? extends Throwable>[] on() default Exception.class;

  /**
   * Whether to answer also for a call that has committed work, as in {@link
   * FallingBack#evenAfterCommit}.
   *
   * @since 0.3.0
   */
  boolean evenAfterCommit() default false;
}
