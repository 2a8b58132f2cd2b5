package org.cookbook4j.decorators.memo;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cookbook4j.decorators.run.Epoch;
import org.cookbook4j.decorators.transaction.Provisionals;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way into a store. If it relied on open transactions, only they see it, until all
 * of them have committed.
 */
final class Uncommitted implements Provisionals.Provisional {
  private record Place(Store store, Object key) {}

  private final List<Transaction> open;
  private final long[] usesBefore;
  private final Place place;
  private final Forgetting forgetting;
  private final long epoch = Epoch.now();
  private final AtomicInteger awaited = new AtomicInteger();
  private volatile @Nullable Object held;

  /** How old the data behind the result may be. */
  private long dataEpoch = epoch;

  /** Comes before the method runs. */
  Uncommitted(List<Transaction> open, Store store, Object key, Forgetting forgetting) {
    this.forgetting = forgetting;
    this.open = open;
    this.place = new Place(store, key);
    usesBefore = new long[open.size()];
    Arrays.setAll(usesBefore, i -> open.get(i).uses());
  }

  /** Returns what these transactions hold for a key, or null. */
  static @Nullable Object find(List<Transaction> open, Store store, Object key) {
    Object found = null;
    // Each is asked, since asking counts as relying on it.
    for (Transaction transaction : Transaction.activeAmong(open)) {
      if (transaction.kept(new Place(store, key)) instanceof Uncommitted result
          && !result.forgetting.hasForgottenSince(result.epoch, key)) {
        found = result.held;
      }
    }
    return found;
  }

  /** Whether the method has used a transaction of its callers. */
  boolean reliesOnCaller() {
    return IntStream.range(0, usesBefore.length).anyMatch(this::reliesOn);
  }

  private boolean reliesOn(int index) {
    return open.get(index).uses() != usesBefore[index];
  }

  void keep(Object result) {
    held = result;
    awaited.set(1);
    for (int i = 0; i < usesBefore.length; i++) {
      if (reliesOn(i)) {
        dataEpoch = Math.min(dataEpoch, open.get(i).epoch());
        awaited.incrementAndGet();
        open.get(i).provisionals().keep(place, this);
      }
    }
    confirm();
  }

  @Override
  public void confirm() {
    Object result = held;
    if (awaited.decrementAndGet() == 0 && result != null) {
      forgetting.rememberIfFresh(dataEpoch, place.key, () -> place.store.put(place.key, result));
    }
  }

  @Override
  public void discard() {
    held = null;
  }
}
