package org.cookbook4j.shortcuts.copying;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads and writes a JDK container through its public methods. */
@SuppressWarnings("unchecked") // A container is only given copies of what its original held.
class Access {
  static final Access DIRECT = new Access();

  final boolean isDirect() {
    return getClass() == Access.class;
  }

  @Nullable Object[] elements(Object collection) throws Throwable {
    return ((Collection<?>) collection).toArray();
  }

  Set<? extends Map.Entry<?, ?>> entries(Object map) throws Throwable {
    return ((Map<?, ?>) map).entrySet();
  }

  int size(Object container) throws Throwable {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }

  boolean hasKey(Object container, @Nullable Object key) throws Throwable {
    return container instanceof Map<?, ?> map
        ? map.containsKey(key)
        : ((Collection<?>) container).contains(key);
  }

  void clear(Object container) throws Throwable {
    if (container instanceof Map<?, ?> map) {
      map.clear();
    } else {
      ((Collection<?>) container).clear();
    }
  }

  void addAll(Object collection, List<@Nullable Object> elements) throws Throwable {
    ((Collection<@Nullable Object>) collection).addAll(elements);
  }

  void put(Object map, @Nullable Object key, @Nullable Object value) throws Throwable {
    ((Map<@Nullable Object, @Nullable Object>) map).put(key, value);
  }

  Object emptyClone(Object map) throws Throwable {
    Object clone;
    if (map instanceof HashMap<?, ?> hashed) {
      clone = hashed.clone();
    } else {
      clone =
          map instanceof EnumMap<?, ?> byEnum ? byEnum.clone() : ((Hashtable<?, ?>) map).clone();
    }
    clear(clone);
    return clone;
  }

  static @Nullable Object comparator(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    } else if (container instanceof SortedSet<?> set) {
      return set.comparator();
    }
    return container instanceof PriorityQueue<?> queue
        ? queue.comparator()
        : ((PriorityBlockingQueue<?>) container).comparator();
  }

  /** Fails if the copy dropped some of the {@code expected} items that it was given. */
  final void checkSize(Object copy, int expected) throws Throwable {
    if (size(copy) != expected) {
      throw new Refusal(
          "its copy kept " + size(copy) + " of " + expected + " items; have keys become equal?");
    }
  }
}
