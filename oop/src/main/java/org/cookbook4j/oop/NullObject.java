package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.oop.proxy.EmptyValues;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.reflect.ResolvedType;
import org.jspecify.annotations.Nullable;

/**
 * Implements any interface by doing nothing, so that callers need no null checks.
 *
 * <pre>{@code
 * jshell> interface Shop { List<String> items(); int size(); Shop branch(String town); }
 * jshell> NullObject.of(Shop.class).branch("Oslo").items()
 * []
 * }</pre>
 *
 * <p>A method returns zero or false; an empty string, optional, array, collection, map, iterator or
 * stream; a future that is complete; or, for any other interface, a further null object. Containers
 * are new and modifiable. Type arguments are followed, so a {@code Supplier<String>} that an
 * interface extends or returns gives {@code ""}. A method returns null for the remaining types:
 * other classes, enums, sealed interfaces, and type variables that only the caller knows. Default
 * methods run.
 *
 * <p>A null object has no state, is equal only to itself, and is thread-safe.
 */
public final class NullObject {
  private static final ClassCache<Object> INSTANCES =
      new ClassCache<>(type -> new NullObject().instance(ResolvedType.of(type)));

  /** The null objects of generic types that one root leads to, so that cycles among them close. */
  private final ConcurrentMap<ResolvedType, Object> family = new ConcurrentHashMap<>();

  private NullObject() {}

  /**
   * Returns the null object of {@code type}, which need not be public.
   *
   * @throws IllegalArgumentException if it is not an interface, or is sealed
   */
  public static <T> T of(Class<T> type) {
    return Proxies.requireInterface(type).cast(INSTANCES.get(type));
  }

  private Object instance(ResolvedType type) {
    return family.computeIfAbsent(
        type, key -> Proxies.create(type.raw(), type, method -> action(type, method)));
  }

  private Proxies.Action action(ResolvedType owner, Method method) {
    if (Proxies.isOfObject(method)) {
      return Proxies.byIdentity(method, () -> "NullObject(" + owner + ")");
    }
    if (method.isDefault()) {
      return Proxies.defaultBody(method);
    }
    if (isToArray(owner, method)) {
      return (proxy, arguments) -> withEndMarked((Object[]) requireNonNull(arguments[0], "array"));
    }
    if (Future.class.isAssignableFrom(owner.raw()) && method.getName().equals("isDone")) {
      return (proxy, arguments) -> true;
    }
    ResolvedType result = resultOf(owner, method);
    Class<?> raw = result.raw();
    // A method such as "B self()" or "Appendable append(char)" means this very object.
    boolean fluent = result.known() ? result.arguments().isEmpty() : raw == owner.raw();
    if (fluent
        && raw.isInterface()
        && raw.isAssignableFrom(owner.raw())
        && EmptyValues.maker(raw).isEmpty()) {
      return (proxy, arguments) -> proxy;
    }
    Supplier<? extends @Nullable Object> maker = maker(result);
    return (proxy, arguments) -> maker.get();
  }

  private static boolean isToArray(ResolvedType owner, Method method) {
    return Collection.class.isAssignableFrom(owner.raw())
        && method.getName().equals("toArray")
        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object[].class});
  }

  /** A collection hands back the array that it was given, with a null after its last item. */
  private static @Nullable Object[] withEndMarked(@Nullable Object[] array) {
    if (array.length > 0) {
      array[0] = null;
    }
    return array;
  }

  /** Two parents may declare one method with different results; the narrower serves both. */
  private static ResolvedType resultOf(ResolvedType owner, Method method) {
    ResolvedType narrowest = owner.resolve(method.getGenericReturnType());
    for (Method twin : owner.raw().getMethods()) {
      if (twin.getName().equals(method.getName())
          && owner.parameterTypes(twin).equals(owner.parameterTypes(method))) {
        ResolvedType result = owner.resolve(twin.getGenericReturnType());
        if (result.raw() != narrowest.raw() && narrowest.raw().isAssignableFrom(result.raw())) {
          narrowest = result;
        }
      }
    }
    return narrowest;
  }

  /** Further null objects are made only when asked for, since types may lead on without end. */
  @SuppressWarnings("FutureReturnValueIgnored") // The future is the result, and cannot fail.
  private Supplier<? extends @Nullable Object> maker(ResolvedType type) {
    Class<?> raw = type.raw();
    if (!type.known()) {
      return () -> null;
    }
    if (raw == Future.class || raw == CompletionStage.class || raw == CompletableFuture.class) {
      Supplier<? extends @Nullable Object> value = maker(type.argument(0));
      return () -> CompletableFuture.completedFuture(value.get());
    }
    if (raw == FutureTask.class || raw == ForkJoinTask.class) {
      Supplier<? extends @Nullable Object> value = maker(type.argument(0));
      return () -> finishedTask(raw, value);
    }
    Optional<Supplier<?>> empty =
        EmptyValues.enumContainerMaker(type).or(() -> EmptyValues.maker(raw));
    if (empty.isPresent()) {
      return empty.get();
    }
    if (!Proxies.canImplement(raw)) {
      return () -> null;
    }
    boolean specialized = type.arguments().stream().anyMatch(ResolvedType::known);
    return () -> specialized ? instance(type) : INSTANCES.get(raw);
  }

  private static Future<?> finishedTask(Class<?> type, Supplier<? extends @Nullable Object> value) {
    if (type == FutureTask.class) {
      FutureTask<?> task = new FutureTask<>(value::get);
      task.run();
      return task;
    }
    ForkJoinTask<?> task = ForkJoinTask.adapt(() -> value.get());
    task.quietlyInvoke();
    return task;
  }
}
