package org.cookbook4j.decorators.builtin;

import static org.cookbook4j.common.Messages.quote;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Fallback;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** Finds the methods that a {@link Fallback} names, and chooses one for a failure. */
public final class FallbackMethods {
  /** An overload, with whether it takes the call's arguments, and the failure if it takes one. */
  private record Overload(
      MethodHandle handle, boolean takesArguments, @Nullable Class<?> failureType) {
    boolean accepts(Throwable failure) {
      return failureType == null || failureType.isInstance(failure);
    }

    /** Grows with each step down from {@code Throwable}. */
    int specificity() {
      return failureType == null
          ? 0
          : (int)
              Stream.<Class<?>>iterate(failureType, Objects::nonNull, Class::getSuperclass).count();
    }

    @Nullable Object invoke(Call call, Throwable failure) {
      List<@Nullable Object> arguments =
          new ArrayList<>(takesArguments ? call.arguments() : List.of());
      if (failureType != null) {
        arguments.add(failure);
      }
      return Handles.call(handle, call.target(), arguments);
    }
  }

  private FallbackMethods() {}

  /** Returns the meaning of the annotation on a method of {@code owner}, or refuses it. */
  public static Interceptor of(Fallback fallback, Member member, Class<?> owner) {
    Futures.requireReplaceable(member.method());
    Class<?>[] named = fallback.on();
    List<Overload> overloads = new ArrayList<>();
    for (Class<?> type : Types.hierarchy(owner)) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(fallback.value())
            && !method.isSynthetic()
            && !member.declarations().contains(method)) {
          overloadOf(method, member).ifPresent(overloads::add);
        }
      }
    }
    if (overloads.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no method "
              + quote(fallback.value())
              + " that gives its result, and takes its arguments or none, perhaps followed by the failure");
    }
    overloads.sort(
        Comparator.comparingInt(Overload::specificity)
            .thenComparing(Overload::takesArguments)
            .reversed());
    Predicate<Throwable> handles =
        failure ->
            Failures.isOf(named, failure)
                && overloads.stream().anyMatch(each -> each.accepts(failure));
    return new Recovering(
        handles,
        (call, failure) -> {
          Throwable handled = Failures.firstToPass(failure, handles).orElseThrow();
          return overloads.stream()
              .filter(each -> each.accepts(handled))
              .findFirst()
              .orElseThrow()
              .invoke(call, handled);
        },
        fallback.evenAfterCommit());
  }

  private static Optional<Overload> overloadOf(Method method, Member member) {
    if (!givesResultOf(method, member)) {
      return Optional.empty();
    }
    List<Class<?>> taken = List.of(method.getParameterTypes());
    for (List<Class<?>> given : List.of(member.parameterTypes(), List.<Class<?>>of())) {
      int extra = taken.size() - given.size();
      Class<?> last = extra == 1 ? taken.get(given.size()) : null;
      if ((extra == 0 || (last != null && Throwable.class.isAssignableFrom(last)))
          && IntStream.range(0, given.size())
              .allMatch(i -> Types.converts(given.get(i), taken.get(i)))) {
        return Optional.of(new Overload(Handles.of(method), !given.isEmpty(), last));
      }
    }
    return Optional.empty();
  }

  private static boolean givesResultOf(Method method, Member member) {
    Type given = method.getGenericReturnType();
    if (!Futures.isFuture(member.returnType())) {
      return fits(given, member.returnType());
    }
    Type wanted = valueOf(member.method().getGenericReturnType());
    return fits(Futures.isFuture(method.getReturnType()) ? valueOf(given) : given, wanted);
  }

  /** Returns what a future holds, or null if its type does not say. */
  private static @Nullable Type valueOf(Type future) {
    return future instanceof ParameterizedType type && type.getActualTypeArguments().length == 1
        ? type.getActualTypeArguments()[0]
        : null;
  }

  /** A type variable or a wildcard may stand for anything, so it is trusted. */
  private static boolean fits(@Nullable Type given, @Nullable Type wanted) {
    Class<?> from = classOf(given);
    Class<?> to = classOf(wanted);
    return from == null || to == null || to == Void.class || to.isAssignableFrom(from);
  }

  private static @Nullable Class<?> classOf(@Nullable Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    return type instanceof Class<?> plain ? Types.box(plain) : null;
  }
}
