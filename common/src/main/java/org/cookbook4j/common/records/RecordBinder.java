package org.cookbook4j.common.records;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Inspector;
import org.jspecify.annotations.Nullable;

/** Builds records of one class from the values of their components, and takes them apart. */
public final class RecordBinder<R> {
  /**
   * What a component needs.
   *
   * @param type the class of its value: boxed, and without the {@code Optional} around it
   */
  public record Component(String name, Class<?> type, boolean isOptional, boolean isPrimitive) {
    /** Returns the constructor's argument for a value, or for none. */
    public @Nullable Object argument(@Nullable Object value) {
      return isOptional ? Optional.ofNullable(value) : value;
    }
  }

  private static final ClassCache<Class<?>> BOXES =
      new ClassCache<>(primitive -> MethodType.methodType(primitive).wrap().returnType());

  private final Constructor<R> constructor;
  private final List<Method> accessors;
  private final List<Component> components;
  private final List<String> names;

  private RecordBinder(Class<R> type) {
    List<RecordComponent> declared = List.of(type.getRecordComponents());
    try {
      constructor =
          type.getDeclaredConstructor(
              declared.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
    accessors = declared.stream().map(RecordComponent::getAccessor).toList();
    components = declared.stream().map(RecordBinder::describe).toList();
    names = components.stream().map(Component::name).toList();
  }

  /**
   * Returns the binder of a record. Users open their packages to a chapter and not to this module,
   * so {@code opener} is {@code member -> member.trySetAccessible()}, written in the chapter's
   * code.
   *
   * @throws IllegalArgumentException if the type is no record, or its module keeps it closed
   */
  public static <R> RecordBinder<R> of(Class<R> type, Predicate<AccessibleObject> opener) {
    if (!requireNonNull(type, "type").isRecord()) {
      throw new IllegalArgumentException(type.getName() + " is not a record");
    }
    RecordBinder<R> binder = new RecordBinder<>(type);
    if (!opener.test(binder.constructor) || !binder.accessors.stream().allMatch(opener)) {
      String chapter = opener.getClass().getModule().getName();
      throw new IllegalArgumentException(
          "cannot reach %s: %s needs \"opens %s%s\""
              .formatted(
                  type.getName(),
                  type.getModule(),
                  type.getPackageName(),
                  chapter == null ? "" : " to " + chapter));
    }
    return binder;
  }

  private static Component describe(RecordComponent component) {
    Class<?> declared = component.getType();
    boolean isOptional = declared == Optional.class;
    Class<?> type = isOptional ? Object.class : boxed(declared);
    if (isOptional && component.getGenericType() instanceof ParameterizedType optional) {
      type = erasure(optional.getActualTypeArguments()[0]);
    }
    return new Component(component.getName(), type, isOptional, declared.isPrimitive());
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    } else if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** Returns the wrapper class of a primitive, and any other class itself. */
  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? BOXES.get(type) : type;
  }

  /** Returns the components in order. */
  public List<Component> components() {
    return components;
  }

  /** Returns the names of the components in order. */
  public List<String> names() {
    return names;
  }

  /** Returns the canonical constructor, which may be invoked. */
  public Constructor<R> constructor() {
    return constructor;
  }

  /** Returns a new record, and lets its constructor's unchecked exceptions through. */
  public R create(@Nullable Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  /** Returns what the accessors give, in order, and lets their unchecked exceptions through. */
  public List<@Nullable Object> valuesOf(Object record) {
    @Nullable Object[] values = new Object[accessors.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Inspector.invoke(accessors.get(i), record);
    }
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  private static RuntimeException unchecked(ReflectiveOperationException failure) {
    Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException own
        ? own
        : new UndeclaredThrowableException(cause, String.valueOf(cause));
  }
}
