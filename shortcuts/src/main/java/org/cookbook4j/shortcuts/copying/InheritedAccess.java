package org.cookbook4j.shortcuts.copying;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a subclass of a JDK container as {@code super.put(...)} would, so that overrides which
 * count, transform or forbid do not run a second time.
 */
final class InheritedAccess extends Access {
  private final Class<?> base;
  private final MethodHandles.Lookup directSubclass;
  private final Map<String, MethodHandle> methods = new ConcurrentHashMap<>();

  InheritedAccess(Class<?> type, Class<?> base) {
    Class<?> subclass = type;
    while (subclass.getSuperclass() != base) {
      subclass = subclass.getSuperclass();
    }
    this.base = base;
    this.directSubclass = Reflection.lookupIn(subclass);
  }

  @Override
  @Nullable Object[] elements(Object collection) throws Throwable {
    List<@Nullable Object> elements = new ArrayList<>();
    ((Iterator<?>) method("iterator").invoke(collection)).forEachRemaining(elements::add);
    return elements.toArray();
  }

  @Override
  @SuppressWarnings("unchecked") // It is the result of entrySet.
  Set<? extends Map.Entry<?, ?>> entries(Object map) throws Throwable {
    return (Set<Map.Entry<?, ?>>) method("entrySet").invoke(map);
  }

  @Override
  int size(Object container) throws Throwable {
    return (int) method("size").invoke(container);
  }

  @Override
  boolean hasKey(Object container, @Nullable Object key) throws Throwable {
    String name = container instanceof Map<?, ?> ? "containsKey" : "contains";
    return (boolean) method(name, Object.class).invoke(container, key);
  }

  @Override
  void clear(Object container) throws Throwable {
    method("clear").invoke(container);
  }

  @Override
  void addAll(Object collection, List<@Nullable Object> elements) throws Throwable {
    // Each family has one method that the others call and that calls no other.
    if (collection instanceof List<?>) {
      method("addAll", Collection.class).invoke(collection, elements);
      return;
    }
    String name = collection instanceof Queue<?> ? "offer" : "add";
    MethodHandle add = method(collection instanceof Deque<?> ? "addLast" : name, Object.class);
    for (Object element : elements) {
      add.invoke(collection, element);
    }
  }

  @Override
  void put(Object map, @Nullable Object key, @Nullable Object value) throws Throwable {
    Class<?> keyType = base == EnumMap.class ? Enum.class : Object.class;
    method("put", keyType, Object.class).invoke(map, key, value);
  }

  @Override
  Object emptyClone(Object map) throws Throwable {
    Object clone = method("clone").invoke(map);
    clear(clone);
    return clone;
  }

  private MethodHandle method(String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    MethodHandle method = methods.get(name);
    if (method == null) {
      MethodType type = methodType(base.getMethod(name, parameters).getReturnType(), parameters);
      method = directSubclass.findSpecial(base, name, type, directSubclass.lookupClass());
      methods.put(name, method);
    }
    return method;
  }
}
