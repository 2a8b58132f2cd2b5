package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds an unmodifiable list from the front of an iterable, which may be endless.
 *
 * <pre>{@code
 * jshell> Take.until(List.of("a", "b", "END", "c"), "END")
 * [a, b]
 * }</pre>
 *
 * <p>For a stream, use its own {@code limit} and {@code takeWhile}. The item that stops the list is
 * consumed; {@link Lookahead#takeWhile} leaves it in place.
 */
public final class Take {
  private Take() {}

  /** Returns the first {@code count} items, or all of them if there are fewer. */
  public static <T extends @Nullable Object> List<T> atMost(Iterable<T> source, int count) {
    requireNonNegative(count, "count");
    if (Sequences.needsNoClosing(source)) {
      List<T> taken = new ArrayList<>();
      for (Iterator<T> items = source.iterator(); taken.size() < count && items.hasNext(); ) {
        taken.add(items.next());
      }
      return Collections.unmodifiableList(taken);
    }
    try (Stream<T> items = Sequences.stream(source)) {
      return items.limit(count).toList();
    }
  }

  /** Returns the items before the first one that fails {@code condition}. */
  public static <T extends @Nullable Object> List<T> asLongAs(
      Iterable<T> source, Predicate<? super T> condition) {
    requireNonNull(condition, "condition");
    try (Stream<T> items = Sequences.stream(source)) {
      return items.takeWhile(condition).toList();
    }
  }

  /** Returns the items before the first one that equals {@code sentinel}, which may be null. */
  public static <T extends @Nullable Object> List<T> until(
      Iterable<T> source, @Nullable Object sentinel) {
    return asLongAs(source, item -> !Objects.equals(sentinel, item));
  }
}
