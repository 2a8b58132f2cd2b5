package org.cookbook4j.debugging.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.io.TempDir;

/** Names a test by its code, which changes less often than a display name. */
public final class TestNames {
  private TestNames() {}

  /** Returns the method's name, after those of the nested classes around it. */
  public static String of(ExtensionContext test) {
    String name = test.getRequiredTestMethod().getName();
    ExtensionContext top = topLevel(test);
    for (ExtensionContext at = test; !at.equals(top); at = at.getParent().orElseThrow()) {
      String segment = at.getUniqueId().substring(at.getUniqueId().lastIndexOf("/["));
      if (segment.startsWith("/[nested-class")) {
        name = at.getRequiredTestClass().getSimpleName() + "." + name;
      } else if (segment.startsWith("/[class-template-invocation")) {
        name = at.getDisplayName() + " " + name;
      }
    }
    return name;
  }

  /** Returns the context of the outermost test class. */
  public static ExtensionContext topLevel(ExtensionContext context) {
    ExtensionContext top = context;
    while (top.getParent().flatMap(ExtensionContext::getTestClass).isPresent()) {
      top = top.getParent().orElseThrow();
    }
    return top;
  }

  /**
   * Returns the arguments that tell one run of a method from another, without the injected ones.
   */
  public static List<@Nullable Object> dataArguments(
      ReflectiveInvocationContext<Method> call, Class<?> injected) {
    List<@Nullable Object> data = new ArrayList<>();
    Parameter[] parameters = call.getExecutable().getParameters();
    for (int i = 0; i < parameters.length; i++) {
      Class<?> type = parameters[i].getType();
      if (type != injected
          && !type.getPackageName().equals("org.junit.jupiter.api")
          && !parameters[i].isAnnotationPresent(TempDir.class)) {
        data.add(call.getArguments().get(i));
      }
    }
    return data;
  }
}
