package org.cookbook4j.debugging;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the methods whose names start with {@code test}, with no framework.
 *
 * <pre>{@code
 * jshell> class Sums { void testSmall() { if (1 + 1 != 2) throw new AssertionError(); } }
 * jshell> TestRunner.run(Sums.class)
 * 1 passed, 0 failed
 * }</pre>
 *
 * <p>Tests run in the order of their names, inherited ones too, each on a new instance and between
 * any {@code setUp()} and {@code tearDown()}. A test fails by throwing. A private method is a
 * helper, not a test; a test that takes parameters is a failure, not a silent skip.
 */
public final class TestRunner {
  private TestRunner() {}

  /** Runs the tests of these classes. An interrupt or an out-of-memory error ends the run. */
  public static TestReport run(Class<?>... classes) {
    return run(List.of(classes), name -> {});
  }

  static TestReport run(List<Class<?>> classes, Consumer<String> beforeEach) {
    int passed = 0;
    Map<String, Throwable> failures = new LinkedHashMap<>();
    for (Class<?> type : classes) {
      List<Method> methods = methodsOf(type);
      for (Method test : methods.stream().filter(TestRunner::isTest).toList()) {
        String name =
            type.getName() + "." + test.getName() + (test.getParameterCount() > 0 ? "(...)" : "");
        beforeEach.accept(name);
        try {
          runOne(type, test, methods);
          passed++;
        } catch (OutOfMemoryError fatal) {
          throw fatal;
        } catch (InterruptedException interrupt) {
          Thread.currentThread().interrupt();
          failures.put(name, interrupt);
          return new TestReport(passed, failures);
        } catch (Throwable thrown) {
          failures.put(name, thrown);
        }
      }
    }
    return new TestReport(passed, failures);
  }

  private static boolean isTest(Method method) {
    return method.getName().startsWith("test")
        && !method.getName().equals("test")
        && !Modifier.isPrivate(method.getModifiers());
  }

  /** Returns the methods by name, with an overriding method in the place of the overridden one. */
  private static List<Method> methodsOf(Class<?> type) {
    Map<String, Method> bySignature = new TreeMap<>();
    Stream<Method> declared =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Stream.of(owner.getDeclaredMethods()));
    Stream.concat(declared, Stream.of(type.getMethods()))
        .filter(method -> !method.isSynthetic())
        .forEach(
            method ->
                bySignature.putIfAbsent(
                    method.getName() + " " + List.of(method.getParameterTypes()), method));
    return List.copyOf(bySignature.values());
  }

  private static void runOne(Class<?> type, Method test, List<Method> methods) throws Throwable {
    if (test.getParameterCount() > 0) {
      throw new IllegalArgumentException(
          "a test takes no parameters; make a helper private, or rename it");
    }
    Object instance = Modifier.isStatic(test.getModifiers()) ? null : instantiate(type);
    callIfPresent("setUp", methods, instance);
    try {
      call(test, instance);
    } catch (Throwable thrown) {
      try {
        callIfPresent("tearDown", methods, instance);
      } catch (Throwable second) {
        thrown.addSuppressed(second);
      }
      throw thrown;
    }
    callIfPresent("tearDown", methods, instance);
  }

  private static Object instantiate(Class<?> type) throws Throwable {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new IllegalArgumentException(
          type.getName()
              + " must be concrete, not inner, and have a constructor with no parameters");
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private static void callIfPresent(String name, List<Method> methods, @Nullable Object instance)
      throws Throwable {
    for (Method method : methods) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 0
          && (instance != null || Modifier.isStatic(method.getModifiers()))) {
        call(method, instance);
      }
    }
  }

  private static void call(Method method, @Nullable Object instance) throws Throwable {
    try {
      method.setAccessible(true);
      method.invoke(instance);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
