package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds a run of consecutive items in any sequence, by Knuth, Morris and Pratt's method.
 *
 * <pre>{@code
 * jshell> Subsequence.of(List.of(1, 2, 1)).findIn(List.of(1, 2, 1, 2, 1)).boxed().toList()
 * [0, 2]
 * }</pre>
 *
 * <p>Matches may overlap, and items compare with {@code equals}; null is allowed. A search makes at
 * most two comparisons for each item and buffers nothing. It is lazy, and reads no further than the
 * end of the match that it reports. Immutable and thread-safe.
 */
public final class Subsequence<T extends @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // As in the JDK's collections, it depends on the items.
  private final @Nullable Object[] pattern;

  /** For each prefix, by its last index, the length of the longest shorter prefix that ends it. */
  private final int[] borders;

  private Subsequence(List<T> pattern) {
    this.pattern = pattern.toArray();
    this.borders = new int[pattern.size()];
    for (int i = 1; i < borders.length; i++) {
      borders[i] = extend(borders[i - 1], pattern.get(i));
    }
  }

  /** Prepares to search for a copy of {@code pattern}, which must not be empty. */
  public static <T extends @Nullable Object> Subsequence<T> of(List<? extends T> pattern) {
    if (requireNonNull(pattern, "pattern").isEmpty()) {
      throw new IllegalArgumentException("pattern must not be empty");
    }
    return new Subsequence<>(new ArrayList<>(pattern));
  }

  /** Returns the index at which each match starts. */
  public LongStream findIn(Iterable<? extends T> items) {
    requireNonNull(items, "items");
    return search(items::iterator);
  }

  /** Returns the index at which each match starts, counted from the iterator's position. */
  public LongStream findIn(Iterator<? extends T> items) {
    requireNonNull(items, "items");
    return search(() -> items);
  }

  /** Returns the index at which each match starts. Closing the result closes {@code items}. */
  public LongStream findIn(Stream<? extends T> items) {
    requireNonNull(items, "items");
    return search(items::iterator).onClose(items::close);
  }

  private LongStream search(Supplier<Iterator<? extends T>> items) {
    return StreamSupport.longStream(() -> new Matches(items.get()), Spliterator.ORDERED, false);
  }

  private int extend(int matched, T item) {
    int length = matched;
    while (!isEqual(item, pattern[length])) {
      if (length == 0) {
        return 0;
      }
      length = borders[length - 1];
    }
    return length + 1;
  }

  /** Calls equals from here, not from a JDK helper whose type profile all programs share. */
  private static boolean isEqual(@Nullable Object item, @Nullable Object wanted) {
    return item == null ? wanted == null : item.equals(wanted);
  }

  private final class Matches extends Spliterators.AbstractLongSpliterator {
    private final Iterator<? extends T> items;
    private long read;
    private int matched;

    Matches(Iterator<? extends T> items) {
      super(Long.MAX_VALUE, ORDERED);
      this.items = items;
    }

    @Override
    public boolean tryAdvance(LongConsumer action) {
      int length = matched;
      long count = read;
      Iterator<? extends T> source = items;
      Object first = pattern[0];
      int whole = borders.length;
      try {
        while (length < whole && source.hasNext()) {
          length = extend(length, source.next());
          count++;
          // Most items neither continue a match nor start one, and get a loop that does no more.
          while (length == 0 && source.hasNext()) {
            length = isEqual(source.next(), first) ? 1 : 0;
            count++;
          }
        }
      } finally {
        read = count;
        matched = length == borders.length ? borders[length - 1] : length;
      }
      if (length == borders.length) {
        action.accept(read - length);
        return true;
      }
      return false;
    }
  }
}
