package org.cookbook4j.debugging.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.io.TempDir;

/** Names a test by its code, since a display name may hold an address, and changes with JUnit. */
public final class TestNames {
  private TestNames() {}

  /**
   * Returns the method's name, after those of the nested classes around it, and after what {@code
   * caseName} gives for each case of a parameterized class.
   */
  public static String of(ExtensionContext test, Function<ExtensionContext, String> caseName) {
    String name = test.getRequiredTestMethod().getName();
    ExtensionContext top = topLevel(test);
    for (ExtensionContext at = test; !at.equals(top); at = at.getParent().orElseThrow()) {
      if (lastSegment(at).startsWith("[nested-class")) {
        name = at.getRequiredTestClass().getSimpleName() + "." + name;
      } else if (lastSegment(at).startsWith("[class-template-invocation")) {
        name = caseName.apply(at) + " " + name;
      }
    }
    return name;
  }

  /** Returns the types of the parameters if another test has the same name, and else nothing. */
  public static String overload(ExtensionContext test) {
    Method method = test.getRequiredTestMethod();
    long namesakes =
        ClassRun.testsOf(test.getRequiredTestClass()).stream()
            .filter(other -> other.getName().equals(method.getName()))
            .count();
    return namesakes < 2
        ? ""
        : Stream.of(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns the number of a case of a parameterized test or class, as in {@code #2}. */
  public static String caseNumber(ExtensionContext invocation) {
    return lastSegment(invocation).replaceAll(".*:|]", "");
  }

  static String lastSegment(ExtensionContext context) {
    return context.getUniqueId().substring(context.getUniqueId().lastIndexOf("/[") + 1);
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
