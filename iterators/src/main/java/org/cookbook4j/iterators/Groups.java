package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.iterators.cut.Splitter;
import org.cookbook4j.iterators.cut.Splitter.Empties;
import org.cookbook4j.iterators.cut.Splitter.Role;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Groups the neighbouring items of a sequence as it is read: by equal keys, or between separators.
 * It also gives running totals.
 *
 * <pre>{@code
 * jshell> Groups.adjacent(List.of("ant", "bee", "wasp", "fly"), String::length).toList()
 * [3=[ant, bee], 4=[wasp], 3=[fly]]
 * jshell> Groups.splitAt(List.of(1, 2, 0, 0, 3), n -> n == 0).toList()
 * [[1, 2], [], [3]]
 * jshell> Groups.runningTotals(List.of(1, 2, 3), Integer::sum).toList()
 * [1, 3, 6]
 * }</pre>
 *
 * <p>In {@code adjacent}, a key that comes back later starts a new group. Keys are compared with
 * {@code equals}, may be null, and are computed once for each item. A group is complete when the
 * first item of the next one has been pulled; until then, only its collector's state is held.
 */
public final class Groups {
  private Groups() {}

  /** Returns each run of items with equal keys, as its key and its items. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      Stream<Map.Entry<K, List<T>>> adjacent(
          Stream<T> source, Function<? super T, ? extends K> key) {
    Collector<T, ?, List<T>> toList =
        Collectors.collectingAndThen(Collectors.<T>toList(), Collections::unmodifiableList);
    return adjacent(source, key, toList);
  }

  /** Returns each run of items with equal keys, as its key and its items. */
  public static <T extends @Nullable Object, K extends @Nullable Object>
      Stream<Map.Entry<K, List<T>>> adjacent(
          Iterable<T> source, Function<? super T, ? extends K> key) {
    return adjacent(Sequences.stream(source), key);
  }

  /**
   * Returns each run of items with equal keys, as its key and what {@code collector} makes of it.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, R extends @Nullable Object>
      Stream<Map.Entry<K, R>> adjacent(
          Stream<T> source,
          Function<? super T, ? extends K> key,
          Collector<? super T, ?, R> collector) {
    requireNonNull(key, "key");
    requireNonNull(collector, "collector");
    return runs(new Feed<T>(source), key, collector);
  }

  /**
   * Returns each run of items with equal keys, as its key and what {@code collector} makes of it.
   */
  public static <T extends @Nullable Object, K extends @Nullable Object, R extends @Nullable Object>
      Stream<Map.Entry<K, R>> adjacent(
          Iterable<T> source,
          Function<? super T, ? extends K> key,
          Collector<? super T, ?, R> collector) {
    return adjacent(Sequences.stream(source), key, collector);
  }

  /**
   * Returns the groups between separators, which are left out. There is one more group than there
   * are separators, so groups may be empty, and an empty source gives one empty group. A group is
   * given as soon as its separator has been pulled.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitAt(
      Stream<T> source, Predicate<? super T> isSeparator) {
    requireNonNull(isSeparator, "isSeparator");
    return Splitter.split(
        source,
        Empties.KEPT,
        (group, item) -> isSeparator.test(item) ? Role.SEPARATOR : Role.MEMBER);
  }

  /**
   * Cuts an iterable as {@link #splitAt(Stream, Predicate)} cuts a stream.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitAt(
      Iterable<T> source, Predicate<? super T> isSeparator) {
    return splitAt(Sequences.stream(source), isSeparator);
  }

  /**
   * Starts a new group at each item that passes the test. No group is empty.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitBefore(
      Stream<T> source, Predicate<? super T> startsGroup) {
    requireNonNull(startsGroup, "startsGroup");
    return Splitter.split(
        source,
        Empties.DROPPED,
        (group, item) -> startsGroup.test(item) ? Role.FIRST : Role.MEMBER);
  }

  /**
   * Cuts an iterable as {@link #splitBefore(Stream, Predicate)} cuts a stream.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitBefore(
      Iterable<T> source, Predicate<? super T> startsGroup) {
    return splitBefore(Sequences.stream(source), startsGroup);
  }

  /**
   * Ends a group with each item that passes the test, and gives it before the next item is pulled.
   * No group is empty.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitAfter(
      Stream<T> source, Predicate<? super T> endsGroup) {
    requireNonNull(endsGroup, "endsGroup");
    return Splitter.split(
        source, Empties.DROPPED, (group, item) -> endsGroup.test(item) ? Role.LAST : Role.MEMBER);
  }

  /**
   * Cuts an iterable as {@link #splitAfter(Stream, Predicate)} cuts a stream.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitAfter(
      Iterable<T> source, Predicate<? super T> endsGroup) {
    return splitAfter(Sequences.stream(source), endsGroup);
  }

  /**
   * Cuts between each two neighbours that pass the test, which gets the earlier one first. No group
   * is empty.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitWhen(
      Stream<T> source, BiPredicate<? super T, ? super T> cutsBetween) {
    requireNonNull(cutsBetween, "cutsBetween");
    return Splitter.split(
        source,
        Empties.DROPPED,
        (group, item) ->
            !group.isEmpty() && cutsBetween.test(group.get(group.size() - 1), item)
                ? Role.FIRST
                : Role.MEMBER);
  }

  /**
   * Cuts an iterable as {@link #splitWhen(Stream, BiPredicate)} cuts a stream.
   *
   * @since 0.2.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> splitWhen(
      Iterable<T> source, BiPredicate<? super T, ? super T> cutsBetween) {
    return splitWhen(Sequences.stream(source), cutsBetween);
  }

  /** Returns the first item, then the total of the first two, and so on. */
  public static <T extends @Nullable Object> Stream<T> runningTotals(
      Stream<T> source, BinaryOperator<T> add) {
    requireNonNull(add, "add");
    return totals(source, item -> item, add);
  }

