package org.cookbook4j.shortcuts.copying;

import java.lang.reflect.Constructor;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The JDK's mutable containers, and how to make an empty one that is set up like another. */
final class JdkContainers {
  /** Makes an empty container. The comparator is already a copy. */
  interface Factory {
    Object emptyLike(Object original, @Nullable Object comparator) throws Throwable;
  }

  private static final Set<Class<?>> WITHOUT_SETTINGS =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          Vector.class,
          Stack.class,
          LinkedHashSet.class,
          IdentityHashMap.class,
          WeakHashMap.class,
          CopyOnWriteArrayList.class,
          CopyOnWriteArraySet.class,
          ConcurrentLinkedQueue.class,
          ConcurrentLinkedDeque.class,
          LinkedTransferQueue.class,
          DelayQueue.class);

  private static final Set<Class<?>> WITH_COMPARATOR =
      Set.of(
          TreeMap.class,
          TreeSet.class,
          ConcurrentSkipListMap.class,
          ConcurrentSkipListSet.class,
          PriorityQueue.class);

  private static final Map<Class<?>, ToIntFunction<Object>> WITH_CAPACITY =
      Map.of(
          HashMap.class, map -> bucketCount(((Map<?, ?>) map).keySet()),
          HashSet.class, set -> bucketCount((Set<?>) set),
          // Its constructor takes a number of entries, and adds room to it.
          ConcurrentHashMap.class, map -> bucketCount(((Map<?, ?>) map).keySet()) / 2,
          LinkedBlockingQueue.class, JdkContainers::bound,
          LinkedBlockingDeque.class, JdkContainers::bound);

  private JdkContainers() {}

  /**
   * Returns the plan for {@code type}, which is or extends {@code base}, if that is listed here.
   */
  static @Nullable Plan planFor(Class<?> type, Class<?> base) throws ReflectiveOperationException {
    Factory factory = factory(type, base);
    if (factory == null) {
      return null;
    }
    Access access = type == base ? Access.DIRECT : new InheritedAccess(type, base);
    return Map.class.isAssignableFrom(base)
        ? new MapPlan(base, factory, access)
        : new CollectionPlan(base, factory, access);
  }

  /** A view whose owner {@link Views} does not find becomes a container of its own. */
  static @Nullable Plan planForView(Class<?> type) throws ReflectiveOperationException {
    if (Map.Entry.class.isAssignableFrom(type)) {
      return HolderPlan.planFor(AbstractMap.SimpleEntry.class, AbstractMap.SimpleEntry.class);
    } else if (SortedMap.class.isAssignableFrom(type)) {
      return planFor(TreeMap.class, TreeMap.class);
    } else if (Map.class.isAssignableFrom(type)) {
      return new MapPlan(LinkedHashMap.class, (view, none) -> new LinkedHashMap<>(), Access.DIRECT);
    } else if (SortedSet.class.isAssignableFrom(type)) {
      return planFor(TreeSet.class, TreeSet.class);
    } else if (Set.class.isAssignableFrom(type)) {
      return planFor(LinkedHashSet.class, LinkedHashSet.class);
    } else if (Queue.class.isAssignableFrom(type)) {
      return planFor(LinkedList.class, LinkedList.class);
    }
    return Collection.class.isAssignableFrom(type)
        ? planFor(ArrayList.class, ArrayList.class)
        : null;
  }

  private static @Nullable Factory factory(Class<?> type, Class<?> base)
      throws ReflectiveOperationException {
    ToIntFunction<Object> capacity = WITH_CAPACITY.get(base);
    if (type == ArrayList.class) {
      return (original, comparator) -> new ArrayList<>();
    } else if (type == HashMap.class) {
      return (original, comparator) ->
          new HashMap<>(bucketCount(((HashMap<?, ?>) original).keySet()));
    } else if (WITHOUT_SETTINGS.contains(base)) {
      Constructor<?> plain = constructor(type, base);
      return (original, comparator) -> plain.newInstance();
    } else if (capacity != null) {
      Constructor<?> sized = constructor(type, base, int.class);
      return (original, comparator) -> sized.newInstance(capacity.applyAsInt(original));
    } else if (WITH_COMPARATOR.contains(base)) {
      Constructor<?> sorted = constructor(type, base, Comparator.class);
      return (original, comparator) -> sorted.newInstance(comparator);
    } else if (base == PriorityBlockingQueue.class) {
      Constructor<?> sorted = constructor(type, base, int.class, Comparator.class);
      return (original, comparator) -> sorted.newInstance(1, comparator);
    } else if (base == ArrayBlockingQueue.class) {
      Constructor<?> bounded = constructor(type, base, int.class, boolean.class);
      return (original, comparator) -> bounded.newInstance(bound(original), isFair(original));
    } else if (base == LinkedHashMap.class || base == EnumMap.class || base == Hashtable.class) {
      // Only a clone inherits the access order, the key type and the table size of these.
      Access access = type == base ? Access.DIRECT : new InheritedAccess(type, base);
      return (original, comparator) -> access.emptyClone(original);
    }
    return null;
  }

  static Constructor<?> constructor(Class<?> type, Class<?> base, Class<?>... parameters)
      throws ReflectiveOperationException {
    Constructor<?> constructor = base.getConstructor(parameters);
    return type == base ? constructor : Reflection.allocator(type, constructor);
  }

  static boolean hasComparator(Class<?> base) {
    return WITH_COMPARATOR.contains(base) || base == PriorityBlockingQueue.class;
  }

  /**
   * Returns the size of a hash table, which decides its iteration order. Its spliterator halves the
   * table down to one bucket.
   */
  private static int bucketCount(Set<?> keys) {
    if (keys.size() < 2) {
      return 16;
    }
    Spliterator<?> buckets = keys.spliterator();
    int count = 1;
    while (count < 1 << 30 && buckets.trySplit() != null) {
      count *= 2;
    }
    return count;
  }

  /** Only its serial form shows the lock of an {@link ArrayBlockingQueue}. */
  private static boolean isFair(Object queue) throws Throwable {
    for (Object part : SerialPlan.INSTANCE.parts(queue)) {
      if (part instanceof ReentrantLock lock) {
        return lock.isFair();
      }
    }
    return false;
  }

  private static int bound(Object original) {
    BlockingQueue<?> queue = (BlockingQueue<?>) original;
    return (int) Math.min(Integer.MAX_VALUE, (long) queue.size() + queue.remainingCapacity());
  }
}
