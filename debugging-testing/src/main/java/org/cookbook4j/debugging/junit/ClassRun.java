package org.cookbook4j.debugging.junit;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern INVOCATION =
      Pattern.compile("(.*)/\\[test-template-invocation:#(\\d+)]");

  private final Set<Test> waiting = new HashSet<>();
  private final Map<String, Set<Integer>> invocations = new HashMap<>();
  private boolean anyFailed;

  private record Test(Class<?> type, Method method) {}

  /** Starts with no test run. */
  public ClassRun(Class<?> topLevel) {
    addTestsOf(topLevel);
  }

  private void addTestsOf(Class<?> type) {
    AnnotationSupport.findAnnotatedMethods(type, Testable.class, HierarchyTraversalMode.TOP_DOWN)
        .forEach(method -> waiting.add(new Test(type, method)));
    ReflectionSupport.findNestedClasses(
            type, inner -> AnnotationSupport.isAnnotated(inner, Nested.class))
        .forEach(this::addTestsOf);
  }

  /** Notes a test that has ended. Of a factory's tests nothing is known, so it never counts. */
  public synchronized void note(ExtensionContext test) {
    Method method = test.getRequiredTestMethod();
    anyFailed |=
        test.getExecutionException().isPresent()
            || AnnotationSupport.isAnnotated(method, TestFactory.class);
    waiting.remove(new Test(test.getRequiredTestClass(), method));
    Matcher invocation = INVOCATION.matcher(test.getUniqueId());
    if (invocation.matches()) {
      invocations
          .computeIfAbsent(invocation.group(1), first -> new HashSet<>())
          .add(Integer.valueOf(invocation.group(2)));
    }
  }

  /** A gap among a parameterized test's numbers shows that only some of its cases were chosen. */
  public synchronized boolean isComplete() {
    return waiting.isEmpty()
        && !anyFailed
        && invocations.values().stream()
            .allMatch(seen -> seen.stream().allMatch(number -> number <= seen.size()));
  }
}
