package org.cookbook4j.algorithms.counting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The hash table behind {@code Bag}. Items and counts sit in dense arrays in first-seen order,
 * which also packs the common items into few cache lines. The slots that point to them carry the
 * hash, so a probe touches no item but the one that it is after.
 */
public final class Tally {
  public static final int ABSENT = -1;

  private static final Object REMOVED = new Object();
  private static final int LEAST_CAPACITY = 8;
  private static final int GREATEST_CAPACITY = 1 << 29;

  /** Items whose hashes collide for longer than this go to a map that can make trees of them. */
  private static final int LONGEST_PROBE = 32;

  /**
   * A hash in the high half and an index plus one in the low; zero when free. At most half full.
   */
  private long[] slots = new long[2 * LEAST_CAPACITY];

  private @Nullable Object[] items = new Object[LEAST_CAPACITY];
  private long[] counts = new long[LEAST_CAPACITY];
  private final Map<@Nullable Object, Integer> crowded = new HashMap<>();

  /** The indexes in use, which include removed items until the next rebuild. */
  private int end;

  private int size;

  /** Returns the number of distinct items. */
  public int size() {
    return size;
  }

  /** Returns the first index from {@code start} on that holds an item, or {@link #ABSENT}. */
  public int next(int start) {
    for (int index = start; index < end; index++) {
      if (counts[index] != 0) {
        return index;
      }
    }
    return ABSENT;
  }

  /** Returns the item at an index. */
  public @Nullable Object item(int index) {
    return items[index];
  }

  /** Returns the count at an index. */
  public long count(int index) {
    return counts[index];
  }

  /** Returns the index of an item, or a negative number. */
  public int indexOf(@Nullable Object item) {
    return find(item, hash(item));
  }

  /** Adds a positive amount. */
  public void add(@Nullable Object item, long amount) {
    int hash = hash(item);
    int index = find(item, hash);
    if (index == ABSENT) {
      append(item, hash, amount);
    } else {
      counts[index] += amount;
    }
  }

  /** Takes away at most what is there. No index moves. */
  public void subtract(int index, long amount) {
    counts[index] -= amount;
    if (counts[index] == 0) {
      crowded.remove(items[index]);
      items[index] = REMOVED;
      size--;
    }
  }

  private int find(@Nullable Object item, int hash) {
    long[] table = slots;
    int probe = 0;
    do {
      long slot = table[(hash + probe) & (table.length - 1)];
      if (slot == 0) {
        return ABSENT;
      }
      int index = (int) slot - 1;
      if ((int) (slot >>> 32) == hash && matches(item, items[index])) {
        return index;
      }
    } while (++probe < LONGEST_PROBE);
    return crowded.getOrDefault(item, ABSENT);
  }

  /** Calls equals from here, not from a JDK helper whose type profile all programs share. */
  @SuppressWarnings("ReferenceEquality") // Identity is the quick case.
  private static boolean matches(@Nullable Object item, @Nullable Object held) {
    if (item == held) {
      return true;
    }
    if (item instanceof String text) {
      return text.equals(held);
    }
    return item != null && held != REMOVED && item.equals(held);
  }

  private static int hash(@Nullable Object item) {
    int code = item instanceof String text ? text.hashCode() : Objects.hashCode(item);
    int mixed = code * 0x9E3779B9;
    return mixed ^ (mixed >>> 16);
  }

  private void append(@Nullable Object item, int hash, long count) {
    if (end == items.length) {
      rebuild();
    }
    items[end] = item;
    counts[end] = count;
    link(hash, end++);
    size++;
  }

  private void link(int hash, int index) {
    for (int probe = 0; probe < LONGEST_PROBE; probe++) {
      int at = (hash + probe) & (slots.length - 1);
      if (slots[at] == 0) {
        slots[at] = (long) hash << 32 | (index + 1);
        return;
      }
    }
    crowded.put(items[index], index);
  }

  /** Drops the removed items, and leaves at least half of the room free. */
  private void rebuild() {
    if (size > GREATEST_CAPACITY / 2) {
      throw new IllegalStateException("too many distinct items: " + size);
    }
    int capacity = Math.max(LEAST_CAPACITY, Integer.highestOneBit(Math.max(1, size - 1)) * 4);
    long[] oldSlots = slots;
    List<Integer> oldCrowded = List.copyOf(crowded.values());
    @Nullable Object[] keptItems = new Object[capacity];
    long[] keptCounts = new long[capacity];
    long[] freeSlots = new long[2 * capacity];
    int[] moved = new int[end];
    int kept = 0;
    for (int index = 0; index < end; index++) {
      keptItems[kept] = counts[index] == 0 ? null : items[index];
      keptCounts[kept] = counts[index];
      moved[index] = counts[index] == 0 ? ABSENT : kept++;
    }
    items = keptItems;
    counts = keptCounts;
    slots = freeSlots;
    end = kept;
    crowded.clear();
    for (long slot : oldSlots) {
      if (slot != 0 && moved[(int) slot - 1] != ABSENT) {
        link((int) (slot >>> 32), moved[(int) slot - 1]);
      }
    }
    for (int index : oldCrowded) {
      link(hash(items[moved[index]]), moved[index]);
    }
  }
}
