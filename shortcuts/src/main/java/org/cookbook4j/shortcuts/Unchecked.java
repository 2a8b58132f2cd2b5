package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets lambdas that throw checked exceptions go where streams want ones that do not.
 *
 * <pre>{@code
 * jshell> Stream.of("a/b").map(Unchecked.function(URI::new)).toList()
 * [a/b]
 * }</pre>
 *
 * <p>An {@link IOException} comes out in an {@link UncheckedIOException}, and another checked
 * exception in an {@link UndeclaredThrowableException}. An interrupt also sets the thread's
 * interrupt flag again. Unchecked exceptions pass unchanged.
 */
public final class Unchecked {
  /** A chain of causes may loop. */
  private static final int CAUSES_SEARCHED = 32;

  private Unchecked() {}

  /** A function that may throw. */
  @FunctionalInterface
  public interface ThrowingFunction<T extends @Nullable Object, R extends @Nullable Object> {
    /** Returns the result for {@code argument}. */
    R apply(T argument) throws Exception;
  }

  /** A consumer that may throw. */
  @FunctionalInterface
  public interface ThrowingConsumer<T extends @Nullable Object> {
    /** Acts on {@code argument}. */
    void accept(T argument) throws Exception;
  }

  /** Calls {@code action} now. */
  public static <T extends @Nullable Object> T call(Callable<? extends T> action) {
    requireNonNull(action, "action");
    try {
      return action.call();
    } catch (Exception thrown) {
      throw wrap(thrown);
    }
  }

  /** Adapts {@code action} for {@code generate} or {@code orElseGet}. */
  public static <T extends @Nullable Object> Supplier<T> supplier(Callable<? extends T> action) {
    requireNonNull(action, "action");
    return () -> call(action);
  }

  /** Adapts {@code function} for {@code map}. */
  public static <T extends @Nullable Object, R extends @Nullable Object> Function<T, R> function(
      ThrowingFunction<? super T, ? extends R> function) {
    requireNonNull(function, "function");
    return argument -> call(() -> function.apply(argument));
  }

  /** Adapts {@code test} for {@code filter}. */
  public static <T extends @Nullable Object> Predicate<T> predicate(
      ThrowingFunction<? super T, Boolean> test) {
    requireNonNull(test, "test");
    return argument -> call(() -> test.apply(argument));
  }

  /** Adapts {@code action} for {@code forEach}. */
  public static <T extends @Nullable Object> Consumer<T> consumer(
      ThrowingConsumer<? super T> action) {
    requireNonNull(action, "action");
    return argument -> {
      try {
        action.accept(argument);
      } catch (Exception thrown) {
        throw wrap(thrown);
      }
    };
  }

  static RuntimeException wrap(Exception thrown) {
    if (isInterrupt(thrown)) {
      Thread.currentThread().interrupt();
    }
    if (thrown instanceof RuntimeException unchecked) {
      return unchecked;
    }
    return thrown instanceof IOException io
        ? new UncheckedIOException(io)
        : new UndeclaredThrowableException(thrown, thrown.toString());
  }

  /** Looks through wrappers, except the one that reports the failure of another thread. */
  static boolean isInterrupt(Throwable thrown) {
    Throwable link = thrown;
    for (int depth = 0; link != null && depth < CAUSES_SEARCHED; depth++) {
      if (link instanceof ExecutionException || link instanceof CompletionException) {
        return false;
      }
      // The subclasses of InterruptedIOException report timeouts.
      if (link instanceof InterruptedException
          || link instanceof ClosedByInterruptException
          || link.getClass() == InterruptedIOException.class) {
        return true;
      }
      link = link.getCause();
    }
    return false;
  }
}
