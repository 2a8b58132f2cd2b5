package org.cookbook4j.iterators;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.iterators.concurrent.Fanout;
import org.jspecify.annotations.Nullable;

/**
 * Turns a one-shot source into several streams that each give all of its items.
 *
 * <pre>{@code
 * jshell> var copies = Tee.of(Stream.of(1, 2, 3), 2);
 * jshell> copies.get(0).limit(2).toList()
 * [1, 2]
 * jshell> copies.get(1).toList()
 * [1, 2, 3]
 * }</pre>
 *
 * <p>The copies may be read in any order, and each by its own thread, which gets an item as soon as
 * the source has given it. A thread that is interrupted while it waits for another gets a {@link
 * java.util.concurrent.CancellationException}. If the source throws, every copy throws that
 * exception at the same point.
 *
 * <p>Only the items between the slowest and the fastest copy are held, so close a copy that you
 * have finished with. The source is closed when the last copy is.
 */
public final class Tee {
  private Tee() {}

  /** Returns {@code count} copies of a stream. */
  public static <T extends @Nullable Object> List<Stream<T>> of(Stream<T> source, int count) {
    return bounded(source, count, Integer.MAX_VALUE);
  }

  /** Returns {@code count} copies of what is left of an iterator. */
  public static <T extends @Nullable Object> List<Stream<T>> of(Iterator<T> source, int count) {
    return of(Sequences.stream(source), count);
  }

  /** Returns {@code count} copies of an iterable, which is read only once. */
  public static <T extends @Nullable Object> List<Stream<T>> of(Iterable<T> source, int count) {
    return of(Sequences.stream(source), count);
  }

  /**
   * Returns copies that stay close together: one that would get more than {@code maxGap} items
   * ahead of another throws {@code IllegalStateException} instead, and no item is lost.
   */
  public static <T extends @Nullable Object> List<Stream<T>> bounded(
      Stream<T> source, int count, int maxGap) {
    requirePositive(maxGap, "maxGap");
    return Fanout.split(source, count, Fanout.Route.EVERY_BRANCH, maxGap);
  }
}
