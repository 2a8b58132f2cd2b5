package org.cookbook4j.common.objects;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields and calls the public methods of objects from outside the JDK.
 *
 * <p>Users open their packages to a chapter and not to this module, so each chapter makes its own
 * inspector, and lends it the right to open members.
 */
public final class Inspector {
  private final Predicate<AccessibleObject> opener;

  private final ClassValue<OwnFields> fields =
      new ClassValue<>() {
        @Override
        protected OwnFields computeValue(Class<?> type) {
          return openFields(type);
        }
      };

  private record OwnFields(List<Field> open, @Nullable Class<?> closedClass) {}

  /** Takes {@code member -> member.trySetAccessible()}, written in the chapter's own code. */
  public Inspector(Predicate<AccessibleObject> opener) {
    this.opener = opener;
  }

  /**
   * Returns the instance fields that can be read, oldest class first. Those that the class inherits
   * from the JDK are left out, and so are those of a {@linkplain #closedClass closed class}.
   */
  public List<Field> fields(Class<?> type) {
    return fields.get(type).open;
  }

  /** Returns the class or ancestor whose module does not open its fields, if there is one. */
  public @Nullable Class<?> closedClass(Class<?> type) {
    return fields.get(type).closedClass;
  }

  /** Reads one of the {@link #fields}. */
  public @Nullable Object read(Field field, @Nullable Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException notOpened) {
      throw new IllegalStateException(notOpened);
    }
  }

  /** Returns a public method in a form that may be invoked, even if its class is not public. */
  public @Nullable Method method(Class<?> type, String name, Class<?>... parameters) {
    Deque<Class<?>> declarers = new ArrayDeque<>(List.of(type));
    while (!declarers.isEmpty()) {
      Class<?> declarer = declarers.remove();
      Method method = Classes.publicMethod(declarer, name, parameters);
      if (method == null) {
        continue;
      } else if (opener.test(method)) {
        return method;
      }
      declarers.addAll(List.of(declarer.getInterfaces()));
      if (declarer.getSuperclass() != null) {
        declarers.add(declarer.getSuperclass());
      }
    }
    return null;
  }

  /** Calls a public method with no parameters. It gives null if the class has no such method. */
  public @Nullable Object ask(Object target, String name) {
    Method method = method(target.getClass(), name);
    return method == null ? null : invoke(method, target);
  }

  /** Calls a {@link #method}, and lets its unchecked exceptions through. */
  public @Nullable Object invoke(Method method, Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (thrown.getCause() instanceof Error error) {
        throw error;
      }
      throw new UndeclaredThrowableException(thrown.getCause());
    } catch (IllegalAccessException notOpened) {
      throw new IllegalStateException(notOpened);
    }
  }

  private OwnFields openFields(Class<?> type) {
    List<Field> open = new ArrayList<>();
    Class<?> closed = null;
    for (Class<?> owner = type; !Classes.isJdk(owner); owner = owner.getSuperclass()) {
      List<Field> declared = Classes.instanceFields(owner);
      if (declared.stream().allMatch(opener)) {
        open.addAll(0, declared);
      } else {
        closed = owner;
      }
    }
    return new OwnFields(List.copyOf(open), closed);
  }
}
