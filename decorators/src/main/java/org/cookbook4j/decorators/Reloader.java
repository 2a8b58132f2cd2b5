package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.cookbook4j.decorators.plan.Planner;
import org.cookbook4j.decorators.plan.Rules;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reload.StateTransfer;
import org.cookbook4j.decorators.reload.VersionLoader;
import org.cookbook4j.decorators.weave.Weaver;
import org.jspecify.annotations.Nullable;

/**
 * Makes handles to instances of a class that can be compiled again while the program runs.
 *
 * <p>A handle implements an interface that does not change. {@link #reload} loads the class afresh,
 * builds a new instance for each live handle with the constructor arguments that the handle was
 * made with, and copies over the fields that kept their name. New, {@code transient} and static
 * fields keep the values that the new version gives them. Decorator annotations on the class apply.
 *
 * <p>A reload covers the class, its nested classes, and any other class that is found only in the
 * given folder or jar. Objects of those classes cannot move to the next version, so a field that
 * holds one must be {@code transient}.
 *
 * <p>Instances are thread-safe. A reload waits for the calls in progress, and new calls wait for
 * it. A reloader does not stop its handles from being garbage collected.
 *
 * @param <T> the interface of the handles
 */
public final class Reloader<T> {
  private final Class<T> type;
  private final Path location;
  private final String className;
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Set<Slot> slots =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private Class<? extends T> current;

  /** What a handle holds on to. The lock guards it. */
  private static final class Slot {
    private final @Nullable Object @Nullable [] arguments;
    private Object instance;

    Slot(Class<?> version, @Nullable Object @Nullable [] arguments) {
      this.arguments = arguments == null ? null : arguments.clone();
      this.instance = newInstanceOf(version);
    }

    Object newInstanceOf(Class<?> version) {
      return Weaver.PLAIN.make(new Planner<>(version, Rules.NONE).subclass(), arguments);
    }
  }

  private Reloader(Class<T> type, Path location, String className) throws IOException {
    this.type = type;
    this.location = location;
    this.className = className;
    this.current = VersionLoader.load(type, location, className);
  }

  /**
   * Loads the first version.
   *
   * @param location a folder of class files, or a jar
   * @param className the binary name of a class there that implements {@code type}
   * @throws IllegalArgumentException if there is no such class, or it cannot be loaded
   */
  public static <T> Reloader<T> of(Class<T> type, Path location, String className)
      throws IOException {
    Planner.requireInterface(type);
    return new Reloader<>(
        type, requireNonNull(location, "location"), requireNonNull(className, "className"));
  }

  /** Returns a handle to a new instance. See {@link Decorators#create} for the arguments. */
  public T create(@Nullable Object... constructorArguments) {
    Slot slot;
    lock.readLock().lock();
    try {
      slot = new Slot(current, constructorArguments);
      slots.add(slot);
    } finally {
      lock.readLock().unlock();
    }
    return Weaver.PLAIN.make(
        new Planner<>(type, Rules.NONE).implementation(member -> forwarding(member, slot)));
  }

  private @Nullable Interceptor forwarding(Member member, Slot slot) {
    if (member.isFromObject() && !member.method().getName().equals("toString")) {
      return null;
    }
    MethodHandle handle = Handles.of(member);
    return call -> {
      lock.readLock().lock();
      try {
        Object result = Handles.call(handle, slot.instance, call.arguments());
        return isInstanceItself(result, slot) ? call.target() : result;
      } finally {
        lock.readLock().unlock();
      }
    };
  }

  @SuppressWarnings("ReferenceEquality") // A method that returns "this" must not leak one version.
  private static boolean isInstanceItself(@Nullable Object result, Slot slot) {
    return result == slot.instance;
  }

  /**
   * Loads the class again, and moves every handle to the new version. If anything fails, all of
   * them stay on the old one. What a constructor throws comes through unchanged.
   *
   * @throws IllegalArgumentException if the class cannot be loaded or cannot take over the state
   * @throws IllegalStateException if called from within a handle's method
   */
  public void reload() throws IOException {
    if (lock.getReadHoldCount() > 0) {
      throw new IllegalStateException(
          "cannot reload " + className + " from one of its own methods");
    }
    lock.writeLock().lock();
    try {
      Class<? extends T> next = VersionLoader.load(type, location, className);
      Map<Slot, Object> upgraded = new HashMap<>();
      for (Slot slot : List.copyOf(slots)) {
        Object instance = slot.newInstanceOf(next);
        StateTransfer.copy(current, slot.instance, next, instance);
        upgraded.put(slot, instance);
      }
      upgraded.forEach((slot, instance) -> slot.instance = instance);
      current = next;
    } finally {
      lock.writeLock().unlock();
    }
  }
}
