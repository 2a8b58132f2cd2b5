package org.cookbook4j.debugging.junit;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Follows the tests of a class and its nested classes, to tell whether every one ran and passed.
 */
public final class ClassRun {
  private final Set<Test> waiting = new HashSet<>();
  private final Set<String> templatesSeen = new HashSet<>();
  private boolean missedAny;

  private record Test(Class<?> type, Method method) {}

  /** Starts with no test run. */
  public ClassRun(Class<?> topLevel) {
    addTestsOf(topLevel);
  }

  static List<Method> testsOf(Class<?> type) {
    return AnnotationSupport.findAnnotatedMethods(
        type, Testable.class, HierarchyTraversalMode.TOP_DOWN);
  }

  private void addTestsOf(Class<?> type) {
    testsOf(type).forEach(method -> waiting.add(new Test(type, method)));
    ReflectionSupport.findNestedClasses(
            type, inner -> AnnotationSupport.isAnnotated(inner, Nested.class))
        .forEach(this::addTestsOf);
  }

  /** Notes a test that has ended. Of a factory's tests nothing is known, so it never counts. */
  public synchronized void note(ExtensionContext test) {
    Method method = test.getRequiredTestMethod();
    missedAny |=
        test.getExecutionException().isPresent()
            || AnnotationSupport.isAnnotated(method, TestFactory.class);
    waiting.remove(new Test(test.getRequiredTestClass(), method));
    for (ExtensionContext at = test;
        at.getParent().isPresent();
        at = at.getParent().orElseThrow()) {
      ExtensionContext parent = at.getParent().orElseThrow();
      if (TestNames.lastSegment(at).contains("-template-invocation:")
          && templatesSeen.add(parent.getUniqueId())) {
        missedAny |= !Templates.runsEveryCase(parent);
      }
    }
  }

  /**
   * Tells whether every test ran, with all of its cases, and passed. Only the launcher knows of a
   * case that never began, so without its word a class that has cases is never complete.
   */
  public synchronized boolean isComplete(ExtensionContext topLevel) {
    return waiting.isEmpty()
        && !missedAny
        && topLevel.getExecutionException().isEmpty()
        && Outcome.of(topLevel.getUniqueId())
            .map(outcome -> !outcome.missedAny())
            .orElse(templatesSeen.isEmpty());
  }

  /**
   * Runs an action that cannot be undone. A parameterized class gets its last callback before the
   * failure of its source of arguments is reported, so there the action waits for the report.
   */
  public static void onceCertain(ExtensionContext topLevel, Runnable action) {
    if (TestNames.lastSegment(topLevel).startsWith("[class-template:")) {
      Outcome.of(topLevel.getUniqueId()).ifPresent(outcome -> outcome.afterPassing(action));
    } else {
      action.run();
    }
  }
}
