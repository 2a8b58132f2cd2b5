package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cookbook4j.debugging.source.Callers;

/**
 * Finds objects that should be garbage but are still reachable.
 *
 * <pre>{@code
 * jshell> var cache = new ArrayList<Object>();
 * jshell> LeakWatcher.assertCollected(() -> { var page = new int[9]; cache.add(page); return page; })
 * throws AssertionError: still reachable: int[] watched at ...
 * }</pre>
 *
 * <p>A watcher holds its objects weakly, and is thread-safe. An object that only a soft reference
 * holds counts as reachable.
 */
public final class LeakWatcher {
  /** Each collection may free only one layer, as when a weak map's value holds another's key. */
  private static final int COLLECTIONS = 3;

  private final Map<WeakReference<Object>, Survivor> watched = new LinkedHashMap<>();

  /**
   * A watched object that is still reachable.
   *
   * @param type its class's name
   * @param watchedAt the code that asked to watch it
   */
  public record Survivor(String type, StackTraceElement watchedAt) {
    @Override
    public String toString() {
      return type + " watched at " + watchedAt;
    }
  }

  private LeakWatcher() {}

  /** Returns a watcher with nothing to watch yet. */
  public static LeakWatcher create() {
    return new LeakWatcher();
  }

  /**
   * Fails unless the object that {@code scenario} returns is garbage once it has returned. Taking a
   * supplier keeps the caller's own variables from holding the object.
   */
  public static void assertCollected(Supplier<?> scenario) {
    LeakWatcher watcher = new LeakWatcher();
    watcher.watch(requireNonNull(scenario, "scenario").get());
    watcher.assertAllCollected();
  }

  /** Starts to watch {@code object}, and returns it. */
  public synchronized <T> T watch(T object) {
    String type = requireNonNull(object, "object").getClass().getTypeName();
    watched.put(new WeakReference<>(object), new Survivor(type, Callers.of(LeakWatcher.class)));
    return object;
  }

  /** Collects garbage, and returns what is left, in the order it was watched. */
  public synchronized List<Survivor> survivors() {
    for (int round = 0; round < COLLECTIONS && !watched.isEmpty(); round++) {
      Memory.collectGarbage();
      watched.keySet().removeIf(reference -> reference.refersTo(null));
    }
    return List.copyOf(watched.values());
  }

  /** Throws an {@link AssertionError} that lists the survivors, if there are any. */
  public void assertAllCollected() {
    List<Survivor> survivors = survivors();
    if (!survivors.isEmpty()) {
      throw new AssertionError(
          survivors.stream()
              .map(Survivor::toString)
              .collect(Collectors.joining(",\n  ", "still reachable: ", "")));
    }
  }
}
