package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arguments as a map key, with the contents that their arrays had at the time of the call. */
final class MemoKey {
  /** Odd and large, so that small neighbouring numbers such as grid positions do not collide. */
  private static final int HASH_FACTOR = 0x9E3779B1;

  /** Stands for an array of objects, whose elements follow further on. */
  private record Shape(Class<?> type, int length) {}

  /** Stands for an array of objects that came up before, as it does in a cycle. */
  private record Repeat(int position) {}

  /** A copy of an array of primitives. */
  private record Primitives(Object array) {
    static Primitives copyOf(Object array) {
      int length = Array.getLength(array);
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      return new Primitives(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Primitives that && Objects.deepEquals(array, that.array);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {array});
    }
  }

  private final @Nullable Object[] parts;
  private final int hash;

  MemoKey(List<@Nullable Object> arguments) {
    @Nullable Object[] plain = arguments.toArray();
    parts = hasArray(plain) ? flatten(arguments) : plain;
    int mixed = 1;
    for (Object part : parts) {
      mixed = mixed * HASH_FACTOR + Objects.hashCode(part);
    }
    hash = mixed;
  }

  private static boolean hasArray(@Nullable Object[] values) {
    for (Object value : values) {
      if (value != null && value.getClass().isArray()) {
        return true;
      }
    }
    return false;
  }

  /** Lists nested arrays breadth first, with no recursion. */
  private static @Nullable Object[] flatten(List<@Nullable Object> arguments) {
    List<@Nullable Object> flat = new ArrayList<>(arguments);
    IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
    for (int i = 0; i < flat.size(); i++) {
      Object part = flat.get(i);
      if (part instanceof Object[] array) {
        // Only an array that holds arrays can be in a cycle. Others compare alike, shared or not.
        Integer earlier = hasArray(array) ? positions.putIfAbsent(array, i) : null;
        if (earlier == null) {
          flat.set(i, new Shape(array.getClass(), array.length));
          Collections.addAll(flat, array);
        } else {
          flat.set(i, new Repeat(earlier));
        }
      } else if (part != null && part.getClass().isArray()) {
        flat.set(i, Primitives.copyOf(part));
      }
    }
    return flat.toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemoKey that && hash == that.hash && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
