package org.cookbook4j.common.objects;

import java.io.Externalizable;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about a class that need no access to its instances. */
public final class Classes {
  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  /** Their fields are caches and modification counts, which say nothing about an object. */
  private static final Set<Class<?>> SKELETONS = Set.of(AbstractList.class, AbstractMap.class);

  /** The methods that {@link Serializable} specifies for that. */
  private static final Set<String> SERIAL_WRITERS = Set.of("writeObject", "writeReplace");

  private Classes() {}

  /** Tells whether a variable of this type holds only a primitive, a box, a string or an enum. */
  public static boolean isScalar(Class<?> type) {
    return type.isPrimitive() || SCALARS.contains(type) || Enum.class.isAssignableFrom(type);
  }

  /** Tells whether the class is part of the JDK, whose fields are closed to reflection. */
  public static boolean isJdk(Class<?> type) {
    Module module = type.getModule();
    return module.getLayer() == ModuleLayer.boot()
        && (module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
        && !Proxy.isProxyClass(type);
  }

  /** Returns the class itself if it is the JDK's, or else its nearest ancestor that is. */
  public static Class<?> jdkAncestor(Class<?> type) {
    Class<?> ancestor = type;
    while (!isJdk(ancestor)) {
      ancestor = ancestor.getSuperclass();
    }
    return ancestor;
  }

  /** Tells whether the class or an ancestor has a field that can tell two instances apart. */
  public static boolean hasState(Class<?> type) {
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

  /** Returns the fields that {@code owner} itself declares for each instance. */
  public static List<Field> instanceFields(Class<?> owner) {
    return Arrays.stream(owner.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  /** Tells whether {@code part} is declared inside {@code owner} or inside an ancestor of it. */
  public static boolean isNestedIn(Class<?> part, Class<?> owner) {
    for (Class<?> outer = part.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      if (outer.isAssignableFrom(owner)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the class writes its serial form itself, which may differ from its fields. */
  public static boolean hasOwnSerialForm(Class<?> type) {
    try {
      return Externalizable.class.isAssignableFrom(type)
          || (Serializable.class.isAssignableFrom(type)
              && supertypes(type)
                  .filter(owner -> !isJdk(owner))
                  .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                  .anyMatch(method -> SERIAL_WRITERS.contains(method.getName())));
    } catch (LinkageError methodNamesAnAbsentLibrary) {
      return false;
    }
  }

  /** Returns the class and all that it extends or implements. A type may come more than once. */
  public static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(Classes::supertypes));
  }

  /** Returns the public instance method of that name and those parameters, if there is one. */
  public static @Nullable Method publicMethod(Class<?> type, String name, Class<?>... parameters) {
    try {
      Method method = type.getMethod(name, parameters);
      return Modifier.isStatic(method.getModifiers()) ? null : method;
    } catch (NoSuchMethodException | LinkageError absent) {
      return null;
    }
  }
}
