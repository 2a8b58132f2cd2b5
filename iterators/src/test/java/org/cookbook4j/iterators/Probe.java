package org.cookbook4j.iterators;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes sources of 0, 1, 2 and so on, and counts what is done to them. */
final class Probe {
  final AtomicInteger pulls = new AtomicInteger();
  final List<AtomicInteger> closes = new ArrayList<>();
  private final IntFunction<Integer> item;
  private final int length;
  private final boolean parallel;

  private Probe(int length, boolean parallel, IntFunction<Integer> item) {
    this.length = length;
    this.parallel = parallel;
    this.item = item;
  }

  static Probe endless() {
    return new Probe(-1, false, i -> i);
  }

  static Probe ofLength(int length) {
    return new Probe(length, false, i -> i);
  }

  static Probe failingAt(int index, RuntimeException failure) {
    return new Probe(
        -1,
        false,
        i -> {
          if (i == index) {
            throw failure;
          }
          return i;
        });
  }

  Probe parallel() {
    return new Probe(length, true, item);
  }

  Stream<Integer> source() {
    AtomicInteger closed = new AtomicInteger();
    closes.add(closed);
    Stream<Integer> numbers =
        length < 0 ? Stream.iterate(0, i -> i + 1) : IntStream.range(0, length).boxed();
    return (parallel ? numbers.parallel() : numbers)
        .map(item::apply)
        .peek(i -> pulls.incrementAndGet())
        .onClose(closed::incrementAndGet);
  }

  static List<Integer> range(int length) {
    return IntStream.range(0, length).boxed().toList();
  }

  /** Reads through {@code iterator()}, which takes another path than {@code toList()}. */
  static <T> List<T> pull(Stream<T> stream, int most) {
    List<T> items = new ArrayList<>();
    for (Iterator<T> iterator = stream.iterator(); items.size() < most && iterator.hasNext(); ) {
      items.add(iterator.next());
    }
    return items;
  }

  static <T> List<T> pullAll(Stream<T> stream) {
    return pull(stream, Integer.MAX_VALUE);
  }

  static Object roundTrip(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /** A source that blocks until the queue has an item. */
  static Stream<Integer> live(BlockingQueue<Integer> items) {
    return Stream.generate(
        () -> {
          try {
            return items.take();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** Starts a task in a thread, and returns when that waits for something or has ended. */
  static <T> FutureTask<T> startedUntilIdle(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.yield();
    }
    return task;
  }
}
