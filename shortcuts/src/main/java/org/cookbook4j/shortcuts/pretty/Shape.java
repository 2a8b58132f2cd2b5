package org.cookbook4j.shortcuts.pretty;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading.Unloaded;
import org.cookbook4j.common.objects.Libraries;
import org.jspecify.annotations.Nullable;

/** The brackets and the items of an object that is shown opened. */
record Shape(String opening, Style style, Iterator<?> items, String closing) {
  private static final Inspector INSPECTOR = new Inspector(member -> member.trySetAccessible());
  private static final ClassCache<Boolean> HAS_OWN_TEXT = new ClassCache<>(Shape::hasOwnText);

  enum Style {
    /** Each item is a value. */
    VALUES,
    /** Each item is a map's entry. */
    PAIRS,
    /** Each item is an entry whose key is the name of a field. */
    FIELDS
  }

  /** Returns null for an object that is shown by its text. */
  static @Nullable Shape of(Object value, boolean showsFields) {
    if (value instanceof Unloaded unloaded) {
      return fields("unloaded " + nameOf(unloaded.type()), unloaded.known());
    }
    Class<?> type = value.getClass();
    return switch (Kind.of(type)) {
      case CONSTANT, FUNCTION -> null;
      case ARRAY -> {
        IntStream indices = IntStream.range(0, Array.getLength(value));
        yield list(indices.<@Nullable Object>mapToObj(i -> Array.get(value, i)).iterator());
      }
      case COLLECTION -> list(((Collection<?>) value).iterator());
      case MAP -> map((Map<?, ?>) value);
      case ENTRY -> new Shape("(", Style.PAIRS, List.of(value).iterator(), ")");
      case JDK_OBJECT -> ofJdk(value);
      case PLAIN -> {
        Map<?, ?> view = Libraries.asMap(value);
        yield view == null ? ofPlain(value, showsFields) : map(view);
      }
    };
  }

  static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? "anonymous" : type.getSimpleName();
  }

  private static Shape list(Iterator<?> items) {
    return new Shape("[", Style.VALUES, items, "]");
  }

  private static Shape map(Map<?, ?> map) {
    return new Shape("{", Style.PAIRS, map.entrySet().iterator(), "}");
  }

  private static @Nullable Shape ofJdk(Object value) {
    if (value instanceof Optional<?> optional) {
      return new Shape("Optional[", Style.VALUES, optional.stream().iterator(), "]");
    }
    Map<String, @Nullable Object> held = JdkObjects.held(value);
    return held.isEmpty() || value instanceof Throwable
        ? null
        : fields(nameOf(value.getClass()), held);
  }

  private static @Nullable Shape ofPlain(Object value, boolean showsFields) {
    Class<?> type = value.getClass();
    if ((!showsFields && HAS_OWN_TEXT.get(type)) || INSPECTOR.closedClass(type) != null) {
      return null;
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Field field : INSPECTOR.fields(type)) {
      if (!field.isSynthetic()) {
        // A field may hide an ancestor's field of the same name, and both are shown.
        String name = field.getName();
        boolean isTaken = values.containsKey(name);
        values.put(
            isTaken ? nameOf(field.getDeclaringClass()) + "." + name : name,
            INSPECTOR.read(field, value));
      }
    }
    return fields(nameOf(type), values);
  }

  private static Shape fields(String name, Map<String, ? extends @Nullable Object> values) {
    return new Shape(name + "[", Style.FIELDS, values.entrySet().iterator(), "]");
  }

  /**
   * The method that the compiler writes for a record is final, and one written by hand seldom is.
   */
  private static boolean hasOwnText(Class<?> type) {
    Method toString = Classes.publicMethod(type, "toString");
    return toString != null
        && toString.getDeclaringClass() != Object.class
        && !(type.isRecord() && Modifier.isFinal(toString.getModifiers()));
  }
}
