package org.cookbook4j.iterators.combinatorics;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.Objects;
import org.cookbook4j.iterators.list.FixedList;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/** A choice of items from a shared pool, with all of its indices packed in one {@code long}. */
@DefaultSerializer(JavaSerializer.class) // Kryo would call add on an empty one.
final class PackedList<T extends @Nullable Object> extends FixedList<T> {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object[] pool;
  private final long indices;
  private final byte bitsPerIndex;
  private final byte size;

  PackedList(@Nullable Object[] pool, long indices, int bitsPerIndex, int size) {
    this.pool = pool;
    this.indices = indices;
    this.bitsPerIndex = (byte) bitsPerIndex;
    this.size = (byte) size;
  }

  @Override
  public T get(int index) {
    int shift = Objects.checkIndex(index, size) * bitsPerIndex;
    return Slots.read(pool[(int) (indices >>> shift) & ~(-1 << bitsPerIndex)]);
  }

  @Override
  public int size() {
    return size;
  }
}
