package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Failures;
import org.jspecify.annotations.Nullable;

/**
 * Reads a blocking queue as streams, one for each consumer. Each item goes to exactly one consumer.
 *
 * <pre>{@code
 * jshell> var queue = new LinkedBlockingQueue<>(List.of("a", "b", "END", "c"));
 * jshell> QueueReader.until(queue, "END").stream().toList()
 * [a, b]
 * }</pre>
 *
 * <p>All the streams end when any of them takes the sentinel, so one sentinel is enough, and what
 * follows it stays in the queue. They also end when the reader is closed and the queue is empty.
 * Closing one stream ends only that one. A consumer that is waiting notices a close within about 50
 * milliseconds.
 *
 * <p>A consumer that is interrupted gets a {@link CancellationException} and keeps its interrupt
 * flag; no item is lost. The reader is thread-safe.
 */
public final class QueueReader<T> implements AutoCloseable {
  /** A queue cannot wake its takers without an item, so they look up this often. */
  private static final long POLL_MILLIS = 50;

  private final BlockingQueue<? extends T> queue;
  private final @Nullable Object sentinel;

  /** Held while taking, so that nobody takes the item after the sentinel. */
  private final Lock taking = new ReentrantLock();

  private volatile boolean closed;
  private volatile boolean ended;

  private QueueReader(BlockingQueue<? extends T> queue, @Nullable Object sentinel) {
    this.queue = requireNonNull(queue, "queue");
    this.sentinel = sentinel;
  }

  /** Returns a reader whose streams end when it is closed and the queue is empty. */
  public static <T> QueueReader<T> of(BlockingQueue<? extends T> queue) {
    return new QueueReader<>(queue, null);
  }

  /** Returns a reader whose streams also end at an item that equals {@code sentinel}. */
  public static <T> QueueReader<T> until(BlockingQueue<? extends T> queue, T sentinel) {
    return new QueueReader<>(queue, requireNonNull(sentinel, "sentinel"));
  }

  /** Returns the stream of a new consumer, which waits for each item. */
  public Stream<T> stream() {
    AtomicBoolean stopped = new AtomicBoolean();
    return Derived.<T>stream(List.of(), action -> emit(stopped, action))
        .onClose(() -> stopped.set(true));
  }

  /** Says that no more items will be added. Those already in the queue are still delivered. */
  @Override
  public void close() {
    closed = true;
  }

  private boolean emit(AtomicBoolean stopped, Consumer<? super T> action) {
    while (!ended && !stopped.get()) {
      T item;
      try {
        item = poll();
      } catch (InterruptedException e) {
        throw Failures.interrupted(e);
      }
      if (item != null) {
        action.accept(item);
        return true;
      }
    }
    return false;
  }

  private @Nullable T poll() throws InterruptedException {
    if (!taking.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      return null;
    }
    try {
      // Read first: whatever was added before the close is then sure to be seen.
      boolean draining = closed;
      T item = ended ? null : queue.poll(draining ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (item == null ? draining : item.equals(sentinel)) {
        ended = true;
        return null;
      }
      return item;
    } finally {
      taking.unlock();
    }
  }
}
