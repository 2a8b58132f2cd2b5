package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cookbook4j.oop.reflect.Access;
import org.jspecify.annotations.Nullable;

/**
 * A method bound to an owner that it does not keep alive. Once the owner has been collected, calls
 * do nothing.
 *
 * <pre>{@code
 * jshell> StringBuilder log = new StringBuilder();
 * jshell> WeakCallback<String> callback = WeakCallback.of(log, StringBuilder::append);
 * jshell> callback.deliver("saved") + " " + log
 * "true saved"
 * }</pre>
 *
 * <p>A weak reference to {@code owner::method} would not do: nothing else holds that lambda, so it
 * dies at once. Here the method is unbound and held strongly. Thread-safe.
 */
public final class WeakCallback<E extends @Nullable Object> implements Consumer<E> {
  private final Binding<?, E> binding;

  private record Binding<O, E extends @Nullable Object>(
      WeakReference<O> owner, BiConsumer<? super O, ? super E> method) {
    boolean deliver(E event) {
      O alive = owner.get();
      if (alive != null) {
        method.accept(alive, event);
      }
      return alive != null;
    }
  }

  private WeakCallback(Binding<?, E> binding) {
    this.binding = binding;
  }

  /**
   * Binds {@code method}, such as {@code View::refresh}, to {@code owner}.
   *
   * @throws IllegalArgumentException if the method is seen to hold the owner itself, as a lambda
   *     that uses {@code this} does. A longer path to the owner goes unnoticed.
   */
  public static <O, E extends @Nullable Object> WeakCallback<E> of(
      O owner, BiConsumer<? super O, ? super E> method) {
    if (holds(requireNonNull(method, "method"), requireNonNull(owner, "owner"))) {
      throw new IllegalArgumentException(
          "the method captures its owner and would keep it alive: use its first parameter");
    }
    return new WeakCallback<>(new Binding<O, E>(new WeakReference<>(owner), method));
  }

  @SuppressWarnings("ReferenceEquality") // Only the owner itself keeps the owner alive.
  private static boolean holds(Object method, Object owner) {
    return method == owner
        || Arrays.stream(method.getClass().getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
            .anyMatch(field -> Access.call(() -> field.get(method) == owner));
  }

  /** Calls the method if the owner is alive, and tells whether it was. */
  public boolean deliver(E event) {
    return binding.deliver(event);
  }

  @Override
  public void accept(E event) {
    deliver(event);
  }

  /** Tells whether the owner has not been collected yet. */
  public boolean isAlive() {
    return !isOwnedBy(null);
  }

  @SuppressWarnings("ReferenceEquality") // Equal owners are still separate listeners.
  boolean isOwnedBy(@Nullable Object owner) {
    return binding.owner.get() == owner;
  }
}
