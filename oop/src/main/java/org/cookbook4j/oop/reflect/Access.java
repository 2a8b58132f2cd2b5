package org.cookbook4j.oop.reflect;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.records.RecordBinder;
import org.jspecify.annotations.Nullable;

/** Reaches into users' classes, and says what to change when the module system forbids it. */
public final class Access {
  public static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());

  private static final Module LIBRARY = Access.class.getModule();

  private Access() {}

  /** Makes a member of {@code owner} accessible, or says what to open. */
  public static <T extends AccessibleObject> T open(T member, Class<?> owner) {
    if (!member.trySetAccessible()) {
      throw closed(owner);
    }
    return member;
  }

  /** Returns the binder of a record, or says what to open. */
  public static <R> RecordBinder<R> binder(Class<R> type) {
    return RecordBinder.of(type, member -> member.trySetAccessible());
  }

  /** Returns the error for a class whose module does not open it. */
  public static IllegalArgumentException closed(Class<?> type) {
    return new IllegalArgumentException(
        "cannot reach "
            + type.getName()
            + ": "
            + type.getModule()
            + " needs \"opens "
            + type.getPackageName()
            + " to org.cookbook4j.oop\"");
  }

  /** Returns a lookup with the rights of {@code type} itself, if its package is open. */
  public static Optional<MethodHandles.Lookup> lookupIn(Class<?> type) {
    LIBRARY.addReads(type.getModule());
    try {
      return Optional.of(MethodHandles.privateLookupIn(type, MethodHandles.lookup()));
    } catch (IllegalAccessException closed) {
      return Optional.empty();
    }
  }

  /** Tells whether this library may use the class without its package being open. */
  public static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName(), LIBRARY);
  }

  /**
   * Returns a declaration of {@code method} that can be invoked. The public methods of a closed
   * class, such as that of {@code List.of()}, are reached through the types that it extends.
   */
  public static Method invocable(Method method, Class<?> receiver) {
    if (method.trySetAccessible()) {
      return method;
    }
    return Classes.supertypes(receiver)
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(
            other ->
                other.getName().equals(method.getName())
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
        .filter(other -> !Modifier.isStatic(other.getModifiers()) && other.trySetAccessible())
        .findFirst()
        .orElseThrow(() -> closed(method.getDeclaringClass()));
  }

  /** Returns the fields that hold an object's state, oldest class first, but none of the JDK's. */
  public static List<Field> stateFields(Class<?> type) {
    Class<?> closed = INSPECTOR.closedClass(type);
    if (closed != null) {
      throw closed(closed);
    }
    return INSPECTOR.fields(type).stream()
        .filter(field -> !field.isSynthetic() && !Modifier.isTransient(field.getModifiers()))
        .toList();
  }

  /** A reflective call on a member that has been opened. */
  public interface Reflective<T extends @Nullable Object> {
    /** Makes the call. */
    T run() throws ReflectiveOperationException;
  }

  /** Lets the member's own unchecked exception through, and wraps a checked one. */
  public static <T extends @Nullable Object> T call(Reflective<T> action) {
    try {
      return action.run();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new UndeclaredThrowableException(e.getCause(), String.valueOf(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
