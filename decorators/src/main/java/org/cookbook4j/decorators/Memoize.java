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
 * <p>When several threads ask for the same result, one computes it, and the others wait and share
 * its result or its failure. A failure that came from that thread's own interrupt, time limit or
 * transaction is not shared. An interrupt ends a wait, with an {@link InterruptedException} if the
 * method declares one, and otherwise with a {@link java.util.concurrent.CancellationException} and
 * the flag still set.
 *
 * <p>A thread that holds a lock which the computation needs does not wait, but computes the result
 * too. Where the JVM cannot tell, because the thread is in a transaction or the lock's holder is
 * not known, it does so after waiting for a second. Calls with other arguments are not held up. If
 * a result depends on itself, in one thread or across several, an {@link IllegalStateException}
 * names the cycle.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@DecoratedBy(StandardDecorators.OfMemoize.class)
public @interface Memoize {
  /** The largest number of results to keep. The least recently used one is dropped first. */
  int maxSize() default Integer.MAX_VALUE;

  /**
   * How long a result is kept after its call has ended. By default it is kept for ever.
   *
   * @since 0.2.0
   */
  long expiryMillis() default Long.MAX_VALUE;
}
