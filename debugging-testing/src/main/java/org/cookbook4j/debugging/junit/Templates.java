package org.cookbook4j.debugging.junit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Asks about parameterized tests and classes what JUnit's API for extensions does not tell. Where a
 * version of JUnit does not answer, each method gives the answer that loses nothing.
 */
public final class Templates {
  /** The first is that of JUnit 5.14 and 6, and the second that of 5.13. */
  private static final List<String> PARAMETER_INFO =
      List.of(
          "org.junit.jupiter.params.ParameterInfo",
          "org.junit.jupiter.params.support.ParameterInfo");

  private Templates() {}

  /** Returns the arguments of one case of a parameterized class. */
  public static Optional<List<?>> argumentsOf(ExtensionContext invocation) {
    for (String name : PARAMETER_INFO) {
      try {
        Class<?> info =
            Class.forName(name, false, invocation.getRequiredTestClass().getClassLoader());
        Object current = info.getMethod("get", ExtensionContext.class).invoke(null, invocation);
        Method getArguments = info.getMethod("getArguments");
        Method toList = getArguments.getReturnType().getMethod("toList");
        return current == null
            ? Optional.empty()
            : Optional.of((List<?>) toList.invoke(getArguments.invoke(current)));
      } catch (ReflectiveOperationException notInThisVersion) {
        // The next name may be.
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether all cases of a template were chosen to run. The cases that ran cannot show it,
   * since the first alone looks just like a template with one case. So the engine's own filter is
   * asked whether it would let through a case that nobody can have chosen.
   */
  @SuppressWarnings("unchecked") // The filter takes a unique id and an index.
  static boolean runsEveryCase(ExtensionContext template) {
    try {
      Object descriptor = call(template, "getTestDescriptor");
      Object id = call(descriptor, "getUniqueId");
      Object unheardOf =
          id.getClass().getMethod("append", String.class, String.class).invoke(id, "case", "none");
      return ((BiPredicate<Object, Integer>) call(descriptor, "getDynamicDescendantFilter"))
          .test(unheardOf, Integer.MAX_VALUE);
    } catch (ReflectiveOperationException | RuntimeException closedToUs) {
      return false;
    }
  }

  private static Object call(Object target, String name) {
    Method method =
        ReflectionSupport.findMethods(
                target.getClass(),
                each -> each.getName().equals(name) && each.getParameterCount() == 0,
                HierarchyTraversalMode.BOTTOM_UP)
            .get(0);
    return requireNonNull(ReflectionSupport.invokeMethod(method, target));
  }
}
