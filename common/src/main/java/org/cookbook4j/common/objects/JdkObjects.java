package org.cookbook4j.common.objects;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.security.MessageDigest;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's objects, whose fields are closed, through what they show in public. */
public final class JdkObjects {
  private JdkObjects() {}

  /**
   * Returns the parts, by name, of an object that is there to hold other objects: an entry, an
   * optional, a reference, a future or an exception. For anything else the map is empty.
   */
  public static Map<String, @Nullable Object> held(Object holder) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    if (holder instanceof Map.Entry<?, ?> entry) {
      parts.put("key", entry.getKey());
      parts.put("value", entry.getValue());
    } else if (holder instanceof Optional<?> optional) {
      parts.put("value", optional.orElse(null));
    } else if (holder instanceof AtomicReference<?> reference) {
      parts.put("value", reference.get());
    } else if (holder instanceof Reference<?> reference) {
      parts.put("value", reference.get());
    } else if (holder instanceof AtomicStampedReference<?> stamped) {
      parts.put("value", stamped.getReference());
      parts.put("stamp", stamped.getStamp());
    } else if (holder instanceof AtomicMarkableReference<?> markable) {
      parts.put("value", markable.getReference());
      parts.put("marked", markable.isMarked());
    } else if (holder instanceof AtomicReferenceArray<?> array) {
      parts.put("values", IntStream.range(0, array.length()).mapToObj(array::get).toArray());
    } else if (holder instanceof CompletableFuture<?> future) {
      CompletableFuture<?> whole = future.toCompletableFuture();
      boolean failed = whole.isCompletedExceptionally();
      parts.put("done", whole.isDone());
      parts.put("value", failed ? null : whole.getNow(null));
      parts.put("failure", failed ? whole.handle((value, failure) -> failure).join() : null);
    } else if (holder instanceof Throwable thrown) {
      parts.put("message", thrown.getMessage());
      parts.put("cause", thrown.getCause());
      parts.put("suppressed", thrown.getSuppressed());
    }
    return parts;
  }

  /**
   * Returns what an object of the JDK, or the JDK's share of a subclass, amounts to now. Two
   * results are equal if the objects are alike, and reading an object does not change its result.
   *
   * @return null if the object shows no state but its identity and its {@code toString}
   */
  @SuppressWarnings("JavaUtilDate") // The user chose the type.
  public static @Nullable Object state(Object object) {
    if (object instanceof Buffer buffer) {
      return List.of(buffer.position(), buffer.limit(), wholeCopyOf(buffer));
    } else if (object instanceof CharSequence text) {
      return text.toString();
    } else if (object instanceof Date date) {
      // A Timestamp shows its nanoseconds only through its own methods.
      return Classes.isJdk(date.getClass()) ? date.clone() : date.getTime();
    } else if (object instanceof Calendar calendar) {
      return stateOf((Calendar) calendar.clone());
    } else if (object instanceof SimpleDateFormat format) {
      return List.of(stateOf(format), format.toPattern(), format.getDateFormatSymbols());
    } else if (object instanceof ByteArrayOutputStream bytes) {
      return ByteBuffer.wrap(bytes.toByteArray());
    } else if (object instanceof MessageDigest digest) {
      return stateOf(digest);
    }
    return object instanceof Serializable ? serialForm(object) : null;
  }

  /** Returns {@code toString()}, or something better where that shows none of the state. */
  public static String text(Object object) {
    if (object instanceof Calendar calendar) {
      Calendar lenient = (Calendar) calendar.clone();
      lenient.setLenient(true);
      return lenient.toInstant() + " in " + calendar.getTimeZone().getID();
    } else if (object instanceof DecimalFormat format) {
      return "DecimalFormat(" + format.toPattern() + ")";
    }
    return object instanceof SimpleDateFormat format
        ? "SimpleDateFormat(" + format.toPattern() + ")"
        : String.valueOf(object);
  }

  /** Returns a new buffer on the heap with all the items of {@code buffer}, from first to last. */
  public static Buffer wholeCopyOf(Buffer buffer) {
    Buffer all = buffer.duplicate().clear();
    int size = all.capacity();
    Buffer copy;
    if (all instanceof ByteBuffer bytes) {
      copy = ByteBuffer.allocate(size).put(bytes);
    } else if (all instanceof CharBuffer chars) {
      copy = CharBuffer.allocate(size).put(chars);
    } else if (all instanceof ShortBuffer shorts) {
      copy = ShortBuffer.allocate(size).put(shorts);
    } else if (all instanceof IntBuffer ints) {
      copy = IntBuffer.allocate(size).put(ints);
    } else if (all instanceof LongBuffer longs) {
      copy = LongBuffer.allocate(size).put(longs);
    } else if (all instanceof FloatBuffer floats) {
      copy = FloatBuffer.allocate(size).put(floats);
    } else {
      copy = DoubleBuffer.allocate(size).put((DoubleBuffer) all);
    }
    return copy.clear();
  }

  /** Only its serial form shows what a wrapper wraps: that is the first object after its own. */
  static Object wrappedBy(Object wrapper) {
    List<Object> written = new ArrayList<>();
    write(
        wrapper,
        part -> {
          written.add(part);
          return "";
        });
    return written.isEmpty() ? List.of() : written.get(0);
  }

  /** It is given a clone, since asking a calendar for its time makes it fill in its fields. */
  private static Object stateOf(Calendar calendar) {
    boolean lenient = calendar.isLenient();
    calendar.setLenient(true);
    return List.of(
        calendar.getTimeInMillis(),
        calendar.getTimeZone(),
        lenient,
        calendar.getFirstDayOfWeek(),
        calendar.getMinimalDaysInFirstWeek());
  }

  /** The time in a format's calendar is left out, as it is only the last one that was formatted. */
  private static Object stateOf(DateFormat format) {
    Calendar calendar = (Calendar) format.getCalendar().clone();
    calendar.setTimeInMillis(0);
    return stateOf(calendar);
  }

  private static @Nullable Object stateOf(MessageDigest digest) {
    try {
      return ByteBuffer.wrap(((MessageDigest) digest.clone()).digest());
    } catch (CloneNotSupportedException unreadable) {
      return null;
    }
  }

  /** Writes the JDK's objects under the first, and only the class of any other. */
  private static @Nullable Object serialForm(Object object) {
    return write(
        object,
        part ->
            Classes.isJdk(part.getClass()) && part instanceof Serializable
                ? part
                : part.getClass().getName());
  }

  /** Returns the serial form of {@code root} with its parts replaced, or null if it has none. */
  private static @Nullable ByteBuffer write(Object root, UnaryOperator<Object> replacer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ReplacingStream(bytes, replacer)) {
      out.writeObject(root);
    } catch (IOException | RuntimeException unwritable) {
      return null;
    }
    return ByteBuffer.wrap(bytes.toByteArray());
  }

  private static final class ReplacingStream extends ObjectOutputStream {
    private final UnaryOperator<Object> replacer;
    private boolean started;

    ReplacingStream(ByteArrayOutputStream bytes, UnaryOperator<Object> replacer)
        throws IOException {
      super(bytes);
      this.replacer = replacer;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) {
      boolean isFirst = !started;
      started = true;
      return isFirst ? object : replacer.apply(object);
    }
  }
}
