package org.cookbook4j.iterators.concurrent;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.cookbook4j.iterators.pull.Failures;
import org.jspecify.annotations.Nullable;

/**
 * A bounded buffer from one producer to one consumer. The consumer takes items in batches, so the
 * two threads wake each other once a batch, not once an item.
 */
public final class Handoff {
  private static final long ABANDONMENT_CHECK_MILLIS = 500;

  private final int capacity;
  private final Reference<Object> consumer;
  private final Deque<Object> ready = new ArrayDeque<>();

  /** The items of the consumer's batch that count against the capacity. */
  private int lent;

  private boolean consumerWaits;
  private boolean finished;
  private @Nullable Throwable failure;
  private volatile boolean closed;

  /** The producer is told to stop once {@code consumer} has been garbage collected. */
  public Handoff(int capacity, Object consumer) {
    this.capacity = capacity;
    this.consumer = new WeakReference<>(consumer);
  }

  /** Adds an item and waits for room for the next. Returns false if no more are wanted. */
  synchronized boolean put(Object item) throws InterruptedException {
    ready.addLast(item);
    if (consumerWaits) {
      consumerWaits = false;
      notifyAll();
    }
    while (!closed && ready.size() >= capacity - lent) {
      if (consumer.refersTo(null)) {
        return false;
      }
      wait(ABANDONMENT_CHECK_MILLIS);
    }
    return !closed;
  }

  synchronized void finish(@Nullable Throwable cause) {
    finished = true;
    failure = cause;
    notifyAll();
  }

  /**
   * Waits for items and moves some to {@code batch}. Returns false if the producer has finished.
   */
  synchronized boolean take(Deque<Object> batch) throws InterruptedException {
    lent = 0;
    notifyAll();
    while (ready.isEmpty() && !finished && !closed) {
      consumerWaits = true;
      wait();
    }
    requireOpen();
    // Half at most, so that the producer has room to work while the batch is used.
    int count = Math.min(ready.size(), Math.max(1, capacity / 2));
    for (int i = 0; i < count; i++) {
      batch.addLast(ready.removeFirst());
    }
    lent = Math.max(0, count - 1);
    notifyAll();
    return count > 0;
  }

  synchronized void throwIfFailed() {
    if (failure != null) {
      throw Failures.rethrow(failure);
    }
  }

  /** Throws if the consumer has closed the stream. */
  public void requireOpen() {
    if (closed) {
      throw new CancellationException("the stream was closed");
    }
  }

  synchronized void close() {
    closed = true;
    ready.clear();
    notifyAll();
  }
}
