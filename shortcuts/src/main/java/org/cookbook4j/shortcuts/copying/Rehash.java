package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.shortcuts.copying.Reflection.INSPECTOR;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.common.objects.Classes;
import org.cookbook4j.common.objects.Contents;
import org.cookbook4j.common.objects.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Mends the copies of containers that keep a hash table of their own.
 *
 * <p>Such a table is copied field by field, so a member whose hash is its identity ends up in the
 * wrong place. A container that no longer finds its members is emptied and filled again. If it is
 * immutable, it takes over the fields of one that its own serial form builds from those members. So
 * does a container with no interface of the JDK, which cannot be asked or filled.
 */
final class Rehash {
  /** Mending a set changes its hash, and with that its place in a set that holds it. */
  private static final int ROUNDS = 4;

  private static final String HOPELESS =
      "its copy cannot find its members, whose hashes are their identities, and it can neither be"
          + " refilled nor rebuilt; give its type a hook (see Copier.withHook)";

  private interface Mending {
    void run() throws Throwable;
  }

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
    List<Node> unlisted = suspects.stream().filter(node -> !isListed(node.original)).toList();
    suspects.removeIf(node -> !isListed(node.original));
    IdentityHashMap<@Nullable Object, List<Node>> byOuter = new IdentityHashMap<>();
    suspects.forEach(
        node ->
            byOuter.computeIfAbsent(outerOf(node.original), outer -> new ArrayList<>()).add(node));
    for (Node owner : unlisted) {
      attempt(owner, () -> mendInnerTables(owner, byOuter.getOrDefault(owner.original, List.of())));
    }
    mendListed(suspects, nodes);
    unlisted.forEach(owner -> attempt(owner, () -> mendOwnTable(owner)));
  }

  private void mendListed(List<Node> suspects, List<Node> nodes) {
    // Owners come before their views, which cannot be filled and are right once the owner is.
    suspects.sort(Comparator.comparing(node -> node.original instanceof Collection<?>));
    for (int round = 0; ; round++) {
      boolean mended = false;
      for (Node node : suspects) {
        if (isStale(node)) {
          if (round == ROUNDS) {
            throw node.failure(new Refusal(HOPELESS));
          }
          attempt(node, () -> mendOne(requireNonNull(node.copy)));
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

  private static boolean isListed(Object container) {
    return Kind.of(container.getClass()).isContainer();
  }

  private static void attempt(Node node, Mending mending) {
    try {
      mending.run();
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
  }

  /** An original that has lost its own keys, because they were changed, is copied as it is. */
  private boolean isStale(Node node) {
    return !lookups.succeed(requireNonNull(node.copy)) && lookups.succeed(node.original);
  }

  private void mendOne(Object copy) throws Throwable {
    int size = Access.DIRECT.size(copy);
    // A multiset may count far more items than it stores, and is then better rebuilt.
    boolean isStored = size <= storedParts;
    if (!(isStored && refill(copy)) && !takeOver(copy, rebuilt(copy)) && !isStored) {
      refill(copy);
    }
    if (size != Access.DIRECT.size(copy)) {
      throw new Refusal(
          "its copy loses members when it is rebuilt; give its type a hook (see Copier.withHook)");
    }
  }

  /**
   * Refilling the inner sets of a multimap one by one would lose an order that runs across them, so
   * it is rebuilt whole. The old sets are emptied, which sends their views to look for the new.
   */
  private void mendInnerTables(Node owner, List<Node> inner) throws Throwable {
    Object copy = requireNonNull(owner.copy);
    Object fresh = inner.stream().anyMatch(this::isStale) ? rebuilt(copy) : null;
    if (fresh != null) {
      for (Node node : inner) {
        empties(requireNonNull(node.copy));
      }
      keepMapsOf(copy, fresh);
      takeOver(copy, fresh);
    }
  }

  /** A key set that has been handed out shows the old map, which therefore gets the new entries. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Both maps come from one field.
  private static void keepMapsOf(Object copy, Object fresh) throws Throwable {
    for (Field field : INSPECTOR.fields(copy.getClass())) {
      if (INSPECTOR.read(field, copy) instanceof Map<?, ?> old
          && INSPECTOR.read(field, fresh) instanceof Map<?, ?> entries
          && old != entries
          && empties(old)) {
        ((Map<Object, Object>) old).putAll(entries);
        field.set(fresh, old);
      }
    }
  }

  /** Returns the object that an instance of an inner class belongs to. */
  private static @Nullable Object outerOf(Object inner) {
    for (Field link : INSPECTOR.fields(inner.getClass())) {
      if (link.isSynthetic()) {
        return INSPECTOR.read(link, inner);
      }
    }
    return null;
  }

  /** A container that is the storage of another is left to that one. */
  private static void mendOwnTable(Node node) throws Throwable {
    Node parent = node.parent;
    while (parent != null && parent.original instanceof Object[]) {
      parent = parent.parent;
    }
    Class<?> holder = parent == null ? Object.class : parent.original.getClass();
    if (Members.mayBeHashedBy(holder) && Members.isBeside(node.original.getClass(), holder)) {
      return;
    }
    Object copy = requireNonNull(node.copy);
    Members keys = Members.keysOf(node.original);
    if (!keys.hashes().equals(Members.keysOf(copy).hashes())
        && !takeOver(copy, rebuilt(copy))
        && (keys.areIndexed() || seemsOutOfPlace(node.plan, copy, keys))) {
      throw new Refusal(HOPELESS);
    }
  }

  /**
   * A hash table's {@code equals} looks each member up in the other table, so the copy then differs
   * from an object with the very same fields. A class with no {@code equals} is judged by its gaps.
   */
  private static boolean seemsOutOfPlace(Plan plan, Object copy, Members keys) throws Throwable {
    Class<?> comparer = copy.getClass().getMethod("equals", Object.class).getDeclaringClass();
    if (comparer == Object.class || !(plan instanceof ObjectPlan)) {
      return keys.haveGaps();
    }
    Object twin = plan.create(copy, Plan.NO_PARTS);
    takeOver(twin, copy);
    return !copy.equals(twin);
  }

  /** Returns false, having changed nothing, if the container cannot be emptied and filled. */
  private static boolean refill(Object copy) throws Throwable {
    List<@Nullable Object> items = Contents.listedBy(copy);
    if (!empties(copy)) {
      return false;
    } else if (copy instanceof Map<?, ?>) {
      for (int i = 0; i < items.size(); i += 2) {
        Access.DIRECT.put(copy, items.get(i), items.get(i + 1));
      }
    } else {
      Access.DIRECT.addAll(copy, items);
    }
    return true;
  }

  private static boolean empties(Object copy) throws Throwable {
    try {
      Access.DIRECT.clear(copy);
      return true;
    } catch (UnsupportedOperationException immutable) {
      return false;
    }
  }

  /** Returns what the container's own serial form builds from its members, if it has one. */
  private static @Nullable Object rebuilt(Object copy) throws Throwable {
    if (!(isListed(copy)
        ? copy instanceof Serializable
        : Classes.hasOwnSerialForm(copy.getClass()))) {
      return null;
    }
    Object fresh = SerialPlan.INSTANCE.create(copy, SerialPlan.INSTANCE.parts(copy));
    return fresh.getClass() == copy.getClass() ? fresh : null;
  }

  /** The copy keeps its identity, because others in a cycle already refer to it. */
  private static boolean takeOver(Object copy, @Nullable Object fresh) throws Throwable {
    for (Field field : fresh == null ? List.<Field>of() : INSPECTOR.fields(copy.getClass())) {
      field.set(copy, INSPECTOR.read(field, fresh));
    }
    return fresh != null;
  }
}
