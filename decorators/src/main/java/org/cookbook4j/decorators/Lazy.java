package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.cookbook4j.common.SingleFlight;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when it is first asked for.
 *
 * <pre>{@code
 * jshell> Lazy<String> name = Lazy.of(() -> { System.out.println("computing"); return "Ada"; });
 * jshell> name.get() + name.get()
 * computing
 * "AdaAda"
 * }</pre>
 *
 * <p>Null is a value like any other. A failure is not remembered, so the next {@link #get} tries
 * again. One thread computes while the others wait, and they share its value or its failure; after
 * that a read takes no lock.
 *
 * @param <T> the type of the value
 */
public final class Lazy<T extends @Nullable Object> implements Supplier<T> {
  private static final SingleFlight<Lazy<?>, Void> FLIGHTS =
      new SingleFlight<>(lazy -> "lazy value " + Integer.toHexString(lazy.hashCode()), 0);

  private record Known<T extends @Nullable Object>(T value) {}

  private final Supplier<? extends T> supplier;

  private volatile @Nullable Known<T> known;

  private Lazy(Supplier<? extends T> supplier) {
    this.supplier = supplier;
  }

  /** Returns a value that {@code supplier} will compute. */
  public static <T extends @Nullable Object> Lazy<T> of(Supplier<? extends T> supplier) {
    return new Lazy<>(requireNonNull(supplier, "supplier"));
  }

  /**
   * Returns the value, and computes it first if need be.
   *
   * @throws IllegalStateException if the supplier needs its own result, in this thread or through
   *     another
   * @throws java.util.concurrent.CancellationException if the wait for another thread is
   *     interrupted; the flag stays set
   */
  @Override
  public T get() {
    Known<T> seen = known;
    return (seen != null ? seen : compute()).value();
  }

  private Known<T> compute() {
    SingleFlight<Lazy<?>, Void>.Turn turn = FLIGHTS.enter(this);
    try {
      Known<T> result = known;
      if (result == null) {
        turn.throwSharedFailure();
        result = new Known<>(supplier.get());
        known = result;
      }
      return result;
    } catch (RuntimeException failure) {
      turn.failUnlessStopped(failure);
      throw failure;
    } finally {
      turn.close();
    }
  }

  /** Whether {@link #get} would return without computing. */
  public boolean isComputed() {
    return known != null;
  }

  /** Forgets the value. If it is being computed, this waits, so that no stale value survives. */
  public void reset() {
    if (!FLIGHTS.isComputing(this)) {
      SingleFlight<Lazy<?>, Void>.Turn turn = FLIGHTS.enter(this);
      known = null;
      turn.close();
    }
  }

  /** Shows the value if it is known, and never computes it. */
  @Override
  public String toString() {
    Known<T> seen = known;
    return seen == null ? "Lazy[not computed]" : "Lazy[" + seen.value() + "]";
  }
}
