package org.cookbook4j.decorators.reload;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/** Copies the fields of an instance to an instance of the next version of its class. */
public final class StateTransfer {
  private StateTransfer() {}

  /** Copies the fields that kept their name. */
  public static void copy(Class<?> oldClass, Object from, Class<?> newClass, Object to) {
    Map<String, Field> sources = fieldsOf(oldClass);
    fieldsOf(newClass)
        .forEach(
            (key, field) -> {
              Field source = sources.get(key);
              if (source != null) {
                copy(source, from, field, to, oldClass.getClassLoader());
              }
            });
  }

  private static void copy(
      Field source, Object from, Field field, Object to, @Nullable ClassLoader retired) {
    if (!source.trySetAccessible() || !field.trySetAccessible()) {
      throw refusal(field, "it is out of reach in " + field.getDeclaringClass().getModule());
    }
    try {
      Object value = source.get(from);
      Class<?> stale = findClassOf(retired, value);
      if (stale != null) {
        throw refusal(
            field,
            "it holds a "
                + stale.getName()
                + " of the old version; make the field transient, or move that class out of the reloaded ones");
      }
      if (value == null
          ? field.getType().isPrimitive()
          : !Types.converts(value.getClass(), field.getType())) {
        throw refusal(
            field,
            Types.nameOf(value) + " does not fit its new type " + field.getType().getTypeName());
      }
      field.set(to, value);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException("cannot set " + field, e);
    }
  }

  /**
   * Keys are names, so that a field may move to a superclass. A hidden field's has its class too.
   */
  private static Map<String, Field> fieldsOf(Class<?> type) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Class<?> owner : Types.hierarchy(type)) {
      for (Field field : owner.getDeclaredFields()) {
        boolean state = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
        if (state && fields.putIfAbsent(field.getName(), field) != null) {
          fields.put(owner.getName() + "." + field.getName(), field);
        }
      }
    }
    return fields;
  }

  /** Looks through arrays and the JDK's containers for an object that {@code loader} defined. */
  private static @Nullable Class<?> findClassOf(
      @Nullable ClassLoader loader, @Nullable Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(root);
    while (!pending.isEmpty()) {
      Object value = pending.remove(pending.size() - 1);
      if (value != null && seen.add(value)) {
        if (value.getClass().getClassLoader() == loader) {
          return value.getClass();
        }
        pending.addAll(contentsOf(value));
      }
    }
    return null;
  }

  private static Collection<?> contentsOf(Object value) {
    if (value instanceof Map<?, ?> map) {
      return List.of(map.keySet(), map.values());
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (value instanceof AtomicReference<?> reference) {
      return Collections.singleton(reference.get());
    }
    return value instanceof Collection<?> collection ? collection : List.of();
  }

  private static IllegalArgumentException refusal(Field field, String reason) {
    return new IllegalArgumentException(
        "cannot carry over "
            + field.getDeclaringClass().getSimpleName()
            + "."
            + field.getName()
            + ": "
            + reason);
  }
}
