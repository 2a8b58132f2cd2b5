package org.cookbook4j.iterators.list;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.List;
import java.util.Objects;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/** A list over a stretch of an array that is never written again. */
@DefaultSerializer(JavaSerializer.class) // Kryo would call add on an empty one.
public final class ArraySlice<T extends @Nullable Object> extends FixedList<T> {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object[] items;
  private final int offset;
  private final int size;

  /** Shows {@code size} items from {@code offset} on. */
  public ArraySlice(@Nullable Object[] items, int offset, int size) {
    this.items = items;
    this.offset = offset;
    this.size = size;
  }

  /** Shows a whole array, which the caller gives up. */
  public static <T extends @Nullable Object> List<T> owning(@Nullable Object[] items) {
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
