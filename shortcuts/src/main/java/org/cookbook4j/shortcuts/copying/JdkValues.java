package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Collator;
import java.time.Clock;
import java.time.ZoneId;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneRules;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK classes that refer to none of the user's objects. */
final class JdkValues {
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

  /** Every class of the JDK under one of these is immutable, or stands for something global. */
  private static final List<Class<?>> IMMUTABLE =
      List.of(
          BigDecimal.class,
          BigInteger.class,
          MathContext.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          ZoneId.class,
          ZoneRules.class,
          Clock.class,
          Chronology.class,
          DateTimeFormatter.class,
          WeekFields.class,
          FileTime.class,
          UUID.class,
          Locale.class,
          Currency.class,
          Charset.class,
          Pattern.class,
          Path.class,
          File.class,
          URI.class,
          URL.class,
          InetAddress.class,
          InetSocketAddress.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          Class.class,
          Module.class,
          Member.class,
          Type.class,
          MethodType.class,
          StackTraceElement.class,
          Runtime.Version.class);

  @SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // The user chose these types.
  private static final Map<Class<?>, UnaryOperator<Object>> MUTABLE =
      Map.of(
          Object.class, original -> new Object(),
          StringBuilder.class, original -> new StringBuilder((StringBuilder) original),
          AtomicInteger.class, original -> new AtomicInteger(((AtomicInteger) original).get()),
          AtomicLong.class, original -> new AtomicLong(((AtomicLong) original).get()),
          AtomicBoolean.class, original -> new AtomicBoolean(((AtomicBoolean) original).get()),
          Date.class, original -> ((Date) original).clone(),
          BitSet.class, original -> ((BitSet) original).clone(),
          Calendar.class, original -> ((Calendar) original).clone(),
          Collator.class, original -> ((Collator) original).clone(),
          EnumSet.class, original -> ((EnumSet<?>) original).clone());

  private JdkValues() {}

  /**
   * Tells whether a variable of this type can only hold a primitive, its box, a string or an enum.
   */
  static boolean isScalar(Class<?> type) {
    return type.isPrimitive() || SCALARS.contains(type) || Enum.class.isAssignableFrom(type);
  }

  static @Nullable Plan planFor(Class<?> type) {
    if (IMMUTABLE.stream().anyMatch(immutable -> immutable.isAssignableFrom(type))) {
      return Plan.SHARE;
    } else if (ByteBuffer.class.isAssignableFrom(type)) {
      return Plan.whole(buffer -> copyOf((ByteBuffer) buffer));
    }
    Class<?> family = type;
    while (!MUTABLE.containsKey(family)) {
      family = family.getSuperclass();
    }
    boolean isListed =
        family == type || (family != Object.class && Cloneable.class.isAssignableFrom(family));
    return isListed ? Plan.whole(requireNonNull(MUTABLE.get(family))) : null;
  }

  private static ByteBuffer copyOf(ByteBuffer buffer) {
    int capacity = buffer.capacity();
    ByteBuffer copy =
        buffer.isDirect() ? ByteBuffer.allocateDirect(capacity) : ByteBuffer.allocate(capacity);
    copy.put(buffer.duplicate().clear()).limit(buffer.limit()).position(buffer.position());
    return (buffer.isReadOnly() ? copy.asReadOnlyBuffer() : copy).order(buffer.order());
  }
}
