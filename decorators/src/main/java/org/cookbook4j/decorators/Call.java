package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import org.cookbook4j.decorators.builtin.ArgumentRules;
import org.cookbook4j.decorators.future.Futures;
import org.jspecify.annotations.Nullable;

/**
 * One call of a decorated method, as an {@link Interceptor} sees it.
 *
 * <pre>{@code
 * jshell> Interceptor swapped = call -> call.proceedWith(call.argument(1), call.argument(0));
 * jshell> Decorators.wrap(IntBinaryOperator.class, (a, b) -> a - b, swapped).applyAsInt(1, 10)
 * 9
 * }</pre>
 *
 * <p>A call is immutable: it may proceed any number of times, later, or on another thread. Its
 * {@code toString} shows the method and the arguments on one line, apart from those marked {@link
 * Secret}. Arguments are boxed only when they are asked for.
 */
public interface Call {
  /**
   * Decides the outcome of a call that is over.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  interface Ending {
    /** Returns the call's result, or throws its failure. The failure is null after a success. */
    @Nullable Object apply(@Nullable Object result, @Nullable Throwable failure) throws Throwable;
  }

  /** Returns the created instance, or the object that was wrapped. */
  Object target();

  /** Returns the method as it was declared, with its annotations and generic types. */
  Method method();

  /** Returns the arguments, unmodifiable. Variable arguments are one array. */
  List<@Nullable Object> arguments();

  /** Returns the argument at {@code index}. */
  default @Nullable Object argument(int index) {
    return arguments().get(index);
  }

  /**
   * Returns the argument of the parameter called {@code name}.
   *
   * @throws IllegalArgumentException if there is none, or if the class was compiled without {@code
   *     -parameters}
   */
  default @Nullable Object argument(String name) {
    return argument(ArgumentRules.indexOf(method(), requireNonNull(name, "name")));
  }

  /**
   * Runs the next interceptor, or the method after the last one, and returns its result: boxed, or
   * null for {@code void}. What they throw comes through unchanged.
   */
  @Nullable Object proceed() throws Throwable;

  /**
   * Proceeds, and lets {@code ending} decide the outcome when the call is over.
   *
   * <p>For a plain method, that is at once. If the method returns a {@code CompletableFuture} or a
   * {@code CompletionStage}, this returns another without waiting. The ending then gets the
   * future's value or failure in the thread that completes it, and may answer with a value or a
   * future. Cancelling the returned future cancels the method's own.
   *
   * @since 0.2.0
   */
  default @Nullable Object proceedThen(Ending ending) throws Throwable {
    return Futures.endWith(this, this::proceed, requireNonNull(ending, "ending"));
  }

  /**
   * Does what {@link #proceed} does, with other arguments.
   *
   * @throws IllegalArgumentException if their number or types are wrong; numbers are not widened
   */
  @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable;

  /** Proceeds with the argument at {@code index} replaced. */
  default @Nullable Object proceedReplacing(int index, @Nullable Object value) throws Throwable {
    @Nullable Object[] arguments = arguments().toArray();
    arguments[index] = value;
    return proceedWith(arguments);
  }
}
