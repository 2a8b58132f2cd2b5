package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Questions about classes, and the services that the JDK offers to serialization libraries through
 * {@code sun.reflect.ReflectionFactory}. Unlike {@code Unsafe}, those need no flag and print no
 * warning. They are called reflectively because javac warns at any mention of them.
 */
final class Reflection {
  /** Their fields are caches and modification counts, which a copy does not need. */
  private static final Set<Class<?>> SKELETONS = Set.of(AbstractList.class, AbstractMap.class);

  private Reflection() {}

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return type.getModule().isNamed()
        && (loader == null || loader == ClassLoader.getPlatformClassLoader());
  }

  static Class<?> jdkAncestor(Class<?> type) {
    Class<?> ancestor = type;
    while (!isJdk(ancestor)) {
      ancestor = ancestor.getSuperclass();
    }
    return ancestor;
  }

  static boolean hasState(Class<?> type) {
    // Reflection conceals the fields of a few core classes, which would pass for stateless.
    if (ClassLoader.class.isAssignableFrom(type)) {
      return true;
    }
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (!SKELETONS.contains(owner) && !instanceFields(owner).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  static List<Field> instanceFields(Class<?> owner) {
    return Arrays.stream(owner.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  static <T extends AccessibleObject & Member> T open(T member) {
    if (!member.trySetAccessible()) {
      throw closed(member.getDeclaringClass());
    }
    return member;
  }

  /** Reads a field that {@link #open} has returned. */
  static @Nullable Object read(Field opened, Object holder) {
    try {
      return opened.get(holder);
    } catch (IllegalAccessException e) {
      throw closed(opened.getDeclaringClass());
    }
  }

  static MethodHandles.Lookup lookupIn(Class<?> type) {
    Reflection.class.getModule().addReads(type.getModule());
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException denied) {
      throw closed(type);
    }
  }

  private static Refusal closed(Class<?> type) {
    return new Refusal(
        type.getModule()
            + " does not open "
            + type.getPackageName()
            + " to org.cookbook4j.shortcuts; open it, share the object or give its type a hook");
  }

  /** Returns a constructor that makes a {@code type} but runs only an ancestor's constructor. */
  static Constructor<?> allocator(Class<?> type, Constructor<?> ofAncestor)
      throws ReflectiveOperationException {
    Object allocator =
        service("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(factory(), type, ofAncestor);
    return (Constructor<?>) requireNonNull(allocator);
  }

  /** Returns the class's {@code writeReplace} method, if it has one. */
  static @Nullable MethodHandle writeReplace(Class<?> type) throws ReflectiveOperationException {
    return (MethodHandle)
        service("writeReplaceForSerialization", Class.class).invoke(factory(), type);
  }

  /** Returns the class's {@code readResolve} method, if it has one. */
  static @Nullable MethodHandle readResolve(Class<?> type) throws ReflectiveOperationException {
    return (MethodHandle)
        service("readResolveForSerialization", Class.class).invoke(factory(), type);
  }

  private static Object factory() throws ReflectiveOperationException {
    return requireNonNull(service("getReflectionFactory").invoke(null));
  }

  private static Method service(String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    return Class.forName("sun.reflect.ReflectionFactory").getMethod(name, parameters);
  }
}
