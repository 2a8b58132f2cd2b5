package org.cookbook4j.iterators.concurrent;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Failures;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/** Feeds several streams from one source, queueing each item for those that have yet to read it. */
public final class Fanout<T extends @Nullable Object> {
  /** Who gets an item. */
  public enum Route {
    EVERY_BRANCH,
    IN_TURN
  }

  private static final Object CLAIMED = new Object();

  private final Feed<T> feed;
  private final Route route;
  private final int maxGap;
  private final List<Branch> branches = new ArrayList<>();
  private final AtomicInteger open;

  // These and the branches' fields are guarded by this object's lock. The source is read without
  // it.
  private int turn;
  private @Nullable Throwable failure;
  private @Nullable Thread puller;
  private int waiters;

  private Fanout(Stream<T> source, int count, Route route, int maxGap) {
    this.feed = new Feed<>(source);
    this.route = route;
    this.maxGap = maxGap;
    this.open = new AtomicInteger(count);
  }

  /** Returns {@code count} streams, none of which may fall over {@code maxGap} items behind. */
  public static <T extends @Nullable Object> List<Stream<T>> split(
      Stream<T> source, int count, Route route, int maxGap) {
    requirePositive(count, "count");
    Fanout<T> fanout = new Fanout<>(source, count, route, maxGap);
    List<Stream<T>> streams = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Fanout<T>.Branch branch = fanout.new Branch();
      fanout.branches.add(branch);
      streams.add(Derived.stream(List.of(), branch).onClose(branch::close));
    }
    return List.copyOf(streams);
  }

  /** Returns a branch's next item in its mask, or null at the end. */
  private @Nullable Object nextFor(Branch reader) {
    Object item = null;
    for (boolean more = true; more && item == null; ) {
      item = takeOrClaimSource(reader);
      if (!CLAIMED.equals(item)) {
        break;
      }
      Throwable thrown = null;
      more = false;
      try {
        more = feed.advance();
      } catch (Throwable e) {
        thrown = e;
        throw e;
      } finally {
        item = releaseSource(reader, more ? Slots.mask(feed.item()) : null, thrown);
      }
    }
    return item;
  }

  /** Returns an item that waits for the branch, or a claim once this thread may read the source. */
  private synchronized @Nullable Object takeOrClaimSource(Branch reader) {
    while (reader.waiting.isEmpty() && !reader.closed) {
      if (puller == null) {
        receivers().forEach(Branch::requireRoom);
        if (failure != null) { // It is kept, so that every branch meets it at the same point.
          throw Failures.rethrow(failure);
        }
        puller = Thread.currentThread();
        return CLAIMED;
      }
      if (puller.equals(Thread.currentThread())) {
        throw new IllegalStateException("the source needs an item that it has yet to give");
      }
      waiters++;
      try {
        wait();
      } catch (InterruptedException e) {
        throw Failures.interrupted(e);
      } finally {
        waiters--;
      }
    }
    return reader.waiting.poll();
  }

  /** Hands an item to its receivers, and returns the next one for the branch that read it. */
  private synchronized @Nullable Object releaseSource(
      Branch reader, @Nullable Object item, @Nullable Throwable thrown) {
    puller = null;
    failure = thrown;
    if (item != null) {
      for (Branch receiver : receivers()) {
        if (!receiver.closed) {
          receiver.waiting.add(item);
        }
      }
      turn = turn + 1 == branches.size() ? 0 : turn + 1;
    }
    wakeWaiters();
    return reader.waiting.poll();
  }

  private void wakeWaiters() {
    if (waiters > 0) {
      notifyAll();
    }
  }

  private List<Branch> receivers() {
    return route == Route.IN_TURN ? List.of(branches.get(turn)) : branches;
  }

  private final class Branch implements Derived.Step<T> {
    private final Queue<Object> waiting = new ArrayDeque<>();
    private boolean closed;

    @Override
    public boolean emit(Consumer<? super T> action) {
      Object item = nextFor(this);
      if (item == null) {
        return false;
      }
      action.accept(Slots.<T>unmask(item));
      return true;
    }

    void requireRoom() {
      if (!closed && waiting.size() >= maxGap) {
        throw new IllegalStateException(
            "stream "
                + branches.indexOf(this)
                + " would fall more than "
                + maxGap
                + " items behind (see Tee.bounded(source, count, maxGap))");
      }
    }

    void close() {
      synchronized (Fanout.this) {
        closed = true;
        waiting.clear();
        wakeWaiters();
      }
      if (open.decrementAndGet() == 0) {
        feed.close();
      }
    }
  }
}