  /** Returns the first item, then the total of the first two, and so on. */
  public static <T extends @Nullable Object> Stream<T> runningTotals(
      Iterable<T> source, BinaryOperator<T> add) {
    return runningTotals(Sequences.stream(source), add);
  }

  /**
   * Returns the total after each item. The total starts at {@code initial}, which is not in the
   * result.
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> runningTotals(
      Stream<T> source, R initial, BiFunction<? super R, ? super T, ? extends R> add) {
    requireNonNull(add, "add");
    return Groups.<T, R>totals(source, item -> add.apply(initial, item), add);
  }

  /**
   * Returns the total after each item. The total starts at {@code initial}, which is not in the
   * result.
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> runningTotals(
      Iterable<T> source, R initial, BiFunction<? super R, ? super T, ? extends R> add) {
    return runningTotals(Sequences.stream(source), initial, add);
  }

  private static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> totals(
      Stream<T> source, Function<T, R> first, BiFunction<? super R, ? super T, ? extends R> add) {
    Feed<T> feed = new Feed<>(source);
    return new Derived<R>(List.of(feed)) {
      private @Nullable R total;
      private boolean started;

      @Override
      public boolean tryAdvance(Consumer<? super R> action) {
        requireNonNull(action, "action");
        boolean more = feed.advance();
        if (more) {
          action.accept(totalWith(feed.item()));
        }
        return more;
      }

      @Override
      public void forEachRemaining(Consumer<? super R> action) {
        requireNonNull(action, "action");
        feed.forEachRemaining(item -> action.accept(totalWith(item)));
      }

      private R totalWith(T item) {
        R next = started ? add.apply(Slots.<R>read(total), item) : first.apply(item);
        total = next;
        started = true;
        return next;
      }
    }.stream();
  }

  private static <
          T extends @Nullable Object,
          K extends @Nullable Object,
          A extends @Nullable Object,
          R extends @Nullable Object>
      Stream<Map.Entry<K, R>> runs(
          Feed<T> feed,
          Function<? super T, ? extends K> key,
          Collector<? super T, A, R> collector) {
    BiConsumer<A, ? super T> accumulator = collector.accumulator();
    return Derived.stream(
        List.of(feed),
        new Derived.Step<Map.Entry<K, R>>() {
          /** Whether the feed's item has been pulled but is in no group yet. */
          private boolean holding;

          private @Nullable K heldKey;

          @Override
          public boolean emit(Consumer<? super Map.Entry<K, R>> action) {
            if (!holding && !pull()) {
              return false;
            }
            K groupKey = Slots.read(heldKey);
            A group = collector.supplier().get();
            do {
              accumulator.accept(group, feed.item());
            } while (pull() && Objects.equals(groupKey, heldKey));
            R summary = collector.finisher().apply(group);
            action.accept(new AbstractMap.SimpleImmutableEntry<>(groupKey, summary));
            return true;
          }

          private boolean pull() {
            holding = feed.advance();
            heldKey = holding ? key.apply(feed.item()) : null;
            return holding;
          }
        });
  }
}
