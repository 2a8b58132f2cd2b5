package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Flattens iterables and arrays that hold further iterables and arrays.
 *
 * <pre>{@code
 * jshell> Nested.flatten(List.of(1, List.of(new int[] {2, 3}, "four"))).toList()
 * [1, 2, 3, four]
 * }</pre>
 *
 * <p>The streams are lazy, and depth costs no stack. A container may appear twice, but reaching one
 * inside itself throws {@link IllegalArgumentException}.
 */
public final class Nested {
  private Nested() {}

  /** Returns the leaves, depth first. A {@code Path} is a leaf, although it is iterable. */
  public static Stream<@Nullable Object> flatten(Object root) {
    return flatten(root, container -> !(container instanceof Path));
  }

  /** Returns the leaves, opening only the iterables and arrays that pass {@code expand}. */
  public static Stream<@Nullable Object> flatten(Object root, Predicate<Object> expand) {
    return StreamSupport.stream(
        new Leaves(requireNonNull(root, "root"), requireNonNull(expand, "expand")), false);
  }

  private record Level(Object container, Iterator<?> rest) {}

  private static final class Leaves extends Spliterators.AbstractSpliterator<@Nullable Object> {
    private final Predicate<Object> expand;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    Leaves(Object root, Predicate<Object> expand) {
      super(Long.MAX_VALUE, ORDERED);
      this.expand = expand;
      List<Object> top = List.of(root);
      levels.push(new Level(top, top.iterator()));
    }

    @Override
    public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
      while (!levels.isEmpty()) {
        Iterator<?> rest = levels.element().rest();
        if (!rest.hasNext()) {
          open.remove(levels.pop().container());
          continue;
        }
        Object item = rest.next();
        if (item == null || !isContainer(item) || !expand.test(item)) {
          action.accept(item);
          return true;
        }
        if (!open.add(item)) {
          throw new IllegalArgumentException(
              "a " + item.getClass().getTypeName() + " contains itself, at depth " + open.size());
        }
        levels.push(new Level(item, itemsOf(item)));
      }
      return false;
    }

    private static boolean isContainer(Object item) {
      return item instanceof Iterable<?> || item.getClass().isArray();
    }

    private static Iterator<?> itemsOf(Object container) {
      return container instanceof Iterable<?> iterable
          ? iterable.iterator()
          : IntStream.range(0, Array.getLength(container))
              .mapToObj(i -> Array.get(container, i))
              .iterator();
    }
  }
}
