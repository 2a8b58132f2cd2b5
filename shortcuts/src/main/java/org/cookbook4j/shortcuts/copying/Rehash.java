package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cookbook4j.common.objects.Contents;
import org.jspecify.annotations.Nullable;

/**
 * Mends the copies of containers that keep a hash table of their own.
 *
 * <p>Such a table is copied field by field, so a member whose hash is its identity ends up in the
 * wrong place. A container that no longer finds its members is emptied and filled again. If it is
 * immutable, it takes over the fields of one that its own serial form builds from those members.
 */
final class Rehash {
  /** Mending a set changes its hash, and with that its place in a set that holds it. */
  private static final int ROUNDS = 4;

  private final long storedParts;
  private final Lookups lookups;

  private Rehash(long storedParts) {
    this.storedParts = storedParts;
    this.lookups = new Lookups(storedParts);
  }

  /** Takes finished nodes, and the number of parts that the walk has seen so far. */
  static void mend(List<Node> nodes, long storedParts) {
    if (nodes.stream().anyMatch(node -> node.plan.keepsOwnTable)) {
      new Rehash(storedParts).mendAll(nodes);
    }
  }

  private void mendAll(List<Node> nodes) {
    List<Node> suspects = new ArrayList<>(nodes);
    suspects.removeIf(node -> !node.plan.keepsOwnTable);
    // Owners come before their views, which cannot be filled and are right once the owner is.
    suspects.sort(Comparator.comparingInt(node -> rank(node.original)));
    for (int round = 0; ; round++) {
      boolean mended = false;
      for (Node node : suspects) {
        if (isStale(node)) {
          mendOne(node, round == ROUNDS);
          mended = true;
        }
      }
      if (!mended) {
        return;
      } else if (round == 0) {
        nodes.stream().filter(Rehash::isJdkTable).forEach(suspects::add);
      }
    }
  }

  private static boolean isJdkTable(Node node) {
    return (node.plan instanceof MapPlan || node.plan instanceof CollectionPlan)
        && Lookups.mayHash(node.original.getClass());
  }

  private static int rank(Object container) {
    return container instanceof Collection<?> ? 2 : container instanceof Map<?, ?> ? 1 : 0;
  }

  /** An original that has lost its own keys, because they were changed, is copied as it is. */
  private boolean isStale(Node node) {
    Object copy = requireNonNull(node.copy);
    return (!lookups.succeed(copy) && lookups.succeed(node.original))
        || Lookups.countFoundInArrays(copy) < Lookups.countFoundInArrays(node.original);
  }

  private void mendOne(Node node, boolean isHopeless) {
    Object copy = requireNonNull(node.copy);
    try {
      Object size = INSPECTOR.ask(copy, "size");
      boolean isStored = !(size instanceof Number count) || count.longValue() <= storedParts;
      if (isHopeless) {
        throw new Refusal(
            "its copy cannot find its members, whose hashes are their identities, and it can"
                + " neither be refilled nor rebuilt; give its type a hook");
      }
      // A multiset may count far more items than it stores, and is then better rebuilt.
      if (!(isStored && refill(copy)) && !rebuild(copy) && !isStored) {
        refill(copy);
      }
      if (!Objects.equals(size, INSPECTOR.ask(copy, "size"))) {
        throw new Refusal("its copy loses members when it is rebuilt; give its type a hook");
      }
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
  }

  /** Returns false, having changed nothing, if the container cannot be emptied and filled. */
  private static boolean refill(Object copy) throws Throwable {
    Method put = INSPECTOR.method(copy.getClass(), "put", Object.class, Object.class);
    Method clear = INSPECTOR.method(copy.getClass(), "clear");
    Iterator<?> entries =
        Contents.iterate(
            copy instanceof Map<?, ?> map ? map.entrySet() : INSPECTOR.ask(copy, "entries"));
    List<@Nullable Object> items = new ArrayList<>();
    if (copy instanceof Collection<?> collection) {
      items.addAll(collection);
    } else if (entries == null || put == null) {
      return false;
    } else {
      while (entries.hasNext()) {
        if (!(entries.next() instanceof Map.Entry<?, ?> entry)) {
          return false;
        }
        items.add(entry.getKey());
        items.add(entry.getValue());
      }
    }
    if (clear == null || !empties(clear, copy)) {
      return false;
    } else if (copy instanceof Collection<?>) {
      Access.DIRECT.addAll(copy, items);
    } else {
      for (int i = 0; i < items.size(); i += 2) {
        INSPECTOR.invoke(requireNonNull(put), copy, items.get(i), items.get(i + 1));
      }
    }
    return true;
  }

  private static boolean empties(Method clear, Object copy) {
    try {
      INSPECTOR.invoke(clear, copy);
      return true;
    } catch (UnsupportedOperationException immutable) {
      return false;
    }
  }

  /** The copy keeps its identity, because others in a cycle already refer to it. */
  private static boolean rebuild(Object copy) throws Throwable {
    if (!(copy instanceof Serializable)) {
      return false;
    }
    Object fresh = SerialPlan.INSTANCE.create(copy, SerialPlan.INSTANCE.parts(copy));
    if (fresh.getClass() != copy.getClass()) {
      return false;
    }
    for (Field field : INSPECTOR.fields(copy.getClass())) {
      field.set(copy, INSPECTOR.read(field, fresh));
    }
    return true;
  }
}
