package org.cookbook4j.iterators.pull;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The spliterator of an operation over some sources: it keeps the package's promises. */
public abstract class Derived<R extends @Nullable Object>
    extends Spliterators.AbstractSpliterator<R> {
  private final List<? extends Feed<?>> sources;

  protected Derived(List<? extends Feed<?>> sources) {
    super(Long.MAX_VALUE, ORDERED);
    this.sources = sources;
  }

  /** One step of an operation, with the meaning of {@link Spliterator#tryAdvance}. */
  public interface Step<R extends @Nullable Object> {
    /** Gives the next result to {@code action}, or returns false at the end. */
    boolean emit(Consumer<? super R> action);
  }

  /** Returns the results of {@code step}, which is not called again once it has returned false. */
  public static <R extends @Nullable Object> Stream<R> stream(
      List<? extends Feed<?>> sources, Step<R> step) {
    return new Derived<R>(sources) {
      private boolean ended;

      @Override
      public boolean tryAdvance(Consumer<? super R> action) {
        requireNonNull(action, "action");
        ended = ended || !step.emit(action);
        return !ended;
      }
    }.stream();
  }

  /** Returns the results as a stream, whose closing closes the sources. */
  public final Stream<R> stream() {
    return StreamSupport.stream(this, false).onClose(() -> Failures.closeAll(sources));
  }

  /** Splitting reads ahead, which would run away on an endless source and stall on a live one. */
  @Override
  public final @Nullable Spliterator<R> trySplit() {
    boolean finite = !sources.isEmpty() && sources.stream().allMatch(Feed::isKnownFinite);
    return finite ? super.trySplit() : null;
  }
}
