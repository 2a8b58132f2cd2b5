package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.iterators.list.ArraySlice;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;
import org.cookbook4j.iterators.pull.Slots;
import org.jspecify.annotations.Nullable;

/**
 * An iterator that can look at items before taking them, and can put items back.
 *
 * <pre>{@code
 * jshell> var tokens = Lookahead.of(List.of("let", "x", "=", "1"));
 * jshell> tokens.peek(2)
 * [let, x]
 * jshell> tokens.next()
 * "let"
 * }</pre>
 *
 * <p>Asking for more items than are left throws {@link NoSuchElementException}. A call that fails,
 * for that reason or because the source threw, consumes nothing. Only items that were looked at or
 * pushed back are held. It is not thread-safe.
 */
public final class Lookahead<T extends @Nullable Object> implements Iterator<T>, AutoCloseable {
  private final Feed<T> feed;
  private final Deque<Object> ahead = new ArrayDeque<>();

  private Lookahead(Stream<? extends T> source) {
    feed = new Feed<>(source);
  }

  /** Reads a stream. */
  public static <T extends @Nullable Object> Lookahead<T> of(Stream<? extends T> source) {
    return new Lookahead<>(source);
  }

  /** Reads an iterable from its start. */
  public static <T extends @Nullable Object> Lookahead<T> of(Iterable<? extends T> source) {
    return new Lookahead<>(Sequences.stream(source));
  }

  /** Reads what is left of an iterator. */
  public static <T extends @Nullable Object> Lookahead<T> of(Iterator<? extends T> source) {
    return new Lookahead<>(Sequences.stream(source));
  }

  @Override
  public boolean hasNext() {
    return fill(1) > 0;
  }

  /** Tells whether at least {@code count} items are left. */
  public boolean hasNext(int count) {
    return fill(requireNonNegative(count, "count")) >= count;
  }

  @Override
  public T next() {
    require(1);
    return Slots.unmask(ahead.removeFirst());
  }

  /** Returns the next item without taking it. */
  public T peek() {
    require(1);
    return Slots.unmask(ahead.getFirst());
  }

  /** Returns the next {@code count} items without taking them. */
  public List<T> peek(int count) {
    require(count);
    @Nullable Object[] items = new Object[count];
    Iterator<Object> held = ahead.iterator();
    for (int i = 0; i < count; i++) {
      items[i] = Slots.unmask(held.next());
    }
    return ArraySlice.owning(items);
  }

  /** Returns the next item without taking it, or {@code fallback} at the end. */
  public T peekOrElse(T fallback) {
    return hasNext() ? peek() : fallback;
  }

  /** Takes the next {@code count} items. */
  public List<T> take(int count) {
    List<T> items = peek(count);
    for (int i = 0; i < count; i++) {
      ahead.removeFirst();
    }
    return items;
  }

  /** Takes items as long as they pass {@code condition}, and leaves the first that does not. */
  public List<T> takeWhile(Predicate<? super T> condition) {
    requireNonNull(condition, "condition");
    List<T> items = new ArrayList<>();
    try {
      while (hasNext() && condition.test(peek())) {
        items.add(next());
      }
    } catch (RuntimeException failure) {
      for (int i = items.size() - 1; i >= 0; i--) {
        pushBack(items.get(i));
      }
      throw failure;
    }
    return Collections.unmodifiableList(items);
  }

  /** Makes {@code item} the next one. It need not have come from the source. */
  public void pushBack(T item) {
    ahead.addFirst(Slots.mask(item));
  }

  /** Returns a stream that takes the remaining items. Closing it closes the source. */
  public Stream<T> stream() {
    return Derived.stream(
        List.of(feed),
        action -> {
          boolean found = hasNext();
          if (found) {
            action.accept(next());
          }
          return found;
        });
  }

  /** Closes the source. */
  @Override
  public void close() {
    feed.close();
  }

  /** Pulls until {@code count} items are held or the source ends, and returns how many are held. */
  int fill(int count) {
    while (ahead.size() < count && feed.advance()) {
      ahead.addLast(Slots.mask(feed.item()));
    }
    return ahead.size();
  }

  private void require(int count) {
    if (!hasNext(count)) {
      throw new NoSuchElementException("asked for " + count + " with " + ahead.size() + " left");
    }
  }
}
