package org.cookbook4j.iterators.pull;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source stream that is read one item at a time, and is not asked again after its end. */
public final class Feed<T extends @Nullable Object> implements Consumer<T>, AutoCloseable {
  private final Stream<? extends T> stream;
  private final Spliterator<? extends T> items;
  private @Nullable T item;
  private boolean ended;

  /** Takes over a stream. */
  public Feed(Stream<? extends T> source) {
    stream = requireNonNull(source, "source");
    // A parallel pipeline would run its stateful steps to their end before giving one item.
    items = source.sequential().spliterator();
  }

  /** Takes over all of the streams, or none if one is null. */
  public static <T extends @Nullable Object> List<Feed<T>> all(
      List<? extends Stream<? extends T>> sources) {
    requireNonNull(sources, "sources")
        .forEach(source -> requireNonNull(source, "sources has null"));
    List<Feed<T>> feeds = new ArrayList<>(sources.size());
    for (Stream<? extends T> source : sources) {
      feeds.add(new Feed<>(source));
    }
    return feeds;
  }

  /** Moves to the next item, if there is one. */
  public boolean advance() {
    if (!ended && items.tryAdvance(this)) {
      return true;
    }
    ended = true;
    item = null;
    return false;
  }

  /** Returns the item that the last {@link #advance} moved to. */
  public T item() {
    return Slots.read(item);
  }

  /** Pushes all that is left, which is quicker than pulling it. */
  public void forEachRemaining(Consumer<? super T> action) {
    if (!ended) {
      items.forEachRemaining(action);
      ended = true;
    }
  }

  /** Returns the unread items, for an engine that reads them with its own loop. */
  public Spliterator<? extends T> unread() {
    return items;
  }

  boolean isKnownFinite() {
    return items.estimateSize() <= Integer.MAX_VALUE;
  }

  @Override
  public void accept(T next) {
    item = next;
  }

  @Override
  public void close() {
    stream.close();
  }
}
