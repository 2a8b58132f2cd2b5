package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;
import org.cookbook4j.iterators.concurrent.Handoff;
import org.cookbook4j.iterators.concurrent.PrefetchThread;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source in another thread, so that making items overlaps with using them.
 *
 * <pre>{@code
 * jshell> try (var items = Prefetch.of(Stream.iterate(1, n -> n * 2), 16)) {
 *    ...>   System.out.println(items.limit(4).toList());
 *    ...> }
 * [1, 2, 4, 8]
 * }</pre>
 *
 * <p>The thread starts when the first item is asked for, and is never more than {@code capacity}
 * items ahead. Whatever the source throws reaches the consumer unchanged, after the items before
 * it. A consumer that is interrupted while it waits, or that reads on after the stream was closed,
 * gets a {@link CancellationException}.
 *
 * <p>Closing the stream interrupts the thread, waits for it, and closes the source. If the source
 * is blocked and ignores the interrupt, as a socket does, it is closed while it is being read,
 * which usually frees it. If even that fails, {@code close} returns after about a second, and the
 * thread ends when the source next returns. The thread also ends once an unclosed stream has been
 * garbage collected.
 */
public final class Prefetch {
  private Prefetch() {}

  /** Reads a stream in a new daemon thread. */
  public static <T extends @Nullable Object> Stream<T> of(Stream<T> source, int capacity) {
    return of(source, capacity, PrefetchThread::daemon);
  }

  /** Reads an iterable in a new daemon thread. */
  public static <T extends @Nullable Object> Stream<T> of(Iterable<T> source, int capacity) {
    return of(Sequences.stream(source), capacity);
  }

  /** Reads a stream in a thread from {@code threads}, such as a virtual one. */
  public static <T extends @Nullable Object> Stream<T> of(
      Stream<T> source, int capacity, ThreadFactory threads) {
    requirePositive(capacity, "capacity");
    requireNonNull(threads, "threads");
    // Only the reading side holds the batch, so its collection shows that the stream was abandoned.
    Deque<Object> batch = new ArrayDeque<>();
    Handoff handoff = new Handoff(capacity, batch);
    PrefetchThread producer = new PrefetchThread(new Feed<T>(source), handoff, threads);
    return Derived.<T>stream(
            List.of(),
            action -> {
              if (batch.isEmpty() && !producer.refill(batch)) {
                return false;
              }
              handoff.requireOpen();
              action.accept(Slots.<T>unmask(batch.removeFirst()));
              return true;
            })
        .onClose(producer::close);
  }
}
