package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cookbook4j.iterators.list.ArraySlice;
import org.jspecify.annotations.Nullable;

/**
 * Gives names to the items of a short sequence, or to the first few of a long one.
 *
 * <pre>{@code
 * jshell> Unpack.two(List.of("Ada", "Lovelace"), (given, family) -> family + ", " + given)
 * "Lovelace, Ada"
 * jshell> Unpack.two(Stream.iterate(1, n -> n + 1), Integer::sum)
 * throws IllegalArgumentException: expected 2 items, but there are more
 * }</pre>
 *
 * <p>The wrong number of items is an {@code IllegalArgumentException}, and the source is then
 * closed. Only one item too many is pulled to find that out.
 */
public final class Unpack {
  private Unpack() {}

  /** The first items of a sequence and its unread rest. Closing either closes the source. */
  public record Head<T extends @Nullable Object>(List<T> items, Stream<T> rest)
      implements AutoCloseable {
    @Override
    public void close() {
      rest.close();
    }
  }

  /** A function of three items. */
  @FunctionalInterface
  public interface OfThree<T extends @Nullable Object, R extends @Nullable Object> {
    /** Returns the result for these items. */
    R apply(T first, T second, T third);
  }

  /** A function of four items. */
  @FunctionalInterface
  public interface OfFour<T extends @Nullable Object, R extends @Nullable Object> {
    /** Returns the result for these items. */
    R apply(T first, T second, T third, T fourth);
  }

  /** Pulls exactly {@code count} items now, and leaves the rest untouched. */
  public static <T extends @Nullable Object> Head<T> first(Stream<T> source, int count) {
    requireNonNegative(count, "count");
    Lookahead<T> items = Lookahead.of(source);
    try {
      int found = items.fill(count);
      if (found < count) {
        throw tooFew("at least " + counted(count), found);
      }
      return new Head<>(items.take(count), items.stream());
    } catch (RuntimeException | Error failure) {
      try (items) {
        throw failure;
      }
    }
  }

  /** Pulls exactly {@code count} items now, and leaves the rest untouched. */
  public static <T extends @Nullable Object> Head<T> first(Iterable<T> source, int count) {
    return first(Sequences.stream(source), count);
  }

  /**
   * Returns the item of a source that has exactly one.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> T one(Stream<T> source) {
    return exactly(source, 1).get(0);
  }

  /**
   * Returns the item of a source that has exactly one.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> T one(Iterable<T> source) {
    if (!Sequences.needsNoClosing(source)) {
      return one(Sequences.stream(source));
    }
    Iterator<T> items = source.iterator();
    T only = next(items, 0, 1);
    requireEnd(items, 1);
    return only;
  }

  /**
   * Returns the only item, or nothing if the source is empty. The item must not be null.
   *
   * @since 0.3.0
   */
  public static <T> Optional<T> atMostOne(Stream<T> source) {
    try (Lookahead<T> items = Lookahead.of(source)) {
      Optional<T> item =
          items.hasNext()
              ? Optional.of(requireNonNull(items.next(), "the item"))
              : Optional.empty();
      if (items.hasNext()) {
        throw tooMany("at most 1 item");
      }
      return item;
    }
  }

  /**
   * Returns the only item, or nothing if the source is empty. The item must not be null.
   *
   * @since 0.3.0
   */
  public static <T> Optional<T> atMostOne(Iterable<T> source) {
    return atMostOne(Sequences.stream(source));
  }

  /** Applies {@code function} to the items of a source that has exactly two. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R two(
      Stream<T> source, BiFunction<? super T, ? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 2);
    return function.apply(items.get(0), items.get(1));
  }

  /** Applies {@code function} to the items of a source that has exactly two. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R two(
      Iterable<T> source, BiFunction<? super T, ? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 2);
    return function.apply(items.get(0), items.get(1));
  }

  /** Applies {@code function} to the items of a source that has exactly three. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R three(
      Stream<T> source, OfThree<? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 3);
    return function.apply(items.get(0), items.get(1), items.get(2));
  }

  /** Applies {@code function} to the items of a source that has exactly three. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R three(
      Iterable<T> source, OfThree<? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 3);
    return function.apply(items.get(0), items.get(1), items.get(2));
  }

  /** Applies {@code function} to the items of a source that has exactly four. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R four(
      Stream<T> source, OfFour<? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 4);
    return function.apply(items.get(0), items.get(1), items.get(2), items.get(3));
  }

  /** Applies {@code function} to the items of a source that has exactly four. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R four(
      Iterable<T> source, OfFour<? super T, R> function) {
    requireNonNull(function, "function");
    List<T> items = exactly(source, 4);
    return function.apply(items.get(0), items.get(1), items.get(2), items.get(3));
  }

  private static <T extends @Nullable Object> List<T> exactly(Stream<T> source, int count) {
    try (Lookahead<T> items = Lookahead.of(source)) {
      return exactly(items, count);
    }
  }

  private static <T extends @Nullable Object> List<T> exactly(Iterable<T> source, int count) {
    return Sequences.needsNoClosing(source)
        ? exactly(source.iterator(), count)
        : exactly(Sequences.stream(source), count);
  }

  private static <T extends @Nullable Object> List<T> exactly(Iterator<T> items, int count) {
    @Nullable Object[] taken = new Object[count];
    for (int found = 0; found < count; found++) {
      taken[found] = next(items, found, count);
    }
    requireEnd(items, count);
    return ArraySlice.owning(taken);
  }

  private static <T extends @Nullable Object> T next(Iterator<T> items, int found, int count) {
    if (!items.hasNext()) {
      throw tooFew(counted(count), found);
    }
    return items.next();
  }

  private static void requireEnd(Iterator<?> items, int count) {
    if (items.hasNext()) {
      throw tooMany(counted(count));
    }
  }

  private static IllegalArgumentException tooMany(String expected) {
    return new IllegalArgumentException("expected " + expected + ", but there are more");
  }

  private static IllegalArgumentException tooFew(String expected, int found) {
    return new IllegalArgumentException("expected " + expected + ", but found " + found);
  }

  private static String counted(int count) {
    return count + (count == 1 ? " item" : " items");
  }
}
