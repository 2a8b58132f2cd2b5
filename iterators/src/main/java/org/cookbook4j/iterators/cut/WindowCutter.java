package org.cookbook4j.iterators.cut;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.jspecify.annotations.Nullable;

/**
 * Appends items to an array and hands out slices of it. A full array is left to its slices, and the
 * unfinished window moves to a new one, so no slot is ever written twice.
 */
public final class WindowCutter<T extends @Nullable Object> extends Derived<List<T>>
    implements Consumer<T> {
  private static final int LEAST_SPARE_SLOTS = 16;
  private static final int FIRST_CAPACITY = 1024;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final Spliterator<? extends T> source;
  private final int size;
  private final int step;
  private final boolean keepsTail;

  private @Nullable Object[] buffer = {};
  private int start;
  private int end;
  private int toSkip;
  private boolean filledOne;
  private boolean ended;

  /** Cuts windows of {@code size} items that start {@code step} items apart. */
  public WindowCutter(Feed<T> feed, int size, int step, boolean keepsTail) {
    super(List.of(feed));
    this.source = feed.unread();
    this.size = size;
    this.step = step;
    this.keepsTail = keepsTail;
  }

  @Override
  public boolean tryAdvance(Consumer<? super List<T>> action) {
    requireNonNull(action, "action");
    if (ended) {
      return false;
    }
    while (source.tryAdvance(this)) {
      if (end - start == size) {
        action.accept(cut());
        return true;
      }
    }
    return finish(action);
  }

  @Override
  public void forEachRemaining(Consumer<? super List<T>> action) {
    requireNonNull(action, "action");
    if (ended) {
      return;
    }
    source.forEachRemaining(
        item -> {
          accept(item);
          if (end - start == size) {
            action.accept(cut());
          }
        });
    finish(action);
  }

  @Override
  public void accept(T item) {
    if (toSkip > 0) {
      toSkip--;
      return;
    }
    if (end == buffer.length) {
      moveToNewBuffer();
    }
    buffer[end++] = item;
  }

  private List<T> cut() {
    List<T> window = new ArraySlice<>(buffer, start, size);
    filledOne = true;
    if (step < size) {
      start += step;
    } else {
      start = end;
      toSkip = step - size;
    }
    return window;
  }

  private void moveToNewBuffer() {
    int held = end - start;
    long capacity = step < size ? (long) size + Math.max(size, LEAST_SPARE_SLOTS) : size;
    if (!filledOne) {
      // A huge size must cost nothing on a short source.
      capacity = Math.min(capacity, Math.max(FIRST_CAPACITY, 2L * held));
    }
    @Nullable Object[] fresh = new Object[(int) Math.min(capacity, LONGEST_ARRAY)];
    System.arraycopy(buffer, start, fresh, 0, held);
    buffer = fresh;
    start = 0;
    end = held;
  }

  private boolean finish(Consumer<? super List<T>> action) {
    ended = true;
    int alreadyGiven = filledOne ? Math.max(size - step, 0) : 0;
    if (!keepsTail || end - start == alreadyGiven) {
      return false;
    }
    action.accept(new ArraySlice<T>(buffer, start, end - start));
    return true;
  }
}
