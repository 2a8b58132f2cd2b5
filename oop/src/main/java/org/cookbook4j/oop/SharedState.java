package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds state that any number of ordinary objects share: either one state for all, or one for each
 * key. Unlike a singleton, it leaves them free to be constructed and subclassed, and a test can
 * reset it.
 *
 * <pre>{@code
 * jshell> class Visitor {
 *    ...>   static final SharedState<List<String>> LOG = SharedState.of(ArrayList::new);
 *    ...>   int sign(String name) { LOG.get().add(name); return LOG.get().size(); }
 *    ...> }
 * jshell> new Visitor().sign("Ada") + ", " + new Visitor().sign("Bo")
 * "1, 2"
 * }</pre>
 *
 * <p>Ask for the state at each use, so that a reset reaches objects that already exist. Keys are
 * held until they are reset. The holder is thread-safe, and makes each state once. A state that
 * threads share must be thread-safe itself.
 */
public final class SharedState<S> implements Supplier<S> {
  private static final Object COMMON = new Object();

  private final Supplier<? extends S> factory;
  private final ConcurrentMap<Object, Cell> cells = new ConcurrentHashMap<>();

  private SharedState(Supplier<? extends S> factory) {
    this.factory = factory;
  }

  /** Returns a holder whose states {@code factory} makes when they are first asked for. */
  public static <S> SharedState<S> of(Supplier<? extends S> factory) {
    return new SharedState<>(requireNonNull(factory, "factory"));
  }

  /** Returns the one state that belongs to no key. */
  @Override
  public S get() {
    return get(COMMON);
  }

  /** Returns the state for {@code key}. With {@code getClass()}, each subclass has its own. */
  public S get(Object key) {
    return cells.computeIfAbsent(requireNonNull(key, "key"), absent -> new Cell()).get();
  }

  /** Forgets every state. */
  public void reset() {
    cells.clear();
  }

  /** Forgets the state for {@code key}. */
  public void reset(Object key) {
    cells.remove(requireNonNull(key, "key"));
  }

  /** Runs the factory outside the map, so that it may ask for another key's state. */
  private final class Cell {
    private @Nullable S state;

    synchronized S get() {
      if (state == null) {
        state = requireNonNull(factory.get(), "the factory returned null");
      }
      return state;
    }
  }
}
