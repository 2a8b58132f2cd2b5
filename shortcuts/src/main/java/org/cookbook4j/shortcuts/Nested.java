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
import org.cookbook4j.common.objects.ClassCache;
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
  // HotSpot searches a class's interfaces each time that an instanceof fails.
  private static final ClassCache<Boolean> IS_PATH = new ClassCache<>(Path.class::isAssignableFrom);
  private static final ClassCache<Boolean> IS_CONTAINER =
      new ClassCache<>(type -> type.isArray() || Iterable.class.isAssignableFrom(type));

  private Nested() {}

  /** Returns the leaves, depth first. A {@code Path} is a leaf, although it is iterable. */
  public static Stream<@Nullable Object> flatten(Object root) {
    return flatten(root, container -> !IS_PATH.get(container.getClass()));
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

    /** Leaves tend to be of one class. */
    private Class<?> leafClass = String.class;

    Leaves(Object root, Predicate<Object> expand) {
      super(Long.MAX_VALUE, ORDERED);
      this.expand = expand;
      List<Object> top = List.of(root);
      levels.push(new Level(top, top.iterator()));
    }

    @Override
    public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
      return visit(action, false);
    }

    @Override
    public void forEachRemaining(Consumer<? super @Nullable Object> action) {
      visit(action, true);
    }

    /** Passes on the next leaf or all of them, and tells whether it stopped at one. */
    private boolean visit(Consumer<? super @Nullable Object> action, boolean all) {
      while (!levels.isEmpty()) {
        Object item = null;
        for (Iterator<?> rest = levels.element().rest(); item == null && rest.hasNext(); ) {
          item = rest.next();
          if (item == null || !isContainer(item) || !expand.test(item)) {
            action.accept(item);
            if (!all) {
              return true;
            }
            item = null;
          }
        }
        if (item == null) {
          open.remove(levels.pop().container());
          continue;
        }
        if (!open.add(item)) {
          throw new IllegalArgumentException(
              "a " + item.getClass().getTypeName() + " contains itself, at depth " + open.size());
        }
        levels.push(new Level(item, itemsOf(item)));
      }
      return false;
    }

    private boolean isContainer(Object item) {
      if (item.getClass() == leafClass) {
        return false;
      }
      boolean isContainer = IS_CONTAINER.get(item.getClass());
      leafClass = isContainer ? leafClass : item.getClass();
      return isContainer;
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
