package org.cookbook4j.decorators.reflect;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Questions about run-time types, and their names in messages. */
public final class Types {
  /** Each widens to those after it; {@code char} joins at {@code int}. */
  private static final List<Class<?>> WIDENING =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  private Types() {}

  /** Returns the wrapper of a primitive type, and any other type itself. */
  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** Whether a variable of {@code type} can hold {@code value} with no conversion but unboxing. */
  public static boolean holds(Class<?> type, @Nullable Object value) {
    return value == null ? !type.isPrimitive() : box(type).isInstance(value);
  }

  /** Whether Java would pass a {@code from} as a {@code to}, by subtyping, boxing or widening. */
  public static boolean converts(Class<?> from, Class<?> to) {
    if (!to.isPrimitive()) {
      return to.isAssignableFrom(box(from));
    }
    Class<?> primitive = MethodType.methodType(from).unwrap().returnType();
    int rank = WIDENING.indexOf(primitive == char.class ? int.class : primitive);
    return primitive == to || (rank >= 0 && rank <= WIDENING.indexOf(to));
  }

  /**
   * Returns what the caller of a varargs method may have meant, likeliest first: Java passes a lone
   * {@code null} or {@code String[]} as the whole array.
   */
  public static List<@Nullable Object[]> readingsOf(@Nullable Object @Nullable [] given) {
    @Nullable Object[] lone = {given};
    if (given == null) {
      return Collections.singletonList(lone);
    }
    return given.getClass() == Object[].class
        ? Collections.singletonList(given)
        : List.of(lone, given);
  }

  /** Whether there is one value for each type, and each fits. */
  public static boolean allMatch(List<Class<?>> types, @Nullable Object[] values, Fit fit) {
    return types.size() == values.length
        && IntStream.range(0, values.length).allMatch(i -> fit.test(types.get(i), values[i]));
  }

  /** Whether a value suits a type. */
  public interface Fit {
    /** Whether it does. */
    boolean test(Class<?> type, @Nullable Object value);
  }

  /** Returns {@code type} and its supertypes, each before its own supertypes, classes first. */
  public static List<Class<?>> hierarchy(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      found.add(each);
    }
    Deque<Class<?>> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (Class<?> parent : pending.remove().getInterfaces()) {
        found.remove(parent);
        found.add(parent);
        pending.add(parent);
      }
    }
    return List.copyOf(found);
  }

  /** Whether two classes share a run-time package, which takes one name and one loader. */
  public static boolean samePackage(Class<?> one, Class<?> other) {
    return one.getClassLoader() == other.getClassLoader()
        && one.getPackageName().equals(other.getPackageName());
  }

  /** Whether these modifiers name no access. */
  public static boolean isPackagePrivate(int modifiers) {
    return (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) == 0;
  }

  /** Whether a method declares that it throws such a checked exception. */
  public static boolean mayThrow(Method method, Throwable failure) {
    return Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(failure));
  }

  /** Returns a short signature such as {@code Shop.price(String, int)}. */
  public static String describe(Executable executable) {
    return executable.getDeclaringClass().getSimpleName()
        + (executable instanceof Method ? "." + executable.getName() : "")
        + Arrays.stream(executable.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(", ", "(", ")"));
  }

  /** Returns the name of the class of {@code value}, or "null". */
  public static String nameOf(@Nullable Object value) {
    return value == null ? "null" : value.getClass().getTypeName();
  }

  /** Returns the names of the classes of some values, in brackets. */
  public static String namesOf(@Nullable Object[] values) {
    return Arrays.stream(values).map(Types::nameOf).collect(joining(", ", "(", ")"));
  }

  /** Shows a value on one short line, text in quotes and arrays by content. */
  public static String show(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return Messages.quote(text);
    }
    return withoutEnds(Messages.quote(withoutEnds(Arrays.deepToString(new Object[] {value}))));
  }

  private static String withoutEnds(String text) {
    return text.substring(1, text.length() - 1);
  }
}
