package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Failures;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Takes one item from each source at a time. With two sources, your function combines each pair of
 * items. With a list of sources, each result is a list that has one item from each.
 *
 * <pre>{@code
 * jshell> Zip.shortest(List.of("a", "b", "c"), List.of(1, 2), (s, n) -> s + n).toList()
 * [a1, b2]
 * jshell> Zip.longest(List.of(Stream.of(1, 2), Stream.of(3)), 0).toList()
 * [[1, 3], [2, 0]]
 * }</pre>
 *
 * <p>Sources are pulled from left to right, so when {@code shortest} ends it has taken one extra
 * item from those to the left of the one that ran out. An empty list of sources gives an empty
 * stream.
 */
public final class Zip {
  private Zip() {}

  /**
   * The two streams that {@link #unzip} makes. Closing this closes both, and so the source.
   *
   * @since 0.3.0
   */
  public record Unzipped<A extends @Nullable Object, B extends @Nullable Object>(
      Stream<A> first, Stream<B> second) implements AutoCloseable {
    @Override
    public void close() {
      Failures.closeAll(List.of(first, second));
    }
  }

  /** Combines items until either stream ends. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> shortest(
          Stream<A> first,
          Stream<B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    Both<A, B> both = Both.of(first, second, combiner);
    return Derived.stream(
        both.feeds(),
        action -> both.first.advance() && both.second.advance() && both.emit(combiner, action));
  }

  /** Combines items until either iterable ends. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> shortest(
          Iterable<A> first,
          Iterable<B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return shortest(stream(first, "first"), stream(second, "second"), combiner);
  }

  /** Returns a list of one item from each stream, until any of them ends. */
  public static <T extends @Nullable Object> Stream<List<T>> shortest(
      List<? extends Stream<? extends T>> sources) {
    List<Feed<T>> feeds = Feed.all(sources);
    return Derived.stream(
        feeds,
        action -> {
          for (Feed<T> feed : feeds) {
            if (!feed.advance()) {
              return false;
            }
          }
          return !feeds.isEmpty() && emitRow(feeds, action);
        });
  }

  /** Combines items until both streams end, and uses a fill value for the one that ends first. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> longest(
          Stream<? extends A> first,
          Stream<? extends B> second,
          A firstFill,
          B secondFill,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    Both<A, B> both = Both.of(first, second, combiner);
    return Derived.stream(
        both.feeds(),
        action -> {
          boolean hasFirst = advanceOrFill(both.first, firstFill);
          boolean hasSecond = advanceOrFill(both.second, secondFill);
          return (hasFirst || hasSecond) && both.emit(combiner, action);
        });
  }

  /** Combines items until both iterables end, and uses a fill value for the one that ends first. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> longest(
          Iterable<? extends A> first,
          Iterable<? extends B> second,
          A firstFill,
          B secondFill,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return longest(
        stream(first, "first"), stream(second, "second"), firstFill, secondFill, combiner);
  }

  /** Returns a list of one item from each stream, or {@code fill}, until all of them end. */
  public static <T extends @Nullable Object> Stream<List<T>> longest(
      List<? extends Stream<? extends T>> sources, T fill) {
    List<Feed<T>> feeds = Feed.all(sources);
    return Derived.stream(
        feeds,
        action -> {
          boolean any = false;
          for (Feed<T> feed : feeds) {
            any |= advanceOrFill(feed, fill);
          }
          return any && emitRow(feeds, action);
        });
  }

  /** Combines items, and throws {@code IllegalArgumentException} if one stream ends early. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> strict(
          Stream<A> first,
          Stream<B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    Both<A, B> both = Both.of(first, second, combiner);
    Lockstep lockstep = new Lockstep(both.feeds());
    return Derived.stream(
        both.feeds(), action -> lockstep.advance() && both.emit(combiner, action));
  }

  /** Combines items, and throws {@code IllegalArgumentException} if one iterable ends early. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> strict(
          Iterable<A> first,
          Iterable<B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    return strict(stream(first, "first"), stream(second, "second"), combiner);
  }

  /**
   * Returns a list of one item from each stream, and throws {@code IllegalArgumentException} if one
   * stream ends early.
   */
  public static <T extends @Nullable Object> Stream<List<T>> strict(
      List<? extends Stream<? extends T>> sources) {
    List<Feed<T>> feeds = Feed.all(sources);
    Lockstep lockstep = new Lockstep(feeds);
    return Derived.stream(feeds, action -> lockstep.advance() && emitRow(feeds, action));
  }

