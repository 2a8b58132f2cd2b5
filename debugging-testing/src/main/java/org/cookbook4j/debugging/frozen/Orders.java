package org.cookbook4j.debugging.frozen;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.objects.Classes;
import org.jspecify.annotations.Nullable;

/** Tells the containers whose order is part of their value from those whose order is chance. */
final class Orders {
  /** Libraries older than spliterators say it only in their names. */
  private static final Pattern ORDERED_BY_NAME = Pattern.compile("Linked|Sorted|(?<!Un)Ordered");

  /**
   * The interfaces of Java 21, which some of its views have without saying that they are ordered.
   */
  private static final List<Class<?>> SEQUENCED =
      Stream.of("java.util.SequencedCollection", "java.util.SequencedMap")
          .<Class<?>>map(name -> Class.forName(Object.class.getModule(), name))
          .filter(Objects::nonNull)
          .toList();

  private Orders() {}

  static boolean isOrdered(Object container, Version version) {
    if (version != Version.TWO
        && (container instanceof CopyOnWriteArraySet<?>
            || SEQUENCED.stream().anyMatch(type -> type.isInstance(container)))) {
      return true;
    }
    Collection<?> items =
        container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    if (container instanceof SortedMap<?, ?>
        || items instanceof SortedSet<?>
        || items instanceof List<?>
        || items.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
      return true;
    }
    for (Class<?> type = container.getClass(); !Classes.isJdk(type); type = type.getSuperclass()) {
      if (items instanceof Queue<?> || ORDERED_BY_NAME.matcher(outerName(type)).find()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the order in which a priority queue hands out its items, and null for anything else.
   */
  @SuppressWarnings("unchecked") // The queue already compares its items in this way.
  static @Nullable Comparator<Object> priority(Collection<?> items) {
    Comparator<?> given;
    if (items instanceof PriorityQueue<?> queue) {
      given = queue.comparator();
    } else if (items instanceof PriorityBlockingQueue<?> queue) {
      given = queue.comparator();
    } else {
      return null;
    }
    return given == null
        ? (a, b) -> ((Comparable<Object>) a).compareTo(b)
        : (Comparator<Object>) given;
  }

  /** A view is declared inside its container. */
  private static String outerName(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    boolean isView = outer != null && Map.class.isAssignableFrom(outer);
    return isView ? outer.getSimpleName() : type.getSimpleName();
  }
}
