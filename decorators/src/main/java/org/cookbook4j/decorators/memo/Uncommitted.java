package org.cookbook4j.decorators.memo;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way into a store. If it relied on open transactions, only they see it, until all
 * of them have committed.
 */
final class Uncommitted implements Transaction.Provisional {
  private record Place(Store store, Object key) {}

  private final List<Transaction> open;
  private final long[] usesBefore;
  private final Place place;
  private final AtomicInteger awaited = new AtomicInteger();
  private volatile @Nullable Object held;

  /** Comes before the method runs. */
  Uncommitted(List<Transaction> open, Store store, Object key) {
    this.open = open;
    this.place = new Place(store, key);
    usesBefore = new long[open.size()];
    Arrays.setAll(usesBefore, i -> open.get(i).uses());
  }

  /** Returns what these transactions hold for a key, or null. */
  static @Nullable Object find(List<Transaction> open, Store store, Object key) {
    Object found = null;
    for (Transaction transaction : open) { // Each is asked, since asking counts as relying on it.
      if (transaction.kept(new Place(store, key)) instanceof Uncommitted result) {
        found = result.held;
      }
    }
    return found;
  }

  void keep(Object result) {
    held = result;
    awaited.set(1);
    for (int i = 0; i < usesBefore.length; i++) {
      if (open.get(i).uses() != usesBefore[i]) {
        awaited.incrementAndGet();
        open.get(i).keep(place, this);
      }
    }
    confirm();
  }

  @Override
  public void confirm() {
    Object result = held;
    if (awaited.decrementAndGet() == 0 && result != null) {
      place.store.put(place.key, result);
    }
  }

  @Override
  public void discard() {
    held = null;
  }
}
