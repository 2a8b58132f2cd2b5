package org.cookbook4j.shortcuts.copying;

import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects in a class's {@code static final} fields that its code may compare with {@code
 * ==}, and that must therefore stay one object.
 *
 * <p>One that cannot change, or that its class keeps unique, is shared wherever it is met. A
 * mutable one may as well be a prototype that is meant to be copied. It is shared only as a
 * sentinel: where the declaring class uses it in its own structure.
 */
final class DeclaredConstants {
  /** Stands in place of the declaring class for a constant that is shared under any holder. */
  static final Class<?> ANYWHERE = Object.class;

  private DeclaredConstants() {}

  /** Returns each constant of the class, its ancestors and the classes around them. */
  static Map<Object, Class<?>> of(Class<?> type) {
    IdentityHashMap<Object, Class<?>> constants = new IdentityHashMap<>();
    for (Class<?> owner = type; !Classes.isJdk(owner); owner = owner.getSuperclass()) {
      try {
        for (Class<?> outer = owner; outer != null; outer = outer.getEnclosingClass()) {
          addDeclaredIn(outer, constants);
        }
      } catch (LinkageError unloadable) {
        // A class that cannot be loaded has handed no constant to this object.
      }
    }
    return constants;
  }

  /** Tells whether the two are the same class, or one is declared inside the other. */
  static boolean belongTogether(Class<?> type, Class<?> declarer) {
    return declarer.isAssignableFrom(type)
        || Classes.isNestedIn(declarer, type)
        || isInside(type, declarer);
  }

  private static boolean isInside(Class<?> type, Class<?> declarer) {
    return Classes.isNestedIn(type, declarer)
        || (type.getSuperclass() != null && isInside(type.getSuperclass(), declarer));
  }

  private static void addDeclaredIn(Class<?> declarer, Map<Object, Class<?>> constants) {
    for (Field field : declarer.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (!Modifier.isStatic(modifiers)
          || !Modifier.isFinal(modifiers)
          || Classes.isScalar(field.getType())
          || !field.trySetAccessible()) {
        continue;
      }
      Object value = INSPECTOR.read(field, null);
      if (value == null || Kind.of(value.getClass()) == Kind.CONSTANT) {
        continue;
      }
      if (cannotChange(value) || Resolver.isCanonical(value)) {
        constants.put(value, ANYWHERE);
      } else if (mayBeSentinel(field, value.getClass())) {
        constants.putIfAbsent(value, declarer);
      }
    }
  }

  private static boolean mayBeSentinel(Field field, Class<?> type) {
    Kind kind = Kind.of(type);
    Class<?> declarer = field.getDeclaringClass();
    return (kind == Kind.PLAIN || kind == Kind.ENTRY)
        && (declarer.isAssignableFrom(type)
            || (Modifier.isPrivate(field.getModifiers()) && Classes.isNestedIn(type, declarer)));
  }

  private static boolean cannotChange(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Collection<? extends @Nullable Object> parts = fixedParts(pending.remove());
      if (parts == null) {
        return false;
      }
      parts.stream().filter(Objects::nonNull).filter(seen::add).forEach(pending::add);
    }
    return true;
  }

  /** Returns the parts of an object that will always have them, and null for any other object. */
  private static @Nullable Collection<? extends @Nullable Object> fixedParts(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      return Array.getLength(object) == 0 ? List.of() : null;
    } else if (Kind.of(type) == Kind.CONSTANT || !Classes.hasState(type)) {
      return List.of();
    } else if (type.getNestHost() == List.of().getClass().getNestHost()) {
      return object instanceof Map<?, ?> map
          ? List.of(List.copyOf(map.keySet()), List.copyOf(map.values()))
          : object instanceof Collection<?> items ? items : null;
    }
    List<Field> fields = INSPECTOR.fields(type);
    boolean isFixed =
        !Classes.hasState(Classes.jdkAncestor(type))
            && INSPECTOR.closedClass(type) == null
            && fields.stream().allMatch(field -> Modifier.isFinal(field.getModifiers()));
    return isFixed ? fields.stream().map(field -> INSPECTOR.read(field, object)).toList() : null;
  }
}
