package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cookbook4j.decorators.builtin.ArgumentRules;
import org.cookbook4j.decorators.builtin.CallLog;
import org.cookbook4j.decorators.builtin.Locking;
import org.cookbook4j.decorators.builtin.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Ready-made interceptors. {@link Retrying}, {@link TimeLimit}, {@link FallingBack}, {@link
 * Memoizing} and {@link Transactions} have options of their own.
 *
 * <pre>{@code
 * jshell> Interceptor trimmed = Interceptors.after((call, result) -> ((String) result).strip());
 * jshell> Decorators.supplier(() -> "  tidy ", trimmed).get()
 * "tidy"
 * }</pre>
 */
public final class Interceptors {
  private static final Interceptor SYNCHRONIZED = named("synchronized", new Locking());

  private Interceptors() {}

  /** Runs {@code action} before the method. If it throws, the method does not run. */
  public static Interceptor before(Consumer<? super Call> action) {
    requireNonNull(action, "action");
    return named(
        "before",
        call -> {
          action.accept(call);
          return call.proceed();
        });
  }

  /** Calls {@code filter} first, and returns its answer. The method runs only if that is empty. */
  public static Interceptor answering(Function<? super Call, ? extends Optional<?>> filter) {
    requireNonNull(filter, "filter");
    return named(
        "answering",
        call -> {
          Optional<?> answer = filter.apply(call);
          return answer.isPresent() ? answer.get() : call.proceed();
        });
  }

  /**
   * Replaces the result by what {@code filter} returns for it. The filter does not run if the
   * method throws. If the method returns a future, the filter gets that future; {@link
   * #afterCompletion} gives it the value.
   */
  public static Interceptor after(BiFunction<? super Call, @Nullable Object, ?> filter) {
    requireNonNull(filter, "filter");
    return named("after", call -> filter.apply(call, call.proceed()));
  }

  /**
   * Does what {@link #after} does, but gives {@code filter} the value of a future when it has one.
   *
   * @since 0.2.0
   */
  public static Interceptor afterCompletion(BiFunction<? super Call, @Nullable Object, ?> filter) {
    requireNonNull(filter, "filter");
    return named(
        "afterCompletion",
        call ->
            call.proceedThen(
                (result, failure) -> {
                  if (failure != null) {
                    throw failure;
                  }
                  return filter.apply(call, result);
                }));
  }

  /** Remembers results as {@link Memoize} does, separately for each method of each object. */
  public static Interceptor memoized() {
    return Memoizing.standard();
  }

  /** Remembers the {@code maxSize} results that were used last. */
  public static Interceptor memoized(int maxSize) {
    return Memoizing.standard().withMaxSize(maxSize);
  }

  /**
   * Logs each call before it runs, and again with its result or failure. Values are cut short and
   * kept to one line, and are not formatted at all while {@code level} is off.
   */
  public static Interceptor logged(Logger logger, Level level) {
    return named(
        "logged", new CallLog(requireNonNull(logger, "logger"), requireNonNull(level, "level")));
  }

  /**
   * Tells {@code listener} how long each call took, whether it returned or threw. A future is timed
   * to its completion.
   */
  public static Interceptor timed(BiConsumer<? super Method, ? super Duration> listener) {
    return named("timed", new Timing(requireNonNull(listener, "listener")));
  }

  /** Holds the monitor of {@link Call#target}, as a {@code synchronized} method does. */
  public static Interceptor synchronizedOnTarget() {
    return SYNCHRONIZED;
  }

  /**
   * Gives the parameter at {@code index} a value from {@code supplier} whenever its argument is
   * null or, for variable arguments, omitted.
   */
  public static Interceptor freshDefault(int index, Supplier<?> supplier) {
    return ArgumentRules.fresh(
        requireNonNegative(index, "index"), requireNonNull(supplier, "supplier"));
  }

  /**
   * Refuses a call whose map argument at {@code index} lacks any of {@code keys}. {@code exception}
   * gets a message that lists all the missing keys, sorted.
   */
  public static Interceptor requiredKeys(
      int index, Collection<String> keys, Function<String, ? extends RuntimeException> exception) {
    return ArgumentRules.requiredKeys(
        requireNonNegative(index, "index"),
        requireNonNull(keys, "keys"),
        requireNonNull(exception, "exception"));
  }

  /** Gives a lambda its type, so that it can be named. */
  private static Interceptor named(String name, Interceptor interceptor) {
    return interceptor.named(name);
  }
}
