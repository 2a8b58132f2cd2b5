package org.cookbook4j.decorators.builtin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.jspecify.annotations.Nullable;

/**
 * The results of one method of one object.
 *
 * <p>Each call in progress has a lock of its own, and no map is locked during a call, so recursion
 * is safe. The locks are monitors because even a stack overflow releases those.
 */
public final class Memoizer implements Interceptor {
  private static final Object NULL = new Object();

  private final int maxSize;
  private final Map<MemoKey, Object> locks = new ConcurrentHashMap<>();
  private volatile Map<MemoKey, Object> results;

  /** Keeps up to so many results. */
  public Memoizer(int maxSize) {
    this.maxSize = maxSize;
    this.results = emptyMap(maxSize);
  }

  private static Map<MemoKey, Object> emptyMap(int maxSize) {
    if (maxSize == Integer.MAX_VALUE) {
      return new ConcurrentHashMap<>();
    }
    return Collections.synchronizedMap(
        new LinkedHashMap<MemoKey, Object>(16, 0.75f, true) {
          private static final long serialVersionUID = 1;

          @Override
          protected boolean removeEldestEntry(Map.Entry<MemoKey, Object> eldest) {
            return this.size() > maxSize;
          }
        });
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    MemoKey key = new MemoKey(call.arguments());
    Object result = results.get(key);
    while (result == null) {
      Object lock = locks.computeIfAbsent(key, absent -> new Object());
      // A thread that holds the object's monitor must not wait for another that may need it.
      synchronized (Thread.holdsLock(call.target()) ? call.target() : lock) {
        try {
          Map<MemoKey, Object> known = results;
          result = known.get(key);
          // A lock that is gone belonged to a thread that failed: queue up again.
          if (result == null && lock.equals(locks.get(key))) {
            result = Objects.requireNonNullElse(call.proceed(), NULL);
            known.put(key, result);
          }
        } finally {
          locks.remove(key, lock);
        }
      }
    }
    return result == NULL ? null : result;
  }

  /** Replaces the map, so that a call in progress cannot bring a stale result back. */
  public void clear() {
    results = emptyMap(maxSize);
  }
}
