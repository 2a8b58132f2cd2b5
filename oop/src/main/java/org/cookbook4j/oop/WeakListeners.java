package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A list of listeners that keeps none of them alive, and drops those that have been collected.
 *
 * <pre>{@code
 * jshell> WeakListeners<String> saved = WeakListeners.create();
 * jshell> List<String> recent = new ArrayList<>();
 * jshell> saved.add(recent, List::add)
 * jshell> saved.fire("notes.txt")
 * jshell> recent
 * [notes.txt]
 * }</pre>
 *
 * <p>Thread-safe. Listeners run in the order in which they were added, with no lock held, and may
 * add or remove listeners, which counts from the next event. Adding takes linear time.
 */
public final class WeakListeners<E extends @Nullable Object> {
  private final List<WeakCallback<E>> callbacks = new CopyOnWriteArrayList<>();

  private WeakListeners() {}

  /** Returns a list with no listeners. */
  public static <E extends @Nullable Object> WeakListeners<E> create() {
    return new WeakListeners<>();
  }

  /** Adds a listener, as {@link WeakCallback#of} binds it. */
  public <O> void add(O owner, BiConsumer<? super O, ? super E> method) {
    callbacks.add(WeakCallback.of(owner, method));
    dropDead();
  }

  /**
   * Removes every listener of this {@code owner}, compared by identity, and tells whether there was
   * one.
   */
  public boolean remove(Object owner) {
    requireNonNull(owner, "owner");
    return callbacks.removeIf(callback -> callback.isOwnedBy(owner));
  }

  /**
   * Gives {@code event} to each living listener. If some throw, the rest still run, and then the
   * first exception is thrown with the others suppressed.
   */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  public void fire(E event) {
    boolean anyDead = false;
    RuntimeException first = null;
    for (WeakCallback<E> callback : callbacks) {
      try {
        anyDead |= !callback.deliver(event);
      } catch (RuntimeException e) {
        if (first == null) {
          first = e;
        } else if (first != e) {
          first.addSuppressed(e);
        }
      }
    }
    if (anyDead) {
      dropDead();
    }
    if (first != null) {
      throw first;
    }
  }

  /** Returns how many listeners are alive. */
  public int size() {
    dropDead();
    return callbacks.size();
  }

  private void dropDead() {
    callbacks.removeIf(callback -> !callback.isAlive());
  }
}
