package org.cookbook4j.debugging.frozen;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.regex.Pattern;
import org.cookbook4j.common.objects.JdkObjects;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Gets at the whole content of the JDK's values, whose {@code toString} may show only some of it.
 */
final class JdkText {
  /** The name of a part that needs no label. */
  static final String MAIN = "";

  private static final List<Class<?>> SHOW_ALL_IN_TEXT =
      List.of(
          CharSequence.class,
          Number.class,
          AtomicBoolean.class,
          AtomicIntegerArray.class,
          AtomicLongArray.class,
          BitSet.class,
          StringJoiner.class,
          StringWriter.class);

  private JdkText() {}

  /** Returns the value's parts by name, or null if it is not known how to get them all. */
  @SuppressWarnings(
      "JavaUtilDate") // A caller's Date prints in the default zone, so it is converted.
  static @Nullable Map<String, @Nullable Object> partsOf(Object value) {
    if (value instanceof Buffer buffer) {
      return parts("position", buffer.position(), "items", itemsUpToLimit(buffer));
    } else if (value instanceof Pattern pattern) {
      return parts(MAIN, pattern.pattern(), "flags", pattern.flags());
    } else if (value instanceof Path || value instanceof File) {
      return parts(MAIN, value.toString().replace(File.separatorChar, '/'));
    } else if (value instanceof Date date) {
      return parts(MAIN, textOf(date));
    } else if (value instanceof Calendar) {
      return parts(MAIN, JdkObjects.text(value));
    } else if (value instanceof TimeZone zone) {
      return parts(MAIN, zone.getID(), "offset", zone.getRawOffset());
    } else if (value instanceof Locale locale) {
      return parts(MAIN, locale.toLanguageTag());
    } else if (value instanceof OptionalDouble optional) {
      return optional.isEmpty() ? parts() : parts(MAIN, optional.getAsDouble());
    } else if (value instanceof ByteArrayOutputStream bytes) {
      return parts(MAIN, bytes.toByteArray());
    } else if (Kind.of(value.getClass()) == Kind.CONSTANT
        || SHOW_ALL_IN_TEXT.stream().anyMatch(type -> type.isInstance(value))) {
      return parts(MAIN, value.toString());
    }
    Map<String, @Nullable Object> held = JdkObjects.held(value);
    boolean isPending =
        value instanceof CompletableFuture<?> && Boolean.FALSE.equals(held.get("done"));
    return isPending ? null : held.isEmpty() ? statistics(value) : held;
  }

  /** Returns the type that a user knows the value by, since the JDK's own class may be hidden. */
  static Class<?> publicType(Object value) {
    if (value instanceof Path) {
      return Path.class;
    }
    Class<?> type = value.getClass();
    while (!Modifier.isPublic(type.getModifiers())
        || !type.getModule().isExported(type.getPackageName())) {
      type = type.getSuperclass();
    }
    return type == Object.class && value.getClass().getInterfaces().length > 0
        ? value.getClass().getInterfaces()[0]
        : type;
  }

  /** The dates of JDBC stand for a local date or time, which their text shows in any zone. */
  @SuppressWarnings("JavaUtilDate") // The user chose the type.
  private static String textOf(Date date) {
    return date.getClass().getPackageName().equals("java.sql")
        ? date.toString()
        : Instant.ofEpochMilli(date.getTime()).toString();
  }

  private static Object itemsUpToLimit(Buffer buffer) {
    return JdkObjects.wholeCopyOf(buffer.duplicate().position(0).slice()).array();
  }

  private static @Nullable Map<String, @Nullable Object> statistics(Object value) {
    if (value instanceof IntSummaryStatistics ints) {
      return statistics(ints.getCount(), ints.getSum(), ints.getMin(), ints.getMax());
    } else if (value instanceof LongSummaryStatistics longs) {
      return statistics(longs.getCount(), longs.getSum(), longs.getMin(), longs.getMax());
    }
    return value instanceof DoubleSummaryStatistics doubles
        ? statistics(doubles.getCount(), doubles.getSum(), doubles.getMin(), doubles.getMax())
        : null;
  }

  private static Map<String, @Nullable Object> statistics(
      long count, Object sum, Object min, Object max) {
    return parts("count", count, "sum", sum, "min", min, "max", max);
  }

  private static Map<String, @Nullable Object> parts(Object... namesAndValues) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      parts.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return parts;
  }
}
