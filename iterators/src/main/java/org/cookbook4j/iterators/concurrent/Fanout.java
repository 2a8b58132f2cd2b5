package org.cookbook4j.iterators.concurrent;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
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

  private final Feed<T> feed;
  private final Route route;
  private final int maxGap;
  private final List<Branch> branches = new ArrayList<>();
  private final AtomicInteger open;

  // Guarded by this object's lock, which a branch needs only when its own queue is empty.
  private int turn;
  private @Nullable Throwable failure;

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

  /** Pulls until {@code reader} has an item, and returns it; or null at the end. */
  private synchronized @Nullable Object pullFor(Branch reader) {
    while (reader.waiting.isEmpty() && !reader.closed) {
      List<Branch> receivers = route == Route.IN_TURN ? List.of(branches.get(turn)) : branches;
      receivers.forEach(Branch::requireRoom);
      if (!advance()) {
        break;
      }
      Object item = Slots.mask(feed.item());
      for (Branch receiver : receivers) {
        if (!receiver.closed) {
          receiver.waiting.add(item);
        }
      }
      turn = (turn + 1) % branches.size();
    }
    return reader.waiting.poll();
  }

  /** A failure is kept, so that every branch meets it at the same point. */
  private boolean advance() {
    if (failure != null) {
      throw Failures.rethrow(failure);
    }
    try {
      return feed.advance();
    } catch (Throwable thrown) {
      failure = thrown;
      throw thrown;
    }
  }

  private final class Branch implements Derived.Step<T> {
    private final Queue<Object> waiting = new LinkedBlockingQueue<>();
    private volatile boolean closed;

    @Override
    public boolean emit(Consumer<? super T> action) {
      Object queued = waiting.poll();
      Object item = queued != null ? queued : pullFor(this);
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
                + " items behind");
      }
    }

    void close() {
      closed = true;
      waiting.clear();
      if (open.decrementAndGet() == 0) {
        feed.close();
      }
    }
  }
}
