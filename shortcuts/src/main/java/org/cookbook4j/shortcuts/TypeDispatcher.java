package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calls the handler for the most specific type of its argument, whatever the order of registration.
 *
 * <pre>{@code
 * jshell> var describe = TypeDispatcher.<String>create().
 *    ...>     withHandler(Number.class, n -> "number").withHandler(Integer.class, i -> "int " + i);
 * jshell> describe.apply(7) + ", " + describe.apply(7.5)
 * "int 7, number"
 * }</pre>
 *
 * <p>A handler for {@code Object} is the fallback. The choice is cached for each class. Immutable,
 * and as thread-safe as its handlers.
 *
 * @param <R> the handlers' result
 */
public final class TypeDispatcher<R extends @Nullable Object> implements Function<Object, R> {
  private final Map<Class<?>, Function<Object, R>> handlers;
  private final ClassValue<Class<?>> choices;

  private TypeDispatcher(Map<Class<?>, Function<Object, R>> handlers) {
    this.handlers = handlers;
    this.choices =
        new ClassValue<>() {
          @Override
          protected Class<?> computeValue(Class<?> type) {
            return mostSpecific(handlers.keySet(), type);
          }
        };
  }

  /** Returns a dispatcher with no handler. */
  public static <R extends @Nullable Object> TypeDispatcher<R> create() {
    return new TypeDispatcher<>(Map.of());
  }

  /** Returns a dispatcher with this handler for {@code type}, in place of any that it had. */
  public <T> TypeDispatcher<R> withHandler(
      Class<T> type, Function<? super T, ? extends R> handler) {
    requireNonNull(handler, "handler");
    if (requireNonNull(type, "type").isPrimitive()) {
      throw new IllegalArgumentException(
          "arguments are boxed, so use the wrapper class of " + type);
    }
    Map<Class<?>, Function<Object, R>> more = new LinkedHashMap<>(handlers);
    more.put(type, argument -> handler.apply(type.cast(argument)));
    return new TypeDispatcher<>(more);
  }

  /**
   * Calls the handler whose type is a subtype of all the others that fit.
   *
   * @throws IllegalArgumentException if none fits, or two fit equally well
   */
  @Override
  public R apply(Object argument) {
    Class<?> choice = choices.get(requireNonNull(argument, "argument").getClass());
    return requireNonNull(handlers.get(choice)).apply(argument);
  }

  private static Class<?> mostSpecific(Set<Class<?>> handled, Class<?> type) {
    List<Class<?>> best = new ArrayList<>();
    for (Class<?> candidate : handled) {
      if (candidate.isAssignableFrom(type)
          && best.stream().noneMatch(candidate::isAssignableFrom)) {
        best.removeIf(other -> other.isAssignableFrom(candidate));
        best.add(candidate);
      }
    }
    if (best.isEmpty()) {
      throw new IllegalArgumentException("no handler for " + type.getTypeName());
    } else if (best.size() > 1) {
      List<String> names = best.stream().map(Class::getTypeName).toList();
      throw new IllegalArgumentException(type.getTypeName() + " fits " + names + " equally well");
    }
    return best.get(0);
  }
}
