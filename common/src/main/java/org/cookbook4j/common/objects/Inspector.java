package org.cookbook4j.common.objects;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of objects from outside the JDK.
 *
 * <p>Users open their packages to a chapter and not to this module, so each chapter makes its own
 * inspector, and lends it the right to open members.
 */
public final class Inspector {
  private final Predicate<AccessibleObject> opener;

  private final ClassCache<OwnFields> fields = new ClassCache<>(this::openFields);

  private record OwnFields(
      List<Field> open, @Nullable Class<?> closedClass, boolean mayStoreInTransients) {}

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

  /**
   * Tells whether one of the {@link #fields} is part of its holder's state. A transient one is not,
   * unless the class writes its own serial form: containers that do so mark their storage
   * transient.
   */
  public boolean isState(Field field, Object holder) {
    if (field.isSynthetic() || !Modifier.isTransient(field.getModifiers())) {
      return !field.isSynthetic();
    }
    Object value = fields.get(holder.getClass()).mayStoreInTransients ? read(field, holder) : null;
    if (value == null || isCachedView(field, value, holder)) {
      return false;
    }
    Kind kind = Kind.of(value.getClass());
    return kind == Kind.ARRAY
        || kind.isContainer()
        || (kind == Kind.PLAIN && Classes.isNestedIn(value.getClass(), holder.getClass()));
  }

  /** Tells whether the field keeps a view of its holder, which a mere read may have made. */
  @SuppressWarnings("ReferenceEquality") // A view refers to this very holder.
  public boolean isCachedView(Field field, Object value, Object holder) {
    Class<?> type = value.getClass();
    if (Modifier.isFinal(field.getModifiers()) || !Kind.of(type).isContainer()) {
      return false;
    }
    return (Modifier.isTransient(field.getModifiers()) && type.getEnclosingClass() != null)
        || fields(type).stream().anyMatch(link -> read(link, value) == holder);
  }

  /** Returns a record's accessor in a form that may be invoked, even if its class is not public. */
  public @Nullable Method accessor(RecordComponent component) {
    return Classes.supertypes(component.getDeclaringRecord())
        .map(declarer -> Classes.publicMethod(declarer, component.getName()))
        .filter(method -> method != null && opener.test(method))
        .findFirst()
        .orElse(null);
  }

  /** Calls a method with no parameters, and lets its unchecked exceptions through. */
  public static @Nullable Object invoke(Method method, Object target) {
    try {
      return method.invoke(target);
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
    boolean hasTransients =
        open.stream().anyMatch(field -> Modifier.isTransient(field.getModifiers()));
    return new OwnFields(
        List.copyOf(open), closed, hasTransients && Classes.hasOwnSerialForm(type));
  }
}
