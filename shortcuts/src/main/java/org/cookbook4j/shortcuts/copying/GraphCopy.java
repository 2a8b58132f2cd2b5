package org.cookbook4j.shortcuts.copying;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies one object graph, depth first and without recursion.
 *
 * <p>An object is copied after everything that it refers to, so constructors and hash functions see
 * complete values. Objects that refer to each other are found as Tarjan's strongly connected
 * components, and each such group goes to {@link Cycle}.
 */
public final class GraphCopy {
  private final Plans plans;

  /** What the root of a shallow copy holds, or null in a deep copy. */
  private final @Nullable Set<@Nullable Object> contents;

  /** Null but in a second walk, where it has the stand-in for each {@link OwnedPart}. */
  private final @Nullable IdentityHashMap<Object, OwnedPart> owned;

  private final NodeTable nodes = new NodeTable();

  /** Nodes that the walk has left but that wait for the rest of their cycle, in that order. */
  private final List<Node> waiting = new ArrayList<>();

  private final List<Node> records = new ArrayList<>();

  private GraphCopy(
      Plans plans,
      @Nullable Set<@Nullable Object> contents,
      @Nullable IdentityHashMap<Object, OwnedPart> owned) {
    this.plans = plans;
    this.contents = contents;
    this.owned = owned;
  }

  /** Copies {@code root} and all that it reaches. */
  public static Object deep(Object root, Plans plans) {
    Object plain = PlainCopy.attempt(root, plans);
    if (plain != null) {
      return plain;
    }
    GraphCopy walk = new GraphCopy(plans, null, null);
    Object copy = walk.copy(root);
    IdentityHashMap<Object, OwnedPart> owned = walk.partsThatLostTheirSharing();
    return owned == null ? copy : new GraphCopy(plans, null, owned).copy(root);
  }

  /** Copies {@code root} and its private machinery, but not what it holds. */
  public static Object shallow(Object root, Plans plans) {
    Set<@Nullable Object> contents = Collections.newSetFromMap(new IdentityHashMap<>());
    if (plans.of(root.getClass()).exposesInternals()) {
      contents.addAll(SerialPlan.visibleContents(root));
    }
    return new GraphCopy(plans, contents, null).copy(root);
  }

  private Object copy(Object root) {
    OwnedPart standIn = standIn(root, null);
    Node first =
        standIn == null
            ? enter(root, plans.of(root.getClass()), null)
            : enter(standIn, standIn, null);
    Node node = first;
    while (node != null) {
      Node child = nextNewPart(node);
      if (child != null) {
        node = child;
        continue;
      }
      leave(node);
      if (node.parent != null) {
        node.parent.link(node);
      }
      node = node.parent;
    }
    return requireNonNull(first.copy);
  }

  /** Moves over the parts that need no visit, and returns the first that does. */
  private @Nullable Node nextNewPart(Node node) {
    @Nullable Object[] parts = node.parts;
    while (node.next < parts.length) {
      Object part = parts[node.next];
      Plan plan = part == null || part instanceof String ? Plan.SHARE : plans.of(part.getClass());
      if (part == null || plan == Plan.SHARE || isKeptShallow(node, part)) {
        node.next++;
        continue;
      }
      OwnedPart standIn = standIn(part, node.original);
      if (standIn != null) {
        part = standIn;
        plan = standIn;
      }
      Node known = nodes.find(part);
      if (known == null) {
        return enter(part, plan, node);
      }
      known.isShared = true;
      node.link(known);
    }
    return null;
  }

  private boolean isKeptShallow(Node holder, Object part) {
    return contents != null && (!holder.plan.exposesInternals() || contents.contains(part));
  }

  private @Nullable OwnedPart standIn(Object part, @Nullable Object holder) {
    OwnedPart standIn = owned == null ? null : owned.get(part);
    return standIn == null || standIn.owner == holder ? null : standIn;
  }

  private Node enter(Object original, Plan plan, @Nullable Node parent) {
    Node node = new Node(original, plan, parent, nodes.size());
    nodes.add(node);
    if (plan instanceof ConstructorPlan) {
      records.add(node);
    }
    try {
      node.parts = plan.parts(original);
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
    return node;
  }

  private void leave(Node node) {
    if (node.lowLink > node.index) {
      build(node);
      return;
    }
    waiting.add(node);
    if (node.lowLink == node.index) {
      int start = waiting.size() - 1;
      while (start > 0 && waiting.get(start - 1).index > node.index) {
        start--;
      }
      List<Node> members = waiting.subList(start, waiting.size());
      Cycle.copy(new ArrayList<>(members));
      members.clear();
    }
  }

  private static void build(Node node) {
    Plan plan = node.plan;
    try {
      if (!node.hasCopiedPart && plan.isFrozen()) {
        node.copy = node.original;
      } else {
        Object copy = plan.create(node.original, node.parts);
        plan.fill(node.original, copy, node.parts);
        node.copy = copy;
      }
    } catch (Throwable thrown) {
      throw node.failure(thrown);
    }
    node.finish();
  }

  /** Finds the objects with several holders of which a record has taken a copy of its own. */
  private @Nullable IdentityHashMap<Object, OwnedPart> partsThatLostTheirSharing() {
    IdentityHashMap<Object, OwnedPart> lost = null;
    for (Node record : records) {
      ConstructorPlan plan = (ConstructorPlan) record.plan;
      if (!plan.hasCopiedDefensively()) {
        continue;
      }
      @Nullable Object[] originals = plan.parts(record.original);
      @Nullable Object[] kept = plan.parts(requireNonNull(record.copy));
      for (int i = 0; i < originals.length; i++) {
        Object original = originals[i];
        Node part = original == null ? null : nodes.find(original);
        if (part != null && part.isShared && part.copy != kept[i] && part.copy != original) {
          lost = lost == null ? new IdentityHashMap<>() : lost;
          lost.put(part.original, new OwnedPart(record.original, plan, i));
        }
      }
    }
    return lost;
  }
}
