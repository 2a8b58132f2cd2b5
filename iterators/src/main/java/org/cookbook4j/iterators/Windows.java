package org.cookbook4j.iterators;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cookbook4j.iterators.cut.Scale;
import org.cookbook4j.iterators.cut.Splitter;
import org.cookbook4j.iterators.cut.Splitter.Empties;
import org.cookbook4j.iterators.cut.Splitter.Role;
import org.cookbook4j.iterators.cut.WindowCutter;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sequence into windows of one size: overlapping, back to back or with gaps. It also cuts
 * batches by weight.
 *
 * <pre>{@code
 * jshell> Windows.sliding(Stream.of(1, 2, 3, 4), 3).toList()
 * [[1, 2, 3], [2, 3, 4]]
 * jshell> Windows.ofSize(3).withStep(2).withPadding(0).apply(List.of(1, 2, 3, 4)).toList()
 * [[1, 2, 3], [3, 4, 0]]
 * }</pre>
 *
 * <p>The <i>tail</i> is the first window that the source cannot fill, if it holds an item that no
 * earlier window did. It is dropped unless you keep or pad it.
 *
 * <p>A window costs constant time whatever its size, because overlapping windows share storage that
 * is written only once. A window is safe to keep, and stops at most {@code max(size, 16)} other
 * items from being garbage collected. Instances are immutable and thread-safe.
 */
public final class Windows implements Serializable {
  private static final long serialVersionUID = 1;

  private final int size;
  private final int step;
  private final boolean keepsTail;

  private Windows(int size, int step, boolean keepsTail) {
    this.size = requirePositive(size, "size");
    this.step = requirePositive(step, "step");
    this.keepsTail = keepsTail;
  }

  /** Returns every run of {@code size} consecutive items; none if the source is shorter. */
  public static <T extends @Nullable Object> Stream<List<T>> sliding(Stream<T> source, int size) {
    return ofSize(size).apply(source);
  }

  /** Returns the items {@code size} at a time; the last batch may be shorter. */
  public static <T extends @Nullable Object> Stream<List<T>> batches(Stream<T> source, int size) {
    return ofSize(size).withStep(size).keepingTail().apply(source);
  }

  /**
   * Returns the items in batches whose weights, such as sizes in bytes, add up to at most {@code
   * maxWeight}. An item that is heavier than that is a batch of its own. Each item is weighed once,
   * and a batch is complete when the first item of the next has been pulled. A negative weight is
   * an {@code IllegalArgumentException}.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> batchesByWeight(
      Stream<T> source, long maxWeight, ToLongFunction<? super T> weigher) {
    return batchesByWeight(source, maxWeight, Integer.MAX_VALUE, weigher);
  }

  /**
   * Returns batches by weight that also have at most {@code maxSize} items.
   *
   * @since 0.3.0
   */
  public static <T extends @Nullable Object> Stream<List<T>> batchesByWeight(
      Stream<T> source, long maxWeight, int maxSize, ToLongFunction<? super T> weigher) {
    Scale<T> scale = new Scale<>(maxWeight, weigher);
    requirePositive(maxSize, "maxSize");
    return Splitter.split(
        source,
        Empties.DROPPED,
        (batch, item) -> {
          boolean isFull = batch.size() == maxSize;
          if (isFull) {
            scale.clear();
          }
          return scale.fits(item) && !isFull ? Role.MEMBER : Role.FIRST;
        });
  }

  /** Returns windows of {@code size} items that move by one item and drop the tail. */
  public static Windows ofSize(int size) {
    return new Windows(size, 1, false);
  }

  /** Starts each window {@code step} items after the start of the one before. */
  public Windows withStep(int step) {
    return new Windows(size, step, keepsTail);
  }

  /** Keeps the tail, as a last window that is shorter than the others. */
  public Windows keepingTail() {
    return new Windows(size, step, true);
  }

  /** Fills the tail up to the full size. Choose this last, as it fixes the type of the items. */
  public <T extends @Nullable Object> Padded<T> withPadding(T fill) {
    return new Padded<>(keepingTail(), fill);
  }

  /** Returns the windows of a stream. */
  public <T extends @Nullable Object> Stream<List<T>> apply(Stream<T> source) {
    return new WindowCutter<T>(new Feed<>(source), size, step, keepsTail).stream();
  }

  /** Returns the windows of an iterable. */
  public <T extends @Nullable Object> Stream<List<T>> apply(Iterable<T> source) {
    return apply(Sequences.stream(source));
  }

  /** Windows whose tail is filled up. They are serializable if the fill is. */
  public static final class Padded<T extends @Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Windows windows;

    @SuppressWarnings("serial") // as in the JDK's collections, it depends on the item
    private final T fill;

    private Padded(Windows windows, T fill) {
      this.windows = windows;
      this.fill = fill;
    }

    /** Returns the windows of a stream. */
    public Stream<List<T>> apply(Stream<? extends T> source) {
      return new WindowCutter<T>(new Feed<>(source), windows.size, windows.step, true)
          .stream().map(this::pad);
    }

    /** Returns the windows of an iterable. */
    public Stream<List<T>> apply(Iterable<? extends T> source) {
      return apply(Sequences.stream(source));
    }

    private List<T> pad(List<T> window) {
      if (window.size() == windows.size) {
        return window;
      }
      @Nullable Object[] items = Arrays.copyOf(window.toArray(), windows.size);
      Arrays.fill(items, window.size(), items.length, fill);
      return ArraySlice.owning(items);
    }
  }
}
