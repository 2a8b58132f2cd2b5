package org.cookbook4j.iterators;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.iterators.concurrent.Fanout;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Deals items out in turn, as cards are dealt: of n slices, slice i gets items i, i + n, i + 2n and
 * so on. {@link Zip#interleave} puts them back together. {@link #divide} keeps neighbours together
 * instead.
 *
 * <pre>{@code
 * jshell> Deal.toLists(List.of("a", "b", "c", "d", "e"), 3)
 * [[a, d], [b, e], [c]]
 * }</pre>
 *
 * <p>There are always as many slices as were asked for, even if some are empty.
 */
public final class Deal {
  private Deal() {}

  /** Reads the whole stream at once, and returns its slices. */
  public static <T extends @Nullable Object> List<List<T>> toLists(Stream<T> source, int count) {
    requirePositive(count, "count");
    List<List<T>> slices = Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    try (Feed<T> feed = new Feed<>(source)) {
      for (int turn = 0; feed.advance(); turn = (turn + 1) % count) {
        slices.get(turn).add(feed.item());
      }
    }
    return slices.stream().map(Collections::unmodifiableList).toList();
  }

  /** Reads the whole iterable at once, and returns its slices. */
  public static <T extends @Nullable Object> List<List<T>> toLists(Iterable<T> source, int count) {
    return toLists(Sequences.stream(source), count);
  }

  /**
   * Reads the whole stream at once, and cuts it into {@code count} runs of neighbours. Their sizes
   * differ by at most one, and the longer ones come first.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> List<List<T>> divide(Stream<T> source, int count) {
    requirePositive(count, "count");
    List<T> items = toLists(source, 1).get(0);
    List<List<T>> parts = new ArrayList<>();
    for (int start = 0; parts.size() < count; ) {
      int end = start + items.size() / count + (parts.size() < items.size() % count ? 1 : 0);
      parts.add(ArraySlice.owning(items.subList(start, end).toArray()));
      start = end;
    }
    return List.copyOf(parts);
  }

  /**
   * Divides an iterable as {@link #divide(Stream, int)} divides a stream.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> List<List<T>> divide(Iterable<T> source, int count) {
    return divide(Sequences.stream(source), count);
  }

  /**
   * Deals lazily. A slice's items are held in memory until it is read or closed. Threads, failures
   * and closing work as in {@link Tee}.
   */
  public static <T extends @Nullable Object> List<Stream<T>> toStreams(
      Stream<T> source, int count) {
    return Fanout.split(source, count, Fanout.Route.IN_TURN, Integer.MAX_VALUE);
  }

  /** Deals an iterable lazily, as {@link #toStreams(Stream, int)} deals a stream. */
  public static <T extends @Nullable Object> List<Stream<T>> toStreams(
      Iterable<T> source, int count) {
    return toStreams(Sequences.stream(source), count);
  }
}
