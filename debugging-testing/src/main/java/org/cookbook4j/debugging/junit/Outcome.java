package org.cookbook4j.debugging.junit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How the parts of a running class have ended so far. {@link OutcomeListener} fills these in, and
 * they are found by unique id, since JUnit gives a listener and an extension nothing to share.
 */
final class Outcome {
  private static final Map<String, Outcome> RUNNING = new ConcurrentHashMap<>();

  private volatile boolean missedAny;
  private volatile Runnable ifPassed = () -> {};

  private Outcome() {}

  /** Returns nothing if the launcher has not loaded the listener. */
  static Optional<Outcome> of(String container) {
    return Optional.ofNullable(RUNNING.get(container));
  }

  static void noteStart(String container) {
    RUNNING.put(container, new Outcome());
  }

  /** Notes that a test or a container was skipped, was aborted or has failed. */
  static void noteMiss(String id) {
    RUNNING.forEach(
        (container, outcome) -> {
          if ((id + "/").startsWith(container + "/")) {
            outcome.missedAny = true;
          }
        });
  }

  static void noteEnd(String container) {
    Outcome outcome = RUNNING.remove(container);
    if (outcome != null && !outcome.missedAny) {
      outcome.ifPassed.run();
    }
  }

  boolean missedAny() {
    return missedAny;
  }

  /** Runs the action once the container has ended, if it and all of its parts have passed. */
  void afterPassing(Runnable action) {
    ifPassed = action;
  }
}
