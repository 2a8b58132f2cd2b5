package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Applies a function to many items, and records the failures instead of stopping at the first.
 *
 * <pre>{@code
 * jshell> var batch = Trap.standard().map(List.of("1", "x", "3"), Integer::parseInt);
 * jshell> batch.results() + " " + batch.failures().get(0).item()
 * "[1, 3] x"
 * }</pre>
 *
 * <p>An interrupt, running out of memory and the kinds given to {@link #withFatal} end the batch,
 * also when they arrive as a cause; the failures so far are added to them as suppressed. Instances
 * are immutable.
 */
public final class Trap {
  private final List<Class<? extends Throwable>> fatal;

  private Trap(List<Class<? extends Throwable>> fatal) {
    this.fatal = fatal;
  }

  /**
   * The work to do on one item.
   *
   * @param <T> the item
   * @param <R> the result
   * @param <X> what it may throw, which is what a fatal failure passes through as
   */
  @FunctionalInterface
  public interface Step<T, R extends @Nullable Object, X extends Exception> {
    /** Returns the result for {@code item}. */
    R apply(T item) throws X;
  }

  /**
   * An item that failed.
   *
   * @param <T> the item
   * @param index its place in the batch, from 0
   * @param item the item
   * @param thrown the failure, with its stack trace
   */
  public record Failure<T>(long index, T item, Throwable thrown) {}

  /**
   * What became of a batch.
   *
   * @param <T> the item
   * @param <R> the result
   * @param results those of the items that worked, in order
   * @param failures the others, in order
   */
  public record Batch<T, R extends @Nullable Object>(List<R> results, List<Failure<T>> failures) {
    /**
     * Returns the results, or throws an {@link IllegalStateException} that carries every failure.
     */
    public List<R> orElseThrow() {
      if (failures.isEmpty()) {
        return results;
      }
      Failure<T> first = failures.get(0);
      var summary =
          new IllegalStateException(
              failures.size()
                  + " of "
                  + (failures.size() + results.size())
                  + " items failed; the first was "
                  + Messages.quote(String.valueOf(first.item())),
              first.thrown());
      failures.stream().skip(1).forEach(failure -> summary.addSuppressed(failure.thrown()));
      throw summary;
    }
  }

  /** Returns a trap with only the usual fatal kinds. A stack overflow is not one of them. */
  public static Trap standard() {
    return new Trap(
        List.of(InterruptedException.class, OutOfMemoryError.class, InternalError.class));
  }

  /** Returns a copy for which {@code kind} and its subclasses also end the batch. */
  public Trap withFatal(Class<? extends Throwable> kind) {
    List<Class<? extends Throwable>> kinds = new ArrayList<>(fatal);
    kinds.add(requireNonNull(kind, "kind"));
    return new Trap(kinds);
  }

  /**
   * Applies {@code step} to each item in turn.
   *
   * @throws CancellationException if the thread is interrupted between items; its flag stays set
   */
  public <T, R extends @Nullable Object, X extends Exception> Batch<T, R> map(
      Iterable<? extends T> items, Step<T, R, X> step) throws X {
    requireNonNull(step, "step");
    List<R> results = new ArrayList<>();
    List<Failure<T>> failures = new ArrayList<>();
    for (T item : requireNonNull(items, "items")) {
      long index = (long) results.size() + failures.size();
      try {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted before item " + index);
        }
        results.add(step.apply(item));
      } catch (Throwable thrown) {
        if (Thread.currentThread().isInterrupted()
            || StackTraces.causes(thrown).stream().anyMatch(this::isFatal)) {
          failures.stream().map(Failure::thrown).forEach(thrown::addSuppressed);
          throw thrown;
        }
        failures.add(new Failure<>(index, item, thrown));
      }
    }
    return new Batch<>(
        Collections.unmodifiableList(results), Collections.unmodifiableList(failures));
  }

  /** The subclasses of the I/O interrupt are timeouts, which concern only their own item. */
  private boolean isFatal(Throwable thrown) {
    return thrown.getClass() == InterruptedIOException.class
        || fatal.stream().anyMatch(kind -> kind.isInstance(thrown));
  }
}
