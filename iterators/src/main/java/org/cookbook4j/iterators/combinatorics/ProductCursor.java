package org.cookbook4j.iterators.combinatorics;

/** An odometer: place p runs from {@code starts[p]} up to, but not including, {@code ends[p]}. */
public final class ProductCursor extends IndexCursor {
  private final int[] starts;
  private final int[] ends;

  /** Runs each place from its start to just before its end. */
  public ProductCursor(int[] starts, int[] ends) {
    this.starts = starts;
    this.ends = ends;
    this.length = starts.length;
  }

  @Override
  long count() {
    long count = 1;
    for (int place = 0; place < length; place++) {
      count = Counts.times(count, ends[place] - starts[place]);
    }
    return count;
  }

  @Override
  void seek(long rank) {
    indices = new int[length];
    long rest = rank;
    for (int place = length - 1; place >= 0; place--) {
      int choices = ends[place] - starts[place];
      indices[place] = starts[place] + (int) (rest % choices);
      rest /= choices;
    }
  }

  @Override
  int advance() {
    int place = length - 1;
    while (++indices[place] == ends[place]) {
      indices[place] = starts[place];
      place--;
    }
    return place;
  }
}
