package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the items of a sequence by position.
 *
 * <pre>{@code
 * jshell> Items.at(List.of("a", "b"), -1)
 * Optional[b]
 * jshell> Items.enumerate(List.of("a", "b"), 1).map(it -> it.index() + it.item()).toList()
 * [1a, 2b]
 * }</pre>
 */
public final class Items {
  private Items() {}

  /** An item and its position. */
  @DefaultSerializer(JavaSerializer.class)
  public record Numbered<T extends @Nullable Object>(long index, T item) implements Serializable {}

  /** Returns the item at {@code index}, from the end if negative; empty if absent or null. */
  public static <T> Optional<T> at(List<? extends @Nullable T> items, int index) {
    int position = position(items, index);
    return position < 0 ? Optional.empty() : Optional.ofNullable(items.get(position));
  }

  /** Returns the item at {@code index}, from the end if negative, or else {@code fallback}. */
  public static <T extends @Nullable Object> T atOrDefault(
      List<? extends T> items, int index, T fallback) {
    int position = position(items, index);
    return position < 0 ? fallback : items.get(position);
  }

  /** Returns the position that {@code index} means, or a negative number if there is none. */
  static int position(List<?> items, int index) {
    int size = requireNonNull(items, "items").size();
    if (index < 0) {
      return index + size;
    }
    return index < size ? index : -1;
  }

  /** Numbers the items lazily, from zero. */
  public static <T extends @Nullable Object> Stream<Numbered<T>> enumerate(Iterable<T> items) {
    return enumerate(items, 0);
  }

  /** Numbers the items lazily, from {@code start}. */
  public static <T extends @Nullable Object> Stream<Numbered<T>> enumerate(
      Iterable<T> items, long start) {
    requireNonNull(items, "items");
    return numbered(items::spliterator, start);
  }

  /** Numbers the items lazily, from zero. Closing the result closes {@code items}. */
  public static <T extends @Nullable Object> Stream<Numbered<T>> enumerate(Stream<T> items) {
    return enumerate(items, 0);
  }

  /** Numbers the items lazily, from {@code start}. Closing the result closes {@code items}. */
  public static <T extends @Nullable Object> Stream<Numbered<T>> enumerate(
      Stream<T> items, long start) {
    requireNonNull(items, "items");
    return numbered(items::spliterator, start).onClose(items::close);
  }

  private static <T extends @Nullable Object> Stream<Numbered<T>> numbered(
      Supplier<Spliterator<T>> source, long start) {
    return StreamSupport.stream(
        () -> new Numbering<>(source.get(), start), Spliterator.ORDERED, false);
  }

  private static final class Numbering<T extends @Nullable Object>
      extends Spliterators.AbstractSpliterator<Numbered<T>> {
    private final Spliterator<T> source;
    private long next;

    Numbering(Spliterator<T> source, long start) {
      super(Long.MAX_VALUE, ORDERED);
      this.source = source;
      this.next = start;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Numbered<T>> action) {
      return source.tryAdvance(item -> action.accept(new Numbered<>(next++, item)));
    }
  }
}
