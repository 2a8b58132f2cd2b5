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

  /** Notes a test or a class that was disabled, or that failed before or after its tests. */
  public synchronized void noteMissed() {
    missedAny = true;
  }

  /** Tells whether every test ran, with all of its cases, and passed. */
  public synchronized boolean isComplete() {
    return waiting.isEmpty() && !missedAny;
  }
}
