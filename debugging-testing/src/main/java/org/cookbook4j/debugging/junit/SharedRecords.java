package org.cookbook4j.debugging.junit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Watches for checks that get the same record, as two cases with equal arguments do. That is fine
 * while their results agree. If they differ, it is no change, and no update could settle it.
 */
public final class SharedRecords {
  private final Map<String, AtomicReference<String>> firstUsers = new ConcurrentHashMap<>();

  /** Runs a check of a record, and tells it whether it is the first in this run to pass. */
  public void use(String record, String test, Consumer<Boolean> check) {
    AtomicReference<String> firstUser =
        firstUsers.computeIfAbsent(record, unused -> new AtomicReference<>());
    synchronized (firstUser) {
      String first = firstUser.get();
      try {
        check.accept(first == null);
      } catch (AssertionError mismatch) {
        if (first == null) {
          throw mismatch;
        }
        throw new AssertionError(
            "the checks of \"%s\" and \"%s\" share the record %s, but their results differ;"
                    .formatted(first, test, record)
                + " give them different labels or arguments");
      }
      firstUser.compareAndSet(null, test);
    }
  }
}
