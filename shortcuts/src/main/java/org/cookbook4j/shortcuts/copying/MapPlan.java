package org.cookbook4j.shortcuts.copying;

import java.util.Arrays;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** Copies a mutable map. The parts are its comparator, if any, and its keys and values in turn. */
final class MapPlan extends Plan {
  private final JdkContainers.Factory factory;
  private final Access access;
  private final int firstKey;

  MapPlan(Class<?> base, JdkContainers.Factory factory, Access access) {
    this.factory = factory;
    this.access = access;
    this.firstKey = JdkContainers.hasComparator(base) ? 1 : 0;
  }

  /**
   * Lays the entries out from index {@code firstKey}. A concurrent map may change size meanwhile.
   */
  static Object[] keysAndValues(Set<? extends Map.Entry<?, ?>> entries, int firstKey) {
    Object[] parts = new Object[firstKey + 2 * entries.size()];
    int count = firstKey;
    for (Map.Entry<?, ?> entry : entries) {
      if (count == parts.length) {
        parts = Arrays.copyOf(parts, firstKey + 2 * (count + 1));
      }
      parts[count++] = entry.getKey();
      parts[count++] = entry.getValue();
    }
    return count == parts.length ? parts : Arrays.copyOf(parts, count);
  }

  static String stepTo(@Nullable Object[] parts, int part, int firstKey) {
    int position = (part - firstKey) / 2;
    if ((part - firstKey) % 2 == 0) {
      return ".keySet()[" + position + "]";
    }
    Object key = parts[part - 1];
    if (key instanceof String text) {
      return "[" + Messages.quote(text) + "]";
    }
    return key instanceof Number || key instanceof Enum<?>
        ? "[" + key + "]"
        : ".values()[" + position + "]";
  }

  @Override
  @Nullable Object[] parts(Object original) throws Throwable {
    @Nullable Object[] parts = keysAndValues(access.entries(original), firstKey);
    if (firstKey > 0) {
      parts[0] = Access.comparator(original);
    }
    return parts;
  }

  @Override
  int required(@Nullable Object[] parts) {
    return firstKey;
  }

  @Override
  Object create(Object original, @Nullable Object[] parts) throws Throwable {
    return factory.emptyLike(original, firstKey == 0 ? null : parts[0]);
  }

  @Override
  void fill(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    access.clear(copy);
    for (int i = firstKey; i < parts.length; i += 2) {
      // A Hashtable puts a new entry at the front of its bucket, so it is filled backwards.
      int key = copy instanceof Hashtable<?, ?> ? parts.length - 2 - i : i;
      access.put(copy, parts[key], parts[key + 1]);
    }
    access.checkSize(copy, parts.length / 2);
  }

  @Override
  boolean inspectsParts() {
    return true;
  }

  @Override
  boolean settle(Object original, Object copy, @Nullable Object[] parts) throws Throwable {
    for (int i = firstKey; i < parts.length; i += 2) {
      if (!(parts[i] instanceof String) && !access.hasKey(copy, parts[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  String step(Object original, int part) throws Throwable {
    return part < firstKey ? ".comparator()" : stepTo(parts(original), part, firstKey);
  }

  @Override
  @Nullable Object createPlain(Object original) throws Throwable {
    return firstKey == 0 && access.isDirect() ? create(original, NO_PARTS) : null;
  }

  @Override
  boolean isKey(int part) {
    return part % 2 == 0;
  }
}
