package org.cookbook4j.oop;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;

/** What identifies a method within a type, whichever supertype's declaration a caller used. */
record Signature(String name, List<Class<?>> parameters) {
  static Signature of(Method method, Class<?> owner) {
    return new Signature(method.getName(), ResolvedType.of(owner).parameterTypes(method));
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
