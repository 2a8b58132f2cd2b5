package org.cookbook4j.shortcuts.copying;

import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/** Asks a container from outside the JDK whether it can find what it holds. */
final class Lookups {
  /**
   * A search for a value may scan the container, so only this many of each class are tried. A stale
   * table with one free slot in two passes them all once in 65,000 times, if it compares no hashes.
   */
  private static final int SEARCHES_PER_CLASS = 16;

  /**
   * A range or a product holds more items than it stores; those past the stored ones are skipped.
   */
  private final long mostItems;

  Lookups(long mostItems) {
    this.mostItems = mostItems;
  }

  /** Tells whether the class may keep a table of its members' hashes. */
  static boolean mayHash(Class<?> type) {
    return switch (Kind.of(type)) {
      case MAP -> true;
      case COLLECTION -> !List.class.isAssignableFrom(type) && !Queue.class.isAssignableFrom(type);
      case CONTAINER ->
          Stream.of("contains", "containsKey")
                  .anyMatch(search -> Classes.publicMethod(type, search, Object.class) != null)
              || Stream.of("keySet", "entries")
                  .anyMatch(view -> Classes.publicMethod(type, view) != null);
      default -> false;
    };
  }

  /** A container that throws is as good as one that finds nothing. */
  boolean succeed(Object container) {
    try {
      if (container instanceof Map<?, ?> map) {
        return findsAll(map.keySet().iterator(), map::containsKey)
            && findsSome(map.values().iterator(), map::containsValue);
      }
      return findsItems(container)
          && (container instanceof Collection<?>
              || (findsItems(INSPECTOR.ask(container, "keySet"))
                  && findsItems(INSPECTOR.ask(container, "entries"))));
    } catch (RuntimeException | StackOverflowError broken) {
      return false;
    }
  }

  /**
   * Counts how many of the first objects in its own arrays a container finds. This serves for one
   * that lists only cursors or pairs, which it would never find.
   */
  static long countFoundInArrays(Object container) {
    Class<?> type = container.getClass();
    Method byKey = INSPECTOR.method(type, "containsKey", Object.class);
    Method search = byKey != null ? byKey : INSPECTOR.method(type, "contains", Object.class);
    if (search == null || Kind.of(type) != Kind.CONTAINER) {
      return 0;
    }
    return INSPECTOR.fields(type).stream()
        .map(field -> INSPECTOR.read(field, container))
        .flatMap(
            part ->
                part instanceof Object[] slots
                    ? Arrays.stream(slots).filter(Objects::nonNull).limit(SEARCHES_PER_CLASS)
                    : Stream.empty())
        .filter(item -> finds(search, container, item))
        .count();
  }

  private static boolean finds(Method search, Object container, Object item) {
    try {
      return Boolean.TRUE.equals(INSPECTOR.invoke(search, container, item));
    } catch (RuntimeException | StackOverflowError unsuitable) {
      return false;
    }
  }

  private boolean findsItems(@Nullable Object items) {
    if (items instanceof Set<?> set) {
      return findsAll(set.iterator(), set::contains) && hasTrueHash(set);
    } else if (items instanceof Collection<?> collection) {
      return findsSome(collection.iterator(), collection::contains);
    }
    Method contains =
        items == null ? null : INSPECTOR.method(items.getClass(), "contains", Object.class);
    Iterator<?> each = contains == null ? null : Contents.iterate(items);
    return items == null
        || contains == null
        || each == null
        || findsSome(each, item -> finds(contains, items, item));
  }

  /** A small stale set can find its members by luck, but it may also have stored their sum. */
  private boolean hasTrueHash(Set<?> set) {
    if (set.size() > Math.min(mostItems, SEARCHES_PER_CLASS)) {
      return true;
    }
    try {
      int sum = 0;
      for (Object member : set) {
        sum += member == null ? 0 : member.hashCode();
      }
      return sum == set.hashCode();
    } catch (StackOverflowError endless) {
      return true;
    }
  }

  private boolean findsAll(Iterator<?> items, Predicate<Object> search) {
    for (long seen = 0; seen < mostItems && items.hasNext(); seen++) {
      Object item = items.next();
      if (item != null && Kind.of(item.getClass()) != Kind.CONSTANT && !search.test(item)) {
        return false;
      }
    }
    return true;
  }

  private boolean findsSome(Iterator<?> items, Predicate<Object> search) {
    Map<Class<?>, Integer> searches = new HashMap<>();
    return findsAll(
        items,
        item ->
            searches.merge(item.getClass(), 1, Integer::sum) > SEARCHES_PER_CLASS
                || search.test(item));
  }
}
