package org.cookbook4j.shortcuts.copying;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies the graphs in which order does not matter: those of ordinary objects, arrays, lists, and
 * maps and sets with immutable keys. Each copy is made empty when first met and filled later, so
 * cycles need no search, and none of the user's code runs. It gives up at anything else, which
 * {@link GraphCopy} handles.
 */
@SuppressWarnings("ReferenceEquality") // Copying is about identity.
final class PlainCopy {
  private static final int FIRST_CAPACITY = 16;

  /** Rehashing is a large share of a small copy, so small tables grow in larger steps. */
  private static final int LARGE = 1 << 14;

  private final Plans plans;
  private final Singletons singletons;

  /** For each object in the order met: its original, its copy and its plan. */
  private Object[] entries = new Object[3 * FIRST_CAPACITY];

  private int[] hashes = new int[FIRST_CAPACITY];

  /** Linear probing by identity. A slot holds an object's position plus one, or zero. */
  private int[] slots = new int[2 * FIRST_CAPACITY];

  private int size;
  private Class<?> lastType = String.class;
  private Plan lastPlan = Plan.SHARE;

  private PlainCopy(Object root, Plans plans) {
    this.plans = plans;
    this.singletons = new Singletons(root);
  }

  /** Returns null if the graph is not plain. */
  static @Nullable Object attempt(Object root, Plans plans) {
    try {
      return new PlainCopy(root, plans).copyAll(root);
    } catch (Error fatal) {
      throw fatal;
    } catch (Throwable refusal) {
      // The full walk meets the same fault, and knows the path to it.
      return null;
    }
  }

  private @Nullable Object copyAll(Object root) throws Throwable {
    Object rootCopy = copyOf(root, null);
    for (int next = 0; next < size; next++) {
      if (!fill(entries[3 * next], entries[3 * next + 1], (Plan) entries[3 * next + 2])) {
        return null;
      }
    }
    return rootCopy;
  }

  private boolean fill(Object original, Object copy, Plan plan) throws Throwable {
    @Nullable Object[] parts = plan.parts(original);
    for (int i = 0; i < parts.length; i++) {
      Object part = parts[i];
      if (part != null && !(part instanceof String)) {
        Object partCopy = copyOf(part, original);
        if (partCopy == null || (partCopy != part && plan.isKey(i))) {
          return false;
        }
        parts[i] = partCopy;
      }
    }
    plan.fill(original, copy, parts);
    return true;
  }

  private @Nullable Object copyOf(Object original, @Nullable Object holder) throws Throwable {
    if (original.getClass() != lastType) {
      lastType = original.getClass();
      lastPlan = plans.of(lastType);
    }
    if (lastPlan == Plan.SHARE) {
      return original;
    }
    int hash = System.identityHashCode(original);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int entry = 3 * (slots[slot] - 1);
      if (entries[entry] == original) {
        return entries[entry + 1];
      }
    }
    if (singletons.include(original, lastPlan, holder)) {
      return original;
    }
    Object copy = lastPlan.needsReview() ? null : lastPlan.createPlain(original);
    if (copy != null) {
      entries[3 * size] = original;
      entries[3 * size + 1] = copy;
      entries[3 * size + 2] = lastPlan;
      hashes[size] = hash;
      slots[slot] = ++size;
      if (size == hashes.length) {
        grow();
      }
    }
    return copy;
  }

  private void grow() {
    int capacity = Math.multiplyExact(size, size < LARGE ? 4 : 2);
    entries = Arrays.copyOf(entries, Math.multiplyExact(3, capacity));
    hashes = Arrays.copyOf(hashes, capacity);
    slots = new int[2 * capacity];
    int mask = slots.length - 1;
    for (int position = 0; position < size; position++) {
      int slot = hashes[position] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = position + 1;
    }
  }
}
