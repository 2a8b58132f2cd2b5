package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.oop.proxy.MethodMatcher;
import org.cookbook4j.oop.proxy.Proxies;
import org.cookbook4j.oop.proxy.Wrapped;

/**
 * Uses an object through an interface that it fits but does not declare.
 *
 * <pre>{@code
 * jshell> interface Sized { int size(); boolean isEmpty(); }
 * jshell> Duck.view(Map.of("a", 1), Sized.class).size()
 * 1
 * jshell> Duck.missing("text", Sized.class)
 * [size()]
 * }</pre>
 *
 * <p>A public method fits if it has the name, accepts the parameters, returns the result and throws
 * no other checked exception. Boxing counts; type arguments within those types are not compared. A
 * default method is never missing: the object's method is used if it has one that fits. Exceptions
 * and {@code Object}'s methods behave as for a {@link Delegate}.
 */
public final class Duck {
  /** By the object's class, and then by the interface. Texts keep neither class alive. */
  private static final ClassCache<ClassCache<List<String>>> MISSING =
      new ClassCache<>(owner -> new ClassCache<>(type -> missingIn(owner, type)));

  private Duck() {}

  /**
   * Lists, by name, the methods of {@code type} that {@code object} lacks, or has with a signature
   * that does not fit.
   */
  public static List<String> missing(Object object, Class<?> type) {
    return MISSING
        .get(requireNonNull(object, "object").getClass())
        .get(requireNonNull(type, "type"));
  }

  private static List<String> missingIn(Class<?> owner, Class<?> type) {
    MethodMatcher matcher = matcher(owner, type);
    return Proxies.methods(type).stream()
        .filter(
            method -> !type.isAssignableFrom(owner) && Modifier.isAbstract(method.getModifiers()))
        .map(matcher::match)
        .filter(match -> match.method() == null)
        .map(MethodMatcher.Match::problem)
        .distinct()
        .toList();
  }

  /** Tells whether {@code object} has every method of {@code type}; see {@link #missing}. */
  public static boolean fits(Object object, Class<?> type) {
    return missing(object, type).isEmpty();
  }

  /**
   * Returns {@code object} as a {@code type}: itself if it is one, or else a live view.
   *
   * @throws IllegalArgumentException listing all that is {@link #missing}
   */
  public static <T> T view(Object object, Class<T> type) {
    List<String> missing = missing(object, type);
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          object.getClass().getName()
              + " does not fit "
              + type.getSimpleName()
              + ": "
              + String.join("; ", missing));
    }
    if (type.isInstance(object)) {
      return type.cast(object);
    }
    MethodMatcher matcher = matcher(object.getClass(), type);
    Wrapped wrapped = new Wrapped(type, object);
    return Proxies.create(
        type,
        wrapped,
        method -> {
          if (Proxies.isOfObject(method)) {
            return wrapped.objectMethod(method);
          }
          Method found = matcher.match(method).method();
          return found == null ? Proxies.defaultBody(method) : Proxies.calling(found, object);
        });
  }

  private static MethodMatcher matcher(Class<?> owner, Class<?> type) {
    return new MethodMatcher(Proxies.requireInterface(type), owner, List.of(owner.getMethods()));
  }
}
