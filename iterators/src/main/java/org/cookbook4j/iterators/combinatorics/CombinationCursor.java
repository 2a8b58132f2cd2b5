package org.cookbook4j.iterators.combinatorics;

/** The ascending tuples of indices below n, by length and then in lexicographic order. */
public final class CombinationCursor extends IndexCursor {
  private final int poolSize;
  private final int shortest;
  private final int longest;

  /** The least rise from one index to the next: 0 allows repeats, and 1 does not. */
  private final int rise;

  private CombinationCursor(int poolSize, int shortest, int longest, int rise) {
    this.poolSize = poolSize;
    this.shortest = shortest;
    this.longest = longest;
    this.rise = rise;
  }

  /** Chooses {@code length} indices, each at most once. */
  public static CombinationCursor distinct(int poolSize, int length) {
    return new CombinationCursor(poolSize, length, length, 1);
  }

  /** Chooses {@code length} indices, each any number of times. */
  public static CombinationCursor repeating(int poolSize, int length) {
    return new CombinationCursor(poolSize, length, length, 0);
  }

  /** Chooses indices of every length, the shortest first. */
  public static CombinationCursor subsets(int poolSize) {
    return new CombinationCursor(poolSize, 0, poolSize, 1);
  }

  @Override
  long count() {
    if (shortest == longest) {
      return ways(poolSize, shortest);
    }
    return poolSize < Long.SIZE - 1 ? 1L << poolSize : Counts.TOO_MANY;
  }

  /** Counts the tuples of {@code places} indices out of {@code choices}. */
  private long ways(int choices, int places) {
    return places == 0 ? 1 : Counts.binomial(choices + (places - 1L) * (1 - rise), places);
  }

  @Override
  void seek(long rank) {
    indices = new int[longest];
    long rest = rank;
    for (length = shortest; rest >= ways(poolSize, length); length++) {
      rest -= ways(poolSize, length);
    }
    int candidate = 0;
    for (int place = 0; place < length; place++) {
      while (rest > 0) {
        long starting = ways(poolSize - candidate - rise, length - place - 1);
        if (rest < starting) {
          break;
        }
        rest -= starting;
        candidate++;
      }
      indices[place] = candidate;
      candidate += rise;
    }
  }

  @Override
  int advance() {
    int[] tuple = indices;
    int place = length - 1;
    for (int highest = poolSize - 1; place >= 0 && tuple[place] == highest; highest -= rise) {
      place--;
    }
    if (place >= 0) {
      tuple[place]++;
    } else {
      length++;
      place = 0;
      tuple[0] = 0;
    }
    for (int next = place + 1; next < length; next++) {
      tuple[next] = tuple[next - 1] + rise;
    }
    return place;
  }
}
