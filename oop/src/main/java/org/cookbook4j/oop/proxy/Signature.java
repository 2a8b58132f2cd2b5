package org.cookbook4j.oop.proxy;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
import org.cookbook4j.oop.reflect.ResolvedType;

/** What identifies a method within a type, whichever supertype's declaration a caller used. */
public record Signature(String name, List<Class<?>> parameters) {
  /** Returns the signature as {@code owner} sees it, with its type arguments filled in. */
  public static Signature of(Method method, Class<?> owner) {
    return new Signature(method.getName(), ResolvedType.of(owner).parameterTypes(method));
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
