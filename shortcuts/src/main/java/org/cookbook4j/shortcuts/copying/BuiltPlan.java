package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Copies an immutable JDK holder by handing its parts to the factory that made it. */
final class BuiltPlan extends Plan {
  /** Few runs of colliding keys are longer, so more rotations would rarely help. */
  private static final int ROTATIONS = 8;

  static final Plan PROXY =
      new BuiltPlan(
          proxy -> new Object[] {Proxy.getInvocationHandler(proxy)},
          (proxy, parts) ->
              Proxy.newProxyInstance(
                  proxy.getClass().getClassLoader(),
                  proxy.getClass().getInterfaces(),
                  (InvocationHandler) parts[0]));

  private final Function<Object, Object[]> split;
  private final BiFunction<Object, Object[], Object> join;

  private BuiltPlan(Function<Object, Object[]> split, BiFunction<Object, Object[], Object> join) {
    this.split = split;
    this.join = join;
  }

  static @Nullable Plan forJdkClass(Class<?> type) {
    if (type == Optional.class) {
      return new BuiltPlan(
          optional -> new Object[] {((Optional<?>) optional).orElse(null)},
          (optional, parts) -> Optional.of(parts[0]));
    } else if (type == Map.entry(0, 0).getClass()) {
      return new BuiltPlan(BuiltPlan::keyAndValue, (entry, parts) -> Map.entry(parts[0], parts[1]));
    } else if (type == AbstractMap.SimpleImmutableEntry.class) {
      return new BuiltPlan(
          BuiltPlan::keyAndValue,
          (entry, parts) -> new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]));
    } else if (type == Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass()) {
      return new BuiltPlan(
          reversed -> new Object[] {((Comparator<?>) reversed).reversed()},
          (reversed, parts) -> Collections.reverseOrder((Comparator<?>) parts[0]));
    }
    return type.getNestHost() == List.of().getClass().getNestHost() ? forCollection(type) : null;
  }

  private static @Nullable Plan forCollection(Class<?> type) {
    if (List.class.isAssignableFrom(type)) {
      return new BuiltPlan(BuiltPlan::elements, BuiltPlan::list);
    } else if (Set.class.isAssignableFrom(type)) {
      return new BuiltPlan(
          BuiltPlan::elements, (set, parts) -> inSameOrder(set, parts, 1, Set::of));
    } else if (Map.class.isAssignableFrom(type)) {
      return new BuiltPlan(
          map -> MapPlan.keysAndValues(((Map<?, ?>) map).entrySet(), 0),
          (map, parts) -> inSameOrder(map, parts, 2, BuiltPlan::map));
    }
    return null;
  }

  private static Object[] keyAndValue(Object original) {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) original;
    return new Object[] {entry.getKey(), entry.getValue()};
  }

  private static Object[] elements(Object collection) {
    return ((Collection<?>) collection).toArray();
  }

  /** Only a list that rejects null, unlike one from {@code Stream.toList}, is its own copyOf. */
  @SuppressWarnings("ReferenceEquality") // Whether copyOf returns its argument is the question.
  private static Object list(Object original, Object[] parts) {
    boolean rejectsNull =
        !Arrays.asList(parts).contains(null) && List.copyOf((List<?>) original) == original;
    return rejectsNull ? List.of(parts) : Arrays.stream(parts).toList();
  }

  private static Object map(Object[] parts) {
    Map.Entry<?, ?>[] entries = new Map.Entry<?, ?>[parts.length / 2];
    Arrays.setAll(entries, i -> Map.entry(parts[2 * i], parts[2 * i + 1]));
    return Map.ofEntries(entries);
  }

  /**
   * Builds a set or a map that iterates as the original does. That depends on the order in which
   * colliding keys were added, which is some rotation of the iteration order or of its reverse.
   */
  private static Object inSameOrder(
      Object original, Object[] parts, int stride, Function<Object[], Object> factory) {
    Object first = factory.apply(parts);
    int size = parts.length / stride;
    if (size < 2
        || hasKeyOrder(first, parts, stride)
        || keysOf(original).iterator().next().hashCode() != parts[0].hashCode()) {
      return first;
    }
    Object[] shuffled = new Object[parts.length];
    for (int attempt = 1; attempt < 2 * Math.min(size, ROTATIONS); attempt++) {
      for (int i = 0; i < size; i++) {
        int rotated = Math.floorMod(i - attempt / 2, size);
        int source = attempt % 2 == 0 ? rotated : size - 1 - rotated;
        System.arraycopy(parts, source * stride, shuffled, i * stride, stride);
      }
      Object candidate = factory.apply(shuffled);
      if (hasKeyOrder(candidate, parts, stride)) {
        return candidate;
      }
    }
    return first;
  }

  private static boolean hasKeyOrder(Object container, Object[] parts, int stride) {
    int index = 0;
    for (Object key : keysOf(container)) {
      if (key != parts[index]) {
        return false;
      }
      index += stride;
    }
    return true;
  }

  @Override
  @Nullable Object[] parts(Object original) {
    return split.apply(original);
  }

  @Override
  int required(@Nullable Object[] parts) {
    return parts.length;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) {
    return join.apply(original, parts);
  }

  @Override
  boolean isFrozen() {
    return true;
  }

  @Override
  boolean inspectsParts() {
    return true;
  }

  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) {
    return this == PROXY || findsItsKeys(copy);
  }

  @Override
  String step(Object original, int part) {
    if (original instanceof Map<?, ?>) {
      return MapPlan.stepTo(parts(original), part, 0);
    }
    return original instanceof Collection<?> ? "[" + part + "]" : ".(content)";
  }
}
