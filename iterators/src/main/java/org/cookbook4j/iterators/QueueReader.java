package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cookbook4j.iterators.cut.Scale;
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
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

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

  /**
   * Returns the stream of a new consumer that takes batches. A batch is given when it has {@code
   * maxSize} items, or when the queue is empty and {@code maxWait} has passed since its first item
   * was taken. It is never empty. What has been taken when the stream ends, is closed or is
   * interrupted is given first.
   *
   * @since 0.3.0
   */
  public Stream<List<T>> batches(int maxSize, Duration maxWait) {
    return batchesByWeight(requirePositive(maxSize, "maxSize"), maxWait, item -> 1);
  }

  /**
   * Returns {@link #batches} whose weights add up to at most {@code maxWeight}. An item that is
   * heavier than that is a batch of its own. The item that does not fit has left the queue, and
   * waits in this stream for the next batch, so read the stream to its end. A negative weight is an
   * {@code IllegalArgumentException}.
   *
   * @since 0.3.0
   */
  public Stream<List<T>> batchesByWeight(
      long maxWeight, Duration maxWait, ToLongFunction<? super T> weigher) {
    Batcher batcher =
        new Batcher(new Scale<>(maxWeight, weigher), requirePositive(maxWait, "maxWait"));
    return Derived.stream(List.of(), batcher).onClose(() -> batcher.stopped.set(true));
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
        item = poll(POLL_NANOS);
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

  private @Nullable T poll(long nanos) throws InterruptedException {
    long end = System.nanoTime() + nanos;
    if (!taking.tryLock(nanos, TimeUnit.NANOSECONDS)) {
      return null;
    }
    try {
      // Read first: whatever was added before the close is then sure to be seen.
      boolean draining = closed;
      long left = draining ? 0 : end - System.nanoTime();
      T item = ended ? null : queue.poll(left, TimeUnit.NANOSECONDS);
      if (item == null ? draining : item.equals(sentinel)) {
        ended = true;
        return null;
      }
      return item;
    } finally {
      taking.unlock();
    }
  }

  private final class Batcher implements Derived.Step<List<T>> {
    final AtomicBoolean stopped = new AtomicBoolean();
    private final Scale<T> scale;
    private final long maxWaitNanos;
    private List<T> batch = new ArrayList<>();
    private long startedAt;

    Batcher(Scale<T> scale, Duration maxWait) {
      this.scale = scale;
      this.maxWaitNanos = TimeUnit.NANOSECONDS.convert(maxWait);
    }

    @Override
    public boolean emit(Consumer<? super List<T>> action) {
      if (batch.isEmpty() && !QueueReader.this.emit(stopped, this::weighAndStart)) {
        return false;
      }
      T misfit = fill();
      List<T> complete = batch;
      batch = new ArrayList<>();
      if (misfit != null) {
        start(misfit);
      }
      action.accept(Collections.unmodifiableList(complete));
      return true;
    }

    private void weighAndStart(T first) {
      scale.clear();
      scale.fits(first);
      start(first);
    }

    private void start(T first) {
      batch.add(first);
      startedAt = System.nanoTime();
    }

    /** Returns the item that did not fit, if that is what ended the batch. */
    private @Nullable T fill() {
      try {
        while (!scale.isFull() && !ended && !stopped.get()) {
          long left = maxWaitNanos - (System.nanoTime() - startedAt);
          T item = poll(Math.min(left, POLL_NANOS));
          if (item == null ? left <= 0 : !scale.fits(item)) {
            return item;
          } else if (item != null) {
            batch.add(item);
          }
        }
      } catch (InterruptedException e) {
        // The wait for the next batch meets the flag, so the items of this one are not lost.
        Thread.currentThread().interrupt();
      }
      return null;
    }
  }
}
