package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.cookbook4j.common.objects.Inspector;
import org.jspecify.annotations.Nullable;

/**
 * Access to classes, and the services that the JDK offers to serialization libraries through {@code
 * sun.reflect.ReflectionFactory}. Unlike {@code Unsafe}, those need no flag and print no warning.
 * They are called reflectively because javac warns at any mention of them.
 */
final class Reflection {
  static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());

  private Reflection() {}

  static <T extends AccessibleObject & Member> T open(T member) {
    if (!member.trySetAccessible()) {
      throw closed(member.getDeclaringClass());
    }
    return member;
  }

  static MethodHandles.Lookup lookupIn(Class<?> type) {
    Reflection.class.getModule().addReads(type.getModule());
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException denied) {
      throw closed(type);
    }
  }

  static Refusal closed(Class<?> type) {
    return new Refusal(
        type.getModule()
            + " does not open "
            + type.getPackageName()
            + " to org.cookbook4j.shortcuts; open it, share the object or give its type a hook (see Copier.sharing or withHook)");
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
