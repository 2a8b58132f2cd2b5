package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Removes duplicates, and keeps the order of what is left.
 *
 * <pre>{@code
 * jshell> Duplicates.remove(List.of(3, 1, 3, 2, 1))
 * [3, 1, 2]
 * jshell> Duplicates.keepLast(List.of("ant", "bee", "ape"), word -> word.charAt(0))
 * [bee, ape]
 * }</pre>
 *
 * <p>The lists that it returns are new and modifiable. Items and keys may be null, and a key is
 * computed once for each item.
 */
public final class Duplicates {
  private Duplicates() {}

  /** Keeps the first of the items that are equal, in O(n) by hashing. */
  public static <T extends @Nullable Object> List<T> remove(Iterable<? extends T> items) {
    return keep(items, new HashSet<T>()::add);
  }

  /** Keeps the first of the items that {@code order} ranks alike, in O(n log n). */
  public static <T extends @Nullable Object> List<T> removeByComparator(
      Iterable<? extends T> items, Comparator<? super T> order) {
    return keep(items, new TreeSet<T>(requireNonNull(order, "order"))::add);
  }

  /** Keeps each item that is not the {@code same} as one already kept, in O(n²). */
  public static <T extends @Nullable Object> List<T> removeByEquality(
      Iterable<? extends T> items, BiPredicate<? super T, ? super T> same) {
    requireNonNull(same, "same");
    List<T> kept = new ArrayList<>();
    for (T item : requireNonNull(items, "items")) {
      if (kept.stream().noneMatch(earlier -> same.test(earlier, item))) {
        kept.add(item);
      }
    }
    return kept;
  }

  /** Keeps the first item with each key. */
  public static <T extends @Nullable Object> List<T> keepFirst(
      Iterable<? extends T> items, Function<? super T, ?> key) {
    requireNonNull(key, "key");
    Set<@Nullable Object> seen = new HashSet<>();
    return keep(items, item -> seen.add(key.apply(item)));
  }

  /**
   * Keeps the first item with each key, lazily, so the source may be endless. It remembers every
   * key seen. The result is sequential, and closing it closes the source.
   */
  public static <T extends @Nullable Object> Stream<T> keepFirst(
      Stream<T> items, Function<? super T, ?> key) {
    requireNonNull(key, "key");
    Spliterator<T> source = requireNonNull(items, "items").sequential().spliterator();
    Set<@Nullable Object> seen = new HashSet<>();
    // A stateful filter() would keep any one of the items once a caller made the stream parallel.
    Spliterator<T> firsts =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            int known = seen.size();
            Consumer<T> passIfNew =
                item -> {
                  if (seen.add(key.apply(item))) {
                    action.accept(item);
                  }
                };
            while (source.tryAdvance(passIfNew)) {
              if (seen.size() > known) {
                return true;
              }
            }
            return false;
          }
        };
    return StreamSupport.stream(firsts, false).onClose(items::close);
  }

  /** Keeps the last item with each key, in that item's place. */
  public static <T extends @Nullable Object> List<T> keepLast(
      Iterable<? extends T> items, Function<? super T, ?> key) {
    return keepWinners(items, key, (held, rival) -> true);
  }

  /**
   * Keeps the greatest item with each key, in that item's place. Of equally great items it keeps
   * the first.
   */
  public static <T extends @Nullable Object> List<T> keepBest(
      Iterable<? extends T> items, Function<? super T, ?> key, Comparator<? super T> order) {
    requireNonNull(order, "order");
    return Duplicates.<T>keepWinners(items, key, (held, rival) -> order.compare(rival, held) > 0);
  }

  private static <T extends @Nullable Object> List<T> keep(
      Iterable<? extends T> items, Predicate<T> isNew) {
    List<T> kept = new ArrayList<>();
    for (T item : requireNonNull(items, "items")) {
      if (isNew.test(item)) {
        kept.add(item);
      }
    }
    return kept;
  }

  private static <T extends @Nullable Object> List<T> keepWinners(
      Iterable<? extends T> items, Function<? super T, ?> key, BiPredicate<T, T> losesTo) {
    requireNonNull(key, "key");
    Map<@Nullable Object, T> winners = new LinkedHashMap<>();
    for (T item : requireNonNull(items, "items")) {
      Object itemKey = key.apply(item);
      if (!winners.containsKey(itemKey) || losesTo.test(winners.get(itemKey), item)) {
        winners.remove(itemKey);
        winners.put(itemKey, item);
      }
    }
    return new ArrayList<>(winners.values());
  }
}
