package org.cookbook4j.decorators.builtin;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cookbook4j.common.Messages;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Fresh;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.RequiredKeys;
import org.cookbook4j.decorators.reflect.Handles;
import org.cookbook4j.decorators.reflect.Member;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Frame;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/** The interceptors that look at one argument, and the parameter annotations that ask for them. */
public final class ArgumentRules {
  /** A default that a call in progress was given. */
  private record Supplied(Call call, int index, Supplier<?> supplier, @Nullable Object value) {}

  private ArgumentRules() {}

  /** Whether the annotation is one for parameters. */
  public static boolean handles(Annotation annotation) {
    return annotation instanceof Fresh || annotation instanceof RequiredKeys;
  }

  /** Returns the meaning of an annotation on the parameter at an index. */
  public static Interceptor of(Annotation annotation, Member member, int index) {
    if (annotation instanceof Fresh fresh) {
      return fresh(index, supplierOf(fresh.value(), member.parameterTypes().get(index)));
    }
    if (annotation instanceof RequiredKeys keys) {
      return requiredKeys(index, List.of(keys.value()), exceptionOf(keys.exception()));
    }
    throw new IllegalArgumentException("it is on a parameter");
  }

  private static Supplier<?> supplierOf(Class<?> made, Class<?> wanted) {
    if (Supplier.class.isAssignableFrom(made) && !Supplier.class.isAssignableFrom(wanted)) {
      return (Supplier<?>) Handles.factoryOf(made).get();
    }
    if (!wanted.isAssignableFrom(made)) {
      throw new IllegalArgumentException(made.getName() + " is not a " + wanted.getTypeName());
    }
    return Handles.factoryOf(made);
  }

  private static Function<String, RuntimeException> exceptionOf(
      Class<? extends RuntimeException> type) {
    try {
      MethodHandle constructor = Handles.of(type.getDeclaredConstructor(String.class));
      return message -> type.cast(Handles.construct(constructor, message));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getName() + " has no constructor for a message", e);
    }
  }

  /** Supplies an omitted argument. */
  public static Interceptor fresh(int index, Supplier<?> supplier) {
    return new Binding(
        "freshDefault",
        method -> {
          if (parameterType(method, index).isPrimitive()) {
            throw new IllegalArgumentException(
                "parameter " + index + " is primitive, and is never null");
          }
          boolean variable = method.isVarArgs() && index == method.getParameterCount() - 1;
          return call -> {
            Object argument = call.argument(index);
            boolean omitted = argument == null || (variable && Array.getLength(argument) == 0);
            if (!omitted) {
              return call.proceed();
            }
            Supplied supplied = new Supplied(call, index, supplier, supplier.get());
            return Scope.current()
                .with(supplied)
                .run(() -> call.proceedReplacing(index, supplied.value));
          };
        });
  }

  /**
   * Proceeds with new values for the supplied arguments, which an earlier attempt may have filled.
   */
  @SuppressWarnings("ReferenceEquality") // An interceptor in between may have replaced the value.
  static @Nullable Object proceedAfresh(Call call, Scope scope) throws Throwable {
    @Nullable Object[] arguments = Frame.argumentsOf(call);
    for (Supplied supplied : scope.all(Supplied.class)) {
      if (Frame.isSameCall(supplied.call, call) && arguments[supplied.index] == supplied.value) {
        arguments[supplied.index] = supplied.supplier.get();
      }
    }
    return call.proceedWith(arguments);
  }

  /** Refuses a map that lacks keys. */
  public static Interceptor requiredKeys(
      int index, Collection<String> keys, Function<String, ? extends RuntimeException> exception) {
    List<String> sorted = List.copyOf(new TreeSet<>(keys));
    return new Binding(
        "requiredKeys",
        method -> {
          Class<?> type = parameterType(method, index);
          if (!Map.class.isAssignableFrom(type) && type != Object.class) {
            throw new IllegalArgumentException("parameter " + index + " is not a Map");
          }
          return call -> {
            Map<?, ?> map = call.argument(index) instanceof Map<?, ?> given ? given : Map.of();
            List<String> missing = sorted.stream().filter(key -> !map.containsKey(key)).toList();
            if (!missing.isEmpty()) {
              throw exception.apply(
                  Types.describe(method)
                      + " is missing the keys "
                      + missing.stream().map(Messages::quote).collect(joining(", ")));
            }
            return call.proceed();
          };
        });
  }

  private static Class<?> parameterType(Method method, int index) {
    if (index >= method.getParameterCount()) {
      throw new IllegalArgumentException("it has no parameter " + index);
    }
    return method.getParameterTypes()[index];
  }

  /** Returns the position of the parameter with this name. */
  public static int indexOf(Method method, String name) {
    Parameter[] parameters = method.getParameters();
    for (int i = 0; i < parameters.length; i++) {
      if (!parameters[i].isNamePresent()) {
        throw new IllegalArgumentException(
            Types.describe(method) + " has no parameter names: compile it with -parameters");
      }
      if (parameters[i].getName().equals(name)) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        Types.describe(method) + " has no parameter " + Messages.quote(name));
  }
}
