package org.cookbook4j.debugging.frozen;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.jspecify.annotations.Nullable;

/**
 * What versions 2 and 3 of the records concluded from the names of methods and fields. It serves
 * only to verify those records, and must not change.
 */
final class OldNameRules {
  private static final Pattern COUNTER = Pattern.compile("(?i)_?(hash|hashCode|modCount)");

  private static final ClassCache<Boolean> IS_CONTAINER =
      new ClassCache<>(OldNameRules::isContainer);

  private OldNameRules() {}

  static @Nullable Map<?, ?> asMap(Object value) {
    Method asMap =
        IS_CONTAINER.get(value.getClass())
            ? Classes.supertypes(value.getClass())
                .map(declarer -> Classes.publicMethod(declarer, "asMap"))
                .filter(method -> method != null && method.trySetAccessible())
                .findFirst()
                .orElse(null)
            : null;
    return asMap != null && Inspector.invoke(asMap, value) instanceof Map<?, ?> map ? map : null;
  }

  /** An array has spare room and a hash order, and a transient field may be all that there is. */
  static boolean hidesItsItems(Class<?> type, List<Field> recorded) {
    return IS_CONTAINER.get(type)
        && (recorded.stream().anyMatch(field -> field.getType().isArray())
            || recorded.stream().allMatch(field -> Classes.isScalar(field.getType())));
  }

  static boolean isRecorded(Field field) {
    String name = field.getName();
    boolean isCache =
        name.startsWith("cached")
            || (field.getType() == int.class && COUNTER.matcher(name).matches());
    return !field.isSynthetic()
        && !Modifier.isTransient(field.getModifiers())
        && (field.getDeclaringClass().isRecord() || !isCache);
  }

  private static boolean isContainer(Class<?> type) {
    return !type.isRecord()
        && hasAny(type, "size", "isEmpty")
        && (Iterable.class.isAssignableFrom(type)
            || hasAny(type, "clear", "values", "keySet", "entries", "asMap"));
  }

  private static boolean hasAny(Class<?> type, String... methods) {
    return Stream.of(methods).anyMatch(name -> Classes.publicMethod(type, name) != null);
  }
}
