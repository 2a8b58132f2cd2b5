package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.iterators.combinatorics.ProductCursor;
import org.cookbook4j.iterators.combinatorics.Tuples;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Every way to take one item from each source, in the order of nested loops: the rightmost source
 * changes fastest.
 *
 * <pre>{@code
 * jshell> CrossProduct.ofCollections(List.of(List.of(1, 2), List.of(3, 4))).toList()
 * [[1, 3], [1, 4], [2, 3], [2, 4]]
 * }</pre>
 *
 * <p>The product of no sources is one empty list, and the product is empty if any source is. Each
 * stream is read once, and only as far as needed. The items of all but the first are remembered for
 * the next round, so put the long or endless one first.
 */
public final class CrossProduct {
  private CrossProduct() {}

  /** Combines every item of {@code outer} with every item of {@code inner}. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Stream<R> of(
          Stream<A> outer,
          Stream<B> inner,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    requireNonNull(outer, "outer");
    requireNonNull(inner, "inner");
    requireNonNull(combiner, "combiner");
    return CrossProduct.<@Nullable Object>of(List.of(outer, inner))
        .map(pair -> combiner.apply(Slots.<A>read(pair.get(0)), Slots.<B>read(pair.get(1))));
  }

  /** Returns the product of any number of streams. */
  public static <T extends @Nullable Object> Stream<List<T>> of(
      List<? extends Stream<? extends T>> sources) {
    List<Feed<T>> feeds = Feed.all(sources);
    return Derived.stream(feeds, new Odometer<>(feeds));
  }

  /**
   * Returns the product of collections, which are copied at the call. It knows its size and splits
   * evenly, as the streams of {@link Combinatorics} do.
   */
  public static <T extends @Nullable Object> Stream<List<T>> ofCollections(
      List<? extends Collection<? extends T>> sources) {
    int[] starts = new int[requireNonNull(sources, "sources").size()];
    int[] ends = new int[starts.length];
    List<T> pool = new ArrayList<>();
    int place = 0;
    for (Collection<? extends T> source : sources) {
      starts[place] = pool.size();
      pool.addAll(requireNonNull(source, "sources has null"));
      ends[place++] = pool.size();
    }
    return Tuples.stream(pool.toArray(), () -> new ProductCursor(starts, ends));
  }

  private static final class Odometer<T extends @Nullable Object> implements Derived.Step<List<T>> {
    private final List<Feed<T>> feeds;
    private final List<List<T>> remembered = new ArrayList<>();
    private final int[] nextIndex;
    private final @Nullable Object[] current;
    private boolean started;

    Odometer(List<Feed<T>> feeds) {
      this.feeds = feeds;
      feeds.forEach(feed -> remembered.add(new ArrayList<>()));
      nextIndex = new int[feeds.size()];
      current = new Object[feeds.size()];
    }

    @Override
    public boolean emit(Consumer<? super List<T>> action) {
      int place = -1;
      if (started) {
        place = current.length - 1;
        while (place >= 0 && !turn(place)) {
          place--;
        }
        if (place < 0) {
          return false;
        }
      }
      started = true;
      for (int later = place + 1; later < current.length; later++) {
        nextIndex[later] = 0;
        if (!turn(later)) {
          return false;
        }
      }
      action.accept(ArraySlice.<T>owning(current.clone()));
      return true;
    }

    /** Moves one place to its next item, if it has one. */
    private boolean turn(int place) {
      Feed<T> feed = feeds.get(place);
      if (place == 0) {
        boolean found = feed.advance();
        current[0] = feed.item();
        return found;
      }
      List<T> known = remembered.get(place);
      if (nextIndex[place] == known.size()) {
        if (!feed.advance()) {
          return false;
        }
        known.add(feed.item());
      }
      current[place] = known.get(nextIndex[place]++);
      return true;
    }
  }
}
