package org.cookbook4j.decorators;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Remembers a method's results, for each instance and each set of arguments.
 *
 * <pre>{@code
 * jshell> class Grid {
 *    ...>   @Memoize long paths(int w, int h) { return w * h == 0 ? 1 : paths(w - 1, h) + paths(w, h - 1); }
 *    ...> }
 * jshell> Decorators.create(Grid.class).paths(30, 30)
 * 118264581564861424
 * }</pre>
 *
 * <p>Arguments are compared with {@code equals}. Arrays are compared by content and copied, so the
 * caller may reuse one. Null is an argument and a result like any other, and a {@code void} method
 * runs once. A failure is not remembered. Results are shared, not copied. {@link Decorators#forget}
 * clears them.
 *
 * <p>Threads that ask for the same result wait for one of them to compute it; other arguments are
 * not held up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@DecoratedBy(StandardDecorators.OfMemoize.class)
public @interface Memoize {
  /** The most results to keep. The one that was used longest ago goes first. */
  int maxSize() default Integer.MAX_VALUE;
}
