package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cookbook4j.common.Arguments;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A start, a stop and a step that pick items by Python's rules.
 *
 * <pre>{@code
 * jshell> Slice.parse("1:-1:2").apply(List.of(0, 1, 2, 3, 4, 5))
 * [1, 3]
 * jshell> Slice.all().withStep(-1).apply("a😀b")
 * "b😀a"
 * }</pre>
 *
 * <p>A negative position counts from the end, one out of range is clamped, and an absent one means
 * "as far as the step can go". Slices are immutable, and results are copies.
 */
public final class Slice implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
  private static final Slice ALL = new Slice(null, null, 1);

  private final @Nullable Long start;
  private final @Nullable Long stop;
  private final long step;

  private Slice(@Nullable Long start, @Nullable Long stop, long step) {
    if (step == 0) {
      throw new IllegalArgumentException("step must not be zero: " + describe(start, stop, step));
    }
    this.start = start;
    this.stop = stop;
    this.step = step;
  }

  /** Returns the slice {@code ":"}, which takes everything. */
  public static Slice all() {
    return ALL;
  }

  /** Returns the slice {@code start:stop}. */
  public static Slice of(long start, long stop) {
    return new Slice(start, stop, 1);
  }

  /**
   * Reads {@code start:stop} or {@code start:stop:step}, where any number may be left out.
   *
   * @throws IllegalArgumentException if the text is no slice, or the step is zero
   */
  public static Slice parse(CharSequence text) {
    String[] fields = requireNonNull(text, "text").toString().split(":", -1);
    if (fields.length < 2 || fields.length > 3) {
      throw new IllegalArgumentException(
          "expected start:stop or start:stop:step, but got " + Messages.quote(text));
    }
    @Nullable Long[] numbers = new Long[3];
    int position = 0;
    for (int i = 0; i < fields.length; i++) {
      String field = fields[i].strip();
      if (INTEGER.matcher(field).matches()) {
        numbers[i] = saturated(field);
      } else if (!field.isEmpty()) {
        throw new IllegalArgumentException(
            "expected an integer at index " + position + " of " + Messages.quote(text));
      }
      position += fields[i].length() + 1;
    }
    return new Slice(numbers[0], numbers[1], Objects.requireNonNullElse(numbers[2], 1L));
  }

  private static long saturated(String integer) {
    try {
      return Long.parseLong(integer);
    } catch (NumberFormatException tooLarge) {
      return integer.startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  /** Returns a slice that begins at {@code start}. */
  public Slice withStart(long start) {
    return new Slice(start, stop, step);
  }

  /** Returns a slice that ends before {@code stop}. */
  public Slice withStop(long stop) {
    return new Slice(start, stop, step);
  }

  /** Returns a slice that takes every {@code step}th item, backwards if it is negative. */
  public Slice withStep(long step) {
    return new Slice(start, stop, step);
  }

  /** Returns the indices that this slice picks from a sequence of {@code size} items. */
  public IntStream indices(int size) {
    long first = first(Arguments.requireNonNegative(size, "size"));
    return IntStream.range(0, count(size)).map(i -> (int) (first + i * step));
  }

  private int first(int size) {
    return (int) clamp(start, step > 0 ? 0 : size - 1, size);
  }

  private int count(int size) {
    long end = clamp(stop, step > 0 ? size : -1, size);
    long distance = step > 0 ? end - first(size) : first(size) - end;
    return distance <= 0 ? 0 : (int) (step == 1 ? distance : Math.abs((distance - 1) / step) + 1);
  }

  private long clamp(@Nullable Long position, long absent, int size) {
    if (position == null) {
      return absent;
    }
    long index = position < 0 ? position + size : position;
    return step > 0 ? Math.max(0, Math.min(size, index)) : Math.max(-1, Math.min(size - 1, index));
  }

  /** Returns the picked items as a new, modifiable list. */
  public <T extends @Nullable Object> List<T> apply(List<T> items) {
    List<T> source =
        requireNonNull(items, "items") instanceof RandomAccess ? items : new ArrayList<>(items);
    int first = first(source.size());
    int count = count(source.size());
    if (step == 1) {
      return new ArrayList<>(source.subList(first, first + count));
    }
    List<T> picked = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      picked.add(source.get((int) (first + i * step)));
    }
    return picked;
  }

  /** Returns the picked code points, so that no surrogate pair is split. */
  public String apply(CharSequence text) {
    String string = requireNonNull(text, "text").toString();
    int size = string.length();
    if (step == 1 && string.codePointCount(0, size) == size) {
      return string.substring(first(size), first(size) + count(size));
    }
    int[] codePoints = string.codePoints().toArray();
    int[] picked = indices(codePoints.length).map(index -> codePoints[index]).toArray();
    return new String(picked, 0, picked.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slice that
        && Objects.equals(start, that.start)
        && Objects.equals(stop, that.stop)
        && step == that.step;
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, stop, step);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return describe(start, stop, step);
  }

  private static String describe(@Nullable Long start, @Nullable Long stop, long step) {
    return Objects.toString(start, "")
        + ":"
        + Objects.toString(stop, "")
        + (step == 1 ? "" : ":" + step);
  }
}