  /** Takes one item from each stream in turn, passing over those that have ended. */
  public static <T extends @Nullable Object> Stream<T> interleave(
      List<? extends Stream<? extends T>> sources) {
    List<Feed<T>> feeds = Feed.all(sources);
    Queue<Feed<T>> turns = new ArrayDeque<>(feeds);
    return Derived.stream(
        feeds,
        action -> {
          while (!turns.isEmpty()) {
            boolean found = turns.element().advance();
            Feed<T> feed = turns.remove();
            if (found) {
              turns.add(feed);
              action.accept(feed.item());
              return true;
            }
          }
          return false;
        });
  }

  /**
   * Puts {@code separator} between each two items. It is given once the next item has been pulled,
   * so none follows the last.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> intersperse(
      Stream<? extends T> source, T separator) {
    Feed<T> feed = new Feed<>(source);
    return Derived.stream(
        List.of(feed),
        new Derived.Step<T>() {
          private long given;

          @Override
          public boolean emit(Consumer<? super T> action) {
            boolean isSeparator = given % 2 == 1;
            if ((isSeparator || given == 0) && !feed.advance()) {
              return false;
            }
            given++;
            action.accept(isSeparator ? separator : feed.item());
            return true;
          }
        });
  }

  /**
   * Makes two streams of one, with a part of each item in each. The items that only one has read
   * are held in memory until the other reads them or is closed. Threads, failures and closing work
   * as in {@link Tee}.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      Unzipped<A, B> unzip(
          Stream<T> source,
          Function<? super T, ? extends A> first,
          Function<? super T, ? extends B> second) {
    requireNonNull(first, "first");
    requireNonNull(second, "second");
    List<Stream<T>> copies = Tee.of(source, 2);
    return new Unzipped<>(copies.get(0).map(first), copies.get(1).map(second));
  }

  /**
   * Makes a stream of each column of rows that have {@code width} items, which undoes {@link
   * #strict(List)}. A row of another size is an {@code IllegalArgumentException}. Memory, threads
   * and closing work as in {@link Tee}.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> List<Stream<T>> unzip(
      Stream<? extends List<? extends T>> rows, int width) {
    requirePositive(width, "width");
    AtomicLong index = new AtomicLong();
    List<Stream<List<T>>> copies =
        Tee.of(
            requireNonNull(rows, "rows").map(row -> copyOf(row, width, index.getAndIncrement())),
            width);
    return IntStream.range(0, width).mapToObj(i -> copies.get(i).map(row -> row.get(i))).toList();
  }

  /** A source may use one list for all of its rows. */
  private static <T extends @Nullable Object> List<T> copyOf(
      List<? extends T> row, int width, long index) {
    if (row.size() != width) {
      throw new IllegalArgumentException(
          "the row at index " + index + " has " + row.size() + " items, not " + width);
    }
    return ArraySlice.owning(row.toArray());
  }

  private static <T extends @Nullable Object> Stream<T> stream(Iterable<T> source, String name) {
    return Sequences.stream(requireNonNull(source, name));
  }

  private static <T extends @Nullable Object> boolean advanceOrFill(Feed<T> feed, T fill) {
    boolean found = feed.advance();
    if (!found) {
      feed.accept(fill);
    }
    return found;
  }

  private static <T extends @Nullable Object> boolean emitRow(
      List<Feed<T>> feeds, Consumer<? super List<T>> action) {
    @Nullable Object[] row = new Object[feeds.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = feeds.get(i).item();
    }
    action.accept(ArraySlice.<T>owning(row));
    return true;
  }

  private record Both<A extends @Nullable Object, B extends @Nullable Object>(
      Feed<A> first, Feed<B> second) {
    /** Checks all three arguments before it takes over either stream. */
    static <A extends @Nullable Object, B extends @Nullable Object> Both<A, B> of(
        Stream<? extends A> first, Stream<? extends B> second, Object combiner) {
      requireNonNull(first, "first");
      requireNonNull(second, "second");
      requireNonNull(combiner, "combiner");
      return new Both<>(new Feed<>(first), new Feed<>(second));
    }

    List<Feed<?>> feeds() {
      return List.of(first, second);
    }

    <R extends @Nullable Object> boolean emit(
        BiFunction<? super A, ? super B, ? extends R> combiner, Consumer<? super R> action) {
      action.accept(combiner.apply(first.item(), second.item()));
      return true;
    }
  }

  /** Advances sources that must all end together. */
  private static final class Lockstep {
    private final List<? extends Feed<?>> feeds;
    private long rows;

    Lockstep(List<? extends Feed<?>> feeds) {
      this.feeds = feeds;
    }

    boolean advance() {
      boolean found = !feeds.isEmpty() && feeds.get(0).advance();
      for (int i = 1; i < feeds.size(); i++) {
        if (feeds.get(i).advance() != found) {
          throw new IllegalArgumentException(
              "source "
                  + (found ? i : 0)
                  + " has length "
                  + rows
                  + ", but source "
                  + (found ? 0 : i)
                  + " is longer");
        }
      }
      rows++;
      return found;
    }
  }
}
