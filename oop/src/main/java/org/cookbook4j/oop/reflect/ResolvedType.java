package org.cookbook4j.oop.reflect;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A type with its variables filled in: in {@code Names extends Supplier<String>}, {@code get} gives
 * a String. A variable that nothing fills in stands for its bound, and is not {@code known}.
 */
public record ResolvedType(Class<?> raw, List<ResolvedType> arguments, boolean known) {
  private static final ResolvedType ANYTHING = new ResolvedType(Object.class, List.of(), false);

  /** Returns the type of a class, with no type argument known. */
  public static ResolvedType of(Class<?> raw) {
    return new ResolvedType(raw, List.of(), true);
  }

  /** Returns a type argument, which may be unknown. */
  public ResolvedType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : ANYTHING;
  }

  /** Resolves the type of a member that this type declares or inherits. */
  public ResolvedType resolve(Type member) {
    Map<Type, ResolvedType> bindings = new HashMap<>();
    collectBindings(bindings);
    return resolve(member, bindings);
  }

  /** Returns the classes of a method's parameters, as this type binds them. */
  public List<Class<?>> parameterTypes(Method method) {
    return Arrays.stream(method.getGenericParameterTypes())
        .<Class<?>>map(type -> resolve(type).raw)
        .toList();
  }

  private void collectBindings(Map<Type, ResolvedType> bindings) {
    for (int i = 0; i < arguments.size(); i++) {
      bindings.putIfAbsent(raw.getTypeParameters()[i], arguments.get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .forEach(parent -> resolve(parent, bindings).collectBindings(bindings));
  }

  private static ResolvedType resolve(Type type, Map<Type, ResolvedType> bindings) {
    if (type instanceof ParameterizedType generic) {
      List<ResolvedType> arguments =
          Arrays.stream(generic.getActualTypeArguments())
              .map(each -> resolve(each, bindings))
              .toList();
      return new ResolvedType((Class<?>) generic.getRawType(), arguments, true);
    }
    if (type instanceof GenericArrayType array) {
      ResolvedType item = resolve(array.getGenericComponentType(), bindings);
      return new ResolvedType(item.raw.arrayType(), List.of(), item.known);
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], bindings);
    }
    if (type instanceof TypeVariable<?> variable) {
      ResolvedType bound = bindings.get(variable);
      Class<?> erasure = erasure(variable);
      return bound != null && erasure.isAssignableFrom(bound.raw)
          ? bound
          : new ResolvedType(erasure, List.of(), false);
    }
    return of((Class<?>) type);
  }

  /** Ignores a bound's own arguments, which may name the variable again. */
  private static Class<?> erasure(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  @Override
  public String toString() {
    return raw.getSimpleName()
        + (arguments.isEmpty()
            ? ""
            : arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "<", ">")));
  }
}
