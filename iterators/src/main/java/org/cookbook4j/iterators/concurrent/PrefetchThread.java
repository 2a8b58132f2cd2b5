package org.cookbook4j.iterators.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.cookbook4j.iterators.pull.Failures;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/** The life of the thread that fills a {@link Handoff}: a late start and a sure stop. */
public final class PrefetchThread {
  private static final long INTERRUPT_GRACE_MILLIS = 250;
  private static final long CLOSE_GRACE_MILLIS = 500;

  private final Feed<?> source;
  private final Handoff handoff;
  private final ThreadFactory threads;
  private @Nullable Thread thread;

  /** Prepares a thread, which starts at the first refill. */
  public PrefetchThread(Feed<?> source, Handoff handoff, ThreadFactory threads) {
    this.source = source;
    this.handoff = handoff;
    this.threads = threads;
  }

  /** Makes the usual kind of thread. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "cookbook-prefetch");
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for more items. At the end, throws the source's failure or returns false. */
  public boolean refill(Deque<Object> batch) {
    Thread producer = started();
    try {
      if (handoff.take(batch)) {
        return true;
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted(e);
    }
    awaitEnd(producer, CLOSE_GRACE_MILLIS);
    handoff.throwIfFailed();
    return false;
  }

  private synchronized Thread started() {
    handoff.requireOpen();
    if (thread == null) {
      Thread fresh = requireNonNull(threads.newThread(this::produce), "threads gave no thread");
      fresh.start();
      thread = fresh;
    }
    return thread;
  }

  private void produce() {
    try {
      // Being pushed to, unlike pulling, does not make a flatMap in the source buffer its items.
      source.unread().forEachRemaining(this::put);
      handoff.finish(null);
    } catch (Throwable failure) {
      handoff.finish(failure);
    }
  }

  private void put(@Nullable Object item) {
    try {
      if (!handoff.put(Slots.mask(item))) {
        throw new CancellationException("no more items are wanted");
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted(e);
    }
  }

  /** Stops the thread, and closes the source. */
  public void close() {
    Thread producer;
    synchronized (this) {
      handoff.close();
      producer = thread;
    }
    if (producer != null) {
      producer.interrupt();
      if (!awaitEnd(producer, INTERRUPT_GRACE_MILLIS)) {
        closeWhileBlocked(producer);
        return;
      }
    }
    source.close();
  }

  /** Uses a further thread, since closing may need a lock that the blocked read holds. */
  private void closeWhileBlocked(Thread producer) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Thread closer = daemon(source::close);
    closer.setUncaughtExceptionHandler((failed, thrown) -> failure.set(thrown));
    closer.start();
    awaitEnd(closer, CLOSE_GRACE_MILLIS);
    awaitEnd(producer, CLOSE_GRACE_MILLIS);
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw Failures.rethrow(thrown);
    }
  }

  /** Waits even if the caller is interrupted, as it often is when it closes, and keeps its flag. */
  private static boolean awaitEnd(Thread other, long millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    boolean interrupted = false;
    while (other.isAlive() && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedJoin(other, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !other.isAlive();
  }
}
