package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cookbook4j.common.Messages;
import org.cookbook4j.iterators.merge.LoserTree;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Merges sorted sequences into one sorted sequence.
 *
 * <pre>{@code
 * jshell> Merge.sorted(List.of(Stream.of(1, 4), Stream.of(2, 3)), Comparator.naturalOrder()).toList()
 * [1, 2, 3, 4]
 * }</pre>
 *
 * <p>The merge is stable: equal items come in the order of their sources. Items may be null if the
 * comparator allows it.
 *
 * <p>With k sources it holds k items, and each result costs at most ⌈log₂ k⌉ comparisons. The first
 * result pulls one item from every source, and each later one pulls a single item.
 */
public final class Merge {
  private Merge() {}

  /** Merges streams. If one is not sorted, every item still comes out, but not in order. */
  public static <T extends @Nullable Object> Stream<T> sorted(
      List<? extends Stream<? extends T>> sources, Comparator<? super T> order) {
    requireNonNull(order, "order");
    return new LoserTree<T>(Feed.all(sources), order).stream();
  }

  /** Merges iterables, as {@link #sorted} merges streams. */
  public static <T extends @Nullable Object> Stream<T> sortedIterables(
      List<? extends Iterable<? extends T>> sources, Comparator<? super T> order) {
    return sorted(Sequences.<T>streams(sources), order);
  }

  /**
   * Merges streams, and checks that each is sorted, which costs one more comparison for each item.
   * On reaching an item that is less than the one before it, the result throws an {@code
   * IllegalArgumentException} that gives the source and the position.
   */
  public static <T extends @Nullable Object> Stream<T> checked(
      List<? extends Stream<? extends T>> sources, Comparator<? super T> order) {
    requireNonNull(order, "order");
    List<Stream<T>> checked = new ArrayList<>();
    for (Feed<T> feed : Feed.<T>all(sources)) {
      checked.add(Derived.stream(List.of(feed), new OrderCheck<>(feed, checked.size(), order)));
    }
    return sorted(checked, order);
  }

  private static final class OrderCheck<T extends @Nullable Object> implements Derived.Step<T> {
    private final Feed<T> feed;
    private final int source;
    private final Comparator<? super T> order;
    private long index;

    OrderCheck(Feed<T> feed, int source, Comparator<? super T> order) {
      this.feed = feed;
      this.source = source;
      this.order = order;
    }

    @Override
    public boolean emit(Consumer<? super T> action) {
      T previous = feed.item();
      if (!feed.advance()) {
        return false;
      }
      if (index > 0 && order.compare(previous, feed.item()) > 0) {
        throw new IllegalArgumentException(
            "source "
                + source
                + " is not sorted: "
                + Messages.quote(String.valueOf(feed.item()))
                + " at index "
                + index
                + " follows "
                + Messages.quote(String.valueOf(previous)));
      }
      index++;
      action.accept(feed.item());
      return true;
    }
  }
}
