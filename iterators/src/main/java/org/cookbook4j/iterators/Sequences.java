package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.ClassCache;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Failures;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Makes streams: from an iterable or iterator, from a function that is called again and again, or
 * from a changing state. It also tells whether a sequence is in order, and which of its items come
 * twice.
 *
 * <pre>{@code
 * jshell> Sequences.unfold(1234, n -> n == 0 ? Optional.empty() : Optional.of(Map.entry(n % 10, n / 10))).toList()
 * [4, 3, 2, 1]
 * }</pre>
 */
public final class Sequences {
  /** HotSpot searches a class's interfaces each time that an {@code instanceof} fails. */
  private static final ClassCache<Boolean> IS_PLAIN_COLLECTION =
      new ClassCache<>(
          type ->
              Collection.class.isAssignableFrom(type)
                  && !AutoCloseable.class.isAssignableFrom(type));

  private Sequences() {}

  /** Returns the items of an iterable, whose iterator is made only when one is asked for. */
  public static <T extends @Nullable Object> Stream<T> stream(Iterable<T> source) {
    requireNonNull(source, "source");
    Stream<T> items =
        source instanceof Collection<T> collection
            ? collection.stream()
            : Derived.stream(List.of(), new Iteration<>(source));
    return closing(items, source);
  }

  /** Returns what is left of an iterator, and closes it with the stream if it can be closed. */
  public static <T extends @Nullable Object> Stream<T> stream(Iterator<T> source) {
    requireNonNull(source, "source");
    return closing(Derived.stream(List.of(), new Iteration<T>(() -> source)), source);
  }

  /** Calls {@code supplier} for each item, until it returns something equal to {@code sentinel}. */
  public static <T extends @Nullable Object> Stream<T> until(
      @Nullable Object sentinel, Supplier<? extends T> supplier) {
    requireNonNull(supplier, "supplier");
    return Derived.stream(
        List.of(),
        action -> {
          T item = supplier.get();
          if (Objects.equals(sentinel, item)) {
            return false;
          }
          action.accept(item);
          return true;
        });
  }

  /**
   * Generates a sequence from a changing state. For each state, {@code step} gives an entry of the
   * next item and the next state, or an empty {@code Optional} to end the sequence.
   */
  public static <S extends @Nullable Object, T extends @Nullable Object> Stream<T> unfold(
      S seed, Function<? super S, Optional<Map.Entry<T, S>>> step) {
    requireNonNull(step, "step");
    return Derived.stream(
        List.of(),
        new Derived.Step<T>() {
          private S state = seed;

          @Override
          public boolean emit(Consumer<? super T> action) {
            Optional<Map.Entry<T, S>> next = requireNonNull(step.apply(state), "step gave null");
            if (next.isPresent()) {
              state = next.get().getValue();
              action.accept(next.get().getKey());
            }
            return next.isPresent();
          }
        });
  }

  /**
   * Tells whether no item is less than the one before it. It stops at the first that is.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> boolean isSorted(
      Stream<T> source, Comparator<? super T> order) {
    return comparesAtMost(source, order, 0);
  }

  /**
   * Tells whether no item is less than the one before it. It stops at the first that is.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> boolean isSorted(
      Iterable<T> source, Comparator<? super T> order) {
    return comparesAtMost(source, order, 0);
  }

  /**
   * Tells whether each item is greater than the one before it. It stops at the first that is not.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> boolean isStrictlySorted(
      Stream<T> source, Comparator<? super T> order) {
    return comparesAtMost(source, order, -1);
  }

  /**
   * Tells whether each item is greater than the one before it. It stops at the first that is not.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> boolean isStrictlySorted(
      Iterable<T> source, Comparator<? super T> order) {
    return comparesAtMost(source, order, -1);
  }

  /**
   * Returns each item that occurs more than once, as it occurs for the second time. Every distinct
   * item is held in memory.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> duplicates(Stream<T> source) {
    return duplicates(source, item -> item);
  }

  /**
   * Returns each item that occurs more than once, as it occurs for the second time. Every distinct
   * item is held in memory.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> duplicates(Iterable<T> source) {
    return duplicates(stream(source));
  }

  /**
   * Returns the second item of each key. Keys are compared with {@code equals} and may be null, and
   * every distinct key is held in memory.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> duplicates(
      Stream<T> source, Function<? super T, ? extends @Nullable Object> key) {
    requireNonNull(key, "key");
    Feed<T> feed = new Feed<>(source);
    Map<@Nullable Object, Integer> sightings = new HashMap<>();
    return Derived.stream(
        List.of(feed),
        action -> {
          while (feed.advance()) {
            if (sightings.merge(key.apply(feed.item()), 1, (old, one) -> Math.min(3, old + 1))
                == 2) {
              action.accept(feed.item());
              return true;
            }
          }
          return false;
        });
  }

  /**
   * Returns the second item of each key. Keys are compared with {@code equals} and may be null, and
   * every distinct key is held in memory.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<T> duplicates(
      Iterable<T> source, Function<? super T, ? extends @Nullable Object> key) {
    return duplicates(stream(source), key);
  }

  private static <T extends @Nullable Object> boolean comparesAtMost(
      Stream<T> source, Comparator<? super T> order, int most) {
    requireNonNull(order, "order");
    try (Feed<T> feed = new Feed<>(source)) {
      return comparesAtMost(Spliterators.<T>iterator(feed.unread()), order, most);
    }
  }

  private static <T extends @Nullable Object> boolean comparesAtMost(
      Iterable<T> source, Comparator<? super T> order, int most) {
    requireNonNull(order, "order");
    return needsNoClosing(source)
        ? comparesAtMost(source.iterator(), order, most)
        : comparesAtMost(stream(source), order, most);
  }

  private static <T extends @Nullable Object> boolean comparesAtMost(
      Iterator<T> items, Comparator<? super T> order, int most) {
    if (!items.hasNext()) {
      return true;
    }
    for (T previous = items.next(), item; items.hasNext(); previous = item) {
      item = items.next();
      if (order.compare(previous, item) > most) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a source can be read with its iterator, which costs less than a stream. */
  static boolean needsNoClosing(Iterable<?> source) {
    return IS_PLAIN_COLLECTION.get(requireNonNull(source, "source").getClass());
  }

  static <T extends @Nullable Object> List<Stream<? extends T>> streams(
      List<? extends Iterable<? extends T>> sources) {
    List<Stream<? extends T>> streams = new ArrayList<>();
    for (Iterable<? extends T> source : requireNonNull(sources, "sources")) {
      streams.add(stream(requireNonNull(source, "sources has null")));
    }
    return streams;
  }

  private static <T extends @Nullable Object> Stream<T> closing(Stream<T> items, Object source) {
    return source instanceof AutoCloseable resource
        ? items.onClose(() -> Failures.closeAll(List.of(resource)))
        : items;
  }

  private static final class Iteration<T extends @Nullable Object> implements Derived.Step<T> {
    private final Iterable<T> source;
    private @Nullable Iterator<T> iterator;

    Iteration(Iterable<T> source) {
      this.source = source;
    }

    @Override
    public boolean emit(Consumer<? super T> action) {
      if (iterator == null) {
        iterator = source.iterator();
      }
      if (!iterator.hasNext()) {
        return false;
      }
      action.accept(iterator.next());
      return true;
    }
  }
}
