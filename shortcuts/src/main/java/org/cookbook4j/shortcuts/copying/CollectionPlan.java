package org.cookbook4j.shortcuts.copying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.DelayQueue;
import org.jspecify.annotations.Nullable;

/** Copies a mutable list, set or queue. The parts are its comparator, if any, and its elements. */
final class CollectionPlan extends Plan {
  private final JdkContainers.Factory factory;
  private final Access access;
  private final int firstElement;
  private final boolean inspectsParts;

  CollectionPlan(Class<?> base, JdkContainers.Factory factory, Access access) {
    this.factory = factory;
    this.access = access;
    this.firstElement = JdkContainers.hasComparator(base) ? 1 : 0;
    this.inspectsParts =
        firstElement > 0 || Set.class.isAssignableFrom(base) || base == DelayQueue.class;
  }

  @Override
  @Nullable Object[] parts(Object original) throws Throwable {
    @Nullable Object[] elements = access.elements(original);
    if (firstElement == 0) {
      return elements;
    }
    @Nullable Object[] parts = new Object[elements.length + 1];
    parts[0] = Access.comparator(original);
    System.arraycopy(elements, 0, parts, 1, elements.length);
    return parts;
  }

  @Override
  int required(@Nullable Object[] parts) {
    return firstElement;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws Throwable {
    return factory.emptyLike(original, firstElement == 0 ? null : parts[0]);
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    if (copy.getClass() == ArrayList.class) {
      refill((ArrayList<?>) copy, parts);
      return;
    }
    List<@Nullable Object> all = Arrays.asList(parts);

    access.clear(copy);
    access.addAll(copy, firstElement == 0 ? all : all.subList(1, parts.length));
    access.checkSize(copy, parts.length - firstElement);
  }

  /** The commonest container is worth sparing the general path's extra array and type tests. */
  @SuppressWarnings({"unchecked", "NonApiType"}) // It gets copies of what its original held.
  private static void refill(ArrayList<?> list, @Nullable Object[] parts) {
    list.clear();
    list.ensureCapacity(parts.length);
    for (Object part : parts) {
      ((ArrayList<@Nullable Object>) list).add(part);
    }
  }

  @Override
  boolean inspectsParts() {
    return inspectsParts;
  }

  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    if (copy instanceof Queue<?>) {
      // A heap cannot be asked whether it is in order.
      fill(original, copy, parts);
      return true;
    }
    for (int i = firstElement; i < parts.length; i++) {
      if (!access.hasKey(copy, parts[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  String step(Object original, int part) {
    return part < firstElement ? ".comparator()" : "[" + (part - firstElement) + "]";
  }

  @Override
  @Nullable Object createPlain(Object original) throws Throwable {
    return firstElement == 0 && access.isDirect() ? create(original, NO_PARTS) : null;
  }

  @Override
  boolean isKey(int part) {
    return inspectsParts;
  }
}
