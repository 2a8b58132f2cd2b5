package org.cookbook4j.shortcuts.copying;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.text.Collator;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Inspector;
import org.cookbook4j.common.objects.JdkObjects;
import org.jspecify.annotations.Nullable;

/** The JDK's mutable classes that refer to none of the user's objects. */
final class JdkValues {
  @SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // The user chose these types.
  private static final Map<Class<?>, UnaryOperator<Object>> MUTABLE =
      Map.ofEntries(
          entry(Object.class, original -> new Object()),
          entry(StringBuilder.class, original -> new StringBuilder((StringBuilder) original)),
          entry(
              AtomicInteger.class, original -> new AtomicInteger(((AtomicInteger) original).get())),
          entry(AtomicLong.class, original -> new AtomicLong(((AtomicLong) original).get())),
          entry(
              AtomicBoolean.class, original -> new AtomicBoolean(((AtomicBoolean) original).get())),
          entry(Date.class, original -> ((Date) original).clone()),
          entry(BitSet.class, original -> ((BitSet) original).clone()),
          entry(Calendar.class, original -> ((Calendar) original).clone()),
          entry(Collator.class, original -> ((Collator) original).clone()),
          entry(EnumSet.class, original -> ((EnumSet<?>) original).clone()),
          entry(
              IntSummaryStatistics.class,
              original ->
                  combined(new IntSummaryStatistics(), original, IntSummaryStatistics::combine)),
          entry(
              LongSummaryStatistics.class,
              original ->
                  combined(new LongSummaryStatistics(), original, LongSummaryStatistics::combine)),
          entry(
              DoubleSummaryStatistics.class,
              original ->
                  combined(
                      new DoubleSummaryStatistics(), original, DoubleSummaryStatistics::combine)),
          entry(StringWriter.class, original -> new StringWriter().append(original.toString())),
          entry(ByteArrayOutputStream.class, original -> copyOf((ByteArrayOutputStream) original)));

  private JdkValues() {}

  static @Nullable Plan planFor(Class<?> type) {
    if (ByteBuffer.class.isAssignableFrom(type)) {
      return Plan.whole(buffer -> copyOf((ByteBuffer) buffer));
    } else if (Buffer.class.isAssignableFrom(type)) {
      return Plan.whole(buffer -> copyOf((Buffer) buffer));
    } else if (MessageDigest.class.isAssignableFrom(type)) {
      return Plan.whole(digest -> copyOf((MessageDigest) digest));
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

  private static Buffer copyOf(Buffer buffer) {
    Buffer copy = JdkObjects.wholeCopyOf(buffer).limit(buffer.limit()).position(buffer.position());
    return buffer.isReadOnly() ? readOnly(copy) : copy;
  }

  /** Each kind of buffer declares this method for itself. */
  private static Buffer readOnly(Buffer buffer) {
    Class<?> kind = buffer.getClass().getSuperclass();
    Method method = requireNonNull(Classes.publicMethod(kind, "asReadOnlyBuffer"));
    return (Buffer) requireNonNull(Inspector.invoke(method, buffer));
  }

  private static Object copyOf(MessageDigest digest) {
    try {
      return digest.clone();
    } catch (CloneNotSupportedException hidden) {
      throw new Refusal(
          "its provider hides its state; share it or give its type a hook (see Copier.sharing or withHook)");
    }
  }

  private static Object copyOf(ByteArrayOutputStream bytes) {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    copy.writeBytes(bytes.toByteArray());
    return copy;
  }

  @SuppressWarnings("unchecked") // The table pairs each class with an empty one of its own.
  private static <T> T combined(T empty, Object original, BiConsumer<T, T> combine) {
    combine.accept(empty, (T) original);
    return empty;
  }
}
