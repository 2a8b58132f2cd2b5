package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collectors whose functions see the list that is being built.
 *
 * <pre>{@code
 * jshell> IntStream.range(2, 20).boxed().
 *    ...>     collect(SoFar.filtering((primes, n) -> primes.stream().allMatch(p -> n % p != 0)))
 * [2, 3, 5, 7, 11, 13, 17, 19]
 * }</pre>
 *
 * <p>The functions get an unmodifiable view, and run in encounter order once the stream has ended.
 * So a parallel stream gives the same result, at the cost of holding all of its items.
 */
public final class SoFar {
  private SoFar() {}

  /** Keeps each item that passes {@code test}, which also gets the items kept before it. */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> filtering(
      BiPredicate<? super List<T>, ? super T> test) {
    return filteringAndMapping(test, (kept, item) -> item);
  }

  /** Collects the results of {@code mapper}, which also gets the results before it. */
  public static <T extends @Nullable Object, R extends @Nullable Object>
      Collector<T, ?, List<R>> mapping(BiFunction<? super List<R>, ? super T, ? extends R> mapper) {
    return filteringAndMapping((results, item) -> true, mapper);
  }

  /** Maps each item that passes {@code test}. Both functions also get the results so far. */
  public static <T extends @Nullable Object, R extends @Nullable Object>
      Collector<T, ?, List<R>> filteringAndMapping(
          BiPredicate<? super List<R>, ? super T> test,
          BiFunction<? super List<R>, ? super T, ? extends R> mapper) {
    requireNonNull(test, "test");
    requireNonNull(mapper, "mapper");
    return Collectors.collectingAndThen(
        Collectors.<T>toList(),
        items -> {
          List<R> results = new ArrayList<>();
          List<R> view = Collections.unmodifiableList(results);
          for (T item : items) {
            if (test.test(view, item)) {
              results.add(mapper.apply(view, item));
            }
          }
          return results;
        });
  }
}
