package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns named exceptions into values, inside an expression.
 *
 * <pre>{@code
 * jshell> Catching.of(NumberFormatException.class).orElse(0, () -> Integer.parseInt("x"))
 * 0
 * jshell> Stream.of("1", "x").map(Catching.of(NumberFormatException.class).lift(Integer::valueOf)).toList()
 * [Optional[1], Optional.empty]
 * }</pre>
 *
 * <p>Any other exception passes on as {@link Unchecked} describes. So does an {@link
 * InterruptedException}, even if it fits a named type. Immutable and thread-safe.
 */
public final class Catching implements Serializable {
  private static final long serialVersionUID = 1;

  private final ArrayList<Class<? extends Exception>> types;

  private Catching(List<Class<? extends Exception>> types) {
    this.types = new ArrayList<>(types);
  }

  /** Catches these types and their subtypes. */
  @SafeVarargs
  public static Catching of(Class<? extends Exception> type, Class<? extends Exception>... more) {
    List<Class<? extends Exception>> types = new ArrayList<>(List.of(requireNonNull(type, "type")));
    for (Class<? extends Exception> another : more) {
      types.add(requireNonNull(another, "type"));
    }
    return new Catching(types);
  }

  /** Returns the result of {@code action}, or empty if that is null or an exception is caught. */
  public <T> Optional<T> optional(Callable<? extends @Nullable T> action) {
    requireNonNull(action, "action");
    return orElse(Optional.empty(), () -> Optional.ofNullable(action.call()));
  }

  /** Returns the result of {@code action}, or {@code fallback} if an exception is caught. */
  public <T extends @Nullable Object> T orElse(T fallback, Callable<? extends T> action) {
    return recover(action, caught -> fallback);
  }

  /** Returns the result of {@code action}, or what {@code recovery} makes of a caught exception. */
  public <T extends @Nullable Object> T recover(
      Callable<? extends T> action, Function<? super Exception, ? extends T> recovery) {
    requireNonNull(action, "action");
    requireNonNull(recovery, "recovery");
    try {
      return action.call();
    } catch (Exception thrown) {
      for (Class<? extends Exception> type : types) {
        if (type.isInstance(thrown) && !Unchecked.isInterrupt(thrown)) {
          return recovery.apply(thrown);
        }
      }
      throw Unchecked.wrap(thrown);
    }
  }

  /** Returns a function that gives what {@link #optional} would for each argument. */
  public <T extends @Nullable Object, R> Function<T, Optional<R>> lift(
      Unchecked.ThrowingFunction<? super T, ? extends @Nullable R> function) {
    requireNonNull(function, "function");
    return argument -> optional(() -> function.apply(argument));
  }
}
