package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cookbook4j.decorators.memo.Memoizer;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Chains;
import org.cookbook4j.decorators.run.Link;
import org.cookbook4j.decorators.run.Woven;
import org.jspecify.annotations.Nullable;

/**
 * Makes objects whose methods are decorated. {@link DecoratorSet} adds your own annotations,
 * matchers and hooks.
 *
 * <pre>{@code
 * jshell> class Maths {
 *    ...>   @Memoize long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
 *    ...> }
 * jshell> Decorators.create(Maths.class).fib(90)
 * 2880067194370816120
 * }</pre>
 *
 * <p>The annotation that is written first is the outermost. The built-in policies are the
 * exception, and always nest in this order, from the outside in: {@link Fallback}, {@link Memoize},
 * {@link Retry}, {@link Synchronized}, {@link Transactional}, {@link Timeout}. An overriding method
 * inherits annotations. An annotation on a type applies to all its methods except private and
 * static ones and those of {@code Object}.
 *
 * <p>The first use of a class generates a subclass, which is cached and is unloaded with the class.
 * In a named module, either open the package to {@code org.cookbook4j.decorators}, or export it and
 * decorate only what is public or protected, or use {@link DecoratorSet#withLookup}.
 */
public final class Decorators {
  private Decorators() {}

  /**
   * Returns a new instance of {@code type} with the annotations on its methods in effect, also for
   * its calls to itself and those of its constructor.
   *
   * <p>The constructor is the most specific one that takes the arguments; an inner class takes its
   * outer instance first. What the constructor throws comes through unchanged, even if it is
   * checked.
   *
   * @throws IllegalArgumentException listing every method that is not implemented and every
   *     decorator that cannot work; or if no one constructor fits best
   */
  public static <T> T create(Class<T> type, @Nullable Object... constructorArguments) {
    return DecoratorSet.standard().create(type, constructorArguments);
  }

  /**
   * Wraps a lambda or an existing object in {@code interceptors}, of which the first is the
   * outermost. The annotations on its methods apply inside them. See {@link DecoratorSet#wrap}.
   */
  public static <T> T wrap(Class<T> type, T target, Interceptor... interceptors) {
    DecoratorSet set = DecoratorSet.standard();
    for (Interceptor interceptor : requireNonNull(interceptors, "interceptors")) {
      set = set.around(interceptor);
    }
    return set.wrap(type, target);
  }

  /** Does what {@link #wrap} does for a function, and keeps its type arguments. */
  @SuppressWarnings("unchecked") // The wrapper has the type arguments of what it wraps.
  public static <T, R> Function<T, R> function(
      Function<T, R> function, Interceptor... interceptors) {
    return wrap(Function.class, function, interceptors);
  }

  /** Does what {@link #wrap} does for a supplier, and keeps its type argument. */
  @SuppressWarnings("unchecked") // The wrapper has the type argument of what it wraps.
  public static <T> Supplier<T> supplier(Supplier<T> supplier, Interceptor... interceptors) {
    return wrap(Supplier.class, supplier, interceptors);
  }

  /**
   * Does what {@link #wrap} does for code that may throw a checked exception.
   *
   * @since 0.2.0
   */
  @SuppressWarnings("unchecked") // The wrapper has the type argument of what it wraps.
  public static <T> Callable<T> callable(Callable<T> callable, Interceptor... interceptors) {
    return wrap(Callable.class, callable, interceptors);
  }

  /**
   * Does what {@link #wrap} does for code that has no result.
   *
   * @since 0.2.0
   */
  public static Runnable runnable(Runnable runnable, Interceptor... interceptors) {
    return wrap(Runnable.class, runnable, interceptors);
  }

  /** Returns the object inside any number of wrappers, or {@code object} if it is no wrapper. */
  @SuppressWarnings("unchecked") // A target has its wrapper's interface.
  public static <T> T unwrap(T object) {
    return (T) Woven.unwrap(requireNonNull(object, "object"));
  }

  /** Returns the class that the user wrote, behind any wrappers and generated subclass. */
  public static Class<?> classOf(Object object) {
    Class<?> type = unwrap(object).getClass();
    if (!Woven.class.isAssignableFrom(type)) {
      return type;
    }
    while (Woven.class.isAssignableFrom(type.getSuperclass())) { // A container has extended it.
      type = type.getSuperclass();
    }
    return type.getSuperclass() == Object.class ? type.getInterfaces()[0] : type.getSuperclass();
  }

  /**
   * Makes the memoized methods of {@code decorated} forget their results. A call that is under way
   * does not bring a stale one back. Inside a transaction, they also remember nothing new until
   * that has ended.
   *
   * @throws IllegalArgumentException if it has no memoized method
   */
  public static void forget(Object decorated) {
    memoizedLinksOf(decorated, null).forEach(link -> ((Memoizer) link.interceptor()).clear());
  }

  /**
   * Does what {@link #forget(Object)} does, for the one result of {@code method} with these
   * arguments.
   *
   * @throws IllegalArgumentException if no memoized method of that name takes them; numbers are not
   *     widened
   * @since 0.3.0
   */
  public static void forget(
      Object decorated, String method, @Nullable Object @Nullable ... arguments) {
    requireNonNull(method, "method");
    List<@Nullable Object[]> readings = Types.readingsOf(arguments);
    boolean found = false;
    for (Link link : memoizedLinksOf(decorated, method)) {
      for (@Nullable Object[] reading : readings) {
        if (Types.allMatch(link.member().parameterTypes(), reading, Types::holds)) {
          ((Memoizer) link.interceptor()).forget(reading);
          found = true;
        }
      }
    }
    if (!found) {
      throw new IllegalArgumentException(
          "no memoized method " + quote(method) + " takes " + Types.namesOf(readings.get(0)));
    }
  }

  /**
   * Returns the counts of the memoized methods called {@code method}, since {@code decorated} was
   * made.
   *
   * @throws IllegalArgumentException if it has none of that name
   * @since 0.3.0
   */
  public static Memoizing.Statistics statistics(Object decorated, String method) {
    List<Memoizer> memos =
        memoizedLinksOf(decorated, requireNonNull(method, "method")).stream()
            .map(link -> (Memoizer) link.interceptor())
            .toList();
    return new Memoizing.Statistics(
        memos.stream().mapToLong(Memoizer::hits).sum(),
        memos.stream().mapToLong(Memoizer::misses).sum(),
        memos.stream().mapToLong(Memoizer::size).sum());
  }

  /** Takes null for methods of any name. */
  private static List<Link> memoizedLinksOf(Object decorated, @Nullable String name) {
    List<Link> found = new ArrayList<>();
    Chains.forEachLink(
        requireNonNull(decorated, "decorated"),
        (link, target) -> {
          if (link.interceptor() instanceof Memoizer
              && (name == null || name.equals(link.member().method().getName()))) {
            found.add(link);
          }
        });
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "this "
              + classOf(decorated).getName()
              + " has no memoized method "
              + (name == null ? "" : quote(name) + " ")
              + "in effect");
    }
    return found;
  }
}
