package org.cookbook4j.common.objects;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A value for each class, which pins neither the class's loader nor this library's.
 *
 * <p>A {@link ClassValue} alone would let {@code List.class} keep a web application's copy of this
 * library alive, so classes that outlive the library are kept in a plain map.
 */
public final class ClassCache<V> {
  private final Function<Class<?>, V> compute;
  private final Map<Class<?>, V> ofOlderClasses = new ConcurrentHashMap<>();
  private final ClassValue<V> ofOtherClasses =
      new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
          return compute.apply(type);
        }
      };

  /** Makes an empty cache. */
  public ClassCache(Function<Class<?>, V> compute) {
    this.compute = compute;
  }

  /** Returns the one value of {@code type}. */
  public V get(Class<?> type) {
    V known = ofOlderClasses.get(type);
    if (known != null) {
      return known;
    } else if (!outlivesUs(type)) {
      return ofOtherClasses.get(type);
    }
    // Computed outside the map, as reading a class can run an initializer that comes back here.
    V computed = compute.apply(type);
    return ofOlderClasses.computeIfAbsent(type, absent -> computed);
  }

  private static boolean outlivesUs(Class<?> type) {
    ClassLoader theirs = type.getClassLoader();
    ClassLoader ancestor = ClassCache.class.getClassLoader();
    while (ancestor != null && ancestor != theirs) {
      ancestor = ancestor.getParent();
    }
    return ancestor == theirs;
  }
}
