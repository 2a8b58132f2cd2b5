package org.cookbook4j.common.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.security.MessageDigest;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JdkObjectsTest {
  private static <T> void tellsApart(T object, Consumer<T> read, Consumer<T> edit) {
    Object before = JdkObjects.state(object);
    read.accept(object);
    assertThat(JdkObjects.state(object)).isNotNull().isEqualTo(before);
    edit.accept(object);
    assertThat(JdkObjects.state(object)).isNotEqualTo(before);
  }

  @Test
  void theStateChangesWithAnEditAndNotWithARead() throws Exception {
    tellsApart(ByteBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.put(0, (byte) 1));
    tellsApart(CharBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.put(0, 'a'));
    tellsApart(
        ShortBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.put(0, (short) 1));
    tellsApart(IntBuffer.allocate(1), buffer -> buffer.get(0), IntBuffer::get);
    tellsApart(LongBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.limit(0));
    tellsApart(FloatBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.put(0, 1));
    tellsApart(DoubleBuffer.allocate(1), buffer -> buffer.get(0), buffer -> buffer.put(0, 1));
    tellsApart(new StringBuilder(), text -> text.ensureCapacity(99), text -> text.append(1));
    tellsApart(new Date(0), Date::toString, date -> date.setTime(1));
    tellsApart(new Date(0) {}, Date::toString, date -> date.setTime(1));
    tellsApart(new GregorianCalendar(2001, 2, 3), Calendar::getTime, day -> day.clear());
    tellsApart(new SimpleDateFormat("y"), f -> f.format(new Date(5)), f -> f.applyPattern("M"));
    tellsApart(new ByteArrayOutputStream(), ByteArrayOutputStream::size, out -> out.write(1));
    tellsApart(MessageDigest.getInstance("MD5"), Object::toString, d -> d.update((byte) 1));
    tellsApart(new DecimalFormat("0"), f -> f.format(1.5), f -> f.setGroupingUsed(true));
    assertThat(JdkObjects.state(new Object())).isNull();
  }

  @Test
  void listsWhatAHolderHolds() {
    assertThat(
            Stream.of(
                    Map.entry(1, 2),
                    Optional.empty(),
                    new AtomicReference<>(1),
                    new WeakReference<>("a"),
                    new AtomicStampedReference<>(1, 2),
                    new AtomicMarkableReference<>(1, true),
                    CompletableFuture.completedFuture(1),
                    CompletableFuture.failedFuture(new Error()),
                    new Object())
                .map(holder -> JdkObjects.held(holder).toString()))
        .containsExactly(
            "{key=1, value=2}",
            "{value=null}",
            "{value=1}",
            "{value=a}",
            "{value=1, stamp=2}",
            "{value=1, marked=true}",
            "{done=true, value=1, failure=null}",
            "{done=true, value=null, failure=java.lang.Error}",
            "{}");
    assertThat(JdkObjects.held(new Error("no"))).containsEntry("message", "no");
    assertThat((Object[]) JdkObjects.held(new AtomicReferenceArray<>(2)).get("values")).hasSize(2);
  }

  @Test
  void showsTheStateThatToStringHides() {
    Calendar epoch = GregorianCalendar.from(Instant.EPOCH.atZone(ZoneId.of("Asia/Tokyo")));
    assertThat(
            Stream.of(epoch, new DecimalFormat("#,##0.0"), new SimpleDateFormat("y"), 7)
                .map(JdkObjects::text))
        .containsExactly(
            "1970-01-01T00:00:00Z in Asia/Tokyo",
            "DecimalFormat(#,##0.0)",
            "SimpleDateFormat(y)",
            "7");
  }
}
