package org.cookbook4j.decorators.transaction;

import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What waits for the end of one transaction. */
public final class Provisionals {
  /** Something that holds only if the transaction commits. */
  public interface Provisional {
    /** Called after the commit. */
    void confirm();

    /** Called when the work that it came from is rolled back. */
    default void discard() {}
  }

  private final Map<Object, Provisional> byKey = new LinkedHashMap<>();
  private final List<Object> keys = new ArrayList<>();
  private final IdentityHashMap<Savepoint, Integer> countAtSavepoint = new IdentityHashMap<>(2);
  private final List<Runnable> atEnd = new ArrayList<>();
  private boolean ended;

  Provisionals() {}

  /** Keeps something under a key, unless the transaction has ended. */
  public synchronized void keep(Object key, Provisional provisional) {
    if (!ended) {
      byKey.put(key, provisional);
      keys.add(key);
    }
  }

  /** Runs a quick task when the transaction has ended, however it does. */
  public synchronized void atEnd(Runnable task) {
    if (ended) {
      task.run();
    } else {
      atEnd.add(task);
    }
  }

  synchronized @Nullable Provisional get(Object key) {
    return byKey.get(key);
  }

  synchronized int count() {
    return keys.size();
  }

  synchronized void noteSavepoint(Savepoint savepoint) {
    countAtSavepoint.put(savepoint, keys.size());
  }

  synchronized void discardSince(Savepoint savepoint) {
    discardFrom(countAtSavepoint.getOrDefault(savepoint, 0));
  }

  synchronized void discardFrom(int count) {
    while (keys.size() > count) {
      Provisional provisional = byKey.remove(keys.remove(keys.size() - 1));
      if (provisional != null) {
        provisional.discard();
      }
    }
  }

  /** Returns what has not been discarded, in order. */
  synchronized List<Provisional> end() {
    ended = true;
    atEnd.forEach(Runnable::run);
    return List.copyOf(byKey.values());
  }
}
