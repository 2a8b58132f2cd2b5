package org.cookbook4j.shortcuts;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.WrongMethodTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Uses a class or a method where this runtime has it. The lookup happens once, at the call, so keep
 * the result in a constant.
 *
 * <pre>{@code
 * jshell> IntBinaryOperator gcd =
 *    ...>     Available.method(Math.class, "noSuchGcd", IntBinaryOperator.class, int.class, int.class).
 *    ...>     orElse((a, b) -> BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue());
 * jshell> gcd.applyAsInt(12, 18)
 * 6
 * }</pre>
 */
public final class Available {
  private Available() {}

  /**
   * Returns the class of this binary name, uninitialized, if the thread's context class loader or
   * this library's can load it.
   */
  public static Optional<Class<?>> type(String name) {
    return type(name, Thread.currentThread().getContextClassLoader())
        .or(() -> type(name, Available.class.getClassLoader()));
  }

  /** Returns the class of this binary name, uninitialized, if {@code loader} can load it. */
  public static Optional<Class<?>> type(String name, @Nullable ClassLoader loader) {
    requireNonNull(name, "name");
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | NoClassDefFoundError | UnsupportedClassVersionError absent) {
      return Optional.empty();
    }
  }

  /**
   * Returns a public method as an instance of a public functional interface, if {@code owner} has
   * it. An instance method takes its receiver as the first argument.
   *
   * @throws IllegalArgumentException if the method exists but is inaccessible or does not fit
   */
  public static <F> Optional<F> method(
      Class<?> owner, String name, Class<F> functionalInterface, Class<?>... parameterTypes) {
    requireNonNull(owner, "owner");
    requireNonNull(name, "name");
    MethodType shape = shapeOf(requireNonNull(functionalInterface, "functionalInterface"));
    try {
      Method method = owner.getMethod(name, parameterTypes);
      MethodType type = methodType(method.getReturnType(), parameterTypes);
      MethodHandle handle =
          Modifier.isStatic(method.getModifiers())
              ? MethodHandles.publicLookup().findStatic(owner, name, type)
              : MethodHandles.publicLookup().findVirtual(owner, name, type);
      return Optional.of(
          MethodHandleProxies.asInterfaceInstance(
              functionalInterface, handle.asFixedArity().asType(shape)));
    } catch (NoSuchMethodException absent) {
      return Optional.empty();
    } catch (IllegalAccessException | WrongMethodTypeException unusable) {
      throw new IllegalArgumentException(
          "cannot use " + owner.getName() + "." + name + " as " + functionalInterface.getName(),
          unusable);
    }
  }

  private static MethodType shapeOf(Class<?> type) {
    List<Method> abstractMethods =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
            .toList();
    if (!type.isInterface() || abstractMethods.size() != 1) {
      throw new IllegalArgumentException(type.getName() + " is no functional interface");
    }
    Method only = abstractMethods.get(0);
    return methodType(only.getReturnType(), only.getParameterTypes());
  }

  private static boolean isOfObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            other ->
                other.getName().equals(method.getName())
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }
}
