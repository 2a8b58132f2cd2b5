package org.cookbook4j.iterators;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list over a stretch of an array that is never written again. */
final class ArraySlice<T extends @Nullable Object> extends FixedList<T> {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object[] items;
  private final int offset;
  private final int size;

  ArraySlice(@Nullable Object[] items, int offset, int size) {
    this.items = items;
    this.offset = offset;
    this.size = size;
  }

  static <T extends @Nullable Object> List<T> owning(@Nullable Object[] items) {
    return new ArraySlice<>(items, 0, items.length);
  }

  @Override
  public T get(int index) {
    return Slots.read(items[offset + Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }
}
