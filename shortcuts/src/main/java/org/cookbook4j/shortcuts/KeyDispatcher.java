package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calls the handler that is registered for a key.
 *
 * <pre>{@code
 * jshell> var commands = KeyDispatcher.<String, Integer, Integer>of(Map.of("double", n -> 2 * n));
 * jshell> commands.apply("double", 21)
 * 42
 * jshell> commands.withFallback((name, n) -> n).apply("other", 21)
 * 21
 * }</pre>
 *
 * <p>Immutable, and as thread-safe as its handlers.
 *
 * @param <A> the handlers' argument
 * @param <R> their result
 */
public final class KeyDispatcher<K, A extends @Nullable Object, R extends @Nullable Object>
    implements BiFunction<K, A, R> {
  private final Map<K, Function<A, R>> handlers;
  private final @Nullable BiFunction<? super K, ? super A, ? extends R> fallback;

  private KeyDispatcher(
      Map<K, Function<A, R>> handlers,
      @Nullable BiFunction<? super K, ? super A, ? extends R> fallback) {
    this.handlers = handlers;
    this.fallback = fallback;
  }

  /** Returns a dispatcher with a copy of {@code handlers} and no fallback. */
  public static <K, A extends @Nullable Object, R extends @Nullable Object>
      KeyDispatcher<K, A, R> of(Map<K, Function<A, R>> handlers) {
    return new KeyDispatcher<>(Map.copyOf(requireNonNull(handlers, "handlers")), null);
  }

  /** Returns a dispatcher that gives unknown keys to {@code fallback}. */
  public KeyDispatcher<K, A, R> withFallback(
      BiFunction<? super K, ? super A, ? extends R> fallback) {
    return new KeyDispatcher<>(handlers, requireNonNull(fallback, "fallback"));
  }

  /**
   * Calls the key's handler, or the fallback.
   *
   * @throws IllegalArgumentException listing the known keys, if there is neither
   */
  @Override
  public R apply(K key, A argument) {
    Function<A, R> handler = handlers.get(requireNonNull(key, "key"));
    if (handler != null) {
      return handler.apply(argument);
    } else if (fallback != null) {
      return fallback.apply(key, argument);
    }
    List<String> known = handlers.keySet().stream().map(Shown::of).sorted().toList();
    throw new IllegalArgumentException(
        "no handler for "
            + Shown.of(key)
            + " among "
            + known
            + " (see KeyDispatcher.withFallback)");
  }
}
