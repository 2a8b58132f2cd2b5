package org.cookbook4j.decorators.weave;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definition and creation hooks of a set, each once, in the order of adding. */
public record Hooks(List<OncePerClass> onDefinition, List<Consumer<Object>> onCreation) {
  public static final Hooks NONE = new Hooks(List.of(), List.of());

  /** Returns one hook that runs once for each class. */
  public static Hooks ofDefinition(Consumer<? super Class<?>> hook) {
    return new Hooks(List.of(new OncePerClass(hook)), List.of());
  }

  /** Returns one hook that runs for each object. */
  public static Hooks ofCreation(Consumer<Object> hook) {
    return new Hooks(List.of(), List.of(hook));
  }

  /** Returns these hooks, then the others. */
  public Hooks and(Hooks other) {
    return new Hooks(union(onDefinition, other.onDefinition), union(onCreation, other.onCreation));
  }

  private static <E> List<E> union(List<E> first, List<E> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  void defined(Class<?> type) {
    onDefinition.forEach(hook -> hook.run(type));
  }

  void created(Object instance) {
    onCreation.forEach(hook -> hook.accept(instance));
  }

  /** Remembers, weakly, the classes for which a hook has succeeded. */
  public static final class OncePerClass {
    private final Consumer<? super Class<?>> hook;
    private final Set<Class<?>> seen = Collections.newSetFromMap(new WeakHashMap<>());

    OncePerClass(Consumer<? super Class<?>> hook) {
      this.hook = hook;
    }

    synchronized void run(Class<?> type) {
      // The class is marked first, because the hook may itself make an instance.
      if (seen.add(type)) {
        try {
          hook.accept(type);
        } catch (Throwable failure) {
          seen.remove(type);
          throw failure;
        }
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OncePerClass that && hook.equals(that.hook);
    }

    @Override
    public int hashCode() {
      return hook.hashCode();
    }
  }
}
