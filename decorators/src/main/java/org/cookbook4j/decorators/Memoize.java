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
 * <p>Arguments are compared with {@code equals}, and arrays by content. Arrays, collections and
 * maps are copied at any depth, also inside records, so the caller may reuse them; an object of
 * another class must not change afterwards. Null is an argument and a result like any other, and a
 * {@code void} method runs once. Results are shared, not copied, so one that can be read only once,
 * such as a stream, an iterator or a reader, is refused. {@link Decorators#forget} clears them, and
 * a clone starts with none.
 *
 * <p>A failure is not remembered, nor is a future that fails. A result that used an open
 * transaction is seen only inside it until it commits, and is forgotten if it rolls back.
 *
 * <p>Threads that ask for the same result wait for one of them to compute it, unless they hold a
 * lock that it needs; other arguments are not held up. A result that depends on itself is an {@link
 * IllegalStateException} that names the cycle, also across threads.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@DecoratedBy(StandardDecorators.OfMemoize.class)
public @interface Memoize {
  /** The most results to keep. The one that was used longest ago goes first. */
  int maxSize() default Integer.MAX_VALUE;

  /** How long after its call a result is forgotten. */
  long expiryMillis() default Long.MAX_VALUE;
}
