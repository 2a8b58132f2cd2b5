package org.cookbook4j.shortcuts.copying;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.common.objects.LazyLoading;

/** Asks a map or a collection from outside the JDK whether it can find what it holds. */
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
      default -> false;
    };
  }

  /** A container that throws is as good as one that finds nothing. */
  boolean succeed(Object container) {
    try {
      if (container instanceof Map<?, ?> map) {
        return findsAll(map.keySet().iterator(), map::containsKey)
            && findsSome(
                map.values().iterator(),
                value -> LazyLoading.isLazy(value.getClass()) || map.containsValue(value));
      }
      Collection<?> items = (Collection<?>) container;
      return items instanceof Set<?> set
          ? findsAll(set.iterator(), set::contains) && hasTrueHash(set)
          : findsSome(items.iterator(), items::contains);
    } catch (RuntimeException | StackOverflowError broken) {
      return false;
    }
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
