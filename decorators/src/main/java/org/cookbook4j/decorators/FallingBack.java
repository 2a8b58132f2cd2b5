package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.function.Predicate;
import org.cookbook4j.decorators.builtin.Recovering;
import org.cookbook4j.decorators.future.Futures;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that answers in place of a call that has failed.
 *
 * <pre>{@code
 * jshell> Decorators.function((String text) -> Integer.parseInt(text), FallingBack.to(0)).apply("many")
 * 0
 * }</pre>
 *
 * <p>By default it answers for any {@code Exception}, but never for an interrupt or a cancellation.
 * It runs after the last attempt of a retry, and after the failed work was rolled back, so it does
 * not answer once a transaction inside the call has stored work, or may have. Its answer is not
 * memoized. If the handler throws, that reaches the caller, with the first failure as a suppressed
 * one. Instances are immutable and thread-safe, and serializable if their value or their functions
 * are.
 *
 * @since 0.2.0
 */
@SuppressWarnings("serial") // As in the JDK's collections, it depends on what the caller gave.
public final class FallingBack implements Interceptor, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes the answer for a failed call. */
  @FunctionalInterface
  public interface Handler {
    /** Returns the answer. For a method that returns a future, it is a future or the value. */
    @Nullable Object recover(Call call, Throwable failure) throws Throwable;
  }

  private final @Nullable Object value;
  private final @Nullable Handler handler;
  private final @Nullable Predicate<? super Throwable> test;
  private final boolean evenAfterCommit;

  private FallingBack(
      @Nullable Object value,
      @Nullable Handler handler,
      @Nullable Predicate<? super Throwable> test,
      boolean evenAfterCommit) {
    this.evenAfterCommit = evenAfterCommit;
    this.value = value;
    this.handler = handler;
    this.test = test;
  }

  /** Returns an interceptor that answers every failed call with the same {@code value}. */
  public static FallingBack to(@Nullable Object value) {
    return new FallingBack(value, null, null, false);
  }

  /**
   * Returns an interceptor that answers with what {@code handler} returns for the call and its
   * failure.
   */
  public static FallingBack using(Handler handler) {
    return new FallingBack(null, requireNonNull(handler, "handler"), null, false);
  }

  /** Answers only for the failures that pass {@code test}. */
  public FallingBack when(Predicate<? super Throwable> test) {
    return new FallingBack(value, handler, requireNonNull(test, "test"), evenAfterCommit);
  }

  /**
   * Answers also for a call that has committed work, or may have. That work stays.
   *
   * @since 0.3.0
   */
  public FallingBack evenAfterCommit() {
    return new FallingBack(value, handler, test, true);
  }

  @Override
  public Interceptor bind(Method method) {
    Futures.requireReplaceable(method);
    return new Recovering(
        test != null ? test : Exception.class::isInstance,
        handler != null ? handler : (call, failure) -> value,
        evenAfterCommit);
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return bind(call.method()).intercept(call);
  }

  @Override
  public String toString() {
    return "fallingBack";
  }
}
