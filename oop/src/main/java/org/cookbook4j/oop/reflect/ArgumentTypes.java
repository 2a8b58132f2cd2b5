package org.cookbook4j.oop.reflect;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.records.RecordBinder;
import org.jspecify.annotations.Nullable;

/** Checks a value against a declared type, at run time. */
public final class ArgumentTypes {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);

  private static final Map<Class<?>, Function<Number, Number>> CONVERSIONS =
      Map.of(
          Byte.class,
          Number::byteValue,
          Short.class,
          Number::shortValue,
          Integer.class,
          Number::intValue,
          Long.class,
          Number::longValue,
          Float.class,
          Number::floatValue,
          Double.class,
          Number::doubleValue);

  private ArgumentTypes() {}

  /** Returns a whole number or a float as the numeric {@code type}, if that loses nothing. */
  public static @Nullable Object adapt(@Nullable Object value, Class<?> type) {
    Class<?> wanted = RecordBinder.boxed(type);
    if (wanted.isInstance(value)) {
      return value;
    } else if (value instanceof Float single && wanted == Double.class) {
      return single.doubleValue();
    }
    Function<Number, Number> conversion = CONVERSIONS.get(wanted);
    if (conversion == null
        || !(value instanceof Number number)
        || !WHOLE.contains(number.getClass())) {
      return value;
    }
    Number converted = conversion.apply(number);
    BigDecimal kept =
        WHOLE.contains(wanted)
            ? BigDecimal.valueOf(converted.longValue())
            : new BigDecimal(converted.doubleValue());
    return kept.compareTo(BigDecimal.valueOf(number.longValue())) == 0 ? converted : value;
  }

  /** Describes the part of {@code value} that is not of {@code type}, if any is not. */
  public static Optional<String> misfit(@Nullable Object value, ResolvedType type) {
    if (value == null) {
      return type.raw().isPrimitive() ? Optional.of("null") : Optional.empty();
    }
    if (!RecordBinder.boxed(type.raw()).isInstance(value)) {
      String name = value.getClass().getSimpleName();
      return Optional.of(name.isEmpty() ? value.getClass().getName() : name);
    }
    // Only for the JDK's containers is it known what their type arguments mean.
    if (type.arguments().isEmpty() || !Classes.isJdk(type.raw())) {
      return Optional.empty();
    }
    if (value instanceof Map<?, ?> map && Map.class.isAssignableFrom(type.raw())) {
      return misfitAmong(map.keySet(), type.argument(0))
          .or(() -> misfitAmong(map.values(), type.argument(1)));
    }
    if (value instanceof Collection<?> items && Iterable.class.isAssignableFrom(type.raw())) {
      return misfitAmong(items, type.argument(0));
    }
    return value instanceof Optional<?> optional
        ? misfitAmong(optional.stream().toList(), type.argument(0))
        : Optional.empty();
  }

  private static Optional<String> misfitAmong(Collection<?> items, ResolvedType type) {
    return items.stream()
        .flatMap(item -> misfit(item, type).stream())
        .findFirst()
        .map(found -> "one that holds " + found);
  }
}
